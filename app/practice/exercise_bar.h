#pragma once

#include "app/practice/remark.h"
#include "app/ui/job.h"
#include "core/grading/judge.h"

class QPushButton;
class QVBoxLayout;

namespace quintuple {

class OpenDocument;
class Preferences;

/// Stands above the editor of an answer: the task, a Check button, and what the check found.
class ExerciseBar : public QWidget {
    Q_OBJECT

public:
    /// `answer` must outlive the bar.
    ExerciseBar(ExerciseDocument exercise, const Alphabet& alphabet, OpenDocument& answer, Preferences& preferences,
                bool hasNext);

    void check();

signals:
    /// Before the answer is read.
    void checking();
    void solved();
    void nextRequested();
    void runRequested(const QString& word);

private:
    void showGrade(const Grade& grade);
    void clearFindings();
    /// With a button if `label` is not empty.
    void addFinding(Remark::Kind kind, const QString& text, const QString& label = {},
                    const std::function<void()>& action = {});

    ExerciseDocument exercise_;
    OpenDocument& answer_;
    Preferences& preferences_;
    bool hasNext_;
    QVBoxLayout* findings_;
    Job job_{this};
};

} // namespace quintuple
