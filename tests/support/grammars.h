#pragma once

// Grammars for tests, and the definition of what they derive.
#include "core/grammar/grammar.h"
#include "tests/support/automata.h"
#include <map>
#include <set>
#include <string>
#include <vector>

namespace quintuple::test {

/// A rule of characters, of which the capitals are nonterminals.
using PlainRule = std::pair<std::string, std::string>;

/// The first rule's left side is S.
using PlainGrammar = std::vector<PlainRule>;

/// Over a and b. Among the results are λ-rules, unit cycles, left recursion and useless symbols.
[[nodiscard]] PlainGrammar randomContextFree(Random& random);

/// With longer left sides too. Unless `contracting`, no right side is shorter than its left.
[[nodiscard]] PlainGrammar randomUnrestricted(Random& random, bool contracting);

[[nodiscard]] std::string textOfRules(const PlainGrammar& rules);

/// Parsed with a and b among its terminals.
[[nodiscard]] Grammar grammarFrom(const std::string& text);

/// A word of one-character terminals.
[[nodiscard]] Word wordIn(const Alphabet& alphabet, const std::string& letters);

/// The words that come of applying every rule at every place, through forms of at most `longestForm`.
[[nodiscard]] std::set<std::string> rewrittenWords(const PlainGrammar& rules, std::size_t longestForm);

/// The words of a context-free grammar up to a length, each with its number of trees; two stands for any more.
[[nodiscard]] std::map<std::string, int> treeCounts(const PlainGrammar& rules, std::size_t length);

} // namespace quintuple::test
