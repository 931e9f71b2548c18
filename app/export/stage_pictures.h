#pragma once

#include "app/canvas/scene.h"
#include "app/ui/picture.h"
#include "core/base/budget.h"
#include "core/base/wording.h"
#include "core/worked/solution.h"

namespace quintuple {

/// Gives every figure its drawing. It waits for Graphviz.
void layOutFigures(WorkedSolution& solution, Notation notation, Budget& budget);

/// One figure after one step, lit as that step says. `whole` is from sceneOf().
[[nodiscard]] Picture framePicture(const Scene& whole, const Stage& stage, std::size_t figure, StepIndex step,
                                   Notation notation);

/// What to print of a stage's figures: each as it ends, and as it stands wherever a choice is made.
[[nodiscard]] std::vector<Illustration> stillsOf(const Stage& stage, const Wording& wording);

} // namespace quintuple
