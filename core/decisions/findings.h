#pragma once

#include "core/automaton/state_names.h"
#include "core/base/message.h"

#include <vector>

namespace quintuple {

/// One fact about an automaton, with the states and transitions that show it.
struct Finding {
    enum class Topic { Kind, NoInitialState, NoAcceptingState, Completeness, Inaccessible, Dead };

    Topic topic = Topic::Kind;
    /// A few words, such as "NFA".
    Message title;
    /// The cause, such as "q₀ has 2 moves on 0". Empty where the title says it all.
    Message cause;
    /// What the term means.
    Message definition;
    /// Whether it is likely to be a mistake.
    bool suspicious = false;
    StateSet states;
    /// A missing move has kNoState as its target.
    std::vector<Transition> transitions;
};

/// What the automaton is and why, then what it lacks. Nothing for one without states. Linear; the lists of
/// transitions stop at a few thousand.
[[nodiscard]] std::vector<Finding> findings(const NamedAutomaton& source);

} // namespace quintuple
