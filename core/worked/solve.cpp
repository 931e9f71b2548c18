#include "core/worked/solve.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/conversion.h"
#include "core/formats/json_tree.h"
#include "core/worked/textbook.h"

#include <algorithm>

namespace quintuple {

namespace {

AutomatonDocument workOut(Worksheet& sheet, Construction construction, std::span<const AutomatonDocument> operands,
                          const ConstructionOptions& options) {
    const AutomatonDocument& first = operands.front();
    switch (construction) {
    case Construction::Determinize: return textbook::determinize(sheet, first, options);
    case Construction::Minimize: return textbook::minimize(sheet, first, options);
    case Construction::RemoveEpsilon: return textbook::removeEpsilon(sheet, first, options.epsilonMethod);
    case Construction::Complete: return textbook::complete(sheet, first);
    case Construction::Trim: return textbook::trim(sheet, first);
    case Construction::Complement: return textbook::complement(sheet, first, options);
    case Construction::Reverse: return textbook::reverse(sheet, first);
    case Construction::Intersect:
    case Construction::Union:
    case Construction::Difference:
        return textbook::product(sheet, first, operands.back(), ruleOf(construction), options);
    default: return textbook::joinByEpsilon(sheet, construction, operands, options);
    }
}

void setResult(WorkedSolution& solution, AutomatonDocument result) {
    const State count = result.automaton.stateCount();
    solution.conclusion =
        count == 1 ? Message::tr("The result has one state.") : Message::tr("The result has %1 states.").arg(count);
    solution.result = std::move(result);
}

void setAnswer(WorkedSolution& solution, Relation relation, const Comparison& comparison, Notation notation) {
    solution.holds = comparison.holds();
    solution.conclusion = conclusionOf(relation, comparison, notation);
    solution.facts = factsOf(comparison);
}

Message probeVerdict(const Figure& figure, const Probe& probe, Notation notation) {
    const AutomatonDocument& document = figure.document;
    State end = probe.first;
    for (const Symbol symbol : probe.word) {
        end = document.automaton.next(end, symbol);
    }
    const auto [yes, no] = document.automaton.isAccepting(end) ? std::pair(probe.first, probe.second)
                                                               : std::pair(probe.second, probe.first);
    return Message::tr("The shortest word that tells them apart is %1: it is accepted from %2 and rejected from %3.")
        .arg(displayWord(document.automaton.alphabet(), probe.word, notation))
        .arg(document.names.display(yes))
        .arg(document.names.display(no));
}

} // namespace

Message titleOf(Construction construction) {
    switch (construction) {
    case Construction::Determinize: return Message::tr("Subset construction");
    case Construction::Minimize: return Message::tr("Minimization");
    case Construction::RemoveEpsilon: return Message::tr("λ-removal");
    case Construction::Complete: return Message::tr("Completion");
    case Construction::Trim: return Message::tr("Trimming");
    case Construction::Complement: return Message::tr("Complement");
    case Construction::Reverse: return Message::tr("Reversal");
    case Construction::Star: return Message::tr("Star");
    case Construction::Plus: return Message::tr("Positive closure");
    case Construction::Power: return Message::tr("Power");
    case Construction::Intersect: return Message::tr("Intersection");
    case Construction::Union: return Message::tr("Union");
    case Construction::Difference: return Message::tr("Difference");
    case Construction::UnionByEpsilon: return Message::tr("Union by λ-moves");
    case Construction::Concatenate: break;
    }
    return Message::tr("Concatenation");
}

Message titleOf(Relation relation) {
    return relation == Relation::Equivalent ? Message::tr("Equivalence") : Message::tr("Inclusion");
}

WorkedSolution solve(Construction construction, std::span<const AutomatonDocument> operands,
                     const ConstructionOptions& options, Notation notation, Budget& budget) {
    Worksheet sheet{notation, budget, {titleOf(construction)}};
    const bool shown = operands.size() == operandCount(construction) && sheet.attempt([&] {
        for (const AutomatonDocument& operand : operands) {
            operand.automaton.requireInitialState();
            requireShowable(operand.automaton.stateCount(), kMostShownStates);
        }
        AutomatonDocument result = workOut(sheet, construction, operands, options);
        budget.checkStates(result.automaton.stateCount());
        setResult(sheet.solution, std::move(result));
    });
    return shown ? std::move(sheet.solution) : solveAtOnce(construction, operands, options, budget);
}

WorkedSolution solveAtOnce(Construction construction, std::span<const AutomatonDocument> operands,
                           const ConstructionOptions& options, Budget& budget) {
    std::vector<NamedAutomaton> named;
    std::ranges::transform(operands, std::back_inserter(named), &AutomatonDocument::named);
    const NamedAutomaton result = construct(construction, named, options, budget);
    WorkedSolution solution{titleOf(construction)};
    setResult(solution, operands.size() == 1 ? drawnLike(result, operands.front()) : AutomatonDocument(result));
    return solution;
}

WorkedSolution solve(Relation relation, const AutomatonDocument& first, const AutomatonDocument& second,
                     Notation notation, Budget& budget) {
    first.automaton.requireInitialState();
    second.automaton.requireInitialState();
    const Alphabet alphabet = first.automaton.alphabet().united(second.automaton.alphabet());
    textbook::Runner left{Message::tr("First"), first, first.automaton.initialStates()};
    textbook::Runner right{Message::tr("Second"), second, second.automaton.initialStates()};
    left.document.automaton = first.automaton.over(alphabet);
    right.document.automaton = second.automaton.over(alphabet);

    Worksheet sheet{notation, budget, {titleOf(relation)}};
    Comparison comparison;
    if (!sheet.attempt([&] { comparison = textbook::compare(sheet, left.document, right.document, relation); })) {
        comparison = compare(first.automaton, second.automaton, relation, budget);
    }
    setAnswer(sheet.solution, relation, comparison, notation);
    if (const std::optional<Word>& word = comparison.counterexample) {
        sheet.attempt([&] { textbook::replay(sheet, left, right, *word, sheet.solution.conclusion); });
    }
    return std::move(sheet.solution);
}

WorkedSolution solveAtOnce(Relation relation, const AutomatonDocument& first, const AutomatonDocument& second,
                           Notation notation, Budget& budget) {
    WorkedSolution solution{titleOf(relation)};
    setAnswer(solution, relation, compare(first.automaton, second.automaton, relation, budget), notation);
    return solution;
}

WorkedSolution solveClosures(const AutomatonDocument& source, Notation notation, Budget& budget) {
    Worksheet sheet{notation, budget, {Message::tr("λ-closures")}};
    sheet.attempt([&] { textbook::closures(sheet, source, true); });
    return std::move(sheet.solution);
}

WorkedSolution solveProbe(const Figure& figure, const Probe& probe, Notation notation, Budget& budget) {
    const StateNames& names = figure.document.names;
    Worksheet sheet{notation,
                    budget,
                    {Message::tr("%1 against %2").arg(names.display(probe.first)).arg(names.display(probe.second))}};
    const auto from = [&](State state) {
        return textbook::Runner{Message::tr("From %1").arg(names.display(state)), figure.document, {state}};
    };
    sheet.solution.conclusion = probeVerdict(figure, probe, notation);
    textbook::replay(sheet, from(probe.first), from(probe.second), probe.word, sheet.solution.conclusion);
    return std::move(sheet.solution);
}

Step explainProbe(const Figure& figure, const Probe& probe, Notation notation) {
    const Automaton& dfa = figure.document.automaton;
    Light light{.figure = probe.figure, .trail = {probe.first, probe.second}};
    std::vector<std::string> paths;
    for (State state : {probe.first, probe.second}) {
        std::string& path = paths.emplace_back(figure.document.names.display(state));
        for (const Symbol symbol : probe.word) {
            light.transitions.push_back({state, symbol, dfa.next(state, symbol)});
            state = dfa.next(state, symbol);
            path += " —" + dfa.alphabet().name(symbol) + "→ " + figure.document.names.display(state);
        }
        path += dfa.isAccepting(state) ? " ∈ F" : " ∉ F";
        light.states.push_back(state);
    }
    makeSet(light.states);
    makeSet(light.trail);
    return {.sentence = probeVerdict(figure, probe, notation),
            .formula = join(paths, "        "),
            .lights = {light},
            .probe = probe};
}

Message conclusionOf(Relation relation, const Comparison& comparison, Notation notation) {
    if (!comparison.counterexample) {
        return relation == Relation::Equivalent
                   ? Message::tr("They are equivalent: both accept the same words.")
                   : Message::tr("The first is included in the second, which accepts all of its words.");
    }
    Message sentence = Message::tr("The first is not included in the second: it accepts %1, which the second rejects.");
    if (relation == Relation::Equivalent) {
        sentence = comparison.acceptedByFirst
                       ? Message::tr("They are not equivalent: the first accepts %1 and the second rejects it.")
                       : Message::tr("They are not equivalent: the second accepts %1 and the first rejects it.");
    }
    return std::move(sentence).arg(displayWord(comparison.alphabet, *comparison.counterexample, notation));
}

std::map<std::string, std::string> factsOf(const Comparison& comparison) {
    if (!comparison.counterexample) {
        return {{"holds", "true"}, {"counterexample", "null"}, {"accepted_by", "null"}};
    }
    return {{"holds", "false"},
            {"counterexample", jsonString(comparison.alphabet.spell(*comparison.counterexample))},
            {"accepted_by", comparison.acceptedByFirst ? "1" : "2"}};
}

} // namespace quintuple
