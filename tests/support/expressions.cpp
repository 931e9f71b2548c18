#include "tests/support/expressions.h"

#include "core/regex/parser.h"
#include "tests/support/oracle.h"
#include <algorithm>
#include <map>

namespace quintuple::test {
namespace {

int operandsOf(char sign) {
    const auto isIn = [sign](std::string_view signs) { return signs.find(sign) != std::string_view::npos; };
    return isIn("|.&") ? 2 : (isIn("*?P2R~") ? 1 : 0);
}

std::shared_ptr<const Formula> shared(const Formula& formula) {
    return std::make_shared<const Formula>(formula);
}

/// The ways to cut `word` in two, with a head of at least `shortest` that `head` matches and a tail that `tail` does.
template <class Tail>
int cuts(const Formula& head, std::string_view word, std::size_t shortest, const Tail& tail) {
    int count = 0;
    for (std::size_t cut = shortest; cut <= word.size(); ++cut) {
        const int heads = head.parses(word.substr(0, cut));
        count += heads == 0 ? 0 : heads * tail(word.substr(cut));
    }
    return std::min(2, count);
}

int powerParses(const Formula& base, int times, std::string_view word) {
    return times == 0 ? static_cast<int>(word.empty())
                      : cuts(base, word, 0, [&](std::string_view rest) { return powerParses(base, times - 1, rest); });
}

int starParses(const Formula& base, std::string_view word) {
    const int count =
        word.empty() ? 1 : cuts(base, word, 1, [&](std::string_view rest) { return starParses(base, rest); });
    return base.parses("") > 0 ? std::min(2, 2 * count) : count; // an empty round can go in anywhere
}

} // namespace

std::string Formula::text() const {
    static const std::map<char, std::string> kSpellings{{'L', "λ"}, {'0', "∅"},   {'S', "Σ"},
                                                        {'P', "⁺"}, {'2', "{2}"}, {'R', "{1,3}"}};
    const std::string spelling = kSpellings.contains(sign) ? kSpellings.at(sign) : std::string(1, sign);
    const auto operand = [](const auto& formula) { return formula ? '(' + formula->text() + ')' : ""; };
    return sign == '~' ? spelling + operand(left) : operand(left) + spelling + operand(right);
}

int Formula::parses(std::string_view word) const {
    switch (sign) {
    case 'L': return static_cast<int>(word.empty());
    case '0': return 0;
    case 'S': return static_cast<int>(word.size() == 1);
    case '*': return starParses(*left, word);
    case '?': return std::min(2, left->parses(word) + static_cast<int>(word.empty()));
    case 'P': return cuts(*left, word, 0, [this](std::string_view rest) { return starParses(*left, rest); });
    case '2': return powerParses(*left, 2, word);
    case 'R':
        return std::min(2, powerParses(*left, 1, word) + powerParses(*left, 2, word) + powerParses(*left, 3, word));
    case '~': return static_cast<int>(left->parses(word) == 0);
    case '|': return std::min(2, left->parses(word) + right->parses(word));
    case '&': return static_cast<int>(left->parses(word) > 0 && right->parses(word) > 0);
    case '.': return cuts(*left, word, 0, [this](std::string_view rest) { return right->parses(rest); });
    default: return static_cast<int>(word == std::string_view(&sign, 1));
    }
}

std::vector<Formula> allFormulas(std::string_view signs, std::size_t mostSigns) {
    std::vector<std::vector<Formula>> bySize(mostSigns + 1);
    const auto addPairs = [&](char sign, std::size_t size) {
        for (std::size_t leftSize = 1; leftSize + 1 < size; ++leftSize) {
            for (const Formula& left : bySize[leftSize]) {
                for (const Formula& right : bySize[size - 1 - leftSize]) {
                    bySize[size].push_back({sign, shared(left), shared(right)});
                }
            }
        }
    };
    std::vector<Formula> all;
    for (std::size_t size = 1; size <= mostSigns; ++size) {
        for (const char sign : signs) {
            if (operandsOf(sign) == 2) {
                addPairs(sign, size);
            } else if (operandsOf(sign) == 1) {
                for (const Formula& operand : bySize[size - 1]) {
                    bySize[size].push_back({sign, shared(operand)});
                }
            } else if (size == 1) {
                bySize[size].push_back({sign});
            }
        }
        all.insert(all.end(), bySize[size].begin(), bySize[size].end());
    }
    return all;
}

Formula randomFormula(Random& random, std::string_view signs, std::size_t size) {
    Formula formula;
    do {
        formula.sign = signs[pick(random, signs.size())];
    } while ((operandsOf(formula.sign) == 0) != (size <= 1));
    if (operandsOf(formula.sign) == 1) {
        formula.left = shared(randomFormula(random, signs, size - 1));
    } else if (operandsOf(formula.sign) == 2) {
        const std::size_t leftSize = pick(random, size);
        formula.left = shared(randomFormula(random, signs, leftSize));
        formula.right = shared(randomFormula(random, signs, size - 1 - leftSize));
    }
    return formula;
}

Regex regexFrom(const std::string& text, PlusReading plus) {
    Warnings ignored;
    return parseRegex(text, plus, std::vector<std::string>{"a", "b"}, ignored);
}

std::string disagreementWith(const Formula& formula, const Automaton& automaton) {
    return disagreement(
        automaton, [&](const std::string& word) { return formula.parses(word) > 0; }, "ab");
}

} // namespace quintuple::test
