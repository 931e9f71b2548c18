// A gesture lives from a press to its release. While it is dragged it only shows a draft; on release it makes one
// edit. So a drag is one undo step, and Esc has nothing to undo.
#pragma once

#include "app/canvas/scene.h"

#include <memory>

class QPainter;

namespace quintuple {

class Canvas;

class Gesture {
public:
    Gesture() = default;
    Gesture(const Gesture&) = delete;
    Gesture& operator=(const Gesture&) = delete;
    virtual ~Gesture() = default;

    /// Points are in the scene's coordinates.
    virtual void drag(QPointF point, Qt::KeyboardModifiers modifiers) = 0;

    /// The release after a drag.
    virtual void drop() = 0;

    /// The release without one.
    virtual void click() {}

    virtual void paint(QPainter& /*painter*/) const {}
};

/// Updates the selection for a press at `point`, and returns what a drag from there would do.
[[nodiscard]] std::unique_ptr<Gesture> beginGesture(Canvas& canvas, QPointF point, Qt::KeyboardModifiers modifiers);

/// The one thing that was hit, as a selection.
[[nodiscard]] Selection selectionOf(const Scene& scene, Hit hit);

[[nodiscard]] bool includes(const Selection& whole, const Selection& part);

/// A point drawn into line with states near its row or column, and the guides that show with which.
struct Alignment {
    QPointF point;
    std::vector<QLineF> guides;
};

/// The states of `moving` are not aligned with.
[[nodiscard]] Alignment align(const Scene& scene, QPointF point, double reach, const StateSet& moving = {});

} // namespace quintuple
