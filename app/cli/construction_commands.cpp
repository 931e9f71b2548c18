#include "app/cli/invocation.h"
#include "core/automaton/stepper.h"
#include "core/base/text.h"
#include "core/formats/json_tree.h"
#include "core/worked/solve.h"

namespace quintuple {

namespace {

ExitStatus runConstruction(Construction construction, Invocation& invocation) {
    ConstructionOptions options{.partial = invocation.has("partial"),
                                .letterNames = invocation.choice("names", {"subsets", "letters"}) == 1,
                                .allSubsets = invocation.has("all-subsets"),
                                .keepInaccessible = invocation.has("keep-inaccessible")};
    if (construction == Construction::RemoveEpsilon) {
        options.epsilonMethod = static_cast<EpsilonMethod>(invocation.choice("method", {"closure", "forward"}));
    } else if (construction == Construction::Union &&
               invocation.choice("method", {"product", "lambda", "epsilon"}) > 0) {
        construction = Construction::UnionByEpsilon;
    } else if (construction == Construction::Power) {
        options.exponent = Invocation::parseCount(invocation.operands().back(), "N");
    }
    std::vector<AutomatonDocument> operands;
    while (operands.size() < operandCount(construction)) {
        operands.push_back(invocation.language(operands.size()));
    }
    if (invocation.has("steps")) {
        invocation.writeSteps(solve(construction, operands, options, invocation.notation(), invocation.budget()));
    } else {
        invocation.write(*solveAtOnce(construction, operands, options, invocation.budget()).result);
    }
    return ExitStatus::Yes;
}

Command commandFor(Construction construction, const char* name, Message summary, std::vector<Option> options = {}) {
    const bool isPower = construction == Construction::Power;
    const std::size_t count = isPower ? 2 : operandCount(construction);
    const char* second = isPower ? "A N" : "A B";
    options.push_back(stepsOption());
    options.push_back(diagramsOption());
    return {name,
            count == 1 ? "A" : second,
            std::move(summary),
            count,
            count,
            withOutputOptions(std::move(options)),
            [construction](Invocation& invocation) { return runConstruction(construction, invocation); }};
}

ExitStatus printClosures(Invocation& invocation) {
    const AutomatonDocument source = invocation.automaton(0);
    if (invocation.has("steps")) {
        invocation.writeSteps(solveClosures(source, invocation.notation(), invocation.budget()));
        return ExitStatus::Yes;
    }
    Stepper stepper(source.automaton);
    JsonObject json;
    std::string text;
    for (State state = 0; state < source.automaton.stateCount(); ++state) {
        const std::vector<std::string> closure = source.names.of(stepper.closure({state}));
        json.raw(source.names[state], jsonStrings(closure));
        text += source.names[state] + "\t{" + join(closure, ",") + "}\n";
        invocation.budget().tick(closure.size());
        invocation.budget().checkMemory(text.size() * 3);
    }
    invocation.out() << (invocation.has("json") ? JsonObject().raw("closures", json.str()).str() + '\n' : text);
    return ExitStatus::Yes;
}

} // namespace

std::vector<Command> constructionCommands() {
    const Option partial{"partial", nullptr, Message::tr("Leave the dead state out.")};
    const Option names{"names", "STYLE", Message::tr("Name new states as subsets (default) or letters.")};
    return {
        {"closure",
         "A",
         Message::tr("List the λ-closure of each state."),
         1,
         1,
         {jsonOption(), stepsOption(), diagramsOption()},
         printClosures},
        commandFor(Construction::RemoveEpsilon, "remove-epsilon",
                   Message::tr("Remove the λ-moves, and keep the states."),
                   {{"method", "METHOD", Message::tr("closure (default): Cl(δ(Cl(q),a)); or forward: δ(Cl(q),a).")}}),
        commandFor(
            Construction::Determinize, "determinize", Message::tr("Make a DFA by the subset construction."),
            {partial, names, {"all-subsets", nullptr, Message::tr("Make a state of every subset, reachable or not.")}}),
        commandFor(
            Construction::Minimize, "minimize", Message::tr("Make the minimal DFA."),
            {partial, names, {"keep-inaccessible", nullptr, Message::tr("Keep the inaccessible states of a DFA.")}}),
        commandFor(Construction::Trim, "trim", Message::tr("Remove inaccessible and dead states.")),
        commandFor(Construction::Complete, "complete", Message::tr("Send the missing moves to a dead state.")),
        commandFor(Construction::Complement, "complement", Message::tr("Accept the words that A rejects."), {names}),
        commandFor(Construction::Reverse, "reverse", Message::tr("Accept the words of A backwards.")),
        commandFor(Construction::Star, "star", Message::tr("Accept any number of words of A in a row.")),
        commandFor(Construction::Plus, "plus", Message::tr("Accept one or more words of A in a row.")),
        commandFor(Construction::Power, "power", Message::tr("Accept N words of A in a row.")),
        commandFor(
            Construction::Union, "union", Message::tr("Accept the words of either."),
            {names,
             {"method", "METHOD", Message::tr("product (default), or lambda for a new initial state with λ-moves.")}}),
        commandFor(Construction::Intersect, "intersect", Message::tr("Accept the words of both."), {partial}),
        commandFor(Construction::Difference, "difference", Message::tr("Accept the words of A that B rejects."),
                   {names}),
        commandFor(Construction::Concatenate, "concat", Message::tr("Accept a word of A followed by a word of B.")),
    };
}

} // namespace quintuple
