#include "core/grammar/grammar.h"

#include <algorithm>

namespace quintuple {

bool Grammar::isContextFree() const {
    return std::ranges::all_of(rules, [](const Rule& rule) { return rule.left.size() == 1; });
}

std::string Grammar::spell(const Form& form) const {
    std::string text;
    for (const GrammarItem item : form) {
        text.append(terminals.hasLongSymbols() && !text.empty() ? " " : "").append(nameOf(item));
    }
    return text;
}

std::string Grammar::display(const Form& form, Notation notation) const {
    std::string text;
    for (const GrammarItem item : form) {
        const std::string& name = nameOf(item);
        text += terminals.hasLongSymbols() && !text.empty() ? " " : "";
        if (isTerminal(item)) {
            text += name;
        } else {
            text += name.starts_with('<') ? "⟨" + name.substr(1, name.size() - 2) + "⟩" : typeset(name);
        }
    }
    return form.empty() ? notation.emptyWord() : text;
}

std::string Grammar::display(const Rule& rule, Notation notation) const {
    return display(rule.left) + " → " + display(rule.right, notation);
}

Form formOf(std::span<const Symbol> word) {
    Form form;
    std::ranges::transform(word, std::back_inserter(form), terminalOf);
    return form;
}

Word wordOf(const Form& form) {
    Word word;
    std::ranges::transform(form, std::back_inserter(word), symbolAt);
    return word;
}

bool isWord(const Form& form) {
    return std::ranges::all_of(form, isTerminal);
}

} // namespace quintuple
