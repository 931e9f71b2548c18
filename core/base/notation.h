#pragma once

#include <string>
#include <string_view>

namespace quintuple {

/// The choices on which courses differ. Every view and export follows them.
struct Notation {
    /// The empty word is ε, not λ.
    bool epsilon = false;
    /// Union in expressions is `|`, not `+`.
    bool unionBar = false;
    /// Constructions keep the dead state, so that their results are complete.
    bool showDeadState = true;
    /// Subsets are renamed A, B, C.
    bool letterNames = false;

    [[nodiscard]] std::string emptyWord() const { return epsilon ? "ε" : "λ"; }
    [[nodiscard]] const char* unionSign() const { return unionBar ? "|" : "+"; }

    /// Respells the λ in one of the program's own texts, such as "λ-closure". Not for users' text.
    [[nodiscard]] std::string respell(std::string_view text) const;

    bool operator==(const Notation&) const = default;
};

/// A state's name as a textbook prints it: digits after a lone letter drop, so `{q0,q1}` is `{q₀,q₁}`.
[[nodiscard]] std::string typeset(std::string_view name);

/// `number` in subscript digits.
[[nodiscard]] std::string subscript(std::size_t number);

/// `text` with subscript digits raised to plain ones.
[[nodiscard]] std::string withoutSubscripts(std::string_view text);

} // namespace quintuple
