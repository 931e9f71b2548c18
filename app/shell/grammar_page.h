#pragma once

#include "app/shell/text_page.h"
#include "core/grammar/syntax.h"

class QTabWidget;

namespace quintuple {

class AmbiguityPanel;
class DerivePanel;
class GrammarDefinitionPanel;
class GrammarWordsPanel;
class PicturePanel;

/// The editor of one grammar: its rules and what they are at the left, and what can be done with them at the right.
class GrammarPage : public TextPage {
    Q_OBJECT

public:
    GrammarPage(const GrammarDocument& content, const QString& name, Preferences& preferences,
                QWidget* parent = nullptr);

    [[nodiscard]] StepControls* showSteps() override;
    void focusWord() override;
    void focusTests() override;
    void runWord(const QString& word) override;

protected:
    void showNothing() override;

private:
    QWidget* buildEntry();
    void rewriteAs(GrammarStyle style);
    void showGrammar(const std::shared_ptr<const Grammar>& grammar);

    QToolButton* rewrite_;
    GrammarDefinitionPanel* definition_;
    DerivePanel* derive_;
    GrammarWordsPanel* words_;
    AmbiguityPanel* ambiguity_;
    PicturePanel* railroad_;
    QTabWidget* tabs_;
    std::shared_ptr<const Grammar> grammar_;
};

} // namespace quintuple
