#pragma once

// Graphviz's DOT language.
#include "core/base/budget.h"
#include "core/base/notation.h"
#include "core/document/automaton_document.h"
#include <string>
#include <string_view>

namespace quintuple {

/// Whether the text opens as a graph does, after any comments.
[[nodiscard]] bool looksLikeDot(std::string_view text);

/// Reads the automaton that the graph would show: double circles accept, an arrow from a point or from nowhere marks
/// an initial state, and labels are lists of symbols. Whatever had to be guessed gets a warning.
[[nodiscard]] AutomatonDocument readDot(std::string_view text, Warnings& warnings, Budget& budget);

/// Names and symbols stay text in Graphviz's picture. Positions are kept for `neato -n`.
[[nodiscard]] std::string writeDot(const AutomatonDocument& document, Notation notation);

} // namespace quintuple
