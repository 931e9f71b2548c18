#pragma once

#include "app/ui/highlight.h"
#include "app/ui/job.h"
#include "core/simulation/narration.h"

#include <QWidget>

#include "app/ui/picture.h"
#include <memory>

class QLabel;
class QLineEdit;
class QTableView;
class QToolButton;

namespace quintuple {

class ComputationView;
class FormulaModel;
class OpenDocument;
class Preferences;
class StepControls;
class TapeView;

/// Steps through a word. Nothing is lit until a word is typed or a step is taken, and Esc puts it out again.
class RunPanel : public QWidget {
    Q_OBJECT

public:
    RunPanel(OpenDocument& document, Spotlight& spotlight, Preferences& preferences, QWidget* parent = nullptr);

    [[nodiscard]] StepControls& controls() const { return *controls_; }

    /// Puts the cursor in the word.
    void focusWord();

    /// Runs `word` to its end.
    void run(const QString& word);

    /// Puts out the lights, and keeps the word.
    void stop();
    /// Empty unless a tree of computations is in sight.
    [[nodiscard]] Picture treePicture() const;

signals:
    /// The user has typed or stepped, so the run is what they are looking at.
    void engaged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void restart(int frame);
    void showProblem(const Message& problem);
    void showFrame();
    void showStatus(const QString& heading, const char* role, const QString& text);
    [[nodiscard]] Highlight highlightOf(Frame frame, bool isLast) const;
    [[nodiscard]] QString commentOn(Frame frame) const;

    OpenDocument& document_;
    Spotlight& spotlight_;
    Preferences& preferences_;
    QLineEdit* word_;
    StepControls* controls_;
    QToolButton* stop_;
    TapeView* tape_;
    QToolButton* statusIcon_;
    QLabel* heading_;
    QLabel* status_;
    FormulaModel* formulas_;
    QTableView* formulaList_;
    ComputationView* tree_;
    Job job_{this};
    std::shared_ptr<const Narration> narration_;
    bool engaged_ = false;
};

} // namespace quintuple
