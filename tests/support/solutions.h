#pragma once

#include "core/worked/solution.h"

#include <string>
#include <vector>

namespace quintuple::test {

[[nodiscard]] std::vector<std::string> sentencesOf(const WorkedSolution& solution);
[[nodiscard]] std::vector<std::string> stageTitlesOf(const WorkedSolution& solution);
[[nodiscard]] AutomatonDocument resultOf(const WorkedSolution& solution);

/// "" if the solution has stages, every step has a sentence, and all that it points to exists and is there by then.
[[nodiscard]] std::string faultIn(const WorkedSolution& solution);

} // namespace quintuple::test
