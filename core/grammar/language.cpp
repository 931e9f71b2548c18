#include "core/grammar/language.h"

#include "core/base/error.h"
#include "core/grammar/classification.h"
#include "core/grammar/form_search.h"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>
#include <utility>

namespace quintuple {

namespace {

/// The words of a context-free grammar, a length at a time, each with its number of trees up to two.
///
/// There is a list for each nonterminal and for each ending of a right side. At one length they depend on each
/// other through λ-rules and unit rules, so they are recomputed until none changes. The first k words of a
/// concatenation come from the first k of each part, so with a limit no list needs more.
class WordsByLength {
public:
    using Counted = std::map<Form, int>;

    WordsByLength(const Grammar& grammar, std::size_t limit, Budget& budget)
        : limit_(limit), budget_(budget), lists_(grammar.nonterminals.size()) {
        const UselessSymbols useless = uselessSymbols(grammar);
        for (const Rule& rule : grammar.rules) {
            if (std::ranges::any_of(rule.left + rule.right, [&](GrammarItem item) { return useless.includes(item); })) {
                continue;
            }
            std::size_t ending = kEmptyEnding;
            for (const GrammarItem item : rule.right | std::views::reverse) {
                lists_.push_back({.first = item, .rest = ending});
                ending = lists_.size() - 1;
            }
            lists_[nonterminalIndex(rule.left[0])].alternatives.push_back(ending);
        }
    }

    /// The start symbol's words of the next length, from 0.
    const Counted& next() {
        std::ranges::for_each(lists_, [](List& list) { list.byLength.emplace_back(); });
        for (bool changed = true; std::exchange(changed, false);) {
            for (std::size_t i = lists_.size(), endings = firstEnding(); i-- > 0;) {
                // Endings in the order in which they were made, then the nonterminals from the last.
                List& list = lists_[i >= endings ? lists_.size() - 1 - (i - endings) : i];
                Counted words = list.first ? concatenated(*list.first, list.rest) : united(list.alternatives);
                changed = changed || (!list.first && words != list.byLength.back());
                list.byLength.back() = std::move(words);
            }
        }
        for (const List& list : lists_) {
            bytes_ += list.byLength.back().size() * bytesPerWord() + sizeof(Counted);
            longest_ = list.byLength.back().empty() ? longest_ : length();
        }
        return lists_.front().byLength.back();
    }

    /// A longer word would have two parts, one of them at least half as long.
    [[nodiscard]] bool isExhausted() const { return !lists_.front().byLength.empty() && length() > 2 * longest_ + 1; }

private:
    static constexpr std::size_t kEmptyEnding = std::numeric_limits<std::size_t>::max();

    /// A nonterminal has alternatives; an ending has a first item and the rest.
    struct List {
        std::vector<std::size_t> alternatives;
        std::optional<GrammarItem> first;
        std::size_t rest = kEmptyEnding;
        std::vector<Counted> byLength;
    };

    [[nodiscard]] std::size_t length() const { return lists_.front().byLength.size() - 1; }
    [[nodiscard]] std::size_t bytesPerWord() const { return 96 + length() * sizeof(GrammarItem); }
    [[nodiscard]] std::size_t firstEnding() const {
        return static_cast<std::size_t>(std::ranges::count_if(lists_, [](const List& list) { return !list.first; }));
    }

    [[nodiscard]] const Counted& wordsIn(std::size_t list, std::size_t length) const {
        static const Counted kNone;
        static const Counted kEmptyWord{{Form(), 1}};
        return list != kEmptyEnding ? lists_[list].byLength[length] : (length == 0 ? kEmptyWord : kNone);
    }

    /// Returns false once `words` is full and `word` comes after all of them.
    bool add(Counted& words, const Form& word, int trees) const {
        budget_.tick(word.size() + 8);
        if (words.size() >= limit_ && (words.empty() || word > words.rbegin()->first)) {
            return false;
        }
        int& count = words[word];
        count = std::min(2, count + trees);
        if (words.size() > limit_) {
            words.erase(std::prev(words.end()));
        }
        budget_.checkStates(words.size());
        budget_.checkMemory(bytes_ + 4 * words.size() * bytesPerWord());
        return true;
    }

    [[nodiscard]] Counted united(const std::vector<std::size_t>& alternatives) const {
        Counted words;
        for (const std::size_t alternative : alternatives) {
            for (const auto& [word, trees] : wordsIn(alternative, length())) {
                add(words, word, trees);
            }
        }
        return words;
    }

    [[nodiscard]] Counted concatenated(GrammarItem first, std::size_t rest) const {
        Counted words;
        const auto addAll = [&](const Form& head, int headTrees) {
            return std::ranges::all_of(wordsIn(rest, length() - head.size()), [&](const auto& tail) {
                return add(words, head + tail.first, headTrees * tail.second);
            });
        };
        if (isTerminal(first) && length() > 0) {
            addAll({first}, 1);
        }
        for (std::size_t part = 0; part <= length() && !isTerminal(first); ++part) {
            budget_.tick();
            for (const auto& [head, trees] : wordsIn(nonterminalIndex(first), part)) {
                if (wordsIn(rest, length() - part).empty() || !addAll(head, trees)) {
                    break;
                }
            }
        }
        return words;
    }

    std::size_t limit_;
    Budget& budget_;
    std::vector<List> lists_;
    std::size_t longest_ = 0;
    std::size_t bytes_ = 0;
};

/// Of terminals that can stand in for each other in every rule, such as the ten digits, only the first stays.
Grammar withoutTwinTerminals(Grammar grammar) {
    std::vector<std::set<Form>> contexts(grammar.terminals.size());
    for (const Rule& rule : grammar.rules) {
        constexpr std::size_t kLongestCompared = 64;
        for (std::size_t i = 0; i < rule.right.size(); ++i) {
            if (isTerminal(rule.right[i])) {
                contexts[rule.right[i]].insert(rule.right.size() > kLongestCompared
                                                   ? Form{rule.right[i]}
                                                   : rule.left +
                                                         Form(rule.right).replace(i, 1, 1, kFirstNonterminal - 1));
            }
        }
    }
    std::set<std::set<Form>> seen;
    std::vector<bool> isTwin;
    std::ranges::transform(contexts, std::back_inserter(isTwin),
                           [&](const std::set<Form>& each) { return !seen.insert(each).second; });
    std::erase_if(grammar.rules, [&](const Rule& rule) {
        return std::ranges::any_of(rule.right, [&](GrammarItem item) { return isTerminal(item) && isTwin[item]; });
    });
    return grammar;
}

GrammarWords searchedWords(const Grammar& grammar, WordRange range, Budget& budget) {
    // With a limit, the length grows slowly, since each symbol more multiplies the forms.
    const bool hasLimit = range.limit != WordRange().limit;
    FoundWords found;
    for (std::size_t length = hasLimit ? 0 : range.maxLength;;
         length = std::min(range.maxLength, length + 1 + length / 8)) {
        found = searchWords(grammar, length, budget);
        if (found.exhausted || found.words.size() >= range.limit || length == range.maxLength) {
            break;
        }
    }
    found.words.resize(std::min(found.words.size(), range.limit));
    GrammarWords result{.complete = found.complete};
    std::ranges::transform(found.words, std::back_inserter(result.words), wordOf);
    return result;
}

} // namespace

GrammarWords wordsOf(const Grammar& grammar, WordRange range, Budget& budget) {
    if (!grammar.isContextFree()) {
        return searchedWords(grammar, range, budget);
    }
    GrammarWords result;
    WordsByLength lists(grammar, range.limit, budget);
    for (std::size_t length = 0; length <= range.maxLength && result.words.size() < range.limit && !lists.isExhausted();
         ++length) {
        for (const auto& [word, trees] : lists.next()) {
            result.words.push_back(wordOf(word));
        }
    }
    result.words.resize(std::min(result.words.size(), range.limit));
    return result;
}

GrammarWords wordsOutside(const Grammar& grammar, WordRange range, Budget& budget) {
    GrammarWords result;
    Automaton::Parts all{1, grammar.terminals, {}, {0}, {0}};
    for (const Symbol symbol : grammar.terminals.symbols()) {
        all.transitions.push_back({0, symbol, 0});
    }
    forEachWord(Automaton(all), {.maxLength = range.maxLength}, budget, [&](const Word& word) {
        if (result.words.size() < range.limit) {
            const DeriveResult::Verdict verdict = derive(grammar, word, DerivationOrder::Leftmost, budget).verdict;
            result.complete = result.complete && verdict != DeriveResult::Verdict::Undecided;
            if (verdict == DeriveResult::Verdict::NotDerivable) {
                result.words.push_back(word);
                budget.checkStates(result.words.size());
            }
        }
        return result.words.size() < range.limit;
    });
    return result;
}

void failOnType(const Grammar& grammar, int type) {
    Classification::Obstacle obstacle{0, Message::tr("its left side is not a single nonterminal")};
    if (grammar.isContextFree()) {
        obstacle = classify(grammar, Convention::Modern).obstacles.at(0);
    }
    while (!grammar.isContextFree() && grammar.rules[obstacle.rule].left.size() == 1) {
        ++obstacle.rule;
    }
    const Rule& rule = grammar.rules[obstacle.rule];
    throw InputError((type == 3
                          ? Message::tr("This needs a grammar that is regular in form. The rule %1 is in the way: %2.")
                          : Message::tr("This needs a context-free grammar. The rule %1 is in the way: %2."))
                         .arg(grammar.display(rule))
                         .arg(obstacle.reason)
                         .at({rule.line, 0}));
}

std::optional<Word> ambiguousWord(const Grammar& grammar, std::size_t maxLength, Budget& budget) {
    if (!grammar.isContextFree()) {
        failOnType(grammar, 2);
    }
    WordsByLength lists(withoutTwinTerminals(grammar), WordRange().limit, budget);
    for (std::size_t length = 0; length <= maxLength && !lists.isExhausted(); ++length) {
        for (const auto& [word, trees] : lists.next()) {
            if (trees > 1) {
                return wordOf(word);
            }
        }
    }
    return std::nullopt;
}

} // namespace quintuple
