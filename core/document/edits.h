// The changes that a user can make to an automaton document. Each keeps names, drawing and unknown keys in step
// with the automaton, is linear in the document's size, and changes nothing if it throws InputError.
#pragma once

#include "core/document/automaton_document.h"

#include <optional>
#include <span>
#include <string>

namespace quintuple::edits {

/// The first name of the document's series (q0, q1… or A, B… or 0, 1…) that is free.
[[nodiscard]] std::string nextStateName(const AutomatonDocument& document);

/// The first state of a document is initial. With no `name` it gets the next, with no `position` a free place.
State addState(AutomatonDocument& document, std::optional<Point> position = {}, std::string name = {});

/// Throws InputError if the name is empty or taken.
void renameState(AutomatonDocument& document, State state, const std::string& name);

void setInitial(AutomatonDocument& document, std::span<const State> states, bool initial);
void setAccepting(AutomatonDocument& document, std::span<const State> states, bool accepting);

/// Gives the mark to all of `states`, or takes it from them if all have it.
void toggleInitial(AutomatonDocument& document, std::span<const State> states);
void toggleAccepting(AutomatonDocument& document, std::span<const State> states);

/// The names of the symbols on an edge, in the alphabet's order, with "" last for λ.
[[nodiscard]] std::vector<std::string> symbolsOn(const Automaton& automaton, Edge edge);

/// Makes these the symbols on the edge. New ones join the alphabet provisionally; none removes the edge.
void setEdgeSymbols(AutomatonDocument& document, Edge edge, std::span<const std::string> symbols);

/// Sets one cell of the transition table.
void setTargets(AutomatonDocument& document, State source, Symbol symbol, std::span<const State> targets);

/// Removes the transitions that `doomed` picks. Their symbols stay in the alphabet.
void removeTransitions(AutomatonDocument& document, const std::function<bool(const Transition&)>& doomed);

/// Declares the symbols that are new, at the end of the alphabet.
void addSymbols(AutomatonDocument& document, std::span<const std::string> symbols);

/// Relabels a column of the table. `symbols` take the place of `old`, each with the moves of the first of those.
/// With none, the column goes. Throws InputError if one of them has another column already.
void replaceSymbols(AutomatonDocument& document, std::span<const std::string> old,
                    std::span<const std::string> symbols);

/// Removes the selected states with their transitions, and the selected edges and notes.
void remove(AutomatonDocument& document, const Selection& selection);

/// Shifts the selected states and notes. An edge of which only one end moves loses its laid-out route.
void move(AutomatonDocument& document, const Selection& selection, Point offset);

/// Leaves the edge's shape to the program again.
void resetShape(AutomatonDocument& document, Edge edge);

/// A document of the selected states, the transitions among them and the selected notes.
[[nodiscard]] AutomatonDocument extract(const AutomatonDocument& document, const Selection& selection);

/// Adds `piece`, shifted by `offset`, and returns its place. Names that are taken are replaced, and its
/// initial states stay initial only if the document has none.
Selection insert(AutomatonDocument& document, const AutomatonDocument& piece, Point offset);

/// Replaces the automaton. States that keep their names keep their places; notes and tests stay.
void replaceAutomaton(AutomatonDocument& document, const NamedAutomaton& replacement);

/// The edges of an automaton, sorted.
[[nodiscard]] std::vector<Edge> edgesOf(const Automaton& automaton);

/// Whether some transition runs along the edge.
[[nodiscard]] bool hasEdge(const Automaton& automaton, Edge edge);

} // namespace quintuple::edits
