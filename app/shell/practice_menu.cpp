#include "app/common/strings.h"
#include "app/practice/exercise_bar.h"
#include "app/shell/main_window.h"
#include "app/shell/menus.h"
#include "app/shell/practice_commands.h"
#include "core/worked/solve.h"

#include <QMenuBar>

namespace quintuple {

void Menus::addPracticeMenu() {
    PracticeCommands& practice = window_.practice();
    QMenu* menu = window_.menuBar()->addMenu(tr("&Practice"));
    starters_ << menu->addAction(tr("&Exercises"), QKeySequence("Ctrl+Shift+L"), &practice,
                                 &PracticeCommands::openCatalogue);
    add(
        menu, tr("&Check My Answer"), {QKeySequence("F9")},
        [](Page& page) { return page.findChild<ExerciseBar*>() != nullptr; },
        [](Page& page) { page.findChild<ExerciseBar*>()->check(); });
    menu->addSeparator();

    QMenu* generated = menu->addMenu(tr("Fill In a Table for a &New Problem"));
    for (const Drill drill : kDrills) {
        followNotation(generated->addAction(toQt(titleOf(drill)), &practice,
                                            [&practice, drill] { practice.startGenerated(drill); }));
    }
    QMenu* own = menu->addMenu(tr("Fill In a Table for &This Document"));
    conditions_.emplace_back(own->menuAction(), [](Page& page) { return page.operand().has_value(); });
    addOnOperand(own, tr("%1…").arg(toQt(titleOf(Drill::Run))), "",
                 [&practice](const Page::Operand& operand) { practice.startRun(operand); });
    addOnOperand(own, toQt(titleOf(Drill::Closures)), "", [&practice](const Page::Operand& operand) {
        practice.startBlank(closuresRecipe(operand), Drill::Closures);
    });
    for (const auto& each :
         {std::pair(Drill::RemoveEpsilon, Construction::RemoveEpsilon),
          std::pair(Drill::Subsets, Construction::Determinize), std::pair(Drill::Partitions, Construction::Minimize),
          std::pair(Drill::PairTable, Construction::Minimize)}) {
        addOnOperand(own, toQt(titleOf(each.first)), "", [&practice, each](const Page::Operand& operand) {
            practice.startBlank(recipeFor(each.second, {operand}), each.first);
        });
    }
    for (const Construction product : {Construction::Intersect, Construction::Union, Construction::Difference}) {
        addOnOperand(own, tr("%1…").arg(toQt(titleOf(product))), "",
                     [&practice, product](const Page::Operand&) { practice.startProduct(product); });
    }
    menu->addSeparator();

    menu->addAction(tr("&Make an Exercise…"), &practice, &PracticeCommands::makeExercise);
    menu->addAction(tr("E&dit an Exercise File…"), &practice, &PracticeCommands::editExercise);
    menu->addAction(tr("&Grade a Folder…"), &practice, &PracticeCommands::gradeFolder);
}

} // namespace quintuple
