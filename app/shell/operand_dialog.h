#pragma once

#include "app/ui/page.h"

#include <QDialog>
#include <array>

class QCheckBox;

namespace quintuple {

class MainWindow;
class OperandBox;

/// Asks for the two operands of a construction, from the open tabs or from files.
class OperandDialog : public QDialog {
    Q_OBJECT

public:
    OperandDialog(MainWindow& window, const QString& title, const QString& explanation, bool offersSteps = true);

    [[nodiscard]] std::vector<Page::Operand> operands() const;
    [[nodiscard]] bool showsSteps() const;

private:
    std::array<OperandBox*, 2> boxes_;
    QCheckBox* steps_;
};

} // namespace quintuple
