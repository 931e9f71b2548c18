#include "app/shell/practice_commands.h"

#include "app/common/files.h"
#include "app/common/strings.h"
#include "app/practice/catalogue_page.h"
#include "app/practice/exercise_bar.h"
#include "app/practice/exercise_progress.h"
#include "app/practice/practice_page.h"
#include "app/shell/editor_page.h"
#include "app/shell/exercise_dialog.h"
#include "app/shell/export_commands.h"
#include "app/shell/file_commands.h"
#include "app/shell/grade_dialog.h"
#include "app/shell/main_window.h"
#include "app/shell/operand_dialog.h"
#include "app/shell/solution_commands.h"
#include "app/ui/preferences.h"
#include "core/base/error.h"
#include "core/document/conversion.h"
#include "core/document/exercise_link.h"
#include "core/worked/solve.h"

#include <QFileInfo>
#include <QInputDialog>

namespace quintuple {
namespace {

/// The settings keep the folder of each exercise file that has been opened, under its name.
QString folderKeyOf(const QString& fileName) {
    return "exerciseFolders/" + fileName;
}

ExerciseDocument readExercise(const QString& path, Budget& budget) {
    Document content = readDocument(readFile(path), {.fileName = path.toStdString()}, budget).document;
    if (auto* exercise = std::get_if<ExerciseDocument>(&content)) {
        return std::move(*exercise);
    }
    throw InputError(Message::tr("This file holds no exercise."));
}

/// Empty if the reference is faulty, which Check will then say.
Alphabet alphabetOf(const ExerciseDocument& exercise) {
    try {
        Budget budget({.timeout = std::chrono::seconds(1)});
        return automatonOf(exercise, budget).automaton.alphabet();
    } catch (const Error&) {
        return {};
    }
}

} // namespace

PracticeCommands::PracticeCommands(MainWindow& window) : QObject(&window), window_(window) {}

void PracticeCommands::showProblem(const Message& problem) {
    window_.banner().say(Banner::Kind::Error, withPlace(problem, window_.preferences().notation()));
}

void PracticeCommands::openCatalogue() {
    if (auto* open = window_.findChild<CataloguePage*>(); window_.pages().contains(open)) {
        window_.setCurrentPage(open);
        return;
    }
    auto* page = new CataloguePage(window_.preferences());
    connect(page, &CataloguePage::exerciseChosen, this, &PracticeCommands::openShipped);
    connect(page, &CataloguePage::drillChosen, this, &PracticeCommands::startGenerated);
    window_.addPage(page);
}

void PracticeCommands::startGenerated(Drill drill) {
    auto* page = new PracticePage(drill, window_.preferences());
    connect(page, &PracticePage::solutionRequested, this,
            [this](const Recipe& recipe) { window_.solutions().start(recipe); });
    window_.addPage(page);
}

void PracticeCommands::startBlank(const Recipe& recipe, Drill drill) {
    window_.banner().sayBusy(tr("Preparing the table…"), [this] { job_.cancel(); });
    job_.start(
        [=, choices = recipe.choicesIn(window_.preferences().notation())](Budget& budget) {
            return Assignment(recipe.problem(drill, choices, budget), choices.notation, budget);
        },
        [this, subject = recipe.subject](Assignment assignment) {
            window_.banner().endBusy();
            auto* page = new PracticePage(std::move(assignment), subject, window_.preferences());
            connect(page, &PracticePage::solutionRequested, this,
                    [this](const Recipe& other) { window_.solutions().start(other); });
            window_.addPage(page);
        },
        [this](const Message& problem) { showProblem(problem); });
}

void PracticeCommands::startRun(const Page::Operand& operand) {
    bool accepted = false;
    const QString word =
        QInputDialog::getText(&window_, toQt(titleOf(Drill::Run)), tr("Which word?"), QLineEdit::Normal, {}, &accepted);
    if (accepted) {
        startBlank(runRecipe(operand, fromUser(word)), Drill::Run);
    }
}

void PracticeCommands::startProduct(Construction construction) {
    OperandDialog dialog(window_, toQt(titleOf(construction)), tr("You will fill in the product table of these two."),
                         false);
    if (dialog.exec() == QDialog::Accepted) {
        startBlank(recipeFor(construction, dialog.operands()), Drill::Product);
    }
}

EditorPage* PracticeCommands::openExercise(const ExerciseDocument& exercise, const QString& path) {
    const QFileInfo file(path);
    Document answer = firstAnswerTo(exercise, alphabetOf(exercise));
    linkToExercise(baseOf(answer), file.fileName().toStdString());
    if (!path.isEmpty()) {
        window_.preferences().store().setValue(folderKeyOf(file.fileName()), file.absolutePath());
    }
    const QString title = exercise.title.empty() ? file.completeBaseName() : toQt(exercise.title);
    EditorPage* page = window_.openEditor(answer, title.isEmpty() ? tr("Answer") : tr("%1, answer").arg(title));
    attach(*page, exercise, nullptr);
    return page;
}

void PracticeCommands::openShipped(const ShippedExercise& exercise) {
    for (Page* page : window_.pages()) {
        if (page->document() != nullptr && linkedExercise(baseOf(page->document()->content())) == exercise.id) {
            window_.setCurrentPage(page);
            return;
        }
    }
    const ExerciseDocument task = exercise.document(localWording(window_.preferences().notation()));
    Document answer = firstAnswerTo(task, alphabetOf(task));
    linkToExercise(baseOf(answer), exercise.id);
    window_.openDocument(answer, toQt(task.title));
}

void PracticeCommands::resumeExercise(EditorPage& page) {
    const std::string link = linkedExercise(baseOf(page.document()->content()));
    const std::span<const ShippedExercise> all = shippedExercises();
    if (const auto shipped = std::ranges::find(all, link, &ShippedExercise::id); shipped != all.end()) {
        attach(page, shipped->document(localWording(window_.preferences().notation())), &*shipped);
        return;
    }
    // Only a file that this user has opened before is looked for.
    const QString folder =
        link.empty() ? QString() : window_.preferences().store().value(folderKeyOf(toQt(link))).toString();
    if (!folder.isEmpty()) {
        (new Job(&page))
            ->start([path = folder + '/' + toQt(link)](Budget& budget) { return readExercise(path, budget); },
                    [this, &page](const ExerciseDocument& exercise) { attach(page, exercise, nullptr); },
                    [&page, link](const Message& problem) {
                        page.banner().say(
                            Banner::Kind::Information,
                            tr("This is an answer to %1, which was not opened. %2").arg(toQt(link), toQt(problem)));
                    });
    }
}

void PracticeCommands::attach(EditorPage& page, const ExerciseDocument& exercise, const ShippedExercise* shipped) {
    const bool hasNext = shipped != nullptr && shipped != &shippedExercises().back();
    auto* bar = new ExerciseBar(exercise, alphabetOf(exercise), *page.document(), window_.preferences(), hasNext);
    page.setHeader(bar);
    connect(bar, &ExerciseBar::checking, &page, &Page::finishEditing);
    connect(bar, &ExerciseBar::runRequested, &page, &EditorPage::runWord);
    if (shipped != nullptr) {
        connect(bar, &ExerciseBar::solved, this,
                [this, shipped] { ExerciseProgress(window_.preferences().store()).setSolved(shipped->id); });
        connect(bar, &ExerciseBar::nextRequested, this, [this, shipped] { openShipped(*(shipped + 1)); });
    }
    emit window_.currentPageChanged(); // for the menus
}

void PracticeCommands::makeExercise() {
    if (Page* page = window_.currentPage()) {
        page->finishEditing();
    }
    saveExercise(std::nullopt, tr("exercise"));
}

void PracticeCommands::editExercise() {
    const QString path = window_.files().askForFiles(tr("Edit an Exercise"), &window_).value(0);
    if (!path.isEmpty()) {
        job_.start(
            [path](Budget& budget) { return readExercise(path, budget); },
            [=, this](const ExerciseDocument& exercise) { saveExercise(exercise, QFileInfo(path).completeBaseName()); },
            [this](const Message& problem) { showProblem(problem); });
    }
}

void PracticeCommands::saveExercise(const std::optional<ExerciseDocument>& earlier, const QString& name) {
    // The form comes back until the file is written or the form is cancelled, so that no typing is lost.
    ExerciseDialog dialog(window_, earlier);
    while (dialog.exec() == QDialog::Accepted) {
        const ExerciseDocument exercise = dialog.exercise();
        const QString path = window_.files().askForTarget(
            tr("Save the Exercise"), earlier || exercise.title.empty() ? name : toQt(exercise.title),
            {fileKindOf(Format::Json)});
        try {
            if (!path.isEmpty()) {
                Budget budget;
                writeFile(path, writeDocument(exercise, {Format::Json}, budget).text);
                window_.banner().say(Banner::Kind::Information,
                                     tr("The exercise was saved as %1.").arg(QFileInfo(path).fileName()), {},
                                     {{tr("Try It"), [this, path] { window_.files().open({path}); }}});
                return;
            }
        } catch (const Error& error) {
            showProblem(error.message());
        }
    }
}

void PracticeCommands::gradeFolder() {
    if (Page* page = window_.currentPage()) {
        page->finishEditing();
    }
    GradeDialog dialog(window_);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    auto* page = new GradePage(dialog.task(), window_.preferences());
    connect(page, &GradePage::fileRequested, this, [this](const QString& path) { window_.files().open({path}); });
    connect(page, &GradePage::comparisonRequested, this,
            [this](const Page::Operand& submission, const Page::Operand& reference) {
                Recipe recipe = recipeFor(Relation::Equivalent, {submission, reference});
                recipe.opensAtEnd = true;
                window_.solutions().start(recipe);
            });
    connect(page, &GradePage::exportRequested, this,
            [this, page](ReportFormat format) { window_.exports().exportReport(page->report(), format); });
    window_.addPage(page);
}

} // namespace quintuple
