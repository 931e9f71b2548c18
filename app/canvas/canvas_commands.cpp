#include "app/canvas/canvas_commands.h"

#include "app/canvas/gestures.h"
#include "app/common/strings.h"
#include "app/document/clipboard.h"
#include "app/document/open_document.h"
#include "app/ui/inline_editor.h"
#include "app/ui/preferences.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/edits.h"
#include "core/document/placement.h"
#include "core/formats/symbol_list.h"

#include <QKeyEvent>
#include <QMenu>

#include <algorithm>

namespace quintuple {

namespace {

constexpr int kNudgeMergeId = 1;

/// JFLAP reads `ab` as two symbols, so its users are told that here it is one.
QString remarkOnLabel(const QString& text) {
    try {
        for (const std::string& symbol : parseSymbolList(text.toStdString())) {
            if (characterCount(symbol) > 1 && !symbol.ends_with('-')) {
                return CanvasCommands::tr("“%1” is one long symbol. Put commas between alternatives.")
                    .arg(toQt(symbol));
            }
        }
    } catch (const InputError&) { // half typed; Enter says what is wrong
    }
    return {};
}

/// `offset`, or if `piece` would land among what is drawn, one that puts it below that.
QPointF clearOffset(const Scene& scene, const Scene& piece, QPointF offset) {
    if (scene.bounds.intersects(piece.bounds.translated(offset))) {
        offset.setY(scene.bounds.bottom() + 24 - piece.bounds.top());
    }
    return offset.toPoint();
}

} // namespace

Selection applyStencil(AutomatonDocument& document, const Scene& scene, Stencil stencil, std::optional<QPointF> point) {
    if (stencil == Stencil::Note) {
        document.drawing.notes.push_back(
            {CanvasCommands::tr("Note").toStdString(), toPoint(point.value_or(QPointF()))});
        return {.notes = {document.drawing.notes.size() - 1}};
    }
    const Hit hit = point && stencil != Stencil::State ? scene.hitAt(*point, 0) : Hit{};
    const StateSet states{
        hit.onState()
            ? hit.state()
            : edits::addState(document, point ? std::optional(toPoint(align(scene, *point, 12).point)) : std::nullopt)};
    if (stencil == Stencil::Initial) {
        edits::setInitial(document, states, true);
    } else if (stencil == Stencil::Accepting) {
        edits::setAccepting(document, states, true);
    }
    return {states};
}

CanvasCommands::CanvasCommands(Canvas& canvas, Preferences& preferences)
    : QObject(&canvas), canvas_(canvas), document_(canvas.document()), preferences_(preferences),
      editor_(new InlineEditor(&canvas)) {
    connect(&canvas, &Canvas::viewChanged, editor_, &InlineEditor::reposition);
}

bool CanvasCommands::isTyping() const {
    return editor_->isOpen();
}

void CanvasCommands::finishTyping() {
    editor_->finish();
}

void CanvasCommands::cancelTyping() {
    editor_->cancel();
}

void CanvasCommands::add(Stencil stencil, std::optional<QPointF> point) {
    finishTyping();
    if (!isDrawable(document_.automaton().automaton)) {
        return;
    }
    if (stencil == Stencil::Note) {
        const QRectF bounds = canvas_.scene().bounds;
        const QPointF position = point.value_or(bounds.bottomLeft() + QPointF(0, 20));
        canvas_.reveal({position, QSizeF(300, 100) / canvas_.zoom()});
        editNote(document_.automaton().drawing.notes.size(), position, {});
        return;
    }
    canvas_.setFocus();
    document_.edit(tr("Add State"), [&](AutomatonDocument& document, Selection& selection) {
        selection = applyStencil(document, canvas_.scene(), stencil, point);
    });
    if (!point && !canvas_.visibleContent().contains(canvas_.scene().boundsOf(document_.selection()))) {
        canvas_.fit();
    }
}

QRect CanvasCommands::fieldAt(QPointF point) const {
    return rectAround(canvas_.toWidget(point), {64, 28}).toRect();
}

void CanvasCommands::editName(State state, const QString& typed) {
    editor_->open({.text = typed.isEmpty() ? toQt(document_.automaton().names[state]) : typed,
                   .selectAll = typed.isEmpty(),
                   .place = [this, centre = canvas_.scene().states[state].shape.centre] { return fieldAt(centre); },
                   .accept =
                       [this, state](const QString& text) {
                           document_.edit(tr("Rename State"), [&](AutomatonDocument& document, Selection&) {
                               edits::renameState(document, state, fromUser(text));
                           });
                       }});
}

void CanvasCommands::editLabel(Edge edge, const QString& text, bool selectAll, std::optional<QPointF> newState) {
    const bool isNew = !edits::hasEdge(document_.automaton().automaton, edge);
    const auto apply = [=](AutomatonDocument& document, const std::vector<std::string>& symbols) {
        if (newState) {
            edits::addState(document, toPoint(*newState));
        }
        edits::setEdgeSymbols(document, edge, symbols);
    };
    if (isNew) {
        AutomatonDocument draft = document_.automaton();
        apply(draft, {""});
        canvas_.showDraft(draft);
    }
    const EdgeItem* item = canvas_.scene().find(edge);
    if (item == nullptr) { // one more state has made it too large to draw
        canvas_.dropDraft();
        return;
    }
    editor_->open({.text = text,
                   .placeholder = toQt(preferences_.notation().emptyWord()),
                   .hint = preferences_.respell(tr("a  or  a,b  or  0-9.  Empty for λ.")),
                   .remarkOn = remarkOnLabel,
                   .emptyNeedsEnter = true,
                   .selectAll = selectAll,
                   .place = [this, centre = item->labelCentre] { return fieldAt(centre); },
                   .accept =
                       [=, this](const QString& typed) {
                           document_.edit(isNew ? tr("Add Transition") : tr("Change Label"),
                                          [&](AutomatonDocument& document, Selection& selection) {
                                              apply(document, parseSymbolList(typed.toStdString()));
                                              selection = {.edges = {edge}};
                                          });
                       },
                   .closed = [this](int) { canvas_.dropDraft(); }});
}

void CanvasCommands::editNote(std::size_t index, QPointF position, const QString& typed) {
    const std::vector<Note>& notes = document_.automaton().drawing.notes;
    const bool isNew = index == notes.size();
    editor_->open({.text = (isNew ? QString() : toQt(notes[index].text)) + typed,
                   .placeholder = tr("Note"),
                   .hint = tr("Shift+Enter starts a new line."),
                   .multiline = true,
                   .place = [this, position] { return QRect(canvas_.toWidget(position).toPoint(), QSize()); },
                   .accept =
                       [=, this](const QString& text) {
                           document_.edit(isNew ? tr("Add Note") : tr("Change Note"), [&](AutomatonDocument& document,
                                                                                          Selection& selection) {
                               if (isNew) {
                                   document.drawing.notes.push_back({.position = toPoint(position.toPoint())});
                               }
                               document.drawing.notes[index].text = fromUser(text);
                               selection = {.notes = {index}};
                               if (text.trimmed().isEmpty()) {
                                   edits::remove(document, std::exchange(selection, {}));
                               }
                           });
                       }});
}

void CanvasCommands::connectStates(Edge edge) {
    // Drawing an edge that is there already adds to its symbols.
    const std::vector<std::string> symbols = edits::symbolsOn(document_.automaton().automaton, edge);
    editLabel(edge, symbols.empty() ? QString() : toQt(spellSymbolList(symbols, preferences_.notation())) + ',', false);
}

void CanvasCommands::connectToNewState(State source, QPointF point) {
    editLabel({source, document_.automaton().automaton.stateCount()}, {}, false, point);
}

void CanvasCommands::connectSelected() {
    finishTyping();
    const StateSet& states = document_.selection().states;
    if (states.size() == 1 || states.size() == 2) {
        const Edge edge{states.front(), states.back()};
        const bool isAnchored = anchor_ == edge.source || anchor_ == edge.target;
        const bool goesBack =
            isAnchored ? anchor_ == edge.target : edits::hasEdge(document_.automaton().automaton, edge);
        connectStates(goesBack ? Edge{edge.target, edge.source} : edge);
    }
}

void CanvasCommands::activate(QPointF point) {
    finishTyping();
    const Hit hit = canvas_.hitAt(point);
    document_.select(selectionOf(canvas_.scene(), hit));
    if (hit.part == Hit::Part::Nothing) {
        add(Stencil::State, point);
    } else if (hit.onState()) {
        toggleAccepting();
    } else if (hit.part != Hit::Part::StartArrow) {
        editSelected();
    }
}

void CanvasCommands::editSelected(const QString& typed) {
    finishTyping();
    const Selection selection = document_.selection();
    if (selection.size() != 1 || !isDrawable(document_.automaton().automaton)) {
        return;
    }
    canvas_.dropDraft();
    canvas_.reveal(canvas_.scene().boundsOf(selection));
    if (!selection.states.empty()) {
        editName(selection.states.front(), typed);
    } else if (!selection.notes.empty()) {
        editNote(selection.notes.front(), canvas_.scene().notes[selection.notes.front()].rect.topLeft(), typed);
    } else {
        const Edge edge = selection.edges.front();
        const std::string label =
            spellSymbolList(edits::symbolsOn(document_.automaton().automaton, edge), preferences_.notation());
        editLabel(edge, typed.isEmpty() ? toQt(label) : typed, typed.isEmpty());
    }
}

void CanvasCommands::toggleInitial() {
    document_.edit(tr("Change Initial States"), [](AutomatonDocument& document, Selection& selection) {
        edits::toggleInitial(document, selection.states);
    });
}

void CanvasCommands::toggleAccepting() {
    document_.edit(tr("Change Accepting States"), [](AutomatonDocument& document, Selection& selection) {
        edits::toggleAccepting(document, selection.states);
    });
}

void CanvasCommands::nudge(QPointF direction, bool far) {
    document_.edit(tr("Move"),
                   [&](AutomatonDocument& document, Selection& selection) {
                       edits::move(document, selection, toPoint(direction * (far ? 24 : 4)));
                   },
                   {.mergeId = kNudgeMergeId});
}

void CanvasCommands::removeSelected() {
    document_.edit(tr("Delete"), [](AutomatonDocument& document, Selection& selection) {
        edits::remove(document, std::exchange(selection, {}));
    });
}

void CanvasCommands::resetShapes() {
    document_.edit(tr("Reset Shape"), [](AutomatonDocument& document, Selection& selection) {
        for (const Edge edge : selection.edges) {
            edits::resetShape(document, edge);
        }
    });
}

void CanvasCommands::selectAll() {
    document_.select(canvas_.scene().within(grown(canvas_.scene().bounds, 1)));
}

void CanvasCommands::copy() const {
    if (const Selection& selection = document_.selection(); !selection.states.empty() || !selection.notes.empty()) {
        copyToClipboard(edits::extract(document_.automaton(), selection), preferences_.notation());
    }
}

void CanvasCommands::paste(std::optional<QPointF> point) {
    AutomatonDocument piece;
    try {
        piece = automatonOnClipboard();
    } catch (const Error& error) {
        emit canvas_.refused(tr("The clipboard holds no automaton. %1").arg(preferences_.say(error.message())));
        return;
    }
    placeRemaining(piece.automaton, piece.drawing);
    const Scene shapes = Scene::of(piece, canvas_.sceneStyle());
    const QRectF visible = canvas_.visibleContent();
    const QPointF centre = point.value_or(visible.contains(shapes.bounds) ? shapes.bounds.center() : visible.center());
    const QPointF offset = point ? QPointF((centre - shapes.bounds.center()).toPoint())
                                 : clearOffset(canvas_.scene(), shapes, centre - shapes.bounds.center());
    document_.edit(tr("Paste"), [&](AutomatonDocument& document, Selection& selection) {
        selection = edits::insert(document, piece, toPoint(offset));
    });
    if (!visible.contains(canvas_.scene().boundsOf(document_.selection()))) {
        canvas_.fit();
    }
}

void CanvasCommands::walk(bool forwards, bool pairs) {
    const Scene& scene = canvas_.scene();
    const Selection now = document_.selection();
    const bool goesOn = now.states.size() == 2 && std::ranges::binary_search(now.states, anchor_);
    const State anchor = !pairs || now.states.empty() ? kNoState : (goesOn ? anchor_ : now.states.front());
    std::vector<Selection> stops;
    for (State state = 0; state < scene.states.size(); ++state) {
        stops.push_back({anchor == kNoState ? StateSet{state} : StateSet{anchor, state}});
        makeSet(stops.back().states);
    }
    if (anchor == kNoState) {
        std::ranges::transform(scene.edges, std::back_inserter(stops),
                               [](const EdgeItem& item) { return Selection{.edges = {item.edge}}; });
        for (std::size_t note = 0; note < scene.notes.size(); ++note) {
            stops.push_back({.notes = {note}});
        }
    }
    if (!forwards) {
        std::ranges::reverse(stops);
    }
    if (!stops.empty()) {
        const auto current = std::ranges::find(stops, now);
        document_.select(current == stops.end() || current + 1 == stops.end() ? stops.front() : *(current + 1));
        anchor_ = anchor;
        canvas_.reveal(scene.boundsOf(document_.selection()));
    }
}

bool CanvasCommands::handleKey(const QKeyEvent& event) {
    const QHash<int, QPointF> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    const int key = event.key();
    const QString text = event.text();
    if (event.matches(QKeySequence::Copy)) {
        copy();
    } else if (event.matches(QKeySequence::Cut)) {
        copy();
        removeSelected();
    } else if (event.matches(QKeySequence::Paste)) {
        paste();
    } else if (event.matches(QKeySequence::SelectAll)) {
        selectAll();
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        removeSelected();
    } else if (key == Qt::Key_F2 || key == Qt::Key_Return || key == Qt::Key_Enter) {
        editSelected();
    } else if (key == Qt::Key_PageDown || key == Qt::Key_PageUp) {
        walk(key == Qt::Key_PageDown, event.modifiers().testFlag(Qt::ShiftModifier));
    } else if (key == Qt::Key_Escape && !document_.selection().empty()) {
        document_.select({});
    } else if (arrows.contains(key) && document_.selection().empty()) {
        canvas_.reveal(canvas_.visibleContent()
                           .translated(arrows[key] * 40 / canvas_.zoom())
                           .marginsRemoved(QMarginsF(8, 8, 8, 8) / canvas_.zoom()));
    } else if (arrows.contains(key)) {
        nudge(arrows[key], event.modifiers().testFlag(Qt::ShiftModifier));
    } else if (!text.isEmpty() && text.front().isPrint() && event.modifiers() != Qt::ControlModifier &&
               event.modifiers() != Qt::AltModifier) {
        editSelected(text);
    } else {
        return false;
    }
    return true;
}

void CanvasCommands::fillSelectionMenu(QMenu& menu) {
    const Selection& selection = document_.selection();
    const Automaton& automaton = document_.automaton().automaton;
    if (!selection.states.empty()) {
        const auto addToggle = [&](const QString& text, bool (Automaton::*holds)(State) const,
                                   void (CanvasCommands::*toggle)()) {
            QAction* action = menu.addAction(text, this, toggle);
            action->setCheckable(true);
            action->setChecked(
                std::ranges::all_of(selection.states, [&](State state) { return (automaton.*holds)(state); }));
        };
        addToggle(tr("&Initial"), &Automaton::isInitial, &CanvasCommands::toggleInitial);
        addToggle(tr("&Accepting"), &Automaton::isAccepting, &CanvasCommands::toggleAccepting);
        if (selection.states.size() <= 2) {
            menu.addAction(selection.states.size() == 1 ? tr("Add &Loop") : tr("Add &Transition"), this,
                           &CanvasCommands::connectSelected);
        }
    }
    if (selection.size() == 1) {
        menu.addAction(selection.states.empty() ? tr("&Edit") : tr("&Rename"), this, [this] { editSelected(); });
    }
    if (std::ranges::any_of(selection.edges,
                            [&](Edge edge) { return document_.automaton().drawing.edges.contains(edge); })) {
        menu.addAction(tr("Reset &Shape"), this, &CanvasCommands::resetShapes);
    }
    menu.addSeparator();
    if (selection.size() > selection.edges.size()) {
        menu.addAction(tr("C&ut"), this, [this] {
            copy();
            removeSelected();
        });
        menu.addAction(tr("&Copy"), this, &CanvasCommands::copy);
    }
    menu.addAction(tr("&Delete"), this, &CanvasCommands::removeSelected);
}

void CanvasCommands::showMenu(QPointF point, bool byMouse) {
    if (const Selection under = selectionOf(canvas_.scene(), canvas_.hitAt(point));
        byMouse && (under.empty() || !includes(document_.selection(), under))) {
        document_.select(under);
    }
    auto* menu = new QMenu(&canvas_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (document_.selection().empty()) {
        menu->addAction(tr("Add &State"), this, [this, point] { add(Stencil::State, point); });
        menu->addAction(tr("Add &Note"), this, [this, point] { add(Stencil::Note, point); });
        menu->addSeparator();
        menu->addAction(tr("&Paste"), this, [this, point] { paste(point); });
        menu->addAction(tr("Select &All"), this, &CanvasCommands::selectAll);
        menu->addAction(tr("&Fit in Window"), &canvas_, &Canvas::fit);
    } else {
        fillSelectionMenu(*menu);
    }
    menu->popup(canvas_.mapToGlobal(canvas_.toWidget(point)).toPoint());
}

} // namespace quintuple
