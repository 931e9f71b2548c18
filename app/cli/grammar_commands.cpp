#include "app/cli/invocation.h"
#include "core/base/text.h"
#include "core/document/conversion.h"
#include "core/formats/json_tree.h"
#include "core/formats/symbol_list.h"
#include "core/grammar/classification.h"
#include "core/grammar/earley.h"
#include "core/grammar/language.h"
#include "core/regex/ambiguity.h"
#include "core/simulation/typed_word.h"

#include <algorithm>

namespace quintuple {

namespace {

Grammar grammarIn(Invocation& invocation, const Document& source) {
    return grammarOf(source, invocation.notation(), invocation.budget()).parse();
}

std::vector<std::string> namesOf(const Grammar& grammar, const Form& items) {
    std::vector<std::string> names;
    std::ranges::transform(items, std::back_inserter(names), [&](GrammarItem item) { return grammar.nameOf(item); });
    return names;
}

std::string jsonForms(Invocation& invocation, const Grammar& grammar, const Derivation& derivation) {
    std::vector<std::string> forms;
    std::ranges::transform(formsOf(grammar, derivation, invocation.budget()), std::back_inserter(forms),
                           [&](const Form& form) { return grammar.spell(form); });
    return jsonStrings(forms);
}

void printDerivation(Invocation& invocation, const Grammar& grammar, const Derivation& derivation) {
    Form form{kStartSymbol};
    invocation.out() << "  " << grammar.display(form) << '\n';
    for (const Application step : derivation) {
        form = applied(grammar, std::move(form), step);
        invocation.out() << "⇒ " << grammar.display(form, invocation.notation()) << '\t' << step.rule + 1 << ". "
                         << grammar.display(grammar.rules[step.rule], invocation.notation()) << '\n';
    }
}

ExitStatus printType(Invocation& invocation) {
    const auto convention = static_cast<Convention>(invocation.choice("convention", {"modern", "strict"}));
    const Grammar grammar = grammarIn(invocation, invocation.document(0));
    const Classification result = classify(grammar, convention);
    const UselessSymbols useless = uselessSymbols(grammar);
    const Wording& wording = invocation.wording();
    std::string text =
        wording(Message::tr("Type %1: %2.").arg(static_cast<std::size_t>(result.type)).arg(typeName(result.type))) +
        '\n';
    std::vector<std::string> obstacles;
    for (const auto& [index, reason] : result.obstacles) {
        const std::string rule = grammar.display(grammar.rules[index], invocation.notation());
        text += wording(Message::tr("Rule %1, %2, bars type %3: %4.")
                            .arg(index + 1)
                            .arg(rule)
                            .arg(static_cast<std::size_t>(result.type) + 1)
                            .arg(reason)) +
                '\n';
        obstacles.push_back(JsonObject()
                                .count("number", index + 1)
                                .count("line", grammar.rules[index].line)
                                .text("rule", rule)
                                .text("reason", wording(reason))
                                .str());
    }
    if (const Form all = useless.unproductive + useless.unreachable; !all.empty()) {
        text += wording(Message::tr("Useless: %1.").arg(join(namesOf(grammar, all), ", "))) + '\n';
    }
    JsonObject json;
    json.count("type", static_cast<std::size_t>(result.type)).raw("rules", jsonList(obstacles));
    json.raw("unproductive", jsonStrings(namesOf(grammar, useless.unproductive)))
        .raw("unreachable", jsonStrings(namesOf(grammar, useless.unreachable)));
    invocation.out() << (invocation.has("json") ? json.str() + '\n' : text);
    return ExitStatus::Yes;
}

ExitStatus deriveWord(Invocation& invocation) {
    if (invocation.has("leftmost") && invocation.has("rightmost")) {
        throw UsageError(Message::tr("A derivation is --leftmost or --rightmost, not both."));
    }
    const Grammar grammar = grammarIn(invocation, invocation.document(0));
    const TypedWord word = parseWord(invocation.operands().back(), grammar.terminals);
    for (const std::string& symbol : word.foreign) {
        invocation.warn(Message::tr("“%1” is not a terminal of the grammar.").arg(abridged(symbol)));
    }
    const DeriveResult result = derive(
        grammar, word.symbols, invocation.has("rightmost") ? DerivationOrder::Rightmost : DerivationOrder::Leftmost,
        invocation.budget());
    const bool derived = result.verdict == DeriveResult::Verdict::Derived;
    const bool undecided = result.verdict == DeriveResult::Verdict::Undecided;
    if (invocation.has("json")) {
        std::vector<std::string> rules;
        std::ranges::transform(result.derivation, std::back_inserter(rules),
                               [](Application step) { return std::to_string(step.rule + 1); });
        JsonObject json;
        (undecided ? json.raw("derivable", "null") : json.flag("derivable", derived));
        invocation.out() << json.raw("forms", derived ? jsonForms(invocation, grammar, result.derivation) : "[]")
                                .raw("rules", jsonList(rules))
                                .str()
                         << '\n';
    } else if (derived) {
        printDerivation(invocation, grammar, result.derivation);
    } else if (!undecided) {
        invocation.out() << invocation.wording()(Message::tr("The word does not derive from the start symbol."))
                         << '\n';
    }
    if (undecided) {
        invocation.report(
            Message::tr("Undecided: the grammar is unrestricted, and a bounded search found no derivation."));
        return ExitStatus::Limit;
    }
    return derived ? ExitStatus::Yes : ExitStatus::No;
}

ExitStatus findAmbiguity(Invocation& invocation) {
    constexpr std::size_t kDefaultLength = 8;
    const Document source = invocation.document(0);
    const std::size_t maxLength = invocation.number("max-length").value_or(kDefaultLength);
    const auto* expression = std::get_if<ExpressionDocument>(&source);
    const Grammar grammar = expression != nullptr
                                ? parseGrammarOf(expression->parse(), invocation.notation(), invocation.budget())
                                : grammarIn(invocation, source);
    const std::optional<Word> word = expression != nullptr ? ambiguousWord(expression->parse(), invocation.budget())
                                                           : ambiguousWord(grammar, maxLength, invocation.budget());
    if (!word || word->size() > maxLength) {
        invocation.out() << (invocation.has("json")
                                 ? R"({"ambiguous": false, "word": null})"
                                 : invocation.wording()(
                                       Message::tr("No word of length %1 or less has two trees.").arg(maxLength)))
                         << '\n';
        return ExitStatus::No;
    }
    if (invocation.has("json")) {
        invocation.out() << JsonObject().flag("ambiguous", true).text("word", grammar.terminals.spell(*word)).str()
                         << '\n';
        return ExitStatus::Yes;
    }
    invocation.out() << invocation.wording()(Message::tr("%1 has two trees.")
                                                 .arg(displayWord(grammar.terminals, *word, invocation.notation())))
                     << '\n';
    for (const DerivationTree& tree :
         expression != nullptr ? std::vector<DerivationTree>() : parseTrees(grammar, *word, 2, invocation.budget())) {
        invocation.out() << '\n';
        printDerivation(invocation, grammar, derivationOf(grammar, tree, DerivationOrder::Leftmost));
    }
    return ExitStatus::Yes;
}

} // namespace

std::vector<Command> grammarCommands() {
    return {
        {"classify",
         "G",
         Message::tr("Give a grammar’s Chomsky type, and the rules that bar the next."),
         1,
         1,
         {{"convention", "NAME", Message::tr("modern (default) or strict.")}, jsonOption()},
         printType},
        {"derive",
         "G WORD",
         Message::tr("Derive a word from a grammar."),
         2,
         2,
         {{"leftmost", nullptr, Message::tr("Rewrite the leftmost nonterminal first (default).")},
          {"rightmost", nullptr, Message::tr("Rewrite the rightmost nonterminal first.")},
          jsonOption()},
         deriveWord},
        {"ambiguous",
         "G",
         Message::tr("Find the shortest word with two trees, or two parses of an expression."),
         1,
         1,
         {{"max-length", "N", Message::tr("Search up to this length (default 8).")}, jsonOption()},
         findAmbiguity},
    };
}

} // namespace quintuple
