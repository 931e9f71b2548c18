#include "core/grammar/progress.h"
#include <algorithm>

namespace quintuple {

DeriveResult::Verdict canLeadTo(Grammar grammar, const Form& form, const Word& word, Budget& budget) {
    // A start symbol that is on no right side is past, and its λ-rule would only make a complete search a bounded one.
    const auto hasStart = [](const Form& side) { return side.find(kStartSymbol) != Form::npos; };
    if (form == Form{kStartSymbol}) {
        return derive(grammar, word, DerivationOrder::Leftmost, budget).verdict;
    }
    if (!hasStart(form) && std::ranges::none_of(grammar.rules, hasStart, &Rule::right)) {
        std::erase_if(grammar.rules, [&](const Rule& rule) { return hasStart(rule.left); });
    }
    // The old start symbol moves to the end, and the new one has the single rule that gives `form`.
    const GrammarItem moved = nonterminalAt(grammar.nonterminals.size());
    grammar.nonterminals.push_back(grammar.nonterminals.front());
    grammar.rules.push_back({{}, form});
    for (Rule& rule : grammar.rules) {
        std::ranges::replace(rule.left, kStartSymbol, moved);
        std::ranges::replace(rule.right, kStartSymbol, moved);
    }
    grammar.rules.back().left = Form(1, kStartSymbol);
    return derive(grammar, word, DerivationOrder::Leftmost, budget).verdict;
}

Message explain(const DeriveResult& result) {
    switch (result.verdict) {
    case DeriveResult::Verdict::Derived:
        return result.derivation.size() == 1
                   ? Message::tr("The word derives in one step.")
                   : Message::tr("The word derives in %1 steps.").arg(result.derivation.size());
    case DeriveResult::Verdict::NotDerivable: return Message::tr("The word does not derive from the start symbol.");
    case DeriveResult::Verdict::Undecided: break;
    }
    return Message::tr("Undecided: the grammar is unrestricted, and a bounded search found no derivation.");
}

} // namespace quintuple
