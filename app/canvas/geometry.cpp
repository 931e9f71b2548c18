#include "app/canvas/geometry.h"

#include <QtMath>

#include <algorithm>
#include <cmath>

namespace quintuple {

namespace {

QPointF mix(QPointF from, QPointF to, double t) {
    return from + (to - from) * t;
}

double distanceToSegment(QPointF point, QPointF from, QPointF to) {
    const double squared = QPointF::dotProduct(to - from, to - from);
    const double t = squared == 0 ? 0 : std::clamp(QPointF::dotProduct(point - from, to - from) / squared, 0.0, 1.0);
    return lengthOf(point - mix(from, to, t));
}

} // namespace

double lengthOf(QPointF vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

QPointF unit(QPointF vector) {
    const double length = lengthOf(vector);
    return length < 1e-9 ? QPointF(1, 0) : vector / length;
}

QPointF towards(double angle) {
    return {std::cos(qDegreesToRadians(angle)), std::sin(qDegreesToRadians(angle))};
}

double angleOf(QPointF vector) {
    return qRadiansToDegrees(std::atan2(vector.y(), vector.x()));
}

double angleBetween(double first, double second) {
    return std::abs(std::remainder(first - second, 360.0));
}

QRectF rectAround(QPointF centre, QSizeF size) {
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

double StateShape::distanceTo(QPointF point) const {
    const QPointF offset = point - centre;
    return lengthOf({std::max(0.0, std::abs(offset.x()) - stretch), offset.y()}) - kStateRadius;
}

QPointF StateShape::nearestOnRim(QPointF point) const {
    const QPointF hub(std::clamp(point.x(), centre.x() - stretch, centre.x() + stretch), centre.y());
    return hub + unit(point - hub) * kStateRadius;
}

QPointF StateShape::hubTowards(double angle) const {
    return centre + QPointF(std::clamp(towards(angle).x() * 1.5, -1.0, 1.0) * stretch, 0);
}

Curve Curve::bent(QPointF from, QPointF to, double bend) {
    const QPointF lift = leftOf(unit(to - from)) * bend * 4 / 3;
    // A deep bend spreads its control points, so that it stays as round as an arc.
    const double share = 0.32 - 0.4 * std::min(0.8, std::abs(bend) / std::max(1.0, lengthOf(to - from)));
    return Curve({from, mix(from, to, share) + lift, mix(to, from, share) + lift, to});
}

QPointF Curve::blossom(std::size_t segment, double a, double b, double c) const {
    const QPointF* p = &points_[segment * 3];
    const QPointF middle = mix(p[1], p[2], a);
    return mix(mix(mix(p[0], p[1], a), middle, b), mix(middle, mix(p[2], p[3], a), b), c);
}

QPointF Curve::at(double t) const {
    const double scaled = std::clamp(t, 0.0, 1.0) * static_cast<double>(segmentCount());
    const std::size_t segment = std::min(static_cast<std::size_t>(scaled), segmentCount() - 1);
    const double local = scaled - static_cast<double>(segment);
    return blossom(segment, local, local, local);
}

void Curve::shift(QPointF offset) {
    for (QPointF& point : points_) {
        point += offset;
    }
}

QPointF Curve::directionAt(double t) const {
    return unit(at(t + 0.005) - at(t - 0.005));
}

Curve Curve::between(double from, double to) const {
    const auto count = static_cast<double>(segmentCount());
    std::vector<QPointF> points{at(from)};
    for (std::size_t segment = 0; segment < segmentCount(); ++segment) {
        const double a = std::max(0.0, from * count - static_cast<double>(segment));
        const double b = std::min(1.0, to * count - static_cast<double>(segment));
        if (a < b) {
            points.insert(points.end(),
                          {blossom(segment, a, a, b), blossom(segment, a, b, b), blossom(segment, b, b, b)});
        }
    }
    points.resize(std::max<std::size_t>(4, points.size()), points.front());
    return Curve(std::move(points));
}

double Curve::leaves(const StateShape& shape, double margin, double start, double end) const {
    constexpr int kStrides = 12;
    constexpr int kHalvings = 5;
    struct Probe {
        double t;
        double clearance;
    };
    const auto probe = [&](double t) { return Probe{t, shape.distanceTo(at(t)) - margin}; };
    Probe inside = probe(start);
    Probe outside = inside;
    for (int stride = 1; stride <= kStrides && outside.clearance < 0; ++stride) {
        inside = outside;
        outside = probe(std::lerp(start, end, static_cast<double>(stride) / kStrides));
    }
    if (inside.clearance >= 0 || outside.clearance < 0) {
        return outside.t;
    }
    for (int i = 0; i < kHalvings; ++i) {
        const Probe middle = probe((inside.t + outside.t) / 2);
        (middle.clearance >= 0 ? outside : inside) = middle;
    }
    // So short a stretch is as good as straight.
    return std::lerp(inside.t, outside.t, inside.clearance / (inside.clearance - outside.clearance));
}

std::vector<QPointF> Curve::samples(double spacing) const {
    double length = 0;
    for (std::size_t i = 1; i < points_.size(); ++i) {
        length += lengthOf(points_[i] - points_[i - 1]);
    }
    const int count = static_cast<int>(std::clamp(length / spacing, 2.0, 300.0));
    std::vector<QPointF> result;
    result.reserve(static_cast<std::size_t>(count) + 1);
    for (int i = 0; i <= count; ++i) {
        result.push_back(at(static_cast<double>(i) / count));
    }
    return result;
}

double Curve::distanceTo(QPointF point) const {
    const std::vector<QPointF> polyline = samples(10);
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 1; i < polyline.size(); ++i) {
        least = std::min(least, distanceToSegment(point, polyline[i - 1], polyline[i]));
    }
    return least;
}

QPainterPath Curve::path() const {
    QPainterPath result(points_.front());
    for (std::size_t i = 1; i + 2 < points_.size(); i += 3) {
        result.cubicTo(points_[i], points_[i + 1], points_[i + 2]);
    }
    return result;
}

QRectF Curve::hull() const {
    QPointF low = points_.front();
    QPointF high = low;
    for (const QPointF point : points_) {
        low = {std::min(low.x(), point.x()), std::min(low.y(), point.y())};
        high = {std::max(high.x(), point.x()), std::max(high.y(), point.y())};
    }
    return {low, high};
}

} // namespace quintuple
