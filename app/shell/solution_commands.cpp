#include "app/shell/solution_commands.h"

#include "app/shell/export_commands.h"
#include "app/shell/main_window.h"
#include "app/shell/operand_dialog.h"
#include "app/shell/practice_commands.h"
#include "app/ui/preferences.h"
#include "app/worked/worked_page.h"

#include <QInputDialog>

namespace quintuple {

SolutionCommands::SolutionCommands(MainWindow& window) : QObject(&window), window_(window) {
    connect(&job_, &Job::progressed, this, [this](std::size_t states) {
        window_.banner().setProgress(tr("Working: %L1 states so far…").arg(states));
    });
}

void SolutionCommands::start(const Recipe& recipe, bool withSteps) {
    Recipe::Choices choices = recipe.choicesIn(window_.preferences().notation());
    choices.withSteps = withSteps;
    window_.banner().sayBusy(tr("Working…"), [this] { job_.cancel(); });
    job_.start([work = recipe.work, choices](Budget& budget) { return work(choices, budget); },
               [=, this](WorkedSolution solution) { present(recipe, std::move(solution), withSteps); },
               [this](const Message& problem) {
                   window_.banner().say(Banner::Kind::Error, window_.preferences().say(problem));
               });
}

void SolutionCommands::present(const Recipe& recipe, WorkedSolution solution, bool wantedSteps) {
    window_.banner().endBusy();
    const QString conclusion = window_.preferences().say(solution.conclusion);
    const QString note = wantedSteps ? tr("This is too large to show step by step. %1").arg(conclusion) : conclusion;
    if (!solution.stages.empty()) {
        auto* page = new WorkedPage(recipe, std::move(solution), window_.preferences());
        connect(page, &WorkedPage::solutionRequested, this, [this](const Recipe& other) { start(other); });
        connect(page, &WorkedPage::exportRequested, this,
                [this, page](StepsFormat format) { window_.exports().exportSolution(*page, format); });
        connect(page, &WorkedPage::pdfRequested, this, [this, page] { window_.exports().exportSolutionAsPdf(*page); });
        connect(page, &WorkedPage::pictureRequested, this, [this, page] { window_.exports().exportPicture(*page); });
        connect(page, &WorkedPage::practiceRequested, &window_.practice(), &PracticeCommands::startBlank);
        window_.addPage(page);
    } else if (const std::optional<Document>& result = solution.result) {
        Page* page = window_.openDocument(*result, recipe.resultName);
        if (wantedSteps) {
            page->banner().say(Banner::Kind::Information, note);
        }
    } else {
        window_.banner().say(Banner::Kind::Information, note, {recipe.subject});
    }
}

void SolutionCommands::startPower(const Page::Operand& operand, bool withSteps) {
    constexpr int kHighestPower = 1'000'000;
    bool accepted = false;
    const int exponent = QInputDialog::getInt(&window_, tr("Power"), tr("How many words of the language in a row?"), 2,
                                              0, kHighestPower, 1, &accepted);
    if (accepted) {
        start(recipeFor(Construction::Power, {operand}, {.exponent = static_cast<std::size_t>(exponent)}), withSteps);
    }
}

void SolutionCommands::startOnTwo(const Message& title, const QString& explanation,
                                  const std::function<Recipe(const Operands&)>& recipe) {
    OperandDialog dialog(window_, window_.preferences().say(title), window_.preferences().respell(explanation));
    if (dialog.exec() == QDialog::Accepted) {
        start(recipe(dialog.operands()), dialog.showsSteps());
    }
}

} // namespace quintuple
