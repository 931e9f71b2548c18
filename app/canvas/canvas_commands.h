#pragma once

#include "app/canvas/canvas.h"

#include <QObject>

class QKeyEvent;
class QMenu;

namespace quintuple {

class InlineEditor;

/// All that is done on the canvas other than by dragging: typing in place, keys, the context menu and the clipboard.
/// Points are in the scene's coordinates.
class CanvasCommands : public QObject {
    Q_OBJECT

public:
    CanvasCommands(Canvas& canvas, Preferences& preferences);

    /// With no `point`, in a free place.
    void add(Stencil stencil, std::optional<QPointF> point = {});

    /// These open the label. Nothing changes until that is accepted.
    void connectStates(Edge edge);
    void connectToNewState(State source, QPointF point);

    /// A transition between the two selected states, or a loop on the one.
    void connectSelected();

    /// What a double click does.
    void activate(QPointF point);

    /// Opens the name, label or note that is selected, with `typed` in place of its text if there is any.
    void editSelected(const QString& typed = {});

    void toggleInitial();
    void toggleAccepting();

    /// Returns false for a key that means nothing here.
    bool handleKey(const QKeyEvent& event);

    /// With `byMouse`, for what is at `point`; otherwise for the selection.
    void showMenu(QPointF point, bool byMouse);

    [[nodiscard]] bool isTyping() const;
    void finishTyping();
    void cancelTyping();

private:
    void editName(State state, const QString& typed);
    void editLabel(Edge edge, const QString& text, bool selectAll, std::optional<QPointF> newState = {});
    void editNote(std::size_t index, QPointF position, const QString& typed);
    [[nodiscard]] QRect fieldAt(QPointF point) const;

    void nudge(QPointF direction, bool far);
    /// Selects the next or previous state, edge or note. With `pairs`, the next state beside the one that was selected
    /// first.
    void walk(bool forwards, bool pairs);
    void removeSelected();
    void resetShapes();
    void selectAll();
    void copy() const;
    void paste(std::optional<QPointF> point = {});
    void fillSelectionMenu(QMenu& menu);

    Canvas& canvas_;
    OpenDocument& document_;
    Preferences& preferences_;
    InlineEditor* editor_;
    /// The state that walk() began a pair with.
    State anchor_ = kNoState;
};

/// Adds what the stencil stands for at `point`, or gives its mark to the state there. Returns what it touched.
Selection applyStencil(AutomatonDocument& document, const Scene& scene, Stencil stencil, std::optional<QPointF> point);

} // namespace quintuple
