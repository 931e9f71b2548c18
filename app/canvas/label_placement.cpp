#include "app/canvas/label_placement.h"

#include "app/canvas/spatial_grid.h"

#include <algorithm>

namespace quintuple {

namespace {

constexpr std::size_t kMostEdgesToAvoid = 800;
constexpr int kMostTriesInCrowd = 4;

/// The centre of a label that stands just clear of `point` in the direction `away`.
QPointF besides(QPointF point, QPointF away, QSizeF size, double gap) {
    return point + away * (gap + std::abs(away.x()) * (size.width() / 2 + 2) + std::abs(away.y()) * size.height() / 2);
}

/// Offers places for an edge's label, the best first, until `settles(centre)` is true.
template <class Settles>
void offerPlaces(const Scene& scene, const Drawing& drawing, const EdgeItem& item, Settles settles) {
    const Curve& line = item.arrow.line;
    const QSizeF size = item.label.size();
    const StateShape& source = scene.states[item.edge.source].shape;
    if (const auto shape = drawing.edges.find(item.edge); shape != drawing.edges.end()) {
        const std::optional<Point>& label = shape->second.label;
        if (label && !shape->second.route.empty() && settles(source.centre + toQt(*label))) {
            return;
        }
    }
    const bool isLoop = item.edge.isLoop();
    if (isLoop && settles(besides(source.hubTowards(item.bend) + towards(item.bend) * (kStateRadius + 35),
                                  towards(item.bend), size, 1))) {
        return;
    }
    // Outside a curve, and above a straight line or else to its right.
    const QPointF left = leftOf(line.directionAt(0.5));
    const bool upIsLeft = std::abs(left.y()) > 0.05 ? left.y() < 0 : left.x() > 0;
    const bool prefersLeft = isLoop || (std::abs(item.bend) > 4 ? item.bend > 0 : upIsLeft);
    const double side = prefersLeft ? 1 : -1;
    for (const double gap : {2.0, 14.0, 30.0}) {
        for (const double t : {0.54, 0.42, 0.66, 0.3, 0.78, 0.18, 0.9}) {
            const QPointF away = leftOf(line.directionAt(t)) * side;
            const QPointF point = line.at(t);
            if (settles(besides(point, away, size, gap)) || (!isLoop && settles(besides(point, -away, size, gap)))) {
                return;
            }
        }
    }
}

class LabelPlacer {
public:
    LabelPlacer(Scene& scene, const Drawing& drawing)
        : scene_(scene), drawing_(drawing), crowded_(scene.edges.size() > kMostEdgesToAvoid) {
        for (const StateItem& state : scene.states) {
            addBox(grown(state.shape.rect(), -2));
            if (state.start) {
                addLine(*state.start);
            }
        }
        for (const EdgeItem& item : scene.edges) {
            if (!crowded_) {
                addLine(item.arrow);
            }
        }
    }

    void placeAll() {
        // Loops have the least choice, so they go first.
        for (const bool loops : {true, false}) {
            for (EdgeItem& item : scene_.edges) {
                if (item.edge.isLoop() == loops) {
                    place(item);
                }
            }
        }
    }

private:
    void addBox(const QRectF& box) { boxes_.insert(box, box); }

    void addLine(const Arrow& arrow) {
        for (const QPointF point : arrow.line.samples(7)) {
            lines_.insert({point, point}, point);
        }
        lines_.insert({arrow.tip, arrow.tip}, arrow.tip);
    }

    [[nodiscard]] double costAt(const QRectF& rect) const {
        double cost = 0;
        boxes_.near(rect, [&](const QRectF& box) {
            if (const QRectF shared = box & rect; !shared.isEmpty()) {
                cost += 200 + shared.width() * shared.height();
            }
        });
        lines_.near(rect, [&](QPointF point) { cost += rect.contains(point) ? 12 : 0; });
        return cost;
    }

    void place(EdgeItem& item) {
        QPointF best;
        double bestCost = std::numeric_limits<double>::infinity();
        double rank = 0;
        int tries = crowded_ ? kMostTriesInCrowd : std::numeric_limits<int>::max();
        offerPlaces(scene_, drawing_, item, [&](QPointF centre) {
            item.labelCentre = centre;
            if (const double cost = rank + costAt(item.labelRect()); cost < bestCost) {
                bestCost = cost;
                best = centre;
            }
            rank += 2.5;
            return bestCost <= rank || --tries == 0;
        });
        item.labelCentre = best;
        addBox(item.labelRect());
    }

    Scene& scene_;
    const Drawing& drawing_;
    bool crowded_;
    SpatialGrid<QRectF> boxes_;
    SpatialGrid<QPointF> lines_;
};

} // namespace

void placeLabelsPlainly(const Scene& scene, const Drawing& drawing, std::span<EdgeItem* const> edges) {
    for (EdgeItem* item : edges) {
        offerPlaces(scene, drawing, *item, [item](QPointF centre) {
            item->labelCentre = centre;
            return true;
        });
    }
}

void placeLabels(Scene& scene, const Drawing& drawing) {
    LabelPlacer(scene, drawing).placeAll();
}

} // namespace quintuple
