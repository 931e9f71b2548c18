#pragma once

#include "core/automaton/automaton.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace quintuple {

/// The distinct names of an automaton's states. They are either stored or made on demand by a rule, so that
/// a result with a million states costs no million strings. Immutable, and as cheap to copy as a pointer.
class StateNames {
public:
    /// Must be pure, and own whatever it reads.
    using Rule = std::function<std::string(State)>;

    StateNames() = default;
    explicit StateNames(std::vector<std::string> names);
    StateNames(State count, Rule rule);

    /// q0, q1, q2 and so on.
    [[nodiscard]] static StateNames numbered(State count);

    /// A to Z, then AA, AB and so on.
    [[nodiscard]] static StateNames lettered(State count);

    [[nodiscard]] State size() const { return count_; }
    [[nodiscard]] std::string operator[](State state) const { return (*rule_)(state); }
    [[nodiscard]] std::vector<std::string> all() const;
    [[nodiscard]] std::vector<std::string> of(std::span<const State> states) const;

    /// Linear in the number of states.
    [[nodiscard]] std::optional<State> find(std::string_view name) const;

    /// `wanted`, with as many primes after it as it takes to differ from every name here.
    [[nodiscard]] std::string fresh(std::string wanted) const;

    /// These names and one more, made distinct by fresh().
    [[nodiscard]] StateNames with(std::string wanted) const;

    /// The names of the listed states, for an automaton that has only those.
    [[nodiscard]] StateNames select(std::vector<State> states) const;

    /// The state as a textbook prints it: q₀.
    [[nodiscard]] std::string display(State state) const;

    /// The set as a textbook prints it: {q₀, q₁}, or ∅. A very long one is cut short with an ellipsis.
    [[nodiscard]] std::string display(std::span<const State> states) const;

    bool operator==(const StateNames& other) const;

private:
    State count_ = 0;
    std::shared_ptr<const Rule> rule_;
};

struct NamedAutomaton {
    Automaton automaton;
    StateNames names;

    bool operator==(const NamedAutomaton&) const = default;
};

/// Makes names distinct by adding primes to the later ones. Returns the states that it renamed.
StateSet makeDistinct(std::vector<std::string>& names);

} // namespace quintuple
