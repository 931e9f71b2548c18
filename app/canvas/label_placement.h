#pragma once

#include "app/canvas/scene.h"

namespace quintuple {

/// Puts each label beside its routed edge, at the first of several places that is clear of states, labels and lines.
void placeLabels(Scene& scene, const Drawing& drawing);

} // namespace quintuple
