#include "app/layout/layout_problem.h"

#include "app/canvas/spatial_grid.h"
#include "core/document/edits.h"
#include "core/document/placement.h"

#include <QTextStream>

#include <algorithm>
#include <cmath>

namespace quintuple {

namespace {

QPointF readPoint(QTextStream& stream) {
    double x = 0;
    double y = 0;
    stream >> x >> y;
    if (!std::isfinite(x) || !std::isfinite(y)) {
        stream.setStatus(QTextStream::ReadCorruptData);
    }
    return stream.status() == QTextStream::Ok ? QPointF(x, y) : QPointF();
}

Point rounded(QPointF point) {
    return shifted({std::round(point.x()), std::round(point.y())}, {});
}

/// How far the route strays from the straight line between its states.
double swayOf(const Curve& route, QPointF from, QPointF to) {
    double sway = 0;
    for (const QPointF point : route.samples(10)) {
        sway = std::max(sway, std::abs(bendThrough(toPoint(from), toPoint(to), toPoint(point))));
    }
    return sway;
}

} // namespace

LayoutProblem::LayoutProblem(const AutomatonDocument& document, const SceneStyle& style)
    : document_(document), style_(style), edges_(edits::edgesOf(document.automaton)) {
    for (State state = 0; state < document.automaton.stateCount(); ++state) {
        stateSizes_.push_back(
            StateShape{{}, stretchFor(stateText(document.names[state]), document.automaton.isAccepting(state))}
                .rect()
                .size());
    }
}

QStringList LayoutProblem::enginesFor(LayoutStyle style) const {
    // dot's time grows with the edges that span several ranks: seconds for a random DFA of 100 states.
    const std::size_t states = stateSizes_.size();
    const auto links =
        static_cast<std::size_t>(std::ranges::count_if(edges_, [](Edge edge) { return !edge.isLoop(); }));
    QStringList engines;
    if (style == LayoutStyle::LeftToRight && (links <= 130 || (states <= 400 && links <= states * 5 / 4))) {
        engines << "dot";
    } else if (style == LayoutStyle::Circular && links <= 400) {
        engines << "circo";
    }
    if (states <= 150) {
        engines << "neato";
    }
    return engines << "sfdp";
}

QByteArray LayoutProblem::request(const QString& engine) const {
    QByteArray bytes;
    QTextStream stream(&bytes);
    stream << engine << ' ' << stateSizes_.size() << ' ' << edges_.size() << '\n';
    for (State state = 0; state < stateSizes_.size(); ++state) {
        stream << stateSizes_[state].width() << ' ' << stateSizes_[state].height() << ' '
               << (document_.automaton.isInitial(state) ? 1 : 0) << '\n';
    }
    for (const Edge edge : edges_) {
        const QSizeF label = labelText(edits::symbolsOn(document_.automaton, edge), style_).size();
        // Our loops are taller than dot's, so their labels ask for the difference.
        stream << edge.source << ' ' << edge.target << ' ' << label.width() + 8 << ' '
               << label.height() + (edge.isLoop() ? 14 : 0) << '\n';
    }
    stream.flush();
    return bytes;
}

void LayoutProblem::spread(std::vector<QPointF>& centres) const {
    // First scale, until the shorter edges have room for their states and a label between them.
    std::vector<double> factors;
    for (const Edge edge : edges_) {
        if (!edge.isLoop()) {
            const double wanted = (stateSizes_[edge.source].width() + stateSizes_[edge.target].width()) / 2 + 85;
            factors.push_back(wanted / std::max(1.0, lengthOf(centres[edge.target] - centres[edge.source])));
        }
    }
    std::ranges::sort(factors);
    const double factor = factors.empty() ? 1.5 : factors[factors.size() * 4 / 5];
    for (QPointF& centre : centres) {
        centre *= factor;
    }

    // Then move each state that is too near an earlier one to the first free spot on a spiral.
    SpatialGrid<QRectF> placed;
    for (std::size_t i = 0; i < centres.size(); ++i) {
        QRectF room;
        bool crowded = true;
        for (int turn = 0; crowded; ++turn) {
            room = grown(rectAround(centres[i] + towards(turn * 137.5) * 22 * std::sqrt(turn), stateSizes_[i]), 14);
            crowded = false;
            placed.near(room, [&](const QRectF& other) { crowded = crowded || other.intersects(room); });
        }
        centres[i] = room.center();
        placed.insert(room, room);
    }

    // Diagrams are read from the left.
    if (const StateSet& initial = document_.automaton.initialStates(); !initial.empty()) {
        const auto [left, right] = std::ranges::minmax(centres, {}, &QPointF::x);
        if (centres[initial.front()].x() > (left.x() + right.x()) / 2) {
            std::ranges::for_each(centres, [](QPointF& centre) { centre.rx() *= -1; });
        }
    }
}

void LayoutProblem::moveNotesAside(Drawing& drawing) const {
    if (drawing.notes.empty()) {
        return;
    }
    AutomatonDocument arranged = document_;
    arranged.drawing = drawing;
    const std::vector<NoteItem> notes = Scene::of(arranged, style_).notes;
    arranged.drawing.notes.clear();
    QPointF next = Scene::of(arranged, style_).bounds.bottomLeft() + QPointF(0, 24);
    for (std::size_t i = 0; i < notes.size(); ++i) {
        drawing.notes[i].position = rounded(next);
        next.ry() += notes[i].rect.height() + 10;
    }
}

std::optional<Drawing> LayoutProblem::drawingFrom(const QByteArray& answer, const QString& engine) const {
    constexpr double kStraightEnough = 7;
    QTextStream stream(answer);
    std::vector<QPointF> centres(stateSizes_.size());
    std::ranges::generate(centres, [&] { return readPoint(stream); });

    AutomatonDocument arranged = document_;
    Drawing& drawing = arranged.drawing;
    drawing.startAngles.clear();
    for (const Edge edge : edges_) {
        edits::resetShape(arranged, edge);
        int hasLabel = 0;
        std::size_t count = 0;
        stream >> hasLabel;
        const QPointF label = readPoint(stream);
        stream >> count;
        std::vector<QPointF> route;
        while (route.size() < count && stream.status() == QTextStream::Ok) {
            route.push_back(readPoint(stream));
        }
        // Loops are drawn our own way, and a route that is all but straight looks better straight.
        const QPointF from = centres[edge.source];
        if (engine == "dot" && !edge.isLoop() && route.size() >= 4 && route.size() % 3 == 1 &&
            swayOf(Curve(route), from, centres[edge.target]) > kStraightEnough) {
            EdgeShape& shape = drawing.edges[edge];
            std::ranges::transform(route, std::back_inserter(shape.route),
                                   [&](QPointF point) { return rounded(point - from); });
            shape.label = hasLabel != 0 ? std::optional(rounded(label - from)) : std::nullopt;
        }
    }
    if (stream.status() != QTextStream::Ok) {
        return std::nullopt;
    }
    if (engine != "dot") {
        spread(centres);
    }
    for (State state = 0; state < centres.size(); ++state) {
        drawing.place(state, rounded(centres[state]));
    }
    moveNotesAside(drawing);
    return drawing;
}

} // namespace quintuple
