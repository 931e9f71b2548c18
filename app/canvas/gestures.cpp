#include "app/canvas/gestures.h"

#include "app/canvas/canvas.h"
#include "app/canvas/canvas_commands.h"
#include "app/canvas/edge_routing.h"
#include "app/document/open_document.h"
#include "core/document/edits.h"
#include "core/document/placement.h"

#include <QPainter>

#include <algorithm>

namespace quintuple {

namespace {

constexpr double kSnapOnScreen = 7;

/// Applies a set operation of <algorithm> to each list of two selections.
template <class Operation>
Selection combined(const Selection& first, const Selection& second, Operation operation) {
    Selection result;
    operation(first.states, second.states, std::back_inserter(result.states));
    operation(first.edges, second.edges, std::back_inserter(result.edges));
    operation(first.notes, second.notes, std::back_inserter(result.notes));
    return result;
}

/// To a multiple of 45° if it is near one, and otherwise to a whole degree.
double snappedAngle(QPointF vector) {
    const double angle = angleOf(vector);
    const double neat = std::round(angle / 45) * 45;
    return std::abs(angle - neat) < 8 ? neat : std::round(angle);
}

void paintGuides(QPainter& painter, const std::vector<QLineF>& guides) {
    QPen pen(Colors::current().accent, 1, Qt::DashLine);
    pen.setCosmetic(true);
    painter.setPen(pen);
    for (const QLineF& guide : guides) {
        painter.drawLine(guide);
    }
}

/// A drag whose outcome is one function of the document, shown as a draft and then made for good.
class DraftGesture : public Gesture {
public:
    DraftGesture(Canvas& canvas, QString description) : canvas_(canvas), description_(std::move(description)) {}

    void drag(QPointF point, Qt::KeyboardModifiers modifiers) final {
        follow(point, !modifiers.testFlag(Qt::AltModifier));
        AutomatonDocument draft = canvas_.document().automaton();
        apply(draft);
        canvas_.showDraft(draft);
    }

    void drop() final {
        canvas_.document().edit(description_, [this](AutomatonDocument& document, Selection&) { apply(document); });
    }

protected:
    virtual void follow(QPointF point, bool snaps) = 0;
    virtual void apply(AutomatonDocument& document) const = 0;

    [[nodiscard]] Canvas& canvas() const { return canvas_; }
    [[nodiscard]] QPointF centreOf(State state) const { return canvas_.scene().states[state].shape.centre; }

private:
    Canvas& canvas_;
    QString description_;
};

class MoveGesture : public DraftGesture {
public:
    MoveGesture(Canvas& canvas, Hit hit, QPointF from, bool narrowsOnClick)
        : DraftGesture(canvas, Canvas::tr("Move")), grabbed_(selectionOf(canvas.scene(), hit)), from_(from),
          anchor_(hit.onState() ? centreOf(hit.state()) : from), narrowsOnClick_(narrowsOnClick) {}

    void click() override {
        if (narrowsOnClick_) {
            canvas().document().select(grabbed_);
        }
    }

    void paint(QPainter& painter) const override { paintGuides(painter, alignment_.guides); }

private:
    void follow(QPointF point, bool snaps) override {
        const double reach = snaps && !grabbed_.states.empty() ? kSnapOnScreen / canvas().zoom() : 0;
        alignment_ = align(canvas().scene(), anchor_ + point - from_, reach, canvas().document().selection().states);
    }

    void apply(AutomatonDocument& document) const override {
        edits::move(document, canvas().document().selection(), toPoint(alignment_.point - anchor_));
    }

    Selection grabbed_;
    QPointF from_;
    QPointF anchor_;
    bool narrowsOnClick_;
    Alignment alignment_;
};

/// Bends an edge so that the spot that was grabbed follows the pointer, or turns a loop.
class ShapeGesture : public DraftGesture {
public:
    ShapeGesture(Canvas& canvas, const EdgeItem& item, QPointF from)
        : DraftGesture(canvas, item.edge.isLoop() ? Canvas::tr("Turn Loop") : Canvas::tr("Bend Transition")),
          edge_(item.edge), from_(from), startBend_(item.bend) {}

private:
    void follow(QPointF point, bool snaps) override {
        const QPointF source = centreOf(edge_.source);
        if (edge_.isLoop()) {
            value_ = snaps ? snappedAngle(point - source) : std::round(angleOf(point - source));
            return;
        }
        const QPointF chord = centreOf(edge_.target) - source;
        const double t =
            std::clamp(QPointF::dotProduct(from_ - source, unit(chord)) / std::max(1.0, lengthOf(chord)), 0.2, 0.8);
        value_ = std::round(startBend_ + QPointF::dotProduct(point - from_, leftOf(unit(chord))) / (4 * t * (1 - t)));
        if (snaps && std::abs(value_) < kSnapOnScreen / canvas().zoom()) {
            value_ = 0;
        }
    }

    void apply(AutomatonDocument& document) const override {
        edits::resetShape(document, edge_);
        EdgeShape& shape = document.drawing.edges[edge_];
        (edge_.isLoop() ? shape.angle : shape.bend) = value_;
    }

    Edge edge_;
    QPointF from_;
    double startBend_;
    double value_ = 0;
};

class StartArrowGesture : public DraftGesture {
public:
    StartArrowGesture(Canvas& canvas, State state)
        : DraftGesture(canvas, Canvas::tr("Turn Start Arrow")), state_(state) {}

private:
    void follow(QPointF point, bool snaps) override {
        angle_ = snaps ? snappedAngle(point - centreOf(state_)) : std::round(angleOf(point - centreOf(state_)));
    }

    void apply(AutomatonDocument& document) const override { document.drawing.startAngles[state_] = angle_; }

    State state_;
    double angle_ = 0;
};

/// Pulls a transition from a state's rim: to another state, back to itself, or to a new one.
class ConnectGesture : public Gesture {
public:
    ConnectGesture(Canvas& canvas, State source) : canvas_(canvas), source_(source) {}

    void drag(QPointF point, Qt::KeyboardModifiers modifiers) override {
        constexpr double kCatchesTarget = 16;
        constexpr double kRoomForNewState = 48;
        const Scene& scene = canvas_.scene();
        const auto distance = [&](const StateItem& item) { return item.shape.distanceTo(point); };
        const auto nearest = std::ranges::min_element(scene.states, {}, distance);
        const auto state = static_cast<State>(nearest - scene.states.begin());
        target_ = distance(*nearest) < (state == source_ ? kRoomForNewState : kCatchesTarget) ? state : kNoState;
        place_ = align(scene, point, modifiers.testFlag(Qt::AltModifier) ? 0 : kSnapOnScreen / canvas_.zoom());
    }

    void drop() override {
        if (target_ == kNoState) {
            canvas_.commands().connectToNewState(source_, place_.point);
        } else {
            canvas_.commands().connectStates({source_, target_});
        }
    }

    void paint(QPainter& painter) const override {
        const Colors& colors = Colors::current();
        const StateShape& from = canvas_.scene().states[source_].shape;
        const StateShape to = target_ == kNoState ? StateShape{place_.point} : canvas_.scene().states[target_].shape;
        const QPen pen(colors.accent, 2, Qt::SolidLine, Qt::RoundCap);
        if (target_ == kNoState) {
            paintGuides(painter, place_.guides);
            paintStateOutline(painter, to, 0, QPen(colors.accent, 1.5, Qt::DashLine), colors.surface);
        } else {
            paintStateOutline(painter, to, 4, pen);
        }
        paintArrow(painter,
                   target_ == source_ ? loopArrow(from, -90)
                                      : Arrow::along(Curve::bent(from.centre, to.centre, 0), &from, &to),
                   pen);
    }

private:
    Canvas& canvas_;
    State source_;
    State target_ = kNoState;
    Alignment place_;
};

class BandGesture : public Gesture {
public:
    BandGesture(Canvas& canvas, QPointF from) : canvas_(canvas), kept_(canvas.document().selection()), from_(from) {}

    void drag(QPointF point, Qt::KeyboardModifiers /*modifiers*/) override {
        band_ = QRectF(from_, point).normalized();
        canvas_.document().select(combined(kept_, canvas_.scene().within(band_), std::ranges::set_union));
    }

    void drop() override {}

    void paint(QPainter& painter) const override {
        QColor fill = Colors::current().accent;
        painter.setPen(QPen(fill, 1 / canvas_.zoom()));
        fill.setAlpha(24);
        painter.setBrush(fill);
        painter.drawRect(band_);
    }

private:
    Canvas& canvas_;
    Selection kept_;
    QPointF from_;
    QRectF band_;
};

} // namespace

Selection selectionOf(const Scene& scene, Hit hit) {
    if (hit.onState() || hit.part == Hit::Part::StartArrow) {
        return {.states = {hit.state()}};
    }
    if (hit.onEdge()) {
        return {.edges = {scene.edges[hit.index].edge}};
    }
    return hit.part == Hit::Part::Note ? Selection{.notes = {hit.index}} : Selection{};
}

bool includes(const Selection& whole, const Selection& part) {
    return combined(part, whole, std::ranges::set_difference).empty();
}

Alignment align(const Scene& scene, QPointF point, double reach, const StateSet& moving) {
    std::optional<QPointF> column;
    std::optional<QPointF> row;
    for (State state = 0; state < scene.states.size(); ++state) {
        if (std::ranges::binary_search(moving, state)) {
            continue;
        }
        const QPointF centre = scene.states[state].shape.centre;
        const auto offer = [&](std::optional<QPointF>& best, double gap) {
            if (std::abs(gap) < reach && (!best || lengthOf(centre - point) < lengthOf(*best - point))) {
                best = centre;
            }
        };
        offer(column, centre.x() - point.x());
        offer(row, centre.y() - point.y());
    }
    Alignment result{{column ? column->x() : std::round(point.x()), row ? row->y() : std::round(point.y())}};
    for (const std::optional<QPointF>& other : {column, row}) {
        if (other) {
            const QPointF step = unit(*other - result.point) * kStateRadius;
            result.guides.emplace_back(result.point + step, *other - step);
        }
    }
    return result;
}

std::unique_ptr<Gesture> beginGesture(Canvas& canvas, QPointF point, Qt::KeyboardModifiers modifiers) {
    OpenDocument& document = canvas.document();
    const Hit hit = canvas.hitAt(point);
    const Selection pressed = selectionOf(canvas.scene(), hit);
    const bool extends = modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    const bool movable = hit.part == Hit::Part::State || hit.part == Hit::Part::Note;
    if (extends) {
        document.select(combined(document.selection(), pressed, std::ranges::set_symmetric_difference));
    } else if (!movable || !includes(document.selection(), pressed)) {
        document.select(pressed);
    }

    if (movable && includes(document.selection(), pressed)) {
        return std::make_unique<MoveGesture>(canvas, hit, point, !extends);
    }
    if (hit.part == Hit::Part::Rim) {
        return std::make_unique<ConnectGesture>(canvas, hit.state());
    }
    if (hit.part == Hit::Part::StartArrow) {
        return std::make_unique<StartArrowGesture>(canvas, hit.state());
    }
    if (hit.onEdge()) {
        return std::make_unique<ShapeGesture>(canvas, canvas.scene().edges[hit.index], point);
    }
    return std::make_unique<BandGesture>(canvas, point);
}

} // namespace quintuple
