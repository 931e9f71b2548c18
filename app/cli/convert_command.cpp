#include "app/cli/invocation.h"
#include "core/document/conversion.h"
#include "core/formats/items.h"
#include "core/grammar/syntax.h"
#include "core/worked/conversions.h"

namespace quintuple {

namespace {

std::vector<State> eliminationOrder(Invocation& invocation, const Document& source) {
    const StateNames names = automatonOf(source, invocation.budget()).names;
    const std::string list = invocation.value("order").value_or("");
    std::vector<State> order;
    for (const Item& item : splitItems(list, {.brackets = true})) {
        const std::optional<State> state = names.find(item.text);
        if (!state) {
            throw InputError(Message::tr("There is no state named “%1”.").arg(item.text));
        }
        order.push_back(*state);
    }
    return order;
}

ExitStatus deliver(Invocation& invocation, Conversion conversion, const Document& source,
                   std::vector<State> order = {}) {
    const bool withSteps = invocation.has("steps") || !order.empty();
    const WorkedSolution solution =
        solve(conversion, source, {withSteps, std::move(order)}, invocation.notation(), invocation.budget());
    if (invocation.has("steps")) {
        invocation.writeSteps(solution);
    } else {
        invocation.write(*solution.result);
    }
    return ExitStatus::Yes;
}

ExitStatus convert(Invocation& invocation) {
    Document source = invocation.document(0);
    const std::optional<Format> format =
        invocation.outputFormat() ? invocation.outputFormat() : formatOfFile(invocation.value("output").value_or(""));
    const bool leftLinear = invocation.choice("linear", {"right", "left"}) == 1;
    const bool showsWorking = invocation.has("steps");
    if (format == Format::Regex && (showsWorking || invocation.has("order"))) {
        return deliver(invocation, Conversion::ToExpression, source, eliminationOrder(invocation, source));
    }
    if (format == Format::Grammar && (showsWorking || invocation.has("linear"))) {
        return deliver(invocation, leftLinear ? Conversion::ToLeftLinear : Conversion::ToRightLinear, source);
    }
    if (showsWorking && textOf(source) == nullptr) {
        throw UsageError(Message::tr(
            "An automaton has steps only on its way to an expression or a grammar. Add --to regex or --to grammar."));
    }
    if (invocation.has("notation")) {
        GrammarDocument grammar = grammarOf(source, invocation.notation(), invocation.budget());
        grammar.text =
            printGrammar(grammar.parse(), static_cast<GrammarStyle>(invocation.choice("notation", {"arrows", "bnf"})),
                         invocation.notation());
        source = grammar;
    } else if (textOf(source) != nullptr && (showsWorking || (!invocation.has("keep-kind") && format != Format::Regex &&
                                                              format != Format::Grammar))) {
        return deliver(invocation, Conversion::ToAutomaton, source);
    }
    invocation.write(source);
    return ExitStatus::Yes;
}

} // namespace

Command convertCommand() {
    return {
        "convert",
        "A",
        Message::tr("Write the same language in another format."),
        1,
        1,
        withOutputOptions(
            {{"keep-kind", nullptr, Message::tr("Keep an expression or a grammar as one in a .quintuple document.")},
             {"order", "STATES", Message::tr("With --to regex: eliminate these states first.")},
             {"linear", "SIDE", Message::tr("With --to grammar: make it right-linear (default) or left-linear.")},
             {"notation", "STYLE", Message::tr("Rewrite a grammar with arrows or in bnf.")},
             stepsOption()}),
        convert};
}

Command simplifyCommand() {
    return {"simplify",
            "E",
            Message::tr("Shorten an expression by the laws of algebra."),
            1,
            1,
            withOutputOptions({stepsOption()}),
            [](Invocation& invocation) { return deliver(invocation, Conversion::Simplify, invocation.document(0)); }};
}

} // namespace quintuple
