#include "core/automaton/bit_stepper.h"

#include "core/automaton/stepper.h"
#include <bit>

namespace quintuple {
namespace {

void setBits(std::uint64_t* bits, std::span<const State> states) {
    for (const State state : states) {
        bits[state / 64] |= std::uint64_t{1} << (state % 64);
    }
}

} // namespace

StateSet statesIn(std::span<const std::uint64_t> bits) {
    StateSet states;
    for (std::size_t word = 0; word < bits.size(); ++word) {
        for (std::uint64_t rest = bits[word]; rest != 0; rest &= rest - 1) {
            states.push_back(static_cast<State>(word * 64 + std::countr_zero(rest)));
        }
    }
    return states;
}

std::size_t BitStepper::wordsFor(State stateCount) {
    const std::size_t words = std::max<std::size_t>(1, (stateCount + 63) / 64);
    return words <= 4 ? words : kMostWords;
}

bool BitStepper::suits(const Automaton& nfa) {
    constexpr std::size_t kMostTableWords = std::size_t{1} << 19U;
    const State count = nfa.stateCount();
    return count <= kMostWords * 64 &&
           nfa.alphabet().size() * ((count + 7) / 8) * kEntries * wordsFor(count) <= kMostTableWords;
}

BitStepper::BitStepper(const Automaton& nfa) : words_(wordsFor(nfa.stateCount())), bytes_((nfa.stateCount() + 7) / 8) {
    Stepper stepper(nfa);
    setBits(start_.data(), stepper.start());
    setBits(accepting_.data(), nfa.acceptingStates());
    table_.assign(nfa.alphabet().size() * bytes_ * kEntries * words_, 0);
    for (const Symbol symbol : nfa.alphabet().symbols()) {
        for (State state = 0; state < nfa.stateCount(); ++state) {
            // The subsets whose last member is this state are the earlier ones with this state added.
            std::uint64_t* entries = table_.data() + (indexOf(symbol) * bytes_ + state / 8) * kEntries * words_;
            const std::size_t earlier = (std::size_t{1} << (state % 8)) * words_;
            std::uint64_t* alone = entries + earlier;
            setBits(alone, stepper.step(std::array{state}, symbol));
            for (std::size_t at = words_; at < earlier; at += words_) {
                for (std::size_t word = 0; word < words_; ++word) {
                    alone[at + word] = entries[at + word] | alone[word];
                }
            }
        }
    }
}

} // namespace quintuple
