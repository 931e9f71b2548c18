#include "core/regex/elimination.h"

#include "core/constructions/completion.h"

namespace quintuple {

Elimination::Elimination(const Automaton& automaton, Budget& budget)
    : algebra_(automaton.alphabet(), budget), out_(automaton.stateCount() + 2), in_(out_.size()),
      weights_(automaton.stateCount()) {
    automaton.requireInitialState();
    const auto connect = [&](State source, State target, Term term) {
        out_[source][target] = term;
        in_[target].insert(source);
    };
    for (State state = 0; state < automaton.stateCount(); ++state) {
        std::map<State, std::vector<Symbol>> symbolsTo;
        for (const Move& move : automaton.moves(state)) {
            symbolsTo[move.target].push_back(move.symbol);
        }
        for (const auto& [target, symbols] : symbolsTo) {
            connect(state, target, algebra_.oneOf(symbols));
        }
        if (automaton.isInitial(state)) {
            connect(start(), state, Algebra::kEmptyWord);
        }
        if (automaton.isAccepting(state)) {
            connect(state, end(), Algebra::kEmptyWord);
        }
    }
    for (State state = 0; state < automaton.stateCount(); ++state) {
        reweigh(state);
    }
}

Elimination::Term Elimination::label(State source, State target) const {
    const auto found = out_[source].find(target);
    return found == out_[source].end() ? Algebra::kNothing : found->second;
}

StateSet Elimination::remaining() const {
    StateSet states;
    for (const auto& [weight, state] : queue_) {
        states.push_back(state);
    }
    makeSet(states);
    return states;
}

void Elimination::reweigh(State state) {
    // The weight of Delgado and Morais: each label in is copied once for each way out, and the other way round.
    // A hub is simply put last, so that the states round it are not slowed by summing its labels.
    constexpr std::size_t kHub = 200;
    const double loops = out_[state].contains(state) ? 1 : 0;
    const double ways = static_cast<double>(in_[state].size()) - loops;
    const double exits = static_cast<double>(out_[state].size()) - loops;
    const auto size = [&](State source, State target) {
        return static_cast<double>(algebra_.sizeOf(label(source, target)));
    };
    double weight = 1e15 + ways * exits;
    if (in_[state].size() + out_[state].size() < kHub) {
        weight = loops * size(state, state) * (ways * exits - 1);
        // The small extra takes short labels first among equals, so a long chain is joined by halves.
        for (const State source : in_[state]) {
            weight += source == state ? 0 : size(source, state) * (exits - 1 + 1e-6);
        }
        for (const auto& [target, term] : out_[state]) {
            weight += target == state ? 0 : size(state, target) * (ways - 1 + 1e-6);
        }
    }
    queue_.erase({weights_[state], state});
    queue_.emplace(weights_[state] = weight, state);
}

std::vector<Elimination::Bypass> Elimination::eliminate(State state) {
    const Term loop = label(state, state);
    out_[state].erase(state);
    in_[state].erase(state);
    queue_.erase({weights_[state], state});
    std::vector<Bypass> bypasses;
    for (const State source : in_[state]) {
        for (const auto& [target, outOf] : out_[state]) {
            Bypass bypass{source, target, label(source, target), label(source, state), loop, outOf};
            std::ignore = algebra_.takeLaws();
            const Term path = loop == Algebra::kNothing
                                  ? algebra_.concatenate({bypass.into, outOf})
                                  : algebra_.concatenate({bypass.into, algebra_.star(loop), outOf});
            bypass.after = out_[source][target] =
                bypass.before == Algebra::kNothing ? path : algebra_.unite({bypass.before, path});
            bypass.laws = algebra_.takeLaws();
            in_[target].insert(source);
            bypasses.push_back(std::move(bypass));
        }
        out_[source].erase(state);
    }
    std::set<State> neighbours = std::exchange(in_[state], {});
    for (const auto& [target, term] : std::exchange(out_[state], {})) {
        in_[target].erase(state);
        neighbours.insert(target);
    }
    for (const State neighbour : neighbours) {
        if (neighbour < start()) {
            reweigh(neighbour);
        }
    }
    return bypasses;
}

Regex toRegex(const Automaton& automaton, Budget& budget) {
    Elimination elimination(trim(automaton).automaton, budget);
    while (elimination.cheapest() != kNoState) {
        elimination.eliminate(elimination.cheapest());
    }
    return elimination.algebra().extract(elimination.label(elimination.start(), elimination.end()));
}

} // namespace quintuple
