#include "app/canvas/figure_frame.h"

namespace quintuple {
namespace {

AutomatonDocument documentAt(const Figure& figure, StepIndex step) {
    Automaton::Parts parts = figure.document.automaton.parts();
    std::erase_if(parts.transitions, [&](const Transition& transition) {
        return !figure.shows(transition, step) || !figure.shows(transition.source, step) ||
               !figure.shows(transition.target, step);
    });
    std::erase_if(parts.initial, [&](State state) { return !figure.showsInitial(state, step); });
    // Formulas of later steps are symbols too, and would make the same beginning look different.
    Alphabet used;
    for (Transition& transition : parts.transitions) {
        transition.symbol = used.add(parts.alphabet.name(transition.symbol));
    }
    parts.alphabet = used;
    AutomatonDocument document({Automaton(std::move(parts)), figure.document.names});
    document.drawing.positions = figure.document.drawing.positions;
    return document;
}

} // namespace

AutomatonDocument layoutSubjectOf(const Figure& figure) {
    constexpr StepIndex kStepWithNewEnds = 1;
    return figure.formulaLabels ? documentAt(figure, kStepWithNewEnds) : figure.document;
}

Scene sceneOf(const Figure& figure, Notation notation) {
    return Scene::of(layoutSubjectOf(figure), {notation, figure.formulaLabels});
}

FigureFrame::FigureFrame(Scene whole, const Figure& figure, StepIndex step, const Light* light, Notation notation)
    : scene(std::move(whole)) {
    if (figure.formulaLabels && !scene.states.empty()) {
        const QRectF room = scene.bounds;
        scene = Scene::of(documentAt(figure, step), {notation, true});
        scene.bounds |= room;
    }
    const Automaton& automaton = figure.document.automaton;
    for (State state = 0; state < scene.states.size(); ++state) {
        scene.states[state].accepting = figure.showsAccepting(state, step);
        if (!figure.showsInitial(state, step)) {
            scene.states[state].start.reset();
        }
        if (!figure.shows(state, step)) {
            emphasis.hidden.push_back(state);
        }
    }
    for (const auto& [state, since] : figure.dimmedSince) {
        if (since <= step) {
            emphasis.dimmed.push_back(state);
        }
    }
    for (const EdgeItem& item : scene.edges) {
        std::vector<std::string> symbols;
        for (const Move& move : automaton.moves(item.edge.source)) {
            if (move.target == item.edge.target && figure.shows({item.edge.source, move.symbol, move.target}, step)) {
                symbols.push_back(automaton.alphabet().name(move.symbol));
            }
        }
        emphasis.labels[item.edge] = labelText(symbols, {notation, figure.formulaLabels});
    }
    emphasis.groups = figure.classesAt(step);
    if (light != nullptr) {
        emphasis.highlight = {Tone::Active, light->states, light->trail, light->transitions};
        if (const std::optional<bool> accepted = light->verdict) {
            emphasis.highlight.tone = *accepted ? Tone::Accepted : Tone::Rejected;
        }
    }
}

} // namespace quintuple
