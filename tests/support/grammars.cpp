#include "tests/support/grammars.h"

#include "core/grammar/syntax.h"
#include <algorithm>

namespace quintuple::test {
namespace {

using Counts = std::map<std::string, int>;

std::string randomItems(Random& random, std::size_t length) {
    std::string items;
    while (items.size() < length) {
        items += std::string_view("ababSAB")[pick(random, 7)];
    }
    return items;
}

Counts product(const Counts& heads, const Counts& tails, std::size_t length) {
    Counts words;
    for (const auto& [head, headTrees] : heads) {
        for (const auto& [tail, tailTrees] : tails) {
            if (head.size() + tail.size() <= length) {
                words[head + tail] = std::min(2, words[head + tail] + headTrees * tailTrees);
            }
        }
    }
    return words;
}

void addOnce(PlainGrammar& rules, const PlainRule& rule) {
    if (std::ranges::find(rules, rule) == rules.end()) {
        rules.push_back(rule);
    }
}

} // namespace

PlainGrammar randomContextFree(Random& random) {
    PlainGrammar rules;
    for (unsigned count = 2 + pick(random, 6); count > 0; --count) {
        const char left = rules.empty() ? 'S' : std::string_view("SAB")[pick(random, 3)];
        addOnce(rules, {{left}, randomItems(random, pick(random, 4))});
    }
    return rules;
}

PlainGrammar randomUnrestricted(Random& random, bool contracting) {
    PlainGrammar rules{{"S", randomItems(random, 2) + 'A'}, {"S", randomItems(random, 1 + pick(random, 2))}};
    for (unsigned count = 2 + pick(random, 4); count > 0; --count) {
        std::string left = randomItems(random, rules.size() == 2 ? 1 : pick(random, 2));
        left.insert(pick(random, left.size() + 1), 1, std::string_view("AAB")[pick(random, 3)]);
        addOnce(rules, {left, randomItems(random, contracting ? pick(random, 3) : left.size() + pick(random, 2))});
    }
    return rules;
}

std::string textOfRules(const PlainGrammar& rules) {
    std::string text;
    for (const auto& [left, right] : rules) {
        text += left + " -> " + (right.empty() ? "λ" : right) + '\n';
    }
    return text;
}

Grammar grammarFrom(const std::string& text) {
    Warnings ignored;
    return parseGrammar(text, std::vector<std::string>{"a", "b"}, ignored);
}

Word wordIn(const Alphabet& alphabet, const std::string& letters) {
    Word word;
    for (const char letter : letters) {
        word.push_back(alphabet.find(std::string(1, letter)).value_or(symbolAt(alphabet.size())));
    }
    return word;
}

std::set<std::string> rewrittenWords(const PlainGrammar& rules, std::size_t longestForm) {
    std::set<std::string> forms{"S"};
    for (std::vector<std::string> pending{"S"}; !pending.empty();) {
        const std::string form = pending.back();
        pending.pop_back();
        for (const auto& [left, right] : rules) {
            for (std::size_t at = form.find(left); at != std::string::npos; at = form.find(left, at + 1)) {
                const std::string next = std::string(form).replace(at, left.size(), right);
                if (next.size() <= longestForm && forms.insert(next).second) {
                    pending.push_back(next);
                }
            }
        }
    }
    std::erase_if(forms, [](const std::string& form) { return form.find_first_of("SAB") != std::string::npos; });
    return forms;
}

std::map<std::string, int> treeCounts(const PlainGrammar& rules, std::size_t length) {
    // Each round counts the trees that are one level taller.
    std::map<char, Counts> known;
    for (bool changed = true; changed;) {
        std::map<char, Counts> next{{'a', {{"a", 1}}}, {'b', {{"b", 1}}}, {'S', {}}, {'A', {}}, {'B', {}}};
        for (const auto& [left, right] : rules) {
            Counts words{{"", 1}};
            for (const char item : right) {
                words = product(words, known[item], length);
            }
            for (const auto& [word, trees] : words) {
                next[left[0]][word] = std::min(2, next[left[0]][word] + trees);
            }
        }
        changed = next != known;
        known = std::move(next);
    }
    return known['S'];
}

} // namespace quintuple::test
