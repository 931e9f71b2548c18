#include "core/grammar/classification.h"

#include <algorithm>
#include <optional>

namespace quintuple {

namespace {

using Obstacles = std::vector<Classification::Obstacle>;

class Classifier {
public:
    Classifier(const Grammar& grammar, Convention convention)
        : grammar_(grammar), strict_(convention == Convention::Strict),
          startRecurs_(std::ranges::any_of(
              grammar.rules, [](const Rule& rule) { return rule.right.find(kStartSymbol) != Form::npos; })) {}

    [[nodiscard]] Obstacles against(int type, bool leftLinear = false) const {
        Obstacles obstacles;
        for (std::size_t index = 0; index < grammar_.rules.size(); ++index) {
            const Rule& rule = grammar_.rules[index];
            Message reason = rule.right.empty() ? ofEmptyRule(rule, type) : Message();
            if (type >= 2 && rule.left.size() > 1) {
                reason = Message::tr("its left side is not a single nonterminal");
            } else if (!rule.right.empty() && type != 2) {
                reason = type == 1 ? againstContext(rule) : againstLinear(rule, leftLinear);
            }
            if (!reason.empty()) {
                obstacles.push_back({index, std::move(reason)});
            }
        }
        return obstacles;
    }

private:
    [[nodiscard]] Message ofEmptyRule(const Rule& rule, int type) const {
        if (!strict_ && type >= 2) {
            return {};
        }
        if (rule.left != Form{kStartSymbol}) {
            return Message::tr("only the start symbol may have a λ-rule");
        }
        return startRecurs_ ? Message::tr("the start symbol may have a λ-rule only if it is on no right side")
                            : Message();
    }

    [[nodiscard]] Message againstContext(const Rule& rule) const {
        if (rule.right.size() < rule.left.size()) {
            return Message::tr("its right side is shorter than its left");
        }
        for (std::size_t i = 0; i < rule.left.size(); ++i) {
            if (!strict_ || (!isTerminal(rule.left[i]) && rule.right.starts_with(rule.left.substr(0, i)) &&
                             rule.right.ends_with(rule.left.substr(i + 1)))) {
                return {};
            }
        }
        return Message::tr("it does not rewrite one nonterminal and keep what stands on both sides of it");
    }

    [[nodiscard]] Message againstLinear(const Rule& rule, bool leftLinear) const {
        const auto terminals = static_cast<std::size_t>(std::ranges::count_if(rule.right, isTerminal));
        if (rule.right.size() > terminals + 1) {
            return Message::tr("its right side has more than one nonterminal");
        }
        if (rule.right.size() > terminals && isTerminal(leftLinear ? rule.right.front() : rule.right.back())) {
            if (isTerminal(leftLinear ? rule.right.back() : rule.right.front())) {
                return Message::tr("its nonterminal stands between terminals");
            }
            return leftLinear
                       ? Message::tr("its nonterminal is at the right end, and other rules have theirs at the left")
                       : Message::tr("its nonterminal is at the left end, and other rules have theirs at the right");
        }
        return strict_ && terminals != 1 ? Message::tr("its right side does not have exactly one terminal") : Message();
    }

    const Grammar& grammar_;
    bool strict_;
    bool startRecurs_;
};

/// Marks what the rules lead to: one applies once all of `from` are marked, and marks all of `to`. Linear.
std::vector<bool> saturated(const Grammar& grammar, std::vector<bool> marked, Form Rule::*from, Form Rule::*to,
                            const std::vector<bool>& barred) {
    std::vector<std::vector<std::size_t>> waiting(marked.size());
    std::vector<std::size_t> missing(grammar.rules.size());
    std::vector<std::size_t> ready;
    for (std::size_t index = 0; index < grammar.rules.size(); ++index) {
        for (const GrammarItem item : grammar.rules[index].*from) {
            if (!isTerminal(item) && !marked[nonterminalIndex(item)]) {
                waiting[nonterminalIndex(item)].push_back(index);
                ++missing[index];
            }
        }
        if (missing[index] == 0) {
            ready.push_back(index);
        }
    }
    while (!ready.empty()) {
        const std::size_t index = ready.back();
        ready.pop_back();
        for (const GrammarItem item : barred[index] ? Form() : grammar.rules[index].*to) {
            if (!isTerminal(item) && !marked[nonterminalIndex(item)]) {
                marked[nonterminalIndex(item)] = true;
                std::ranges::copy_if(waiting[nonterminalIndex(item)], std::back_inserter(ready),
                                     [&](std::size_t rule) { return --missing[rule] == 0; });
            }
        }
    }
    return marked;
}

} // namespace

Classification classify(const Grammar& grammar, Convention convention) {
    const Classifier classifier(grammar, convention);
    Obstacles next = classifier.against(2);
    if (!next.empty()) {
        Obstacles contracting = classifier.against(1);
        return contracting.empty() ? Classification{1, false, std::move(next)}
                                   : Classification{0, false, std::move(contracting)};
    }
    Obstacles right = classifier.against(3, false);
    Obstacles left = classifier.against(3, true);
    const bool leftLinear = left.size() < right.size();
    next = std::move(leftLinear ? left : right);
    return {next.empty() ? 3 : 2, leftLinear && next.empty(), next};
}

Message typeName(int type) {
    switch (type) {
    case 3: return Message::tr("regular");
    case 2: return Message::tr("context-free");
    case 1: return Message::tr("context-sensitive");
    default: return Message::tr("unrestricted");
    }
}

UselessSymbols uselessSymbols(const Grammar& grammar) {
    const std::size_t count = grammar.nonterminals.size();
    std::vector<bool> barred(grammar.rules.size());
    const std::vector<bool> productive =
        saturated(grammar, std::vector<bool>(count), &Rule::right, &Rule::left, barred);
    for (std::size_t index = 0; index < grammar.rules.size(); ++index) {
        barred[index] = std::ranges::any_of(grammar.rules[index].right, [&](GrammarItem item) {
            return !isTerminal(item) && !productive[nonterminalIndex(item)];
        });
    }
    std::vector<bool> reached(count);
    reached.front() = true;
    reached = saturated(grammar, reached, &Rule::left, &Rule::right, barred);
    UselessSymbols useless;
    for (std::size_t index = 0; index < count; ++index) {
        if (!productive[index] || !reached[index]) {
            (productive[index] ? useless.unreachable : useless.unproductive) += nonterminalAt(index);
        }
    }
    return useless;
}

} // namespace quintuple
