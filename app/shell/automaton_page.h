#pragma once

#include "app/document/open_document.h"
#include "app/layout/layout_runner.h"
#include "app/ui/highlight.h"
#include "app/ui/page.h"

class QTabWidget;

namespace quintuple {

class Canvas;
class FindingsBar;
class Preferences;
class RunPanel;
class TablePanel;
class TestsPanel;
class WordsPanel;

/// The editor of one automaton: canvas, side panels, run and findings, all on the same document.
class AutomatonPage : public Page {
    Q_OBJECT

public:
    /// States without a position get one, from Graphviz if none has any.
    AutomatonPage(const AutomatonDocument& content, const QString& name, Preferences& preferences,
                  QWidget* parent = nullptr);
    AutomatonPage(const AutomatonPage&) = delete;
    AutomatonPage& operator=(const AutomatonPage&) = delete;
    ~AutomatonPage() override;

    [[nodiscard]] QString title() const override { return document_.name(); }
    [[nodiscard]] OpenDocument* document() override { return &document_; }
    [[nodiscard]] std::optional<Operand> operand() const override {
        return Operand{document_.content(), document_.baseName()};
    }
    [[nodiscard]] PanZoomView* view() override;
    [[nodiscard]] bool hasSteps() const override { return true; }
    [[nodiscard]] StepControls* showSteps() override;
    void finishEditing() override;

    [[nodiscard]] Canvas& canvas() const { return *canvas_; }
    [[nodiscard]] Spotlight& spotlight() { return spotlight_; }
    [[nodiscard]] LayoutRunner& layoutRunner() { return layout_; }

    /// Lays the diagram out, as one undo step.
    void arrange(LayoutStyle style);

    /// These bring their panel forward and put the cursor in it.
    void focusWord();
    void focusTests();
    void focusTable();

    void runWord(const QString& word);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void assemble();
    void followLanguage();
    void startLayout(LayoutStyle style, const std::function<void(const Drawing&, bool substituted)>& apply);
    void cancelLayout();

    Preferences& preferences_;
    OpenDocument document_;
    Spotlight spotlight_;
    LayoutRunner layout_{this};
    Canvas* canvas_;
    TablePanel* table_;
    RunPanel* run_;
    TestsPanel* tests_;
    WordsPanel* words_;
    FindingsBar* findings_;
    QTabWidget* side_;
    QTabWidget* bottom_;
};

} // namespace quintuple
