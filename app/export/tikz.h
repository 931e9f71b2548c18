#pragma once

#include "app/canvas/painter.h"

namespace quintuple {

/// A `tikzpicture` on the `automata` library, with the scene's layout: a line for each state and each edge.
[[nodiscard]] std::string tikzOf(const Scene& scene, const Emphasis& emphasis);

/// `latex` centred, and scaled down if it is wider than the text.
[[nodiscard]] std::string shrunkToLine(const std::string& latex);

/// The lines of a preamble that it needs.
inline constexpr std::string_view kTikzPackages =
    "\\usepackage{graphicx}\n\\usepackage{tikz}\n\\usetikzlibrary{automata,arrows.meta,shapes.misc}\n";

} // namespace quintuple
