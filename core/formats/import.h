#pragma once

#include "core/base/budget.h"
#include "core/document/automaton_document.h"
#include <functional>
#include <string>
#include <vector>

namespace quintuple {

/// An automaton as it is gathered from a drawing program's file, where names may repeat and no alphabet is declared.
class Import {
public:
    explicit Import(Budget& budget) : budget_(budget) {}

    State addState(std::string name);
    void addTransition(State source, std::string_view symbol, State target);

    /// Transitions on every symbol but `excluded`, of all the symbols that the file turns out to name.
    void addTransitionsExcept(Edge edge, std::vector<std::string> excluded);

    /// Nothing happens for an empty text, or a position that is not known.
    void addNote(const std::string& text, std::optional<Point> position);
    void place(State state, std::optional<Point> position);

    /// A remark that hangs under a state becomes a note in that place.
    void addCaption(State state, const std::string& text);

    /// The symbols that are in `parts` now keep their order. Later ones are sorted after them.
    void keepSymbolOrder() { ordered_ = parts.alphabet.size(); }

    [[nodiscard]] const std::string& nameOf(State state) const { return names_[state]; }

    /// Gives primes to repeated names, with a warning for each state that has a place in the file.
    [[nodiscard]] AutomatonDocument finish(Warnings& warnings,
                                           const std::function<std::optional<Position>(State)>& placeOf) &&;

    Automaton::Parts parts;
    Drawing drawing;

private:
    Budget& budget_;
    std::vector<std::string> names_;
    std::vector<std::pair<Edge, std::vector<std::string>>> exceptions_;
    std::size_t ordered_ = 0;
};

} // namespace quintuple
