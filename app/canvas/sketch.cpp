#include "app/canvas/sketch.h"

#include <QtMath>
#include <algorithm>
#include <array>

namespace quintuple {
namespace {

constexpr int kFullCover = 255;

/// Cuts a segment to the rectangle from (0, 0) to `corner`. False if none of it is inside.
bool clipSegment(QPointF& from, QPointF& to, QPointF corner) {
    const QPointF along = to - from;
    double enter = 0;
    double leave = 1;
    const auto limit = [&](double start, double step, double end) {
        if (step == 0) {
            leave = start < 0 || start > end ? -1 : leave;
            return;
        }
        const double one = -start / step;
        const double other = (end - start) / step;
        enter = std::max(enter, std::min(one, other));
        leave = std::min(leave, std::max(one, other));
    };
    limit(from.x(), along.x(), corner.x());
    limit(from.y(), along.y(), corner.y());
    to = from + along * leave;
    from += along * enter;
    return enter < leave;
}

/// Lays `amount` of 256 over what is there, as a translucent ink would.
void deepen(std::uint8_t& pixel, int amount) {
    pixel = static_cast<std::uint8_t>(pixel + ((kFullCover - pixel) * amount >> 8));
}

} // namespace

PixelGrid::PixelGrid(const QPainter& painter, const QRectF& area) : deviceRatio(painter.device()->devicePixelRatioF()) {
    const QTransform toDevice = painter.transform() * QTransform::fromScale(deviceRatio, deviceRatio);
    const QRect pixels = toDevice.mapRect(area).toAlignedRect();
    fromScene = toDevice * QTransform::fromTranslate(-pixels.x(), -pixels.y());
    scale = toDevice.m11();
    origin = pixels.topLeft();
    size = pixels.size();
}

void PixelGrid::put(QPainter& painter, QPoint corner, const QImage& image) const {
    painter.drawImage(QPointF(origin + corner) / deviceRatio, image);
}

ArrowSketch::ArrowSketch(const PixelGrid& grid, double lineWidth)
    : grid_(grid), lineWidth_(lineWidth), width_(std::max(1.0, lineWidth * grid.scale)),
      strength_(qRound(256 * std::clamp(lineWidth * grid.scale, 0.1, 1.0))), margin_(qCeil(width_) + 3),
      stride_(grid.size.width() + 2 * margin_) {}

void ArrowSketch::add(const Arrow& arrow) {
    coverage_.resize(static_cast<std::size_t>(stride_) * (grid_.size.height() + 2 * margin_));
    const std::vector<QPointF>& points = arrow.line.points();
    QPointF last = grid_.fromScene.map(points.front());
    for (std::size_t i = 1; i + 2 < points.size(); i += 3) {
        const std::array control{last, grid_.fromScene.map(points[i]), grid_.fromScene.map(points[i + 1]),
                                 grid_.fromScene.map(points[i + 2])};
        // Enough chords to stay within a third of a pixel, by how far the control points stand off the straight line.
        const QPointF across = leftOf(unit(control[3] - control[0]));
        const double sway = std::abs(QPointF::dotProduct(control[1] - control[0], across)) +
                            std::abs(QPointF::dotProduct(control[2] - control[0], across));
        const int chords = std::min(64, 1 + static_cast<int>(std::sqrt(sway * 3)));
        for (int chord = 1; chord <= chords; ++chord) {
            const double t = static_cast<double>(chord) / chords;
            const double s = 1 - t;
            const QPointF next = control[0] * (s * s * s) + control[1] * (3 * s * s * t) +
                                 control[2] * (3 * s * t * t) + control[3] * (t * t * t);
            addSegment(std::exchange(last, next), next);
        }
    }
    addHead(grid_.fromScene.map(arrow.tip), unit(arrow.tip - points.back()));
}

void ArrowSketch::addSegment(QPointF from, QPointF to) {
    if (!clipSegment(from, to, QPointF(grid_.size.width(), grid_.size.height()))) {
        return;
    }
    // One pixel at a time along the longer axis, here x, covering a span of the other.
    const bool isSteep = std::abs(to.y() - from.y()) > std::abs(to.x() - from.x());
    if (isSteep) {
        from = from.transposed();
        to = to.transposed();
    }
    if (to.x() < from.x()) {
        std::swap(from, to);
    }
    const int first = qRound(from.x());
    const int count = qRound(to.x()) - first;
    if (count <= 0) {
        return;
    }
    constexpr double kOne = 1 << 16; // spans are in fixed point
    const double slope = (to.y() - from.y()) / (to.x() - from.x());
    const double span = width_ == 1 ? 1 : width_ * std::sqrt(1 + slope * slope);
    const std::ptrdiff_t along = isSteep ? stride_ : 1;
    const std::ptrdiff_t across = isSteep ? 1 : stride_;
    const auto rise = static_cast<std::int64_t>(slope * kOne);
    const auto depth = static_cast<std::int64_t>(span * kOne);
    const int strength = strength_;
    auto top = static_cast<std::int64_t>((margin_ + from.y() + (first + 0.5 - from.x()) * slope - span / 2) * kOne);
    std::uint8_t* line = coverage_.data() + (margin_ + first) * along;
    for (int step = 0; step < count; ++step, top += rise, line += along) {
        const std::int64_t bottom = top + depth;
        std::uint8_t* const last = line + (bottom >> 16) * across;
        std::uint8_t* pixel = line + (top >> 16) * across;
        deepen(*pixel, static_cast<int>((0x10000 - (top & 0xFFFF)) * strength >> 16));
        for (pixel += across; pixel < last; pixel += across) {
            *pixel = kFullCover;
        }
        deepen(*last, static_cast<int>((bottom & 0xFFFF) * strength >> 16));
    }
}

void ArrowSketch::addHead(QPointF tip, QPointF ahead) {
    const double length = (10 + lineWidth_ * 1.4) * grid_.scale;
    const double halfWidth = (3.4 + lineWidth_ * 0.75) * grid_.scale;
    const QRect box =
        rectAround(tip - ahead * length / 2, QSizeF(length, length) * 1.3).toAlignedRect() & QRect({}, grid_.size);
    if (length < 2 || box.isEmpty()) {
        return;
    }
    const double taper = halfWidth / length;
    const double notch = 3 * grid_.scale;
    for (int y = box.top(); y <= box.bottom(); ++y) {
        std::uint8_t* line = coverage_.data() + static_cast<std::ptrdiff_t>(y + margin_) * stride_ + margin_;
        for (int x = box.left(); x <= box.right(); ++x) {
            const QPointF offset = tip - QPointF(x + 0.5, y + 0.5);
            const double back = QPointF::dotProduct(offset, ahead);
            const double aside = std::abs(QPointF::dotProduct(offset, leftOf(ahead)));
            const double inside = std::min(back * taper - aside, length - notch + aside * (notch / halfWidth) - back);
            deepen(line[x], static_cast<int>(std::clamp(inside + 0.5, 0.0, 1.0) * 256));
        }
    }
}

void ArrowSketch::paint(QPainter& painter, const QColor& color) const {
    if (coverage_.empty()) {
        return;
    }
    std::array<QRgb, kFullCover + 1> shades{};
    for (int cover = 0; cover <= kFullCover; ++cover) {
        shades[cover] =
            qPremultiply(qRgba(color.red(), color.green(), color.blue(), cover * color.alpha() / kFullCover));
    }
    // In strips that stay in the cache.
    constexpr int kStrip = 32;
    QImage strip(grid_.size.width(), kStrip, QImage::Format_ARGB32_Premultiplied);
    strip.setDevicePixelRatio(grid_.deviceRatio);
    for (int top = 0; top < grid_.size.height(); top += kStrip) {
        for (int y = 0; y < kStrip; ++y) {
            auto* out = reinterpret_cast<QRgb*>(strip.scanLine(y));
            if (top + y >= grid_.size.height()) {
                std::fill_n(out, grid_.size.width(), 0);
                continue;
            }
            const std::uint8_t* in =
                coverage_.data() + static_cast<std::ptrdiff_t>(top + y + margin_) * stride_ + margin_;
            std::transform(in, in + grid_.size.width(), out, [&](std::uint8_t cover) { return shades[cover]; });
        }
        grid_.put(painter, {0, top}, strip);
    }
}

} // namespace quintuple
