// The geometry of a diagram, worked out from a document: where each circle, arrow and label is. It holds no
// state of its own, and the same scene serves the screen, hit-testing and export.
#pragma once

#include "app/canvas/geometry.h"
#include "app/ui/math_text.h"
#include "core/base/notation.h"
#include "core/document/automaton_document.h"

#include <optional>
#include <vector>

namespace quintuple {

/// Larger automata are shown as tables only.
inline constexpr State kMostDrawnStates = 5000;
inline constexpr std::size_t kMostDrawnTransitions = 50'000;

[[nodiscard]] inline bool isDrawable(const Automaton& automaton) {
    return automaton.stateCount() <= kMostDrawnStates && automaton.transitionCount() <= kMostDrawnTransitions;
}

/// A line that ends in an arrowhead.
struct Arrow {
    /// Up to the head's base.
    Curve line;
    QPointF tip;

    /// `whole`, cut to run from the rim of `from` to the rim of `to`. Either may be null, for a loose end.
    [[nodiscard]] static Arrow along(const Curve& whole, const StateShape* from, const StateShape* to);

    void shift(QPointF offset) {
        line.shift(offset);
        tip += offset;
    }
};

struct StateItem {
    StateShape shape;
    MathText name;
    bool accepting = false;
    std::optional<Arrow> start;
};

struct EdgeItem {
    Edge edge;
    Arrow arrow;
    /// As drawn, whether the user or the program chose it; for a loop, its angle.
    double bend = 0;
    MathText label;
    QPointF labelCentre;

    [[nodiscard]] QRectF labelRect() const { return rectAround(labelCentre, label.size() + QSizeF(4, 0)); }
};

struct NoteItem {
    QString text;
    QRectF rect;
};

/// What lies under a point.
struct Hit {
    enum class Part { Nothing, State, Rim, StartArrow, Edge, Label, Note };

    Part part = Part::Nothing;
    /// A state, or a place in the scene's edges or notes.
    std::size_t index = 0;

    [[nodiscard]] bool onState() const { return part == Part::State || part == Part::Rim; }
    [[nodiscard]] bool onEdge() const { return part == Part::Edge || part == Part::Label; }
    [[nodiscard]] State state() const { return static_cast<State>(index); }
    bool operator==(const Hit&) const = default;
};

struct SceneStyle {
    Notation notation;
    /// The symbols are formulas to be shown as they are, such as the expressions of state elimination.
    bool formulaLabels = false;
};

struct Scene {
    std::vector<StateItem> states;
    /// Sorted by edge.
    std::vector<EdgeItem> edges;
    std::vector<NoteItem> notes;
    QRectF bounds;

    /// Empty if the automaton is too large to draw.
    [[nodiscard]] static Scene of(const AutomatonDocument& document, const SceneStyle& style);

    /// This scene of the drawing `before`, with the same automaton drawn as `after`. Only what has moved is redone, and
    /// nothing else makes way for it, so it is quick enough for each frame of a drag in a large diagram.
    [[nodiscard]] Scene redrawn(const Drawing& before, const Drawing& after) const;

    [[nodiscard]] const EdgeItem* find(Edge edge) const;

    /// `slack` is how far off a line the point may be, in the scene's units.
    [[nodiscard]] Hit hitAt(QPointF point, double slack) const;

    /// The states, labels and notes that `area` touches.
    [[nodiscard]] Selection within(const QRectF& area) const;

    [[nodiscard]] QRectF boundsOf(const Selection& selection) const;
};

/// The text of a state, the shape that it needs, and the label of an edge with these symbols.
[[nodiscard]] MathText stateText(const std::string& name);
[[nodiscard]] double stretchFor(const MathText& name, bool accepting);
[[nodiscard]] MathText labelText(std::span<const std::string> symbols, const SceneStyle& style);

[[nodiscard]] QFont noteFont();
inline constexpr double kNotePadding = 9;

} // namespace quintuple
