#pragma once

#include "core/base/budget.h"
#include "core/base/notation.h"
#include "core/practice/problem.h"
#include "core/worked/solution.h"

#include <QString>

#include <functional>
#include <vector>

namespace quintuple {

/// How to work a solution out, again whenever the user changes a choice. It owns copies of its operands, so the
/// source documents are free to change or close.
struct Recipe {
    struct Choices {
        Notation notation;
        /// One for each of `switches`.
        std::vector<bool> switches;
        bool withSteps = true;
        /// The states that the user chose where a step made an offer.
        std::vector<State> picks;
    };

    /// A checkbox in the player.
    struct Switch {
        Message label;
        /// If set, the checkbox stands for this part of the user's notation.
        bool Notation::*notation = nullptr;
        bool on = false;
    };

    /// The names of the operands.
    QString subject;
    /// For the tab of the result, if there is one.
    QString resultName;
    std::vector<Switch> switches;
    /// Runs on a worker thread.
    std::function<WorkedSolution(const Choices&, Budget&)> work;
    /// The tables of this solution that a student can fill in, and the problem for one of them.
    std::vector<Drill> drills;
    std::function<Problem(Drill, const Choices&, Budget&)> problem;
    bool opensAtEnd = false;

    [[nodiscard]] Choices choicesIn(const Notation& notation) const {
        Choices choices{notation};
        for (const Switch& each : switches) {
            choices.switches.push_back(each.notation == nullptr ? each.on : notation.*each.notation);
        }
        return choices;
    }
};

} // namespace quintuple
