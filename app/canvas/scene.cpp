#include "app/canvas/scene.h"

#include "app/canvas/edge_routing.h"
#include "app/canvas/label_placement.h"
#include "app/common/strings.h"
#include "core/base/text.h"
#include "core/document/edits.h"
#include "core/formats/symbol_list.h"

#include <QFontMetricsF>
#include <QGuiApplication>

#include <algorithm>
#include <map>

namespace quintuple {

namespace {

constexpr double kArrowLength = 10;

NoteItem noteItem(const Note& note) {
    constexpr double kWidest = 280;
    const QString text = toQt(note.text);
    const QSizeF size = QFontMetricsF(noteFont())
                            .boundingRect({0, 0, kWidest, 1e5}, Qt::TextWordWrap, text.isEmpty() ? " " : text)
                            .size();
    return {text, {toQt(note.position), size + QSizeF(kNotePadding * 2 + 1, kNotePadding * 1.5)}};
}

const EdgeShape* shapeIn(const Drawing& drawing, Edge edge) {
    const auto found = drawing.edges.find(edge);
    return found == drawing.edges.end() ? nullptr : &found->second;
}

void addEdges(Scene& scene, const Automaton& automaton, const SceneStyle& style) {
    std::map<std::vector<Symbol>, MathText> labels; // a large diagram has few different ones
    std::vector<Move> moves;
    std::vector<Symbol> symbols;
    for (State source = 0; source < automaton.stateCount(); ++source) {
        moves.assign(automaton.moves(source).begin(), automaton.moves(source).end());
        std::ranges::sort(moves, {}, [](Move move) { return std::pair(move.target, move.symbol); });
        for (auto move = moves.begin(); move != moves.end();) {
            const Edge edge{source, move->target};
            for (symbols.clear(); move != moves.end() && move->target == edge.target; ++move) {
                symbols.push_back(move->symbol);
            }
            const auto [label, isNew] = labels.try_emplace(symbols);
            if (isNew) {
                label->second = labelText(edits::symbolsOn(automaton, edge), style);
            }
            scene.edges.push_back({.edge = edge, .label = label->second});
        }
    }
}

QRectF boundsOfAll(const Scene& scene) {
    QRectF bounds;
    for (const StateItem& state : scene.states) {
        bounds |= state.shape.rect();
        if (state.start) {
            bounds |= grown(state.start->line.hull(), 4);
        }
    }
    for (const EdgeItem& edge : scene.edges) {
        bounds |= edge.labelRect();
        if (!bounds.contains(edge.arrow.line.hull())) {
            bounds |= grown(edge.arrow.line.path().boundingRect(), 1);
        }
    }
    for (const NoteItem& note : scene.notes) {
        bounds |= note.rect;
    }
    return bounds;
}

} // namespace

Arrow Arrow::along(const Curve& whole, const StateShape* from, const StateShape* to) {
    const double start = from == nullptr ? 0 : whole.leaves(*from, 0, 0, 0.5 + (from == to ? 0 : 0.5));
    const double end = to == nullptr ? 1 : whole.leaves(*to, 1, 1, from == to ? 0.5 : start);
    const QPointF tip = whole.at(end);
    const double base = whole.leaves({tip}, kArrowLength - kStateRadius, end, from == to ? 0.5 : start);
    return {whole.between(start, base), tip};
}

MathText stateText(const std::string& name) {
    return {toQt(abridged(typeset(name), 48)), 19};
}

double stretchFor(const MathText& name, bool accepting) {
    const double needed = name.size().width() / 2 + (accepting ? 9 : 6) - kStateRadius;
    return needed <= 0 ? 0 : needed + 5;
}

MathText labelText(std::span<const std::string> symbols, const SceneStyle& style) {
    const std::string text = style.formulaLabels ? join(symbols, ", ") : displaySymbolList(symbols, style.notation);
    // A lone dot or comma would pass for a speck.
    return {toQt(isOneOf(text, {".", ","}) ? "“" + text + "”" : abridged(text, 60)), 18};
}

QFont noteFont() {
    QFont font = QGuiApplication::font();
    font.setPixelSize(13);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

Scene Scene::of(const AutomatonDocument& document, const SceneStyle& style) {
    const Automaton& automaton = document.automaton;
    Scene scene;
    if (!isDrawable(automaton)) {
        return scene;
    }
    for (State state = 0; state < automaton.stateCount(); ++state) {
        StateItem& item = scene.states.emplace_back(
            StateItem{.name = stateText(document.names[state]), .accepting = automaton.isAccepting(state)});
        item.shape = {toQt(document.drawing.position(state).value_or(Point{})), stretchFor(item.name, item.accepting)};
    }
    addEdges(scene, automaton, style);
    std::ranges::transform(document.drawing.notes, std::back_inserter(scene.notes), noteItem);
    routeEdges(scene, document.drawing, automaton.initialStates());
    placeLabels(scene, document.drawing);
    scene.bounds = boundsOfAll(scene);
    return scene;
}

Scene Scene::redrawn(const Drawing& before, const Drawing& after) const {
    Scene scene = *this;
    std::vector<QPointF> offsets;
    for (State state = 0; state < states.size(); ++state) {
        StateItem& item = scene.states[state];
        const QPointF centre = toQt(after.position(state).value_or(Point{}));
        offsets.push_back(centre - std::exchange(item.shape.centre, centre));
        if (const auto angle = after.startAngles.find(state); item.start && angle != after.startAngles.end()) {
            item.start = startArrow(item.shape, angle->second);
        } else if (item.start) {
            item.start->shift(offsets.back());
        }
    }
    std::vector<EdgeItem*> changed;
    for (EdgeItem& item : scene.edges) {
        const EdgeShape* one = shapeIn(before, item.edge);
        const EdgeShape* other = shapeIn(after, item.edge);
        const QPointF offset = offsets[item.edge.source];
        if (lengthOf(offset - offsets[item.edge.target]) > 0.01 ||
            (one != nullptr && other != nullptr ? *one != *other : one != other)) {
            changed.push_back(&item);
        } else if (!offset.isNull()) {
            item.arrow.shift(offset);
            item.labelCentre += offset;
        }
    }
    rerouteEdges(scene, after, changed);
    placeLabelsPlainly(scene, after, changed);
    scene.notes.clear();
    std::ranges::transform(after.notes, std::back_inserter(scene.notes), noteItem);
    return scene;
}

const EdgeItem* Scene::find(Edge edge) const {
    const auto found = std::ranges::lower_bound(edges, edge, {}, &EdgeItem::edge);
    return found != edges.end() && found->edge == edge ? &*found : nullptr;
}

Hit Scene::hitAt(QPointF point, double slack) const {
    constexpr double kRimInside = 5;
    const double rimOutside = std::min(slack * 1.5, 16.0);
    Hit rim;
    for (std::size_t i = states.size(); i-- > 0;) {
        const double distance = states[i].shape.distanceTo(point);
        if (distance <= 0) {
            return {distance < -kRimInside ? Hit::Part::State : Hit::Part::Rim, i};
        }
        if (distance <= rimOutside) {
            rim = {Hit::Part::Rim, i};
        }
    }
    if (rim.onState()) {
        return rim;
    }
    Hit nearest;
    double least = slack;
    const auto consider = [&](const Arrow& arrow, Hit hit) {
        if (grown(arrow.line.hull(), slack).contains(point) && arrow.line.distanceTo(point) < least) {
            least = arrow.line.distanceTo(point);
            nearest = hit;
        }
    };
    for (std::size_t i = 0; i < edges.size(); ++i) {
        if (grown(edges[i].labelRect(), 2).contains(point)) {
            return {Hit::Part::Label, i};
        }
        consider(edges[i].arrow, {Hit::Part::Edge, i});
    }
    for (std::size_t i = 0; i < states.size(); ++i) {
        if (const std::optional<Arrow>& start = states[i].start) {
            consider(*start, {Hit::Part::StartArrow, i});
        }
    }
    for (std::size_t i = notes.size(); i-- > 0 && nearest == Hit{};) {
        if (notes[i].rect.contains(point)) {
            nearest = {Hit::Part::Note, i};
        }
    }
    return nearest;
}

Selection Scene::within(const QRectF& area) const {
    Selection selection;
    for (State state = 0; state < states.size(); ++state) {
        if (area.intersects(grown(states[state].shape.rect(), -5))) {
            selection.states.push_back(state);
        }
    }
    for (const EdgeItem& item : edges) {
        if (area.contains(item.labelCentre) || area.contains(item.arrow.line.at(0.5))) {
            selection.edges.push_back(item.edge);
        }
    }
    for (std::size_t i = 0; i < notes.size(); ++i) {
        if (area.intersects(notes[i].rect)) {
            selection.notes.push_back(i);
        }
    }
    return selection;
}

QRectF Scene::boundsOf(const Selection& selection) const {
    QRectF area;
    for (const State state : selection.states) {
        area |= state < states.size() ? states[state].shape.rect() : QRectF();
    }
    for (const Edge edge : selection.edges) {
        const EdgeItem* item = find(edge);
        area |= item == nullptr ? QRectF() : item->labelRect();
    }
    for (const std::size_t note : selection.notes) {
        area |= note < notes.size() ? notes[note].rect : QRectF();
    }
    return area;
}

} // namespace quintuple
