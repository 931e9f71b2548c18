// The Convert and Combine menus.
#include "app/shell/main_window.h"
#include "app/shell/menus.h"
#include "app/shell/solution_commands.h"
#include "app/ui/preferences.h"
#include "core/worked/solve.h"

#include <QMenuBar>

namespace quintuple {

QAction* Menus::addOnOperand(QMenu* menu, const QString& text, const char* key,
                             std::function<void(const Page::Operand&)> action) {
    QAction* item = add(
        menu, text, QKeySequence(key).isEmpty() ? QList<QKeySequence>() : QList{QKeySequence(key)},
        [](Page& page) { return page.operand().has_value(); },
        [action = std::move(action)](Page& page) {
            page.finishEditing();
            if (const std::optional<Page::Operand> operand = page.operand()) {
                action(*operand);
            }
        });
    followNotation(item);
    return item;
}

void Menus::followNotation(QAction* item) {
    const auto respell = [this, item, text = item->text()] { item->setText(window_.preferences().respell(text)); };
    connect(&window_.preferences(), &Preferences::notationChanged, item, respell);
    respell();
}

void Menus::addConstructions(QMenu* menu, bool withSteps) {
    SolutionCommands& solutions = window_.solutions();
    const auto addItem = [&](const QString& text, const char* key, Construction construction,
                             ConstructionOptions options = {}) {
        addOnOperand(menu, text, withSteps ? key : "", [=, &solutions](const Page::Operand& operand) {
            solutions.start(recipeFor(construction, {operand}, options), withSteps);
        });
    };
    addItem(tr("To a &DFA by Subsets"), "Ctrl+Shift+D", Construction::Determinize);
    addItem(tr("To the &Minimal DFA"), "Ctrl+M", Construction::Minimize);
    addConversions(menu, withSteps);
    menu->addSeparator();
    if (withSteps) {
        addOnOperand(menu, tr("λ-C&losures"), "",
                     [&solutions](const Page::Operand& operand) { solutions.start(closuresRecipe(operand)); });
    }
    addItem(tr("Remove λ-Mo&ves: Closure Before and After"), "", Construction::RemoveEpsilon);
    addItem(tr("Remove λ-Moves: Closure &Before Only"), "", Construction::RemoveEpsilon,
            {.epsilonMethod = EpsilonMethod::Forward});
    addItem(tr("&Complete"), "", Construction::Complete);
    addItem(tr("&Trim"), "", Construction::Trim);
    menu->addSeparator();
    addItem(tr("C&omplement"), "", Construction::Complement);
    addItem(tr("&Reverse"), "", Construction::Reverse);
    addItem(tr("&Star"), "", Construction::Star);
    addItem(tr("&Plus"), "", Construction::Plus);
    addOnOperand(menu, tr("Po&wer…"), "",
                 [=, &solutions](const Page::Operand& operand) { solutions.startPower(operand, withSteps); });
}

void Menus::addConversions(QMenu* menu, bool withSteps) {
    const auto addItem = [&](const QString& text, const char* key, Conversion conversion,
                             bool (*applies)(const Document&)) {
        const QAction* item = addOnOperand(menu, text, withSteps ? key : "", [=, this](const Page::Operand& operand) {
            window_.solutions().start(recipeFor(conversion, operand), withSteps);
        });
        std::ranges::find(conditions_, item, &decltype(conditions_)::value_type::first)->second =
            [applies](Page& page) {
                const std::optional<Page::Operand> operand = page.operand();
                return operand && applies(operand->content);
            };
    };
    const auto isExpression = [](const Document& content) {
        return std::holds_alternative<ExpressionDocument>(content);
    };
    const auto isAnything = [](const Document&) { return true; };
    addItem(tr("To an A&utomaton"), "", Conversion::ToAutomaton,
            [](const Document& content) { return textOf(content) != nullptr; });
    addItem(tr("To an &Expression"), "Ctrl+Shift+X", Conversion::ToExpression,
            [](const Document& content) { return !std::holds_alternative<ExpressionDocument>(content); });
    addItem(tr("To a Right-Linear &Grammar"), "", Conversion::ToRightLinear, isAnything);
    addItem(tr("To a Le&ft-Linear Grammar"), "", Conversion::ToLeftLinear, isAnything);
    addItem(tr("Simplif&y the Expression"), "", Conversion::Simplify, isExpression);
}

void Menus::addConvertMenu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&Convert"));
    addConstructions(menu, true);
    menu->addSeparator();
    addConstructions(menu->addMenu(tr("&At Once, Without Steps")), false);
}

void Menus::addCombineMenu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("Com&bine"));
    const auto addItem = [&](const QString& text, auto operation, const QString& explanation) {
        QAction* item = menu->addAction(text, this, [=, this] {
            if (Page* page = window_.currentPage()) {
                page->finishEditing();
            }
            window_.solutions().startOnTwo(titleOf(operation), explanation, [operation](const Operands& operands) {
                return recipeFor(operation, operands);
            });
        });
        followNotation(item);
        return item;
    };
    addItem(tr("&Intersection…"), Construction::Intersect, tr("The words that both accept, by the product table."));
    addItem(tr("&Union…"), Construction::Union, tr("The words that either accepts, by the product table."));
    addItem(tr("&Difference…"), Construction::Difference,
            tr("The words that the first accepts and the second does not, by the product table."));
    menu->addSeparator();
    addItem(tr("Union by λ-&Moves…"), Construction::UnionByEpsilon,
            tr("The words that either accepts, through a new initial state."));
    addItem(tr("&Concatenation…"), Construction::Concatenate,
            tr("A word of the first followed by a word of the second."));
    menu->addSeparator();
    addItem(tr("Test &Equivalence…"), Relation::Equivalent,
            tr("Whether both accept the same words, or else the shortest on which they differ."))
        ->setShortcut(QKeySequence("Ctrl+E"));
    addItem(tr("Test I&nclusion…"), Relation::Included,
            tr("Whether the second accepts every word of the first, or else the shortest that it rejects."));
    menu->addSeparator();
    menu->addAction(tr("&Word and Language Calculator"), QKeySequence("Ctrl+Shift+K"), &window_,
                    &MainWindow::openCalculator);
}

} // namespace quintuple
