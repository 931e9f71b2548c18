#pragma once

#include "app/layout/layout_runner.h"
#include "app/shell/editor_page.h"
#include "app/ui/highlight.h"

class QTabWidget;

namespace quintuple {

class Canvas;
class FindingsBar;
class NeighbourhoodView;
class RunPanel;
class TablePanel;
class TestsPanel;
class WordsPanel;

/// The editor of one automaton: canvas, side panels, run and findings, all on the same document.
class AutomatonPage : public EditorPage {
    Q_OBJECT

public:
    /// States without a position get one, from Graphviz if none has any.
    AutomatonPage(const AutomatonDocument& content, const QString& name, Preferences& preferences,
                  QWidget* parent = nullptr);
    AutomatonPage(const AutomatonPage&) = delete;
    AutomatonPage& operator=(const AutomatonPage&) = delete;
    ~AutomatonPage() override;

    [[nodiscard]] PanZoomView* view() override;
    [[nodiscard]] std::vector<Illustration> illustrations() override;
    [[nodiscard]] StepControls* showSteps() override;
    void finishEditing() override;

    [[nodiscard]] Canvas& canvas() const { return *canvas_; }
    [[nodiscard]] Spotlight& spotlight() { return spotlight_; }
    [[nodiscard]] LayoutRunner& layoutRunner() { return layout_; }

    /// Lays the diagram out, as one undo step.
    void arrange(LayoutStyle style);

    void focusWord() override;
    void focusTests() override;
    void focusTable();
    void findState();
    void runWord(const QString& word) override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void assemble();
    void followLanguage();
    void startLayout(LayoutStyle style, const std::function<void(const Drawing&, bool substituted)>& apply);
    void cancelLayout();

    Spotlight spotlight_;
    LayoutRunner layout_{this};
    Canvas* canvas_;
    QWidget* drawing_ = nullptr;
    NeighbourhoodView* neighbourhood_;
    TablePanel* table_;
    RunPanel* run_;
    TestsPanel* tests_;
    WordsPanel* words_;
    FindingsBar* findings_;
    QTabWidget* side_;
    QTabWidget* bottom_;
};

} // namespace quintuple
