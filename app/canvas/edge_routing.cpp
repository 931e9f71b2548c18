#include "app/canvas/edge_routing.h"

#include "app/canvas/spatial_grid.h"

#include <algorithm>

namespace quintuple {

namespace {

constexpr double kUp = -90;
constexpr double kLeft = 180;

/// In a larger diagram nobody follows single edges past the states, and the search would slow every drag.
constexpr std::size_t kMostEdgesToSteer = 800;

class Router {
public:
    Router(Scene& scene, const Drawing& drawing) : scene_(scene), drawing_(drawing), taken_(scene.states.size()) {
        for (State state = 0; state < scene.states.size(); ++state) {
            nearby_.insert(grown(shapeOf(state).rect(), kClearance), state);
        }
    }

    void routeAll(const StateSet& initial) {
        for (EdgeItem& item : scene_.edges) {
            if (!item.edge.isLoop()) {
                route(item);
                noteRoute(item);
            } else if (const auto angle = shapeIn(item.edge).angle) {
                taken_[item.edge.source].push_back(*angle);
            }
        }
        for (const State state : initial) {
            const auto fixed = drawing_.startAngles.find(state);
            const double angle = fixed != drawing_.startAngles.end()
                                     ? fixed->second
                                     : freeSide(state, {kLeft, -135, 135, kUp, 90, -45, 45, 0}, 24);
            scene_.states[state].start = startArrow(shapeOf(state), angle);
            taken_[state].push_back(angle);
        }
        for (EdgeItem& item : scene_.edges) {
            if (item.edge.isLoop()) {
                const std::optional<double> fixed = shapeIn(item.edge).angle;
                item.bend = fixed ? *fixed : freeSide(item.edge.source, {kUp, 90, 0, kLeft, -45, -135, 45, 135}, 48);
                item.arrow = loopArrow(shapeOf(item.edge.source), item.bend);
            }
        }
    }

    void reroute(EdgeItem& item) {
        if (item.edge.isLoop()) {
            item.bend = shapeIn(item.edge).angle.value_or(item.bend);
            item.arrow = loopArrow(shapeOf(item.edge.source), item.bend);
        } else {
            route(item);
        }
    }

private:
    static constexpr double kClearance = 13;

    [[nodiscard]] const StateShape& shapeOf(State state) const { return scene_.states[state].shape; }

    [[nodiscard]] const EdgeShape& shapeIn(Edge edge) const {
        static const EdgeShape kAutomatic;
        const auto found = drawing_.edges.find(edge);
        return found == drawing_.edges.end() ? kAutomatic : found->second;
    }

    /// How deep the points reach into states other than the edge's own, summed.
    [[nodiscard]] double intrusion(const std::vector<QPointF>& points, Edge edge) const {
        double sum = 0;
        for (const QPointF point : points) {
            nearby_.near({point, point}, [&](State state) {
                if (state != edge.source && state != edge.target) {
                    sum += std::max(0.0, kClearance - shapeOf(state).distanceTo(point));
                }
            });
        }
        return sum;
    }

    [[nodiscard]] double automaticBend(Edge edge) const {
        const QPointF from = shapeOf(edge.source).centre;
        const QPointF to = shapeOf(edge.target).centre;
        const double length = lengthOf(to - from);
        const EdgeItem* opposite = scene_.find({edge.target, edge.source});
        const std::optional<double> oppositeBend = shapeIn({edge.target, edge.source}).bend;
        const bool paired = opposite != nullptr && std::abs(oppositeBend.value_or(0)) < 20;
        const double least = paired ? std::clamp(length * 0.13, 15.0, 30.0) : 0;
        if (scene_.edges.size() > kMostEdgesToSteer) {
            return least;
        }
        // Longer edges start further out, so that those which jump the same states nest.
        const double first = paired ? least : std::min(length * 0.12, 70.0);
        std::vector<double> bends{least};
        for (int step = 1; step <= 9; ++step) {
            bends.push_back(first + step * 14);
            if (opposite == nullptr) {
                bends.push_back(-bends.back());
            }
        }
        double best = least;
        double bestCost = std::numeric_limits<double>::infinity();
        for (const double bend : bends) {
            const double depth = intrusion(Curve::bent(from, to, bend).samples(12), edge);
            if (depth == 0) {
                return bend;
            }
            if (const double cost = depth + std::abs(bend) / 2; cost < bestCost) {
                bestCost = cost;
                best = bend;
            }
        }
        return best;
    }

    void route(EdgeItem& item) {
        const StateShape& from = shapeOf(item.edge.source);
        const StateShape& to = shapeOf(item.edge.target);
        const EdgeShape& shape = shapeIn(item.edge);
        if (shape.route.empty()) {
            item.bend = shape.bend ? *shape.bend : automaticBend(item.edge);
            item.arrow = Arrow::along(Curve::bent(from.centre, to.centre, item.bend), &from, &to);
        } else {
            std::vector<QPointF> points;
            for (const Point point : shape.route) {
                points.push_back(from.centre + toQt(point));
            }
            // The states may have changed size since the layout, so the ends go just inside their rims.
            const auto tuck = [](QPointF& end, const StateShape& state) {
                if (state.distanceTo(end) > 0) {
                    end = state.nearestOnRim(end);
                }
            };
            tuck(points.front(), from);
            tuck(points.back(), to);
            item.arrow = Arrow::along(Curve(std::move(points)), &from, &to);
            item.bend =
                QPointF::dotProduct(item.arrow.line.at(0.5) - from.centre, leftOf(unit(to.centre - from.centre)));
        }
    }

    /// For the loops and start arrows, which keep clear of it.
    void noteRoute(const EdgeItem& item) {
        if (scene_.edges.size() <= kMostEdgesToSteer) {
            for (const QPointF point : item.arrow.line.samples(12)) {
                lines_.insert({point, point}, point);
            }
        }
        taken_[item.edge.source].push_back(sideOf(shapeOf(item.edge.source), item.arrow.line.at(0)));
        taken_[item.edge.target].push_back(sideOf(shapeOf(item.edge.target), item.arrow.tip));
    }

    /// The angle of a point on the rim, as if the state were a circle.
    static double sideOf(const StateShape& shape, QPointF point) {
        const QPointF offset = point - shape.centre;
        return angleOf({offset.x() * kStateRadius / (kStateRadius + shape.stretch), offset.y()});
    }

    /// The first side that is `room` degrees from every arrow and has no state or line in front of it, or else the
    /// roomiest.
    [[nodiscard]] double freeSide(State state, std::initializer_list<double> sides, double room) const {
        double best = *sides.begin();
        double bestRoom = -std::numeric_limits<double>::infinity();
        for (const double side : sides) {
            double found = 180;
            for (const double angle : taken_[state]) {
                found = std::min(found, angleBetween(side, angle));
            }
            const QPointF hub = shapeOf(state).hubTowards(side);
            found = std::min(found, room) -
                    intrusion({hub + towards(side) * (kStateRadius + 25), hub + towards(side) * (kStateRadius + 45)},
                              {state, state});
            const QRectF ahead = rectAround(hub + towards(side) * (kStateRadius + 24), {30, 30});
            lines_.near(ahead, [&](QPointF point) { found -= ahead.contains(point) ? 6 : 0; });
            if (found > bestRoom) {
                bestRoom = found;
                best = side;
            }
        }
        return best;
    }

    Scene& scene_;
    const Drawing& drawing_;
    SpatialGrid<State> nearby_;
    SpatialGrid<QPointF> lines_;
    /// For each state, the sides at which arrows meet it.
    std::vector<std::vector<double>> taken_;
};

} // namespace

Arrow loopArrow(const StateShape& shape, double angle) {
    const QPointF hub = shape.hubTowards(angle);
    const auto out = [&](double turn, double distance) { return hub + towards(angle + turn) * distance; };
    const Curve whole({out(-20, kStateRadius - 2), out(-27, kStateRadius + 56), out(27, kStateRadius + 56),
                       out(20, kStateRadius - 2)});
    return Arrow::along(whole, &shape, &shape);
}

Arrow startArrow(const StateShape& shape, double angle) {
    const QPointF hub = shape.hubTowards(angle);
    return Arrow::along(Curve::bent(hub + towards(angle) * (kStateRadius + 34), hub, 0), nullptr, &shape);
}

void rerouteEdges(Scene& scene, const Drawing& drawing, std::span<EdgeItem* const> edges) {
    Router router(scene, drawing);
    for (EdgeItem* item : edges) {
        router.reroute(*item);
    }
}

void routeEdges(Scene& scene, const Drawing& drawing, const StateSet& initial) {
    Router(scene, drawing).routeAll(initial);
}

} // namespace quintuple
