#pragma once

#include "app/shell/recipes.h"
#include "app/ui/job.h"

namespace quintuple {

class MainWindow;

/// Works solutions out off the interface thread, with progress and Cancel, and opens what comes of them.
class SolutionCommands : public QObject {
    Q_OBJECT

public:
    explicit SolutionCommands(MainWindow& window);

    /// Opens the player; or without steps, or if there are too many, the result or the answer.
    void start(const Recipe& recipe, bool withSteps = true);

    /// These ask for what they need beside the current page.
    void startPower(const Page::Operand& operand, bool withSteps);
    void startOnTwo(const Message& title, const QString& explanation,
                    const std::function<Recipe(const Operands&)>& recipe);

private:
    void present(const Recipe& recipe, WorkedSolution solution, bool wantedSteps);

    MainWindow& window_;
    Job job_{this};
};

} // namespace quintuple
