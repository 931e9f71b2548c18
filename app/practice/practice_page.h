#pragma once

#include "app/practice/remark.h"
#include "app/ui/job.h"
#include "app/ui/page.h"
#include "app/worked/recipe.h"
#include "core/base/wording.h"
#include "core/practice/generator.h"
#include "core/practice/practice.h"

class QComboBox;
class QHBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;
class QVBoxLayout;

namespace quintuple {

class FormulaLabel;
class Preferences;
class SheetTable;
class StageView;

/// A problem with its blank sheet, and its figures laid out.
struct Assignment {
    /// Waits for Graphviz, so keep it off the window's thread. Throws as Practice does.
    Assignment(Problem given, Notation notation, Budget& budget);

    Problem problem;
    Wording wording;
    Practice practice;
    /// The sheet's stage as the student sees it.
    Stage stage;
};

/// A worked solution opened blank: the student fills in its table, and each cell is checked.
class PracticePage : public Page {
    Q_OBJECT

public:
    /// On the user's own automata, which `subject` names.
    PracticePage(Assignment assignment, const QString& subject, Preferences& preferences);
    /// On a generated problem.
    PracticePage(Drill drill, Preferences& preferences);
    PracticePage(const PracticePage&) = delete;
    PracticePage& operator=(const PracticePage&) = delete;
    ~PracticePage() override;

    [[nodiscard]] QString title() const override;
    [[nodiscard]] PanZoomView* view() override;
    [[nodiscard]] std::vector<Illustration> illustrations() override;
    /// The automaton that was given, if there is just one.
    [[nodiscard]] std::optional<Operand> operand() const override;

signals:
    void solutionRequested(const quintuple::Recipe& recipe);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    PracticePage(Drill drill, const QString& subject, Preferences& preferences);

    QWidget* buildHeader();
    QWidget* buildFooter();
    void generate();
    void generateAnother();
    /// Asks first if a table is half filled.
    void replaceBy(void (PracticePage::*replace)());
    void adopt(Assignment assignment);
    void requestSolution();

    /// Makes `blank` the one that is being answered. Without one, the sheet is finished.
    void ask(std::optional<std::size_t> blank);
    void visit(std::size_t blank);
    void moveBy(bool forwards);
    void toggleInAnswer(StateRef state);
    void check();
    void take(const Practice::Feedback& feedback);
    void tell(Remark::Kind kind, const Step& step);
    void showScore();

    Drill drill_;
    Preferences& preferences_;
    Job job_{this};
    std::unique_ptr<Assignment> assignment_;
    std::optional<std::size_t> current_;

    QLabel* subject_;
    QWidget* numberBox_ = nullptr;
    QSpinBox* number_;
    QComboBox* size_;
    QPushButton* another_;
    QVBoxLayout* stageSlot_;
    StageView* stageView_ = nullptr;
    SheetTable* table_ = nullptr;
    QWidget* footer_ = nullptr;
    Remark* remark_;
    FormulaLabel* formula_;
    QWidget* answerRow_ = nullptr;
    QLabel* question_;
    QLineEdit* answer_;
    QHBoxLayout* choices_;
    QLabel* score_;
};

} // namespace quintuple
