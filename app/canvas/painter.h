#pragma once

#include "app/canvas/scene.h"
#include "app/ui/highlight.h"

#include <map>
#include <set>

class QPainter;

namespace quintuple {

/// All that is shown on a scene and is no part of its geometry.
struct Emphasis {
    Selection selection;
    Highlight highlight;
    /// Ringed, as the counterparts of something under the pointer.
    StateSet pointed;
    /// For each state, its class in a partition or -1. Shown by colour and by a numbered badge.
    std::vector<int> groups;
    /// Drawn faintly: no longer of use.
    StateSet dimmed;
    /// Not drawn, nor are their edges: yet to come.
    StateSet hidden;
    /// Other labels than the scene's. An edge with an empty one is not drawn.
    std::map<Edge, MathText> labels;
};

/// Paints what `area` touches of the scene, or all of it if `area` is null. Text is left out when too small to read.
void paintScene(QPainter& painter, const Scene& scene, const Emphasis& emphasis, const Colors& colors,
                const QRectF& area = {});

void paintArrow(QPainter& painter, const Arrow& arrow, const QPen& pen);
void paintStateOutline(QPainter& painter, const StateShape& shape, double margin, const QPen& pen,
                       const QBrush& fill = {});

/// A tick or a cross in a disc, so that a verdict does not rest on colour.
void paintVerdictBadge(QPainter& painter, QPointF centre, bool accepted, const Colors& colors);

} // namespace quintuple
