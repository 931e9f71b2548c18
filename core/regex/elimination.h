#pragma once

#include "core/automaton/automaton.h"
#include "core/regex/algebra.h"

#include <map>
#include <set>

namespace quintuple {

/// An automaton with expressions on its edges, between a new initial and a new final state, from which the old
/// states are taken out one by one.
class Elimination {
public:
    using Term = Algebra::Term;

    /// What became of one edge when a state between its ends went: `before + into loop* outOf`.
    struct Bypass {
        State source;
        State target;
        Term before, into, loop, outOf, after;
        std::vector<std::string_view> laws;
    };

    /// Throws InputError if there is no initial state.
    Elimination(const Automaton& automaton, Budget& budget);

    /// The two new states, which are numbered after the old.
    [[nodiscard]] State start() const { return static_cast<State>(out_.size() - 2); }
    [[nodiscard]] State end() const { return start() + 1; }

    [[nodiscard]] const std::map<State, Term>& edgesFrom(State state) const { return out_[state]; }
    [[nodiscard]] Term label(State source, State target) const;
    [[nodiscard]] Algebra& algebra() { return algebra_; }

    [[nodiscard]] StateSet remaining() const;

    /// The remaining state whose going lengthens the labels least, or kNoState if none remains.
    [[nodiscard]] State cheapest() const { return queue_.empty() ? kNoState : queue_.begin()->second; }

    std::vector<Bypass> eliminate(State state);

private:
    void reweigh(State state);

    Algebra algebra_;
    std::vector<std::map<State, Term>> out_;
    std::vector<std::set<State>> in_;
    std::vector<double> weights_;
    std::set<std::pair<double, State>> queue_;
};

/// An expression for the automaton's language. It can be exponentially long: LimitReached says so.
[[nodiscard]] Regex toRegex(const Automaton& automaton, Budget& budget);

} // namespace quintuple
