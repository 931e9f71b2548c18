#pragma once

#include "app/canvas/scene.h"

namespace quintuple {

/// Puts each label beside its routed edge, at the first of several places that is clear of states, labels and lines.
void placeLabels(Scene& scene, const Drawing& drawing);

/// Puts the labels of these edges where they would go if nothing were in the way.
void placeLabelsPlainly(const Scene& scene, const Drawing& drawing, std::span<EdgeItem* const> edges);

} // namespace quintuple
