#include "core/practice/generator.h"

#include "core/automaton/stepper.h"
#include "core/constructions/determinize.h"
#include "core/constructions/minimize.h"
#include "core/constructions/product.h"
#include "core/decisions/properties.h"
#include <algorithm>
#include <random>

namespace quintuple {
namespace {

/// Draws automata at random until one is good enough.
class Generator {
public:
    Generator(Drill drill, ProblemSize size, std::uint32_t seed) : level_(static_cast<State>(size)) {
        std::seed_seq seeds{seed, static_cast<std::uint32_t>(drill), level_};
        random_.seed(seeds);
        alphabet_ = Alphabet(pick(2) == 0 ? std::vector<std::string>{"a", "b"} : std::vector<std::string>{"0", "1"});
    }

    Problem run() {
        while (true) {
            const Automaton nfa = drawNfa(3 + level_, 3 + level_, level_);
            Word word(4 + 2 * level_);
            std::ranges::generate(word, [this] { return symbolAt(pick(2)); });
            Stepper stepper(nfa);
            std::vector<StateSet> sets{stepper.start()};
            for (const Symbol symbol : word) {
                sets.push_back(stepper.step(sets.back(), symbol));
            }
            const std::set<StateSet> distinct(sets.begin(), sets.end());
            if (!sets.back().empty() && distinct.size() >= 3 + level_ &&
                std::ranges::count_if(distinct, [](const StateSet& set) { return set.size() > 1; }) >= 2) {
                return {Drill::Run, {named(nfa)}, word};
            }
        }
    }

    /// Some closure needs two λ-moves in a row, and none is everything.
    Problem closures(Drill drill) {
        const State count = drill == Drill::Closures ? 4 + level_ * 3 / 2 : 4 + level_;
        while (true) {
            const Automaton nfa = drawNfa(count, 2, 2 + (drill == Drill::Closures ? 1 + level_ : level_));
            Stepper stepper(nfa);
            bool chains = false;
            std::size_t largest = 0;
            for (State state = 0; state < count; ++state) {
                const std::size_t size = stepper.closure({state}).size();
                chains = chains || size > nfa.moves(state, kEpsilon).size() + 1;
                largest = std::max(largest, size);
            }
            if (chains && largest < count && largest <= 4) {
                return {drill, {named(nfa)}};
            }
        }
    }

    Problem subsets() {
        const State count = 3 + level_;
        while (true) {
            const Automaton nfa = drawNfa(count, 3, level_ == 0 ? 0 : 1);
            const auto [dfa, subsets] = determinize(nfa, budget_);
            State proper = 0;
            for (State state = 0; state < dfa.stateCount(); ++state) {
                proper += subsets(state).size() > 1 ? 1 : 0;
            }
            if (dfa.stateCount() > count && dfa.stateCount() <= count + 2 && proper >= count - 1 &&
                minimize(dfa, budget_).dfa.stateCount() >= 3) {
                return {Drill::Subsets, {named(nfa)}};
            }
        }
    }

    /// A minimal DFA, of which some states are then doubled.
    Problem mergeable(Drill drill) {
        const State classes = 3 + level_;
        const State count = 5 + level_ * 3 / 2;
        while (true) {
            const Automaton minimal = drawMinimalDfa(classes);
            std::vector<State> classOf;
            std::vector<StateSet> members(classes);
            Automaton::Parts parts{count, alphabet_, {}, {0}};
            for (State state = 0; state < count; ++state) {
                members[classOf.emplace_back(state < classes ? state : pick(classes))].push_back(state);
                if (minimal.isAccepting(classOf.back())) {
                    parts.accepting.push_back(state);
                }
            }
            for (State state = 0; state < count; ++state) {
                for (const Move& move : minimal.moves(classOf[state])) {
                    parts.transitions.push_back(
                        {state, move.symbol, members[move.target][pick(members[move.target].size())]});
                }
            }
            const Automaton dfa = inOrderOfDiscovery(Automaton(parts));
            if (dfa.stateCount() == count && (level_ == 0 || needsTwoRounds(minimal))) {
                return {drill, {AutomatonDocument({dfa, StateNames::lettered(count)})}};
            }
        }
    }

    Problem pairs() {
        const Construction construction =
            std::array{Construction::Intersect, Construction::Union, Construction::Difference}.at(pick(3));
        while (true) {
            const Automaton first = drawMinimalDfa(level_ == 2 ? 3 : 2);
            const Automaton second = drawMinimalDfa(level_ == 0 ? 2 : 3);
            const Automaton both = product(first, second, ruleOf(construction), budget_).automaton;
            if (both.stateCount() >= 4 + level_ && both.stateCount() <= 7 &&
                minimize(both, budget_).dfa.stateCount() >= 3) {
                return {
                    .drill = Drill::Product,
                    .operands = {AutomatonDocument({first, StateNames::lettered(first.stateCount())}), named(second)},
                    .product = construction};
            }
        }
    }

private:
    /// Not by a standard distribution, whose results differ between libraries.
    State pick(std::size_t count) { return static_cast<State>(random_() % count); }

    static AutomatonDocument named(const Automaton& automaton) {
        return AutomatonDocument({automaton, StateNames::numbered(automaton.stateCount())});
    }

    /// The accessible part of a DFA, numbered so that it reads from left to right.
    Automaton inOrderOfDiscovery(const Automaton& dfa) { return determinize(dfa, budget_).dfa; }

    /// A path through all the states and `extra` more moves on symbols, beside `slides` λ-moves. Every move joins near
    /// neighbours, which keeps the diagram clear.
    Automaton drawNfa(State count, State extra, State slides) {
        while (true) {
            Automaton::Parts parts{count, alphabet_, {}, {0}, {count - 1}};
            const State moves = count - 1 + extra + slides;
            for (State index = 0; index < moves; ++index) {
                const State source = index + 1 < count ? index : pick(count);
                const State target =
                    index + 1 < count ? index + 1 : std::clamp<State>(source + pick(5), 2, count + 1) - 2;
                parts.transitions.push_back({source, symbolAt(pick(2)), target});
            }
            for (State index = 0; index < slides; ++index) {
                parts.transitions[pick(moves)].symbol = kEpsilon;
            }
            const auto uses = [&](Symbol symbol) {
                return static_cast<State>(std::ranges::count(parts.transitions, symbol, &Transition::symbol));
            };
            const auto isIdle = [](const Transition& move) {
                return move.symbol == kEpsilon && move.source == move.target;
            };
            if (uses(kEpsilon) == slides && uses(symbolAt(0)) > 1 && uses(symbolAt(1)) > 1 &&
                std::ranges::none_of(parts.transitions, isIdle)) {
                if (Automaton nfa(parts); nfa.transitionCount() == moves) {
                    return nfa;
                }
            }
        }
    }

    Automaton drawMinimalDfa(State count) {
        while (true) {
            Automaton::Parts parts{count, alphabet_, {}, {0}};
            for (State state = 0; state < count; ++state) {
                for (const Symbol symbol : alphabet_.symbols()) {
                    parts.transitions.push_back({state, symbol, pick(count)});
                }
                if (pick(3) == 0) {
                    parts.accepting.push_back(state);
                }
            }
            if (const Automaton dfa(parts); isMinimal(dfa, budget_)) {
                return inOrderOfDiscovery(dfa);
            }
        }
    }

    /// Whether two states of a minimal DFA agree on all words of one symbol or none.
    static bool needsTwoRounds(const Automaton& dfa) {
        std::set<std::vector<bool>> signatures;
        for (State state = 0; state < dfa.stateCount(); ++state) {
            signatures.insert({dfa.isAccepting(state), dfa.isAccepting(dfa.next(state, symbolAt(0))),
                               dfa.isAccepting(dfa.next(state, symbolAt(1)))});
        }
        return signatures.size() < dfa.stateCount();
    }

    std::mt19937 random_;
    State level_;
    Alphabet alphabet_;
    Budget budget_;
};

} // namespace

Problem generateProblem(Drill drill, ProblemSize size, std::uint32_t seed) {
    // The two ways to minimize get the same DFA, so that they can be compared.
    Generator generator(drill == Drill::PairTable ? Drill::Partitions : drill, size, seed);
    switch (drill) {
    case Drill::Run: return generator.run();
    case Drill::Closures:
    case Drill::RemoveEpsilon: return generator.closures(drill);
    case Drill::Subsets: return generator.subsets();
    case Drill::Partitions:
    case Drill::PairTable: return generator.mergeable(drill);
    case Drill::Product: break;
    }
    return generator.pairs();
}

} // namespace quintuple
