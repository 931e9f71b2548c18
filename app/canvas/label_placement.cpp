#include "app/canvas/label_placement.h"

#include "app/canvas/spatial_grid.h"

#include <algorithm>

namespace quintuple {

namespace {

constexpr std::size_t kMostEdgesToAvoid = 800;

/// The centre of a label that stands just clear of `point` in the direction `away`.
QPointF besides(QPointF point, QPointF away, QSizeF size, double gap) {
    return point + away * (gap + std::abs(away.x()) * (size.width() / 2 + 2) + std::abs(away.y()) * size.height() / 2);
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

    [[nodiscard]] std::vector<QPointF> candidates(const EdgeItem& item) const {
        const Curve& line = item.arrow.line;
        const QSizeF size = item.label.size();
        std::vector<QPointF> places;
        if (const auto shape = drawing_.edges.find(item.edge); shape != drawing_.edges.end()) {
            if (const std::optional<Point>& label = shape->second.label; label && !shape->second.route.empty()) {
                places.push_back(scene_.states[item.edge.source].shape.centre + toQt(*label));
            }
        }
        if (item.edge.isLoop()) {
            const QPointF apex =
                scene_.states[item.edge.source].shape.hubTowards(item.bend) + towards(item.bend) * (kStateRadius + 35);
            places.push_back(besides(apex, towards(item.bend), size, 1));
        }
        // Outside a curve, and above a straight line or else to its right.
        const QPointF left = leftOf(line.directionAt(0.5));
        const bool upIsLeft = std::abs(left.y()) > 0.05 ? left.y() < 0 : left.x() > 0;
        const bool prefersLeft = item.edge.isLoop() || (std::abs(item.bend) > 4 ? item.bend > 0 : upIsLeft);
        for (const double gap : {2.0, 14.0, 30.0}) {
            for (const double t : {0.54, 0.42, 0.66, 0.3, 0.78, 0.18, 0.9}) {
                const QPointF away = leftOf(line.directionAt(t)) * (prefersLeft ? 1 : -1);
                places.push_back(besides(line.at(t), away, size, gap));
                if (!item.edge.isLoop()) {
                    places.push_back(besides(line.at(t), -away, size, gap));
                }
            }
            if (crowded_) {
                break;
            }
        }
        return places;
    }

    void place(EdgeItem& item) {
        QPointF best;
        double bestCost = std::numeric_limits<double>::infinity();
        double rank = 0;
        for (const QPointF centre : candidates(item)) {
            if (bestCost <= rank) {
                break;
            }
            item.labelCentre = centre;
            if (const double cost = rank + costAt(item.labelRect()); cost < bestCost) {
                bestCost = cost;
                best = centre;
            }
            rank += 2.5;
        }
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

void placeLabels(Scene& scene, const Drawing& drawing) {
    LabelPlacer(scene, drawing).placeAll();
}

} // namespace quintuple
