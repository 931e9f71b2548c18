#pragma once

#include "tests/support/automata.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <gmock/gmock.h>

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace quintuple::test {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class WindowTest : public ::testing::Test, public WindowDriver {
protected:
    [[nodiscard]] std::string textOf(const QString& label) const { return find<QLabel>(label).text().toStdString(); }
    [[nodiscard]] int undoSteps() const { return page().document()->undoStack().index(); }
    [[nodiscard]] const Selection& selection() const { return page().document()->selection(); }
};

} // namespace quintuple::test
