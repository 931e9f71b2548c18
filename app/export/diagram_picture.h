#pragma once

#include "app/canvas/painter.h"
#include "app/ui/picture.h"

namespace quintuple {

/// The scene with TikZ as its LaTeX form.
[[nodiscard]] Picture diagramPicture(Scene scene, Emphasis emphasis = {});

/// The document, laid out by Graphviz if no state has a place. It waits for that, so keep it off the window's thread.
/// Throws LimitReached if the automaton is too large to draw.
[[nodiscard]] AutomatonDocument laidOut(AutomatonDocument document, const SceneStyle& style);
/// The picture of that.
[[nodiscard]] Picture diagramPicture(const AutomatonDocument& document, Notation notation);

} // namespace quintuple
