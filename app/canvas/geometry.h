#pragma once

#include "core/document/drawing.h"

#include <QPainterPath>
#include <QPointF>
#include <QRectF>

#include <array>
#include <functional>
#include <vector>

namespace quintuple {

inline constexpr double kStateRadius = 24;

[[nodiscard]] inline QPointF toQt(Point point) {
    return {point.x, point.y};
}
[[nodiscard]] inline Point toPoint(QPointF point) {
    return {point.x(), point.y()};
}
[[nodiscard]] double lengthOf(QPointF vector);
[[nodiscard]] QPointF unit(QPointF vector);

/// A quarter turn to the left, as seen on screen.
[[nodiscard]] inline QPointF leftOf(QPointF vector) {
    return {vector.y(), -vector.x()};
}

/// Angles are in degrees, clockwise from the right.
[[nodiscard]] QPointF towards(double angle);
[[nodiscard]] double angleOf(QPointF vector);

/// From 0 to 180.
[[nodiscard]] double angleBetween(double first, double second);

[[nodiscard]] QRectF rectAround(QPointF centre, QSizeF size);
[[nodiscard]] inline QRectF grown(const QRectF& rect, double margin) {
    return rect.adjusted(-margin, -margin, margin, margin);
}

/// A state's outline: a circle, drawn out sideways into a pill by a long name.
struct StateShape {
    QPointF centre;
    /// Half the length of the straight part.
    double stretch = 0;

    [[nodiscard]] QRectF rect() const { return rectAround(centre, {2 * (stretch + kStateRadius), 2 * kStateRadius}); }

    /// From the rim: negative inside.
    [[nodiscard]] double distanceTo(QPointF point) const;

    /// The point of the rim that is nearest to `point`.
    [[nodiscard]] QPointF nearestOnRim(QPointF point) const;

    /// The centre of the circle that forms the rim on that side: an end of the pill, or its middle above and below.
    [[nodiscard]] QPointF hubTowards(double angle) const;
};

/// Cubic Bézier segments end to end, followed by a parameter from 0 to 1.
class Curve {
public:
    Curve() = default;

    /// 3n + 1 points.
    explicit Curve(std::vector<QPointF> points) : points_(std::move(points)) {}

    /// From `from` to `to`, its middle `bend` to the left of the straight line.
    [[nodiscard]] static Curve bent(QPointF from, QPointF to, double bend);

    [[nodiscard]] QPointF at(double t) const;
    [[nodiscard]] QPointF directionAt(double t) const;

    void shift(QPointF offset);

    /// The part between two parameters.
    [[nodiscard]] Curve between(double from, double to) const;

    /// The first parameter on the way from `start` to `end` at which the curve is `margin` clear of `shape`.
    [[nodiscard]] double leaves(const StateShape& shape, double margin, double start, double end) const;

    /// Points along it, about `spacing` apart but no more than a few hundred.
    [[nodiscard]] std::vector<QPointF> samples(double spacing) const;

    [[nodiscard]] double distanceTo(QPointF point) const;
    [[nodiscard]] QPainterPath path() const;

    /// Of the control points, which enclose the curve.
    [[nodiscard]] QRectF hull() const;
    [[nodiscard]] const std::vector<QPointF>& points() const { return points_; }

private:
    [[nodiscard]] std::size_t segmentCount() const { return points_.size() / 3; }

    /// De Casteljau's construction with a parameter of its own at each level.
    [[nodiscard]] QPointF blossom(std::size_t segment, double a, double b, double c) const;

    std::vector<QPointF> points_;
};

} // namespace quintuple
