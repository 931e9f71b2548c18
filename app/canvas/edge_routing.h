#pragma once

#include "app/canvas/scene.h"

namespace quintuple {

/// Gives the scene's edges their arrows, and the initial states theirs. What the drawing fixes is kept. Otherwise
/// opposite edges curve apart, an edge bends round the states in its way, and loops and start arrows take a free side.
void routeEdges(Scene& scene, const Drawing& drawing, const StateSet& initial);

/// A loop on that side of a state.
[[nodiscard]] Arrow loopArrow(const StateShape& shape, double angle);

/// Routes just these edges of the scene again. A loop keeps its side unless the drawing gives it one.
void rerouteEdges(Scene& scene, const Drawing& drawing, std::span<EdgeItem* const> edges);

[[nodiscard]] Arrow startArrow(const StateShape& shape, double angle);

} // namespace quintuple
