// The constructions as a textbook does them, each writing its stages on a worksheet and returning its result. The
// subset construction, λ-removal, minimization and the product share no code with the fast algorithms, and tests hold
// the two against each other. All throw LimitReached with Limit::Steps when there is too much to show.
#pragma once

#include "core/constructions/construct.h"
#include "core/decisions/comparison.h"
#include "core/worked/stage_builder.h"

namespace quintuple::textbook {

/// The λ-closure of each state. With `matrices`, a second stage has Λ, Λ⁺ and Λ*.
std::vector<StateSet> closures(Worksheet& sheet, const AutomatonDocument& source, bool matrices);

AutomatonDocument removeEpsilon(Worksheet& sheet, const AutomatonDocument& source, EpsilonMethod method);
AutomatonDocument determinize(Worksheet& sheet, const AutomatonDocument& source, const ConstructionOptions& options);

/// `source` if it is a complete DFA. Otherwise it is determinized or completed, in a stage of its own.
AutomatonDocument completeDfa(Worksheet& sheet, const AutomatonDocument& source, const ConstructionOptions& options);

/// The accessible states after each round that adds some.
std::vector<StateSet> accessibleRounds(Worksheet& sheet, const AutomatonDocument& source, bool keepsOthers);

AutomatonDocument minimize(Worksheet& sheet, const AutomatonDocument& source, const ConstructionOptions& options);
AutomatonDocument complete(Worksheet& sheet, const AutomatonDocument& source);
AutomatonDocument trim(Worksheet& sheet, const AutomatonDocument& source);
AutomatonDocument complement(Worksheet& sheet, const AutomatonDocument& source, const ConstructionOptions& options);
AutomatonDocument reverse(Worksheet& sheet, const AutomatonDocument& source);

/// Star, Plus, Power, UnionByEpsilon and Concatenate.
AutomatonDocument joinByEpsilon(Worksheet& sheet, Construction construction,
                                std::span<const AutomatonDocument> operands, const ConstructionOptions& options);

AutomatonDocument product(Worksheet& sheet, AutomatonDocument first, AutomatonDocument second, ProductRule rule,
                          const ConstructionOptions& options);

/// The two must have the same alphabet.
Comparison compare(Worksheet& sheet, const AutomatonDocument& first, const AutomatonDocument& second,
                   Relation relation);

AutomatonDocument thompson(Worksheet& sheet, const Regex& regex);
ExpressionDocument simplify(Worksheet& sheet, const Regex& regex);

/// The states of `order` go first.
ExpressionDocument eliminateStates(Worksheet& sheet, const AutomatonDocument& source, const std::vector<State>& order);

AutomatonDocument fromGrammar(Worksheet& sheet, const Grammar& grammar);
GrammarDocument toGrammar(Worksheet& sheet, const AutomatonDocument& source, bool leftLinear);

/// Laws of Algebra, in the user's notation.
[[nodiscard]] std::string lawsIn(std::span<const std::string_view> laws, Notation notation);

/// One side of a replay.
struct Runner {
    Message title;
    AutomatonDocument document;
    StateSet start;
};

/// Runs a word on two automata over one alphabet, side by side, and ends on `verdict`.
void replay(Worksheet& sheet, const Runner& first, const Runner& second, const Word& word, Message verdict);

} // namespace quintuple::textbook
