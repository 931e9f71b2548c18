#pragma once

#include "app/ui/live_panel.h"
#include "app/ui/page.h"
#include <array>

class QButtonGroup;
class QLineEdit;
class QPushButton;
class QSpinBox;
class QTextBrowser;

namespace quintuple {

/// An operation on two languages, each typed as a set of words or taken from an open document.
class LanguageCalculator : public LivePanel {
    Q_OBJECT

public:
    using OpenLanguages = std::function<std::vector<Page::Operand>()>;

    LanguageCalculator(OpenLanguages openLanguages, Preferences& preferences);

signals:
    void openRequested(const quintuple::Document& content, const QString& name);

protected:
    void refresh() override;

private:
    struct Result;

    QWidget* buildOperand(std::size_t index);
    QWidget* buildOperations();
    void offerDocuments(std::size_t index, QMenu& menu);
    void show(const Result& result);

    OpenLanguages openLanguages_;
    std::array<QLineEdit*, 2> fields_;
    /// Where a field names a document, its content when it was chosen.
    std::array<std::optional<Document>, 2> documents_;
    QButtonGroup* operations_;
    QSpinBox* exponent_;
    QTextBrowser* view_;
    QPushButton* open_;
    NamedAutomaton result_;
};

} // namespace quintuple
