#include "core/base/text.h"
#include "core/formats/items.h"
#include "core/formats/symbol_list.h"
#include "core/grammar/syntax.h"

#include "core/base/lookalikes.h"
#include <algorithm>
#include <set>

namespace quintuple {

namespace {

/// Names for the style. `legend` gets a comment line for each that cannot be guessed from the old one.
std::vector<std::string> namesFor(const Grammar& grammar, GrammarStyle style, std::string& legend) {
    std::vector<std::string> names = grammar.nonterminals;
    std::set<std::string> taken(names.begin(), names.end());
    const auto isAngled = [](const std::string& name) { return name.starts_with('<'); };
    if (style == GrammarStyle::Bnf) {
        for (std::string& name : names) {
            while (!isAngled(name) && !taken.insert('<' + name + '>').second) {
                name += '\'';
            }
            name = isAngled(name) ? name : '<' + name + '>';
        }
        return names;
    }
    const std::string_view capitals = "SABCDEFGHIJKLMNOPQRTUVWXYZ";
    for (std::string& name : names) {
        if (!isAngled(name) || names.size() > capitals.size()) {
            continue;
        }
        const char initial = static_cast<char>(name[1] >= 'a' && name[1] <= 'z' ? name[1] - 'a' + 'A' : name[1]);
        std::string capital(1, initial);
        for (std::size_t i = 0; !contains(capitals, capital) || !taken.insert(capital).second; ++i) {
            capital = capitals.substr(i, 1);
        }
        legend += name == '<' + capital + '>' ? "" : "# " + capital + " = " + name + '\n';
        name = capital;
    }
    return names;
}

std::string spellTerminal(const std::string& name) {
    const std::u32string characters = toCodePoints(name);
    const bool plain =
        characters.size() == 1 && !hasSpace(name) && !isUppercase(characters[0]) &&
        plainFormOf(characters[0]) == characters[0] &&
        std::u32string_view(U"|<>⟨\"“\\#λεϵ→⟶⩴\uF0AE\uF0E0…").find(characters[0]) == std::u32string_view::npos;
    return plain ? name : quote(name);
}

class GrammarPrinter {
public:
    GrammarPrinter(const Grammar& grammar, GrammarStyle style, Notation notation)
        : grammar_(grammar), notation_(notation), arrow_(style == GrammarStyle::Bnf ? " ::= " : " -> "),
          names_(namesFor(grammar, style, text_)) {
        spaced_ = std::ranges::any_of(
            names_, [](const std::string& name) { return !name.starts_with('<') && characterCount(name) > 1; });
    }

    std::string print() && {
        const std::vector<Rule>& rules = grammar_.rules;
        for (auto first = rules.begin(); first != rules.end();) {
            const auto end =
                std::find_if(first, rules.end(), [&](const Rule& rule) { return rule.left != first->left; });
            std::vector<std::string> alternatives;
            std::transform(first, end, std::back_inserter(alternatives),
                           [this](const Rule& rule) { return spell(rule.right); });
            text_ += spellLeft(first->left) + arrow_ +
                     join(withRanges(alternatives, isOneTerminal(first, end)), " | ") + '\n';
            first = end;
        }
        return std::move(text_);
    }

private:
    static std::vector<bool> isOneTerminal(std::vector<Rule>::const_iterator first,
                                           std::vector<Rule>::const_iterator end) {
        std::vector<bool> flags;
        std::transform(first, end, std::back_inserter(flags),
                       [](const Rule& rule) { return rule.right.size() == 1 && isTerminal(rule.right[0]); });
        return flags;
    }

    /// A run of five or more digits or letters becomes `0 | 1 | ... | 9`.
    static std::vector<std::string> withRanges(const std::vector<std::string>& alternatives,
                                               const std::vector<bool>& single) {
        const auto follows = [&](std::size_t i) {
            return single[i - 1] && single[i] &&
                   symbolRange(alternatives[i - 1], alternatives[i]).value_or(std::vector<std::string>()).size() == 2;
        };
        std::vector<std::string> parts;
        for (std::size_t first = 0; first < alternatives.size(); ++first) {
            std::size_t last = first;
            while (last + 1 < alternatives.size() && follows(last + 1)) {
                ++last;
            }
            parts.push_back(alternatives[first]);
            if (last - first >= 4) {
                parts.insert(parts.end(), {alternatives[first + 1], "...", alternatives[last]});
                first = last;
            }
        }
        return parts;
    }

    /// A capital and the digits or primes after it must not define a name, as `A1 -> …` would.
    [[nodiscard]] std::string spellLeft(const Form& form) const {
        const std::u32string plain = toCodePoints(spell(form));
        if (form.size() == 1 || plain.find_first_not_of(U"0123456789₀₁₂₃₄₅₆₇₈₉'′’", 1) != std::u32string::npos ||
            isTerminal(form[0])) {
            return toUtf8(plain);
        }
        return spell(form.substr(0, form.size() - 1)) + quote(grammar_.nameOf(form.back()));
    }

    [[nodiscard]] std::string spell(const Form& form) const {
        std::vector<std::string> parts;
        for (const GrammarItem item : form) {
            parts.push_back(isTerminal(item) ? spellTerminal(grammar_.nameOf(item)) : names_[nonterminalIndex(item)]);
        }
        // Plain terminals in a row must not spell a word of the notation.
        if (const std::string row = join(parts, "");
            isOneOf(row, {"...", "eps", "epsilon", "lambda", "?", "∅"}) || contains(row, "::=")) {
            for (std::size_t i = 0; i < form.size(); ++i) {
                parts[i] = isTerminal(form[i]) ? quote(grammar_.nameOf(form[i])) : parts[i];
            }
        }
        return form.empty() ? notation_.emptyWord()
                            : join(parts, spaced_ || grammar_.terminals.hasLongSymbols() ? " " : "");
    }

    const Grammar& grammar_;
    Notation notation_;
    std::string arrow_;
    std::string text_;
    std::vector<std::string> names_;
    bool spaced_ = false;
};

} // namespace

std::string printGrammar(const Grammar& grammar, GrammarStyle style, Notation notation) {
    return GrammarPrinter(grammar, style, notation).print();
}

} // namespace quintuple
