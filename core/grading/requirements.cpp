#include "core/grading/requirements.h"

#include "core/automaton/reachability.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/constructions/minimize.h"
#include "core/decisions/findings.h"
#include "core/decisions/properties.h"
#include <algorithm>
#include <array>
#include <charconv>

namespace quintuple {
namespace {

/// In the order of the enumeration.
constexpr std::array<std::string_view, 7> kRequirementNames{"automaton",  "dfa",     "complete", "minimal",
                                                            "expression", "grammar", "states="};

/// The kind of document that can meet the requirement, as the requirement that asks for just that.
Requirement kindFor(Requirement requirement) {
    return requirement == Requirement::Expression || requirement == Requirement::RegularGrammar
               ? requirement
               : Requirement::Automaton;
}

Requirement kindOfAnswer(const Document& answer) {
    if (std::holds_alternative<ExpressionDocument>(answer)) {
        return Requirement::Expression;
    }
    return std::holds_alternative<GrammarDocument>(answer) ? Requirement::RegularGrammar : Requirement::Automaton;
}

Message wrongKind(Requirement wanted) {
    if (wanted == Requirement::Expression) {
        return Message::tr("It is not a regular expression.");
    }
    return wanted == Requirement::RegularGrammar ? Message::tr("It is not a regular grammar.")
                                                 : Message::tr("It is not an automaton.");
}

UnmetRequirement fromFinding(Requirement requirement, const NamedAutomaton& answer, Finding::Topic topic,
                             Message sentence) {
    const std::vector<Finding> all = findings(answer);
    const Finding& finding = *std::ranges::find(all, topic, &Finding::topic);
    return {requirement, std::move(sentence).arg(finding.cause), finding.states};
}

UnmetRequirement whyNotMinimal(const NamedAutomaton& answer, Budget& budget) {
    const auto& [dfa, names] = answer;
    if (!dfa.isDeterministic()) {
        return fromFinding(Requirement::Minimal, answer, Finding::Topic::Kind,
                           Message::tr("It is not a minimal DFA: %1."));
    }
    if (const StateSet lost = statesWhere(accessible(dfa), false); !lost.empty()) {
        return {Requirement::Minimal,
                Message::tr("It is not minimal: no word leads to %1.").arg(names.display(lost.front())), lost};
    }
    if (const StateSet dead = statesWhere(coaccessible(dfa), false); !dead.empty() && !dfa.isComplete()) {
        return {Requirement::Minimal,
                Message::tr("It is not minimal: %1 is dead, and a DFA that leaves moves out needs no dead state.")
                    .arg(names.display(dead.back())),
                dead};
    }
    const SubsetTable classes = minimize(dfa, budget, {.partial = !dfa.isComplete()}).classes;
    State merged = 0;
    while (classes[merged].size() < 2) {
        ++merged;
    }
    const std::span<const State> members = classes[merged];
    return {Requirement::Minimal,
            Message::tr("It is not minimal: no word tells %1 and %2 apart.")
                .arg(names.display(members[0]))
                .arg(names.display(members[1])),
            {members.begin(), members.end()}};
}

std::optional<UnmetRequirement> faultOf(const NamedAutomaton& answer, Requirement requirement, std::size_t mostStates,
                                        Budget& budget) {
    const Automaton& automaton = answer.automaton;
    if (requirement == Requirement::Dfa && !automaton.isDeterministic()) {
        return fromFinding(requirement, answer, Finding::Topic::Kind, Message::tr("It is not a DFA: %1."));
    }
    if (requirement == Requirement::Complete && !automaton.isComplete()) {
        return fromFinding(requirement, answer, Finding::Topic::Completeness, Message::tr("It is not complete: %1."));
    }
    if (requirement == Requirement::Minimal && !isMinimal(automaton, budget)) {
        return whyNotMinimal(answer, budget);
    }
    if (requirement == Requirement::FewStates && automaton.stateCount() > mostStates) {
        return UnmetRequirement{
            requirement,
            Message::tr("It has %1 states, and the limit is %2.").arg(automaton.stateCount()).arg(mostStates)};
    }
    return std::nullopt;
}

} // namespace

std::string nameOf(Requirement requirement, const Requirements& requirements) {
    return std::string(kRequirementNames.at(static_cast<std::size_t>(requirement))) +
           (requirement == Requirement::FewStates ? std::to_string(requirements.mostStates) : "");
}

std::vector<std::string> namesOf(const Requirements& requirements) {
    std::vector<std::string> names;
    names.reserve(requirements.all.size());
    for (const Requirement requirement : requirements.all) {
        names.push_back(nameOf(requirement, requirements));
    }
    return names;
}

void addRequirement(Requirements& requirements, std::string_view name) {
    const std::string lowercase = asciiLowercase(trimmed(name));
    std::string_view rest = lowercase;
    Requirement added = Requirement::FewStates;
    if (consume(rest, kRequirementNames.back())) {
        const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), requirements.mostStates);
        if (error != std::errc() || end != rest.data() + rest.size() || requirements.mostStates == 0) {
            throw InputError(Message::tr("“%1” needs a number of states, as in states=4.").arg(abridged(name)));
        }
    } else {
        const auto* const found = std::ranges::find(kRequirementNames, rest);
        if (found == kRequirementNames.end()) {
            throw InputError(Message::tr("“%1” is not a requirement. Choose from: %2.")
                                 .arg(abridged(name))
                                 .arg("automaton, dfa, complete, minimal, states=N, expression, grammar"));
        }
        added = static_cast<Requirement>(found - kRequirementNames.begin());
    }
    if (!requirements.all.empty() && kindFor(*requirements.all.begin()) != kindFor(added)) {
        throw InputError(Message::tr("No answer can meet both “%1” and “%2”.")
                             .arg(nameOf(*requirements.all.begin(), requirements))
                             .arg(nameOf(added, requirements)));
    }
    requirements.all.insert(added);
}

Message titleOf(Requirement requirement, const Requirements& requirements) {
    switch (requirement) {
    case Requirement::Automaton: return Message::tr("Automaton");
    case Requirement::Dfa: return Message::tr("DFA");
    case Requirement::Complete: return Message::tr("Complete");
    case Requirement::Minimal: return Message::tr("Minimal");
    case Requirement::Expression: return Message::tr("Regular expression");
    case Requirement::RegularGrammar: return Message::tr("Regular grammar");
    case Requirement::FewStates: break;
    }
    return requirements.mostStates == 1 ? Message::tr("One state")
                                        : Message::tr("At most %1 states").arg(requirements.mostStates);
}

std::vector<UnmetRequirement> unmetRequirements(const Document& answer, const NamedAutomaton& automaton,
                                                const Requirements& requirements, Budget& budget) {
    std::vector<UnmetRequirement> unmet;
    for (const Requirement requirement : requirements.all) {
        if (kindFor(requirement) != kindOfAnswer(answer)) {
            unmet.push_back({requirement, wrongKind(kindFor(requirement))});
            break; // the others are of the same kind, and would only say it again
        }
        if (std::optional<UnmetRequirement> fault = faultOf(automaton, requirement, requirements.mostStates, budget)) {
            unmet.push_back(std::move(*fault));
        }
    }
    return unmet;
}

} // namespace quintuple
