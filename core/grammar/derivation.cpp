#include "core/grammar/derivation.h"

#include "core/grammar/earley.h"
#include "core/grammar/form_search.h"

#include <algorithm>

namespace quintuple {

Form applied(const Grammar& grammar, Form form, Application application) {
    const Rule& rule = grammar.rules[application.rule];
    form.replace(application.position, rule.left.size(), rule.right);
    return form;
}

std::vector<Form> formsOf(const Grammar& grammar, const Derivation& derivation, Budget& budget) {
    std::vector<Form> forms{{kStartSymbol}};
    std::size_t bytes = 0;
    for (const Application application : derivation) {
        forms.push_back(applied(grammar, forms.back(), application));
        budget.tick(forms.back().size());
        budget.checkMemory(bytes += forms.back().capacity() * sizeof(GrammarItem));
    }
    return forms;
}

std::vector<Application> applicationsIn(const Grammar& grammar, const Form& form) {
    std::vector<Application> found;
    for (std::size_t position = 0; position < form.size(); ++position) {
        for (std::size_t rule = 0; rule < grammar.rules.size(); ++rule) {
            if (std::u32string_view(form).substr(position).starts_with(grammar.rules[rule].left)) {
                found.push_back({rule, position});
            }
        }
    }
    return found;
}

void DerivationTree::expand(const Grammar& grammar, std::size_t node, std::size_t rule) {
    nodes[node].rule = rule;
    nodes[node].firstChild = nodes.size();
    for (const GrammarItem item : grammar.rules[rule].right) {
        nodes.push_back({item});
    }
}

DerivationTree treeOf(const Grammar& grammar, const Derivation& derivation) {
    DerivationTree tree;
    std::vector<std::size_t> frontier{0};
    for (std::size_t step = 0; step < derivation.size(); ++step) {
        const auto place = frontier.begin() + static_cast<std::ptrdiff_t>(derivation[step].position);
        const std::size_t first = tree.nodes.size();
        tree.nodes[*place].step = step + 1;
        tree.expand(grammar, *place, derivation[step].rule);
        auto child = frontier.insert(frontier.erase(place), tree.nodes.size() - first, 0);
        for (std::size_t node = first; node < tree.nodes.size(); ++node) {
            *child++ = node;
        }
    }
    return tree;
}

Derivation derivationOf(const Grammar& grammar, const DerivationTree& tree, DerivationOrder order) {
    // The form is the terminals that have been passed and what is pending, from one end or the other.
    const bool leftmost = order == DerivationOrder::Leftmost;
    Derivation derivation;
    std::vector<std::size_t> pending{0};
    std::size_t passed = 0;
    while (!pending.empty()) {
        const DerivationTree::Node& node = tree.nodes[pending.back()];
        pending.pop_back();
        if (isTerminal(node.item)) {
            ++passed;
            continue;
        }
        derivation.push_back({node.rule, leftmost ? passed : pending.size()});
        const std::size_t count = grammar.rules[node.rule].right.size();
        for (std::size_t i = 0; i < count; ++i) {
            pending.push_back(node.firstChild + (leftmost ? count - 1 - i : i));
        }
    }
    return derivation;
}

DeriveResult derive(const Grammar& grammar, const Word& word, DerivationOrder order, Budget& budget) {
    if (std::ranges::any_of(word, [&](Symbol symbol) { return indexOf(symbol) >= grammar.terminals.size(); })) {
        return {};
    }
    if (!grammar.isContextFree()) {
        return searchDerivation(grammar, word, budget);
    }
    const std::vector<DerivationTree> trees = parseTrees(grammar, word, 1, budget);
    return trees.empty() ? DeriveResult()
                         : DeriveResult{DeriveResult::Verdict::Derived, derivationOf(grammar, trees.front(), order)};
}

} // namespace quintuple
