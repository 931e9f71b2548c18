#pragma once

#include "core/practice/problem.h"
#include <cstdint>

namespace quintuple {

enum class ProblemSize { Small, Medium, Large };

/// A problem that is worth doing: λ-moves that chain, subsets that are few but not trivial, states to merge.
/// The same arguments give the same problem on every computer, so that a class can share one by its number.
[[nodiscard]] Problem generateProblem(Drill drill, ProblemSize size, std::uint32_t seed);

} // namespace quintuple
