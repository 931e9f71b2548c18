#include "core/automaton/alphabet.h"

#include "core/base/text.h"

namespace quintuple {

Alphabet::Alphabet(std::span<const std::string> names) {
    for (const std::string& name : names) {
        add(name);
    }
}

Symbol Alphabet::add(std::string_view name) {
    if (const auto known = find(name)) {
        return *known;
    }
    const Symbol symbol = symbolAt(names_.size());
    names_.emplace_back(name);
    symbols_.push_back(symbol);
    byName_.emplace(name, symbol);
    hasLongSymbols_ = hasLongSymbols_ || characterCount(name) > 1;
    return symbol;
}

std::optional<Symbol> Alphabet::find(std::string_view name) const {
    if (name.empty()) {
        return kEpsilon;
    }
    const auto found = byName_.find(name);
    return found == byName_.end() ? std::nullopt : std::optional(found->second);
}

const std::string& Alphabet::name(Symbol symbol) const {
    static const std::string kEmpty;
    return symbol == kEpsilon ? kEmpty : names_[indexOf(symbol)];
}

std::vector<Symbol> Alphabet::sortedSymbols() const {
    std::vector<Symbol> sorted; // UTF-8 sorts by code point when compared by byte
    sorted.reserve(size());
    for (const auto& [name, symbol] : byName_) {
        sorted.push_back(symbol);
    }
    return sorted;
}

Alphabet Alphabet::united(const Alphabet& other) const {
    Alphabet result = *this;
    for (const std::string& name : other.names_) {
        result.add(name);
    }
    return result;
}

std::string Alphabet::spell(std::span<const Symbol> word) const {
    std::string text;
    for (const Symbol symbol : word) {
        if (hasLongSymbols_ && !text.empty()) {
            text += ' ';
        }
        text += name(symbol);
    }
    return text;
}

} // namespace quintuple
