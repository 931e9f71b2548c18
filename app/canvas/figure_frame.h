#pragma once

#include "app/canvas/painter.h"
#include "core/worked/solution.h"

namespace quintuple {

/// What to lay out for a figure: all that it will ever show. But where edges come and go with growing formulas on
/// them, that would be a tangle, and it is the figure as it begins.
[[nodiscard]] AutomatonDocument layoutSubjectOf(const Figure& figure);

/// The scene of that, once the figure has its drawing.
[[nodiscard]] Scene sceneOf(const Figure& figure, Notation notation);

/// A figure as it stands at one step. Its states are where they will stay, so nothing moves as it grows.
struct FigureFrame {
    Scene scene;
    Emphasis emphasis;

    /// `whole` is from sceneOf(). `light` may be null.
    FigureFrame(Scene whole, const Figure& figure, StepIndex step, const Light* light, Notation notation);
};

} // namespace quintuple
