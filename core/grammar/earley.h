#pragma once

#include "core/grammar/derivation.h"

namespace quintuple {

/// Up to `wanted` different trees of the word, which is 1 or 2: none if it does not derive, and two only if it is
/// ambiguous. For any context-free grammar, with left recursion, λ-rules and cycles. O(n³ / 64) time and
/// O(n² / 8) bytes for each place in a rule.
[[nodiscard]] std::vector<DerivationTree> parseTrees(const Grammar& grammar, const Word& word, std::size_t wanted,
                                                     Budget& budget);

} // namespace quintuple
