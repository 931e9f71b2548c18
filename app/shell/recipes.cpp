#include "app/shell/recipes.h"

#include "app/common/strings.h"
#include "core/base/error.h"
#include "core/constructions/canonical.h"
#include "core/document/conversion.h"
#include "core/simulation/typed_word.h"
#include "core/worked/solve.h"

namespace quintuple {

namespace {

Message resultPattern(Construction construction) {
    switch (construction) {
    case Construction::Determinize: return Message::tr("%1, DFA");
    case Construction::Minimize: return Message::tr("%1, minimal");
    case Construction::RemoveEpsilon: return Message::tr("%1, no empty moves");
    case Construction::Complete: return Message::tr("%1, complete");
    case Construction::Trim: return Message::tr("%1, trimmed");
    case Construction::Complement: return Message::tr("%1, complement");
    case Construction::Reverse: return Message::tr("%1, reversed");
    case Construction::Star: return Message::tr("%1, star");
    case Construction::Plus: return Message::tr("%1, plus");
    case Construction::Power: return Message::tr("%1, power %3");
    case Construction::Intersect: return Message::tr("%1 ∩ %2");
    case Construction::Difference: return Message::tr("%1 − %2");
    case Construction::Concatenate: return Message::tr("%1 · %2");
    case Construction::Union:
    case Construction::UnionByEpsilon: break;
    }
    return Message::tr("%1 ∪ %2");
}

Message resultPattern(Conversion conversion) {
    switch (conversion) {
    case Conversion::ToAutomaton: return Message::tr("%1, automaton");
    case Conversion::ToExpression: return Message::tr("%1, expression");
    case Conversion::Simplify: return Message::tr("%1, simplified");
    default: return Message::tr("%1, grammar");
    }
}

QString subjectOf(const Operands& operands) {
    return operands.size() == 1 ? operands.front().name
                                : toQt(Message::tr("First: %1  ·  Second: %2")
                                           .arg(operands.front().name.toStdString())
                                           .arg(operands.back().name.toStdString()));
}

/// An error says which operand it is about.
std::vector<AutomatonDocument> languagesOf(const Operands& operands, Budget& budget) {
    std::vector<AutomatonDocument> automata;
    for (const Page::Operand& operand : operands) {
        try {
            automata.emplace_back(automatonOf(operand.content, budget)).automaton.requireInitialState();
        } catch (const InputError& error) {
            throw InputError(Message::tr("%1: %2").arg(operand.name.toStdString()).arg(error.message()));
        }
    }
    return automata;
}

bool needsSubsets(const Page::Operand& operand) {
    const auto* automaton = std::get_if<AutomatonDocument>(&operand.content);
    return automaton == nullptr || !automaton->automaton.isDeterministic();
}

/// The checkbox that only this construction has, if any.
std::optional<Recipe::Switch> ownSwitch(Construction construction, const ConstructionOptions& options) {
    switch (construction) {
    case Construction::Determinize:
        return Recipe::Switch{.label = Message::tr("All subsets"), .on = options.allSubsets};
    case Construction::Minimize:
        return Recipe::Switch{.label = Message::tr("Keep inaccessible"), .on = options.keepInaccessible};
    case Construction::RemoveEpsilon:
        return Recipe::Switch{.label = Message::tr("Closure after the symbol too"),
                              .on = options.epsilonMethod == EpsilonMethod::Closure};
    default: return std::nullopt;
    }
}

std::vector<Drill> drillsOf(Construction construction) {
    switch (construction) {
    case Construction::Determinize: return {Drill::Subsets};
    case Construction::Minimize: return {Drill::Partitions, Drill::PairTable};
    case Construction::RemoveEpsilon: return {Drill::RemoveEpsilon};
    case Construction::Intersect:
    case Construction::Union:
    case Construction::Difference: return {Drill::Product};
    default: return {};
    }
}

} // namespace

Recipe recipeFor(Construction construction, const Operands& operands, ConstructionOptions options) {
    using enum Construction;
    const auto isAmong = [&](std::initializer_list<Construction> constructions) {
        return std::ranges::find(constructions, construction) != constructions.end();
    };
    Recipe recipe{subjectOf(operands), toQt(resultPattern(construction)
                                                .arg(operands.front().name.toStdString())
                                                .arg(operands.back().name.toStdString())
                                                .arg(options.exponent))};
    const std::optional<Recipe::Switch> own = ownSwitch(construction, options);
    if (own) {
        recipe.switches.push_back(*own);
    }
    if (isAmong({Determinize, Minimize}) ||
        (construction == Intersect && std::ranges::none_of(operands, needsSubsets))) {
        recipe.switches.push_back({Message::tr("Dead state"), &Notation::showDeadState});
    }
    if (construction == Determinize ||
        (isAmong({Minimize, Complement, Union, Difference}) && std::ranges::any_of(operands, needsSubsets))) {
        recipe.switches.push_back({Message::tr("Rename A, B, C"), &Notation::letterNames});
    }
    recipe.work = [=](const Recipe::Choices& choices, Budget& budget) {
        ConstructionOptions chosen = options;
        chosen.partial = !choices.notation.showDeadState;
        chosen.letterNames = choices.notation.letterNames;
        if (own) { // each construction reads only its own option
            chosen.allSubsets = chosen.keepInaccessible = choices.switches.front();
            chosen.epsilonMethod = choices.switches.front() ? EpsilonMethod::Closure : EpsilonMethod::Forward;
        }
        const std::vector<AutomatonDocument> automata = languagesOf(operands, budget);
        return choices.withSteps ? solve(construction, automata, chosen, choices.notation, budget)
                                 : solveAtOnce(construction, automata, chosen, budget);
    };
    recipe.drills = drillsOf(construction);
    recipe.problem = [=](Drill drill, const Recipe::Choices& choices, Budget& budget) {
        const bool forward = construction == RemoveEpsilon && !choices.switches.front();
        return Problem{drill,
                       languagesOf(operands, budget),
                       {},
                       construction,
                       forward ? EpsilonMethod::Forward : EpsilonMethod::Closure};
    };
    return recipe;
}

Recipe recipeFor(Relation relation, const Operands& operands) {
    return {.subject = subjectOf(operands), .work = [=](const Recipe::Choices& choices, Budget& budget) {
                const std::vector<AutomatonDocument> automata = languagesOf(operands, budget);
                return choices.withSteps ? solve(relation, automata[0], automata[1], choices.notation, budget)
                                         : solveAtOnce(relation, automata[0], automata[1], choices.notation, budget);
            }};
}

Recipe recipeFor(Conversion conversion, const Page::Operand& operand) {
    return {.subject = operand.name,
            .resultName = toQt(resultPattern(conversion).arg(operand.name.toStdString())),
            .work = [=](const Recipe::Choices& choices, Budget& budget) {
                return solve(conversion, operand.content, {choices.withSteps, choices.picks}, choices.notation, budget);
            }};
}

Recipe minimalDfaRecipe(const Page::Operand& operand) {
    return {.subject = operand.name,
            .resultName = toQt(resultPattern(Construction::Minimize).arg(operand.name.toStdString())),
            .work = [=](const Recipe::Choices& choices, Budget& budget) {
                AutomatonDocument dfa(canonicalDfa(languagesOf({operand}, budget).front().automaton,
                                                   !choices.notation.showDeadState, budget));
                dfa.tests = baseOf(operand.content).tests;
                return WorkedSolution{.result = dfa};
            }};
}

Recipe closuresRecipe(const Page::Operand& operand) {
    return {.subject = operand.name,
            .work =
                [=](const Recipe::Choices& choices, Budget& budget) {
                    return solveClosures(automatonOf(operand.content, budget), choices.notation, budget);
                },
            .drills = {Drill::Closures},
            .problem =
                [=](Drill drill, const Recipe::Choices&, Budget& budget) {
                    return Problem{drill, {automatonOf(operand.content, budget)}};
                }};
}

Recipe runRecipe(const Page::Operand& operand, const std::string& word) {
    return {.subject = operand.name, .problem = [=](Drill drill, const Recipe::Choices&, Budget& budget) {
                const std::vector<AutomatonDocument> automata = languagesOf({operand}, budget);
                const TypedWord typed = parseWord(word, automata.front().automaton.alphabet());
                if (!typed.foreign.empty()) {
                    throw InputError(Message::tr("“%1” is not in the alphabet.").arg(typed.foreign.front()));
                }
                return Problem{drill, automata, typed.symbols};
            }};
}

} // namespace quintuple
