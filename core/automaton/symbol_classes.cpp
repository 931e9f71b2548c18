#include "core/automaton/symbol_classes.h"

#include "core/base/hashing.h"
#include <algorithm>
#include <unordered_map>

namespace quintuple {
namespace {

/// For each symbol, the first whose column has the same hash.
std::vector<Symbol> firstWithSameHash(const Automaton& automaton) {
    std::vector<std::uint64_t> hashes(automaton.alphabet().size() + 1);
    for (State state = 0; state < automaton.stateCount(); ++state) {
        for (const Move& move : automaton.moves(state)) {
            hashes[std::min(indexOf(move.symbol), hashes.size() - 1)] +=
                scrambled((std::uint64_t{state} + 1) << 32U | move.target);
        }
    }
    std::unordered_map<std::uint64_t, Symbol> firstOfHash;
    std::vector<Symbol> first;
    for (const Symbol symbol : automaton.alphabet().symbols()) {
        first.push_back(firstOfHash.try_emplace(hashes[indexOf(symbol)], symbol).first->second);
    }
    return first;
}

/// Puts each symbol whose column is not that of its `first` after all in a class of its own.
void partFalseMatches(const Automaton& automaton, std::vector<Symbol>& first) {
    std::vector<std::size_t> counts(first.size());
    std::vector<bool> differs(first.size());
    for (State state = 0; state < automaton.stateCount(); ++state) {
        for (const Move& move : automaton.moves(state)) {
            if (const std::size_t index = indexOf(move.symbol); move.symbol != kEpsilon) {
                ++counts[index];
                if (first[index] != move.symbol &&
                    !std::ranges::binary_search(automaton.moves(state), Move{first[index], move.target})) {
                    differs[index] = true;
                }
            }
        }
    }
    for (std::size_t index = 0; index < first.size(); ++index) {
        if (differs[index] || counts[index] != counts[indexOf(first[index])]) {
            first[index] = symbolAt(index);
        }
    }
}

} // namespace

SymbolClasses::SymbolClasses(const Automaton& automaton)
    : alphabet_(automaton.alphabet()), classOf_(firstWithSameHash(automaton)), merged_(automaton) {
    if (classOf_ == alphabet_.symbols()) {
        return;
    }
    partFalseMatches(automaton, classOf_);
    Alphabet firsts;
    for (Symbol& symbol : classOf_) {
        symbol = firsts.add(alphabet_.name(symbol));
    }
    merged_ = automaton.over(firsts);
}

Automaton SymbolClasses::expanded(const Automaton& automaton, Budget& budget) const {
    const std::size_t classCount = automaton.alphabet().size();
    if (classCount == alphabet_.size()) {
        return automaton;
    }
    std::vector<std::vector<Symbol>> members(classCount + 1);
    for (const Symbol symbol : alphabet_.symbols()) {
        members[indexOf(classOf(symbol))].push_back(symbol);
    }
    members.back() = {kEpsilon};
    const auto symbolsOf = [&](Move move) { return std::span(members[std::min(indexOf(move.symbol), classCount)]); };
    std::size_t moveCount = 0;
    for (const Move& move : automaton.rows().moves) {
        moveCount += symbolsOf(move).size();
    }
    budget.checkMemory(moveCount * sizeof(Move));

    Automaton::Rows rows{alphabet_, automaton.initialStates()};
    rows.moves.reserve(moveCount);
    std::vector<State> targetOf(classCount, kNoState);
    for (State state = 0; state < automaton.stateCount(); ++state) {
        const std::span<const Move> moves = automaton.moves(state);
        const std::size_t before = rows.moves.size();
        // A row that is well filled is quicker to walk in the alphabet's order than to sort afterwards.
        if (automaton.isDeterministic() && moves.size() * 8 >= classCount) {
            std::ranges::fill(targetOf, kNoState);
            std::ranges::for_each(moves, [&](Move move) { targetOf[indexOf(move.symbol)] = move.target; });
            for (std::size_t index = 0; index < classOf_.size(); ++index) {
                if (const State target = targetOf[indexOf(classOf_[index])]; target != kNoState) {
                    rows.moves.add({symbolAt(index), target});
                }
            }
        } else {
            for (const Move& move : moves) {
                std::ranges::for_each(symbolsOf(move), [&](Symbol symbol) { rows.moves.add({symbol, move.target}); });
            }
            std::sort(rows.moves.begin() + before, rows.moves.end());
        }
        rows.endState(automaton.isAccepting(state));
        budget.tick(rows.moves.size() - before + 1);
    }
    return Automaton::fromRows(std::move(rows));
}

} // namespace quintuple
