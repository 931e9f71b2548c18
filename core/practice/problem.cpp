#include "core/practice/problem.h"

#include "core/worked/running.h"
#include "core/worked/solve.h"

namespace quintuple {

Message titleOf(Drill drill) {
    switch (drill) {
    case Drill::Run: return Message::tr("Run of a word");
    case Drill::Closures: return Message::tr("λ-closures");
    case Drill::RemoveEpsilon: return titleOf(Construction::RemoveEpsilon);
    case Drill::Subsets: return titleOf(Construction::Determinize);
    case Drill::Partitions: return Message::tr("Partitions");
    case Drill::PairTable: return Message::tr("Pair table");
    case Drill::Product: break;
    }
    return Message::tr("Product");
}

WorkedSolution solve(const Problem& problem, Notation notation, Budget& budget) {
    // Where subsets only prepare the table, they get letters: nobody wants to type sets of sets.
    const ConstructionOptions prepared{.letterNames = true};
    switch (problem.drill) {
    case Drill::Run: return solveRun(problem.operands.front(), problem.word, notation, budget);
    case Drill::Closures: return solveClosures(problem.operands.front(), notation, budget);
    case Drill::RemoveEpsilon:
        return solve(Construction::RemoveEpsilon, problem.operands, {.epsilonMethod = problem.epsilonMethod}, notation,
                     budget);
    case Drill::Subsets:
        return solve(Construction::Determinize, problem.operands,
                     {.partial = !notation.showDeadState, .letterNames = notation.letterNames}, notation, budget);
    case Drill::Partitions:
    case Drill::PairTable: return solve(Construction::Minimize, problem.operands, prepared, notation, budget);
    case Drill::Product: break;
    }
    std::vector<AutomatonDocument> dfas = problem.operands;
    for (AutomatonDocument& operand : dfas) {
        if (!operand.automaton.isDeterministic()) {
            operand =
                AutomatonDocument(construct(Construction::Determinize, std::array{operand.named()}, prepared, budget));
        }
    }
    return solve(problem.product, dfas, prepared, notation, budget);
}

} // namespace quintuple
