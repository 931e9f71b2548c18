#pragma once

#include "core/base/budget.h"
#include "core/document/document.h"
#include <span>

namespace quintuple {

/// As spelled after --require and in files: `dfa`, `complete`, `states=4`.
[[nodiscard]] std::string nameOf(Requirement requirement, const Requirements& requirements);
[[nodiscard]] std::vector<std::string> namesOf(const Requirements& requirements);

/// Adds the requirement of that name. Throws InputError for an unknown name, and for one that no answer could meet
/// together with the others.
void addRequirement(Requirements& requirements, std::string_view name);

/// A few words, such as "Complete" or "At most 4 states".
[[nodiscard]] Message titleOf(Requirement requirement, const Requirements& requirements);

struct UnmetRequirement {
    Requirement requirement = Requirement::Automaton;
    /// A sentence that names the cause.
    Message reason;
    /// The states that show it.
    StateSet states;
};

/// What `answer` lacks. `automaton` is the answer's own, over the whole alphabet of the task, so that a symbol that
/// the answer forgot makes it incomplete.
[[nodiscard]] std::vector<UnmetRequirement> unmetRequirements(const Document& answer, const NamedAutomaton& automaton,
                                                              const Requirements& requirements, Budget& budget);

} // namespace quintuple
