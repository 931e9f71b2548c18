#include "core/document/placement.h"

#include <algorithm>
#include <cmath>

namespace quintuple {

namespace {

constexpr double kColumnStep = 140;
constexpr double kRowStep = 120;

/// The unit vector to the left of the way from `from` to `to`.
Point leftNormal(Point from, Point to) {
    const double length = std::hypot(to.x - from.x, to.y - from.y);
    return length == 0 ? Point{0, -1} : Point{(to.y - from.y) / length, (from.x - to.x) / length};
}

/// Each state's distance from the initial states. An inaccessible state starts a search of its own.
std::vector<State> depths(const Automaton& automaton) {
    std::vector<State> depth(automaton.stateCount(), kNoState);
    std::vector<State> queue = automaton.initialStates();
    for (const State state : queue) {
        depth[state] = 0;
    }
    State unvisited = 0;
    for (std::size_t i = 0; i < automaton.stateCount(); ++i) {
        if (i == queue.size()) {
            while (depth[unvisited] != kNoState) {
                ++unvisited;
            }
            depth[unvisited] = 0;
            queue.push_back(unvisited);
        }
        for (const Move& move : automaton.moves(queue[i])) {
            if (depth[move.target] == kNoState) {
                depth[move.target] = depth[queue[i]] + 1;
                queue.push_back(move.target);
            }
        }
    }
    return depth;
}

} // namespace

Point shifted(Point point, Point offset) {
    return {std::clamp(point.x + offset.x, -kMaxCoordinate, kMaxCoordinate),
            std::clamp(point.y + offset.y, -kMaxCoordinate, kMaxCoordinate)};
}

Point freePlace(const Drawing& drawing) {
    constexpr int kPerRow = 4;
    constexpr double kClearance = 90;
    const Point origin = drawing.position(0).value_or(Point{});
    for (int slot = 0;; ++slot) {
        const int row = slot / kPerRow;
        const Point place{origin.x + slot % kPerRow * kColumnStep, origin.y + row * kRowStep};
        const auto isNear = [&](const std::optional<Point>& other) {
            return other && std::abs(other->x - place.x) < kClearance && std::abs(other->y - place.y) < kClearance;
        };
        if (std::ranges::none_of(drawing.positions, isNear)) {
            return shifted(place, {});
        }
    }
}

void placeRemaining(const Automaton& automaton, Drawing& drawing) {
    std::optional<Point> corner;
    for (const std::optional<Point>& position : drawing.positions) {
        if (position) {
            const Point below{position->x, position->y + kRowStep};
            corner = corner ? Point{std::min(corner->x, below.x), std::max(corner->y, below.y)} : below;
        }
    }
    const std::vector<State> depth = depths(automaton);
    std::vector<State> filled(automaton.stateCount());
    for (State state = 0; state < automaton.stateCount(); ++state) {
        if (!drawing.position(state)) {
            drawing.place(state, shifted(corner.value_or(Point{}),
                                         {depth[state] * kColumnStep, filled[depth[state]]++ * kRowStep}));
        }
    }
}

double bendThrough(Point from, Point to, Point through) {
    const Point normal = leftNormal(from, to);
    return (through.x - from.x) * normal.x + (through.y - from.y) * normal.y;
}

Point middleOfBend(Point from, Point to, double bend) {
    const Point normal = leftNormal(from, to);
    return {(from.x + to.x) / 2 + normal.x * bend, (from.y + to.y) / 2 + normal.y * bend};
}

} // namespace quintuple
