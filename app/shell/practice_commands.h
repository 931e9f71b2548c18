#pragma once

#include "app/shell/recipes.h"
#include "app/ui/job.h"
#include "core/practice/catalogue.h"

namespace quintuple {

class EditorPage;
class MainWindow;

/// What the Practice menu does: tables to fill in, exercises, and grading.
class PracticeCommands : public QObject {
    Q_OBJECT

public:
    explicit PracticeCommands(MainWindow& window);

    /// There is at most one.
    void openCatalogue();
    void startGenerated(Drill drill);
    /// One of the recipe's tables, blank.
    void startBlank(const Recipe& recipe, Drill drill);
    /// These ask for what they need.
    void startRun(const Page::Operand& operand);
    void startProduct(Construction construction);

    /// Opens the page for an answer to `exercise`. `path` is that of its file, if it has one.
    EditorPage* openExercise(const ExerciseDocument& exercise, const QString& path);
    void openShipped(const ShippedExercise& exercise);
    /// If the page's document is an answer to an exercise that can be found, shows that above it.
    void resumeExercise(EditorPage& page);
    void makeExercise();
    void editExercise();

    void gradeFolder();

private:
    /// `shipped` may be null.
    void attach(EditorPage& page, const ExerciseDocument& exercise, const ShippedExercise* shipped);
    void saveExercise(const std::optional<ExerciseDocument>& earlier, const QString& name);
    void showProblem(const Message& problem);

    MainWindow& window_;
    Job job_{this};
};

} // namespace quintuple
