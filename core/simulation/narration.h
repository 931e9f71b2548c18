// A run in the words of a textbook: a line of the extended function δ̂ for each frame, and the verdict.
#pragma once

#include "core/automaton/state_names.h"
#include "core/base/message.h"
#include "core/base/notation.h"
#include "core/simulation/run.h"
#include "core/simulation/typed_word.h"

#include <string>

namespace quintuple {

/// One picture of a run. With λ-moves each position has two: after the symbol, then after the closure.
struct Frame {
    std::size_t position = 0;
    bool closure = false;
};

class Narration {
public:
    Narration(const NamedAutomaton& source, const TypedWord& word, Notation notation, Budget& budget);

    [[nodiscard]] const Run& run() const { return run_; }

    /// The alphabet with the word's foreign symbols.
    [[nodiscard]] const Alphabet& spelling() const { return spelling_; }

    [[nodiscard]] std::size_t frameCount() const { return (run_.word().size() + 1) * framesPerPosition(); }
    [[nodiscard]] Frame frame(std::size_t index) const;

    /// The last frame of a position.
    [[nodiscard]] std::size_t frameAt(std::size_t position) const { return (position + 1) * framesPerPosition() - 1; }

    [[nodiscard]] std::span<const State> states(Frame frame) const;

    /// The transitions that were taken to come to this frame.
    [[nodiscard]] std::vector<Transition> taken(Frame frame) const;

    /// For example "δ̂(q₀, 10) = δ({q₀}, 0) = {q₀, q₁}". Its cost does not grow with the word.
    [[nodiscard]] std::string formula(Frame frame) const;

    /// Why the word is accepted or rejected.
    [[nodiscard]] Message reason() const;

private:
    [[nodiscard]] std::size_t framesPerPosition() const { return run_.automaton().hasEpsilonMoves() ? 2 : 1; }
    [[nodiscard]] std::string show(std::span<const State> states) const;
    [[nodiscard]] std::string prefix(std::size_t length) const;
    [[nodiscard]] Message reasonForHalt() const;

    StateNames names_;
    Alphabet spelling_;
    Notation notation_;
    Run run_;
};

} // namespace quintuple
