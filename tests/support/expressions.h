#pragma once

// Expressions for tests, and the definition of what they match.
#include "core/regex/regex.h"
#include "tests/support/automata.h"
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace quintuple::test {

/// An expression over a and b, as a tree that shares nothing with Regex.
struct Formula {
    /// `a`, `b`, `L` (λ), `0` (∅), `S` (Σ); `*`, `?`, `P` (⁺), `2` ({2}), `R` ({1,3}), `~`; `|`, `.`, `&`.
    char sign = 'a';
    std::shared_ptr<const Formula> left;
    std::shared_ptr<const Formula> right;

    /// With brackets round every operand.
    [[nodiscard]] std::string text() const;

    /// In how many ways it matches, by trying every split. Two stands for any more.
    [[nodiscard]] int parses(std::string_view word) const;
};

/// Every formula of up to `mostSigns` signs, all from `signs`.
[[nodiscard]] std::vector<Formula> allFormulas(std::string_view signs, std::size_t mostSigns);
[[nodiscard]] Formula randomFormula(Random& random, std::string_view signs, std::size_t size);

/// Parsed over an alphabet that has a and b at least.
[[nodiscard]] Regex regexFrom(const std::string& text, PlusReading plus = PlusReading::Auto);

/// "" if the automaton accepts just those short words over a and b that the formula matches; else names one.
[[nodiscard]] std::string disagreementWith(const Formula& formula, const Automaton& automaton);

} // namespace quintuple::test
