#pragma once

#include "app/layout/layout_runner.h"
#include "app/ui/job.h"
#include "app/ui/page.h"
#include "app/worked/recipe.h"
#include "core/worked/printing.h"

class QCheckBox;
class QLabel;
class QMenu;
class QPushButton;
class QSlider;
class QTabBar;
class QVBoxLayout;

namespace quintuple {

class FormulaLabel;
class Preferences;
class StageView;

/// The one player for every worked solution.
class WorkedPage : public Page {
    Q_OBJECT

public:
    /// `solution` is what `recipe` gave, and has stages.
    WorkedPage(Recipe recipe, WorkedSolution solution, Preferences& preferences, QWidget* parent = nullptr);
    WorkedPage(const WorkedPage&) = delete;
    WorkedPage& operator=(const WorkedPage&) = delete;
    ~WorkedPage() override;

    [[nodiscard]] QString title() const override;
    [[nodiscard]] PanZoomView* view() override;
    /// The figures and tables as they stand at the current step.
    [[nodiscard]] std::vector<Illustration> illustrations() override;
    [[nodiscard]] bool hasSteps() const override { return true; }
    [[nodiscard]] StepControls* showSteps() override { return controls_; }

    /// The result, laid out as it is shown here.
    [[nodiscard]] std::optional<Operand> operand() const override;

    [[nodiscard]] const WorkedSolution& solution() const { return solution_; }
    [[nodiscard]] StageView& stageView() const { return *stageView_; }

    void copy(StepsFormat format);

signals:
    /// Asks the window to work out another solution, in a tab of its own.
    void solutionRequested(const quintuple::Recipe& recipe);

    /// Asks the window for a file to export to.
    void exportRequested(quintuple::StepsFormat format);
    void pdfRequested();
    void pictureRequested();
    /// Asks the window for one of the recipe's tables, blank.
    void practiceRequested(const quintuple::Recipe& recipe, quintuple::Drill drill);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A step's stage, and its number there.
    struct Place {
        std::size_t stage = 0;
        StepIndex step = 0;
    };

    QWidget* buildHeader();
    QWidget* buildPracticeButton();
    QWidget* buildFooter();
    void addSwitches(QLayout& layout);
    void rework();
    void adopt(WorkedSolution solution, int step);
    void layOutNextFigure();

    [[nodiscard]] Place placeOf(int step) const;
    [[nodiscard]] int firstStepOf(std::size_t stage) const;
    [[nodiscard]] bool isStop(int step) const;
    void showCurrentStep();
    void dropStageView();
    void showStage(std::size_t stage);
    void narrate(const Step& step);
    void explainCell(CellRef cell);
    [[nodiscard]] const Step& currentStep() const;
    /// These answer the offer of the current step, if it makes one.
    void pick(StateRef state);
    void pickNext();
    void runProbe();
    void offerToCopyTable(std::size_t table, QPoint globalPosition);

    Recipe recipe_;
    WorkedSolution solution_;
    Preferences& preferences_;
    Job job_{this};
    LayoutRunner layout_{this};
    /// The figures that have been laid out so far, to be used again.
    std::vector<AutomatonDocument> laidOut_;

    QTabBar* stages_;
    QPushButton* openResult_;
    QVBoxLayout* stageSlot_;
    StageView* stageView_ = nullptr;
    std::size_t shownStage_ = 0;
    QLabel* sentence_;
    FormulaLabel* formula_;
    QPushButton* runProbe_;
    std::optional<Probe> probe_;
    std::vector<State> picks_;
    StepControls* controls_;
    QCheckBox* byRow_;
    QSlider* slider_;
    QLabel* counter_;
};

/// The formats that a solution can be copied and exported in, with their names and extensions.
struct StepsFormatInfo {
    StepsFormat format;
    QString name;
    QString extension;
};
[[nodiscard]] std::vector<StepsFormatInfo> stepsFormats();

} // namespace quintuple
