#pragma once

#include "core/base/notation.h"
#include "core/regex/regex.h"

#include <string>

namespace quintuple {

/// With no more brackets than it needs. parseRegex() reads it back, whichever sign the notation has for union.
[[nodiscard]] std::string printRegex(const Regex& regex, Regex::Index node, Notation notation = {});
[[nodiscard]] inline std::string printRegex(const Regex& regex, Notation notation = {}) {
    return printRegex(regex, regex.root, notation);
}

/// So that nothing can be misread: `∪` for union, `⁺` for one or more, and brackets round every compound operand.
[[nodiscard]] std::string explainRegex(const Regex& regex, Notation notation = {});

/// A node by itself, as in a syntax tree: its atom, or its operator's sign.
[[nodiscard]] std::string signOf(const Regex& regex, Regex::Index node, Notation notation = {});

} // namespace quintuple
