#pragma once

#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace quintuple {

/// A symbol's place in its alphabet.
enum class Symbol : std::uint32_t {};

/// The label of a λ-move. It is in no alphabet, and sorts after every symbol.
inline constexpr Symbol kEpsilon{std::numeric_limits<std::uint32_t>::max()};

[[nodiscard]] constexpr std::size_t indexOf(Symbol symbol) {
    return static_cast<std::size_t>(symbol);
}
[[nodiscard]] constexpr Symbol symbolAt(std::size_t index) {
    return static_cast<Symbol>(index);
}

using Word = std::vector<Symbol>;

/// Distinct non-empty strings, in the order of their declaration. The name "" stands for kEpsilon.
class Alphabet {
public:
    Alphabet() = default;
    explicit Alphabet(std::span<const std::string> names);

    /// The symbol of that name, which is added at the end if it is new.
    Symbol add(std::string_view name);

    [[nodiscard]] std::optional<Symbol> find(std::string_view name) const;
    [[nodiscard]] const std::string& name(Symbol symbol) const;
    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
    [[nodiscard]] std::size_t size() const { return names_.size(); }
    [[nodiscard]] bool empty() const { return names_.empty(); }

    /// In the order of declaration.
    [[nodiscard]] const std::vector<Symbol>& symbols() const { return symbols_; }

    /// By code point: the order that breaks ties between words.
    [[nodiscard]] std::vector<Symbol> sortedSymbols() const;

    /// Whether some symbol is longer than one character, so that words are written with spaces.
    [[nodiscard]] bool hasLongSymbols() const { return hasLongSymbols_; }

    /// This alphabet, followed by the symbols that only `other` has.
    [[nodiscard]] Alphabet united(const Alphabet& other) const;

    /// The word as text; "" for the empty word.
    [[nodiscard]] std::string spell(std::span<const Symbol> word) const;

    bool operator==(const Alphabet& other) const { return names_ == other.names_; }

private:
    std::vector<std::string> names_;
    std::vector<Symbol> symbols_;
    std::map<std::string, Symbol, std::less<>> byName_;
    bool hasLongSymbols_ = false;
};

} // namespace quintuple
