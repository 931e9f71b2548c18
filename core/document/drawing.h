// Where things stand on the canvas. Units are pixels at 100%, y points down, and angles are in degrees,
// clockwise from the right. Whatever is left unset is placed by the program.
#pragma once

#include "core/automaton/automaton.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace quintuple {

/// No coordinate is further from the origin than this.
inline constexpr double kMaxCoordinate = 1e7;

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

/// The arrow that all the transitions from one state to another share.
struct Edge {
    State source = 0;
    State target = 0;

    [[nodiscard]] bool isLoop() const { return source == target; }
    auto operator<=>(const Edge&) const = default;
};

/// Members of a JSON object that this version does not know, as JSON text, kept to be written back.
using UnknownKeys = std::vector<std::pair<std::string, std::string>>;

struct EdgeShape {
    /// How far the middle lies from the straight line, to the left of the direction of travel.
    std::optional<double> bend;
    /// For a loop, the side of the state that it is on.
    std::optional<double> angle;
    /// Cubic Bézier segments, 3n + 1 points relative to the source's centre, as a layout routed the edge.
    std::vector<Point> route;
    /// The centre of the label on that route, relative to the source's centre.
    std::optional<Point> label;
    UnknownKeys unknown;

    bool operator==(const EdgeShape&) const = default;
};

struct Note {
    std::string text;
    /// The top left corner.
    Point position;
    UnknownKeys unknown;

    bool operator==(const Note&) const = default;
};

struct Drawing {
    /// The states' centres. It may be shorter than the list of states, but never ends in an unset entry.
    std::vector<std::optional<Point>> positions;
    std::map<Edge, EdgeShape> edges;
    /// The side that a start arrow comes from.
    std::map<State, double> startAngles;
    std::vector<Note> notes;

    [[nodiscard]] std::optional<Point> position(State state) const {
        return state < positions.size() ? positions[state] : std::nullopt;
    }

    void place(State state, Point point) {
        if (state >= positions.size()) {
            positions.resize(state + 1);
        }
        positions[state] = point;
    }

    bool operator==(const Drawing&) const = default;
};

} // namespace quintuple
