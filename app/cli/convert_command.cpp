#include "app/cli/invocation.h"
#include "core/document/conversion.h"
#include "core/formats/items.h"
#include "core/grammar/classification.h"
#include "core/grammar/syntax.h"
#include "core/worked/conversions.h"
#include <algorithm>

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

void rewriteGrammar(Invocation& invocation, Document& document) {
    const auto style = static_cast<GrammarStyle>(invocation.choice("notation", {"arrows", "bnf"}));
    GrammarDocument grammar = grammarOf(document, invocation.notation(), invocation.budget());
    grammar.text = printGrammar(grammar.parse(), style, invocation.notation());
    document = std::move(grammar);
}

ExitStatus deliver(Invocation& invocation, Conversion conversion, const Document& source,
                   std::vector<State> order = {}) {
    const bool isOrdered = !order.empty();
    WorkedSolution solution = solve(conversion, source, {invocation.has("steps") || isOrdered, std::move(order)},
                                    invocation.notation(), invocation.budget());
    if (isOrdered && solution.stages.empty()) {
        invocation.warn(Message::tr("This is too large to work step by step, so --order was not followed."));
    }
    if (invocation.has("notation")) {
        rewriteGrammar(invocation, *solution.result);
    }
    if (invocation.has("steps")) {
        invocation.writeSteps(solution);
    } else {
        invocation.write(*solution.result);
    }
    return ExitStatus::Yes;
}

/// Whether the options ask for an expression or a grammar, as `own` says. Throws UsageError if `format` cannot hold it.
bool asksFor(const Invocation& invocation, Format own, std::optional<Format> format,
             std::initializer_list<const char*> options) {
    for (const char* option : options) {
        if (invocation.has(option) && format && format != own && format != Format::Json && format != Format::Jflap) {
            throw UsageError(
                Message::tr("--%1 does not go with the format “%2”.").arg(option).arg(infoOf(*format).name));
        }
    }
    return format == own || std::ranges::any_of(options, [&](const char* option) { return invocation.has(option); });
}

bool hasNoAutomaton(const Document& document) {
    const auto* grammar = std::get_if<GrammarDocument>(&document);
    return grammar != nullptr && classify(grammar->parse(), Convention::Modern).type != 3;
}

ExitStatus convert(Invocation& invocation) {
    const std::optional<Format> format =
        invocation.outputFormat() ? invocation.outputFormat() : formatOfFile(invocation.value("output").value_or(""));
    const bool toExpression = asksFor(invocation, Format::Regex, format, {"order"});
    const bool toGrammar = asksFor(invocation, Format::Grammar, format, {"linear", "notation"});
    if (toExpression && toGrammar) {
        throw UsageError(
            Message::tr("--order makes an expression, and --linear and --notation make a grammar. Choose one."));
    }
    const bool leftLinear = invocation.choice("linear", {"right", "left"}) == 1;
    const bool showsWorking = invocation.has("steps");
    Document source = invocation.document(0);
    if (toExpression && (showsWorking || invocation.has("order"))) {
        return deliver(invocation, Conversion::ToExpression, source, eliminationOrder(invocation, source));
    }
    if (toGrammar && (showsWorking || invocation.has("linear"))) {
        return deliver(invocation, leftLinear ? Conversion::ToLeftLinear : Conversion::ToRightLinear, source);
    }
    if (showsWorking && textOf(source) == nullptr) {
        throw UsageError(Message::tr(
            "An automaton has steps only on its way to an expression or a grammar. Add --to regex or --to grammar."));
    }
    const bool keepsKind = toExpression || toGrammar || invocation.has("keep-kind") || hasNoAutomaton(source);
    if (textOf(source) != nullptr && (showsWorking || !keepsKind)) {
        return deliver(invocation, Conversion::ToAutomaton, source);
    }
    if (invocation.has("notation")) {
        rewriteGrammar(invocation, source);
    }
    invocation.write(source);
    return ExitStatus::Yes;
}

} // namespace

Command convertCommand() {
    return {"convert",
            "A",
            Message::tr("Write the same language in another format."),
            1,
            1,
            withOutputOptions({{"keep-kind", nullptr,
                                Message::tr("Keep an expression or a grammar as one in a Quintuple or JFLAP file.")},
                               {"order", "STATES", Message::tr("Make an expression, eliminating these states first.")},
                               {"linear", "SIDE", Message::tr("Make a linear grammar: right or left.")},
                               {"notation", "STYLE", Message::tr("Write a grammar as arrows or bnf.")},
                               stepsOption(),
                               diagramsOption()}),
            convert};
}

Command simplifyCommand() {
    return {"simplify",
            "E",
            Message::tr("Shorten an expression by the laws of algebra."),
            1,
            1,
            withOutputOptions({stepsOption(), diagramsOption()}),
            [](Invocation& invocation) { return deliver(invocation, Conversion::Simplify, invocation.document(0)); }};
}

} // namespace quintuple
