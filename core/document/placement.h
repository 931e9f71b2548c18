// Quick placement that needs no layout program, so that every state can be drawn at once.
#pragma once

#include "core/document/drawing.h"

namespace quintuple {

/// `point` plus `offset`, kept within kMaxCoordinate.
[[nodiscard]] Point shifted(Point point, Point offset);

/// A place for one more state, near the last one and clear of all of them.
[[nodiscard]] Point freePlace(const Drawing& drawing);

/// Gives a position to each state that has none: in columns by distance from the initial states, below
/// whatever is placed already. Linear.
void placeRemaining(const Automaton& automaton, Drawing& drawing);

/// The bend of an edge from `from` to `to` whose middle is level with `through`.
[[nodiscard]] double bendThrough(Point from, Point to, Point through);

/// The middle of such an edge.
[[nodiscard]] Point middleOfBend(Point from, Point to, double bend);

} // namespace quintuple
