#pragma once

#include "app/shell/text_page.h"

class QComboBox;
class QLineEdit;
class QTabWidget;

namespace quintuple {

class AmbiguityPanel;
class PicturePanel;
class RunPanel;
class WordsPanel;

/// The editor of one regular expression, above its diagram, its trees and its words.
class ExpressionPage : public TextPage {
    Q_OBJECT

public:
    ExpressionPage(const ExpressionDocument& content, const QString& name, Preferences& preferences,
                   QWidget* parent = nullptr);
    ExpressionPage(const ExpressionPage&) = delete;
    ExpressionPage& operator=(const ExpressionPage&) = delete;
    ~ExpressionPage() override;

    [[nodiscard]] StepControls* showSteps() override;
    void finishEditing() override { storeAlphabet(); }
    void focusWord() override;
    void focusTests() override;
    void runWord(const QString& word) override;

protected:
    void showNothing() override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* buildEntry();
    void showOptions();
    void storeAlphabet();
    void showExpression(const Regex& regex, const NamedAutomaton& automaton);

    QComboBox* plus_;
    QLineEdit* alphabet_;
    QPushButton* toMinimal_;
    PicturePanel* tree_;
    PicturePanel* railroad_;
    AmbiguityPanel* ambiguity_;
    WordsPanel* words_;
    RunPanel* run_;
    QTabWidget* pictures_;
    QTabWidget* bottom_;
};

} // namespace quintuple
