#pragma once

#include "core/base/budget.h"
#include "core/regex/regex.h"

#include <map>
#include <string_view>
#include <utility>

namespace quintuple {

/// Builds expressions that are simplified as they are made, by laws that only ever shorten them. Equal expressions
/// are one node, so they compare by index. Throws LimitReached for one that is too deep, or too long to print.
class Algebra {
public:
    using Term = Regex::Index;
    using Terms = std::vector<Term>;

    static constexpr Term kNothing = 0;
    static constexpr Term kEmptyWord = 1;

    Algebra(Alphabet alphabet, Budget& budget);

    /// One of these symbols, among which may be kEpsilon. Four or more characters make a class.
    Term oneOf(const std::vector<Symbol>& symbols);

    Term unite(const Terms& alternatives);
    Term concatenate(const Terms& factors);
    Term star(Term operand);

    /// `node`, whose children are terms, with the laws applied that there are for its kind.
    Term simplified(const Regex::Node& node);

    /// `node` just as it is.
    Term verbatim(const Regex::Node& node);

    /// The number of atoms.
    [[nodiscard]] std::size_t sizeOf(Term term) const { return facts_[term].size; }

    /// All the terms so far, to print any of them from.
    [[nodiscard]] const Regex& terms() const { return regex_; }

    /// The term as an expression of its own.
    [[nodiscard]] Regex extract(Term term) const;

    /// The laws used since the last call, such as "λ + rr* = r*".
    [[nodiscard]] std::vector<std::string_view> takeLaws() { return std::exchange(laws_, {}); }

private:
    using Kind = Regex::Kind;

    struct Facts {
        std::size_t size = 1;
        std::size_t depth = 0;
        bool nullable = false;
    };

    [[nodiscard]] Kind kindOf(Term term) const { return regex_.nodes[term].kind; }
    [[nodiscard]] Term operandOf(Term term) const { return regex_.nodes[term].children.front(); }

    /// The operands of a union or concatenation; otherwise the term alone, or none for the operation's identity.
    [[nodiscard]] Terms partsOf(Term term, Kind kind) const;
    Term join(Kind kind, Terms parts);
    void note(std::string_view law);

    /// Whether the form of the two shows that each word of `part` is one of `whole`.
    [[nodiscard]] bool covers(Term whole, Term part, int effort = 4) const;

    /// r*, if `term` is rr*, r*r or r⁺.
    std::optional<Term> starUnderPlus(Term term);
    std::optional<Term> mergeNeighbours(Term left, Term right);
    bool absorbEmptyWord(Terms& alternatives);
    bool dropCovered(Terms& alternatives);
    bool factorOnce(Terms& alternatives);
    std::optional<Term> factored(Term first, Term second);

    Regex regex_;
    Budget& budget_;
    std::vector<Facts> facts_;
    std::map<Regex::Node, Term> known_;
    std::vector<std::string_view> laws_;
    std::size_t bytes_ = 0;
    int factoring_ = 0;
};

/// Told of each subexpression that some law has changed.
using SimplificationObserver = std::function<void(const Algebra&, Algebra::Term before, Algebra::Term after,
                                                  std::span<const std::string_view> laws)>;

/// The same language, with the laws applied from the inside out.
[[nodiscard]] Regex simplified(const Regex& regex, Budget& budget, const SimplificationObserver& observe = {});

} // namespace quintuple
