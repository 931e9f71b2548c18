// Earley's algorithm, with all the origins of one dotted rule at one position in a bit set. A completion then
// advances every waiting item of a dotted rule with a few word operations, which is what keeps a highly ambiguous
// grammar quick. A nullable nonterminal is stepped over when it is predicted, as Aycock and Horspool do.
#include "core/grammar/earley.h"

#include <boost/dynamic_bitset.hpp>

#include <algorithm>
#include <functional>
#include <map>

namespace quintuple {

namespace {

constexpr std::size_t kNoRule = DerivationTree::kUnexpanded;

class Chart {
public:
    Chart(const Grammar& grammar, const Word& word, Budget& budget)
        : grammar_(grammar), word_(formOf(word)), budget_(budget), rulesOf_(grammar.nonterminals.size()),
          emptyRule_(grammar.nonterminals.size(), kNoRule) {
        for (std::size_t rule = 0; rule < grammar.rules.size(); ++rule) {
            rulesOf_[nonterminalIndex(grammar.rules[rule].left[0])].push_back(rule);
            firstDot_.push_back(ruleOfDot_.size());
            ruleOfDot_.insert(ruleOfDot_.end(), grammar.rules[rule].right.size() + 1, rule);
        }
        findEmptyRules();
        columns_.emplace_back();
        predict(kStartSymbol);
        for (close(); columns_.size() <= word_.size() && !columns_.back().items.empty(); close()) {
            scan();
        }
    }

    [[nodiscard]] bool accepts() const {
        return columns_.size() == word_.size() + 1 && derives(kStartSymbol, 0, word_.size());
    }

    /// A rule, and the positions between which the items of its right side lie: one more than there are items.
    struct Split {
        std::size_t rule = 0;
        std::vector<std::size_t> cuts;

        bool operator==(const Split&) const = default;
    };

    /// Calls `visit` for each way in which `item` derives the word from `from` to `to` in one step, until it returns
    /// true.
    bool anySplit(GrammarItem item, std::size_t from, std::size_t to,
                  const std::function<bool(const Split&)>& visit) const {
        return std::ranges::any_of(rulesOf(item), [&](std::size_t rule) {
            return has(to, firstDot_[rule] + grammar_.rules[rule].right.size(), from) &&
                   anySplitBy(rule, from, to, visit);
        });
    }

    /// A split that leads to a finite tree if every node below takes the one that this function gives.
    [[nodiscard]] Split groundedSplit(GrammarItem item, std::size_t from, std::size_t to) const {
        if (from == to) {
            const std::size_t rule = emptyRule_[nonterminalIndex(item)];
            return {rule, std::vector(grammar_.rules[rule].right.size() + 1, from)};
        }
        // The shortest chain of nonterminals that each cover the whole stretch, to one whose children do not.
        std::vector<std::pair<GrammarItem, Split>> chain{{item, {}}};
        for (std::size_t i = 0;; ++i) {
            Split first = chain[i].second;
            const bool grounded = anySplit(chain[i].first, from, to, [&](const Split& split) {
                first = i == 0 ? split : first;
                const std::optional<GrammarItem> whole = coveringChild(split);
                if (whole && std::ranges::find(chain, *whole, &std::pair<GrammarItem, Split>::first) == chain.end()) {
                    chain.emplace_back(*whole, first);
                }
                return !whole;
            });
            if (grounded) {
                return first;
            }
        }
    }

private:
    using Origins = boost::dynamic_bitset<>;

    struct ChartColumn {
        /// By dotted rule.
        std::map<std::size_t, Origins> items;
        /// The dotted rules that have each nonterminal next.
        std::map<GrammarItem, std::vector<std::size_t>> waiting;
        std::map<GrammarItem, Origins> completed;
    };

    [[nodiscard]] const std::vector<std::size_t>& rulesOf(GrammarItem item) const {
        return rulesOf_[nonterminalIndex(item)];
    }
    [[nodiscard]] bool isNullable(GrammarItem item) const {
        return !isTerminal(item) && emptyRule_[nonterminalIndex(item)] != kNoRule;
    }

    /// For each nullable nonterminal, a rule whose items were all found to be nullable before it.
    void findEmptyRules() {
        for (bool grew = true; std::exchange(grew, false);) {
            for (std::size_t rule = 0; rule < grammar_.rules.size(); ++rule) {
                const Rule& each = grammar_.rules[rule];
                budget_.tick();
                if (!isNullable(each.left[0]) &&
                    std::ranges::all_of(each.right, [this](GrammarItem item) { return isNullable(item); })) {
                    emptyRule_[nonterminalIndex(each.left[0])] = rule;
                    grew = true;
                }
            }
        }
    }

    [[nodiscard]] std::optional<GrammarItem> afterDot(std::size_t dot) const {
        const std::size_t rule = ruleOfDot_[dot];
        const Form& right = grammar_.rules[rule].right;
        return dot - firstDot_[rule] < right.size() ? std::optional(right[dot - firstDot_[rule]]) : std::nullopt;
    }

    template <class Key>
    static bool holds(const std::map<Key, Origins>& sets, Key key, std::size_t origin) {
        const auto found = sets.find(key);
        return found != sets.end() && found->second.test(origin);
    }

    [[nodiscard]] bool has(std::size_t position, std::size_t dot, std::size_t origin) const {
        return holds(columns_[position].items, dot, origin);
    }

    [[nodiscard]] bool derives(GrammarItem item, std::size_t from, std::size_t to) const {
        return isTerminal(item) ? from + 1 == to && word_[from] == item : holds(columns_[to].completed, item, from);
    }

    [[nodiscard]] Origins noOrigins() {
        budget_.checkMemory(bytes_ += word_.size() / 8 + 96);
        return Origins(word_.size() + 1);
    }

    void add(std::size_t dot, const Origins& origins) {
        ChartColumn& column = columns_.back();
        auto known = column.items.find(dot);
        if (known == column.items.end()) {
            known = column.items.emplace(dot, noOrigins()).first;
            if (const auto next = afterDot(dot); next && !isTerminal(*next)) {
                column.waiting[*next].push_back(dot);
            }
        }
        budget_.tick(origins.num_blocks());
        if (!origins.is_subset_of(known->second)) {
            known->second |= origins;
            dirty_.push_back(dot);
        }
    }

    void predict(GrammarItem item) {
        Origins here(word_.size() + 1);
        here.set(columns_.size() - 1);
        for (const std::size_t rule : rulesOf(item)) {
            add(firstDot_[rule], here);
        }
    }

    void complete(GrammarItem item, const Origins& origins) {
        std::map<GrammarItem, Origins>& completed = columns_.back().completed;
        Origins& known = completed.contains(item) ? completed[item] : completed[item] = noOrigins();
        const Origins fresh = origins - known;
        known |= fresh;
        for (std::size_t origin = fresh.find_first(); origin < columns_.size() - 1; origin = fresh.find_next(origin)) {
            if (const auto waiting = columns_[origin].waiting.find(item); waiting != columns_[origin].waiting.end()) {
                for (const std::size_t dot : waiting->second) {
                    add(dot + 1, columns_[origin].items.at(dot));
                }
            }
        }
    }

    void close() {
        while (!dirty_.empty()) {
            const std::size_t dot = dirty_.back();
            dirty_.pop_back();
            const Origins& origins = columns_.back().items.at(dot);
            const std::optional<GrammarItem> next = afterDot(dot);
            if (!next) {
                complete(grammar_.rules[ruleOfDot_[dot]].left[0], origins);
            } else if (!isTerminal(*next)) {
                predict(*next);
                if (isNullable(*next)) {
                    add(dot + 1, origins);
                }
            }
        }
    }

    void scan() {
        const std::size_t position = columns_.size() - 1;
        columns_.emplace_back();
        for (const auto& [dot, origins] : columns_[position].items) {
            if (afterDot(dot) == word_[position]) {
                add(dot + 1, origins);
            }
        }
    }

    /// Chooses the cuts from right to left. The chart vouches that each partial choice can be finished.
    bool anySplitBy(std::size_t rule, std::size_t from, std::size_t to,
                    const std::function<bool(const Split&)>& visit) const {
        const Form& right = grammar_.rules[rule].right;
        Split split{rule, std::vector(right.size() + 1, to)};
        std::size_t level = right.size(); // cuts from here on are chosen
        std::size_t below = to + 1;       // the next cut is to be less than this
        while (level <= right.size()) {
            if (level == 0 && visit(split)) {
                return true;
            }
            std::size_t cut = level == 0 ? from : below;
            const auto fits = [&] {
                return derives(right[level - 1], cut - 1, split.cuts[level]) &&
                       has(cut - 1, firstDot_[rule] + level - 1, from);
            };
            while (cut > from && !fits()) {
                --cut;
                budget_.tick();
            }
            if (cut > from) {
                split.cuts[--level] = cut - 1;
                below = cut;
            } else {
                below = split.cuts[level++];
            }
        }
        return false;
    }

    [[nodiscard]] std::optional<GrammarItem> coveringChild(const Split& split) const {
        const Form& right = grammar_.rules[split.rule].right;
        for (std::size_t i = 0; i < right.size(); ++i) {
            if (!isTerminal(right[i]) && split.cuts[i] == split.cuts.front() &&
                split.cuts[i + 1] == split.cuts.back()) {
                return right[i];
            }
        }
        return std::nullopt;
    }

    const Grammar& grammar_;
    Form word_;
    Budget& budget_;
    std::vector<std::vector<std::size_t>> rulesOf_;
    std::vector<std::size_t> emptyRule_;
    std::vector<std::size_t> firstDot_;
    std::vector<std::size_t> ruleOfDot_;
    std::vector<ChartColumn> columns_;
    std::vector<std::size_t> dirty_;
    std::size_t bytes_ = 0;
};

} // namespace

std::vector<DerivationTree> parseTrees(const Grammar& grammar, const Word& word, std::size_t wanted, Budget& budget) {
    const Chart chart(grammar, word, budget);
    std::vector<DerivationTree> trees;

    // Two trees of a word first differ at a node that both have. So the second is the first again, until the first
    // node that could have been split in another way.
    for (bool deviated = true; chart.accepts() && trees.size() < wanted && deviated;) {
        DerivationTree tree;
        deviated = trees.empty();
        std::vector<std::pair<std::size_t, std::size_t>> stretches{{0, word.size()}};
        for (std::size_t node = 0; node < tree.nodes.size(); ++node) {
            const GrammarItem item = tree.nodes[node].item;
            const auto [from, to] = stretches[node];
            if (isTerminal(item)) {
                continue;
            }
            Chart::Split split = chart.groundedSplit(item, from, to);
            deviated = deviated || chart.anySplit(item, from, to, [&](const Chart::Split& other) {
                return std::exchange(split, other) != other;
            });
            tree.expand(grammar, node, split.rule);
            for (std::size_t i = 1; i < split.cuts.size(); ++i) {
                stretches.emplace_back(split.cuts[i - 1], split.cuts[i]);
            }
            budget.tick();
            budget.checkStates(tree.nodes.size());
        }
        if (deviated) {
            trees.push_back(std::move(tree));
        }
    }
    return trees;
}

} // namespace quintuple
