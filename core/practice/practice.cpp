#include "core/practice/practice.h"

#include "core/base/error.h"
#include <algorithm>
#include <numeric>

namespace quintuple {
namespace {

Sheet sheetOf(const Problem& problem, Notation notation, Budget& budget) {
    constexpr std::size_t kMostBlanks = 500;
    const auto tooLarge = [] {
        return LimitReached(Limit::Steps, Message::tr("This table is too large to fill in by hand."));
    };
    const WorkedSolution solution = solve(problem, notation, budget);
    if (solution.stages.empty()) {
        throw tooLarge();
    }
    Sheet sheet;
    switch (problem.drill) {
    case Drill::Run: sheet = runSheet(problem, solution); break;
    case Drill::Closures: sheet = closureSheet(solution); break;
    case Drill::RemoveEpsilon: sheet = removalSheet(problem, solution, notation); break;
    case Drill::Subsets: sheet = subsetSheet(solution, notation); break;
    case Drill::Partitions: sheet = partitionSheet(solution); break;
    case Drill::PairTable: sheet = pairSheet(solution, notation); break;
    case Drill::Product: sheet = productSheet(problem, solution, notation); break;
    }
    if (sheet.blanks.size() > kMostBlanks) {
        throw tooLarge();
    }
    if (sheet.blanks.empty()) {
        throw InputError(Message::tr("The automaton has too few states for this table."));
    }
    return sheet;
}

} // namespace

Practice::Practice(const Problem& problem, Notation notation, Budget& budget)
    : sheet_(sheetOf(problem, notation, budget)), entries_(sheet_.blanks.size()),
      rows_(sheet_.table.shape == Table::Shape::WorkList ? 1 : sheet_.table.rows.size()) {
    std::iota(rows_.begin(), rows_.end(), 0);
    for (std::size_t index = 0; index < sheet_.blanks.size(); ++index) {
        blankAt_[{sheet_.blanks[index].row, sheet_.blanks[index].column}] = index;
    }
}

std::optional<std::size_t> Practice::blankAt(std::size_t row, std::size_t column) const {
    const auto found = blankAt_.find({row, column});
    return found == blankAt_.end() ? std::nullopt : std::optional(found->second);
}

bool Practice::canFill(std::size_t blank) const {
    const std::optional<std::size_t> after = sheet_.blanks[blank].after;
    return !isFilled(blank) && (!after || isFilled(*after)) &&
           std::ranges::find(rows_, sheet_.blanks[blank].row) != rows_.end();
}

std::optional<std::size_t> Practice::next(std::optional<std::size_t> blank) const {
    std::vector<std::size_t> order;
    for (const std::size_t row : rows_) {
        for (auto entry = blankAt_.lower_bound({row, 0}); entry != blankAt_.end() && entry->first.first == row;
             ++entry) {
            order.push_back(entry->second);
        }
    }
    if (const auto current = std::ranges::find(order, blank.value_or(kNever)); current != order.end()) {
        std::ranges::rotate(order, current + 1);
    }
    const auto found = std::ranges::find_if(order, [this](std::size_t each) { return canFill(each); });
    return found == order.end() ? std::nullopt : std::optional(*found);
}

Practice::Feedback Practice::answer(std::size_t blank, std::string_view text) {
    try {
        if (std::optional<Step> slip = sheet_.blanks[blank].slipIn(text)) {
            entries_[blank].status = Status::Wrong;
            ++score_.mistakes;
            return {Feedback::Kind::Wrong, std::move(*slip)};
        }
    } catch (const InputError& error) {
        return {Feedback::Kind::Unreadable, {error.message()}};
    }
    return {Feedback::Kind::Right, fill(blank, Status::Right)};
}

Practice::Feedback Practice::hint(std::size_t blank) {
    const std::vector<Step>& hints = sheet_.blanks[blank].hints;
    const std::size_t asked = entries_[blank].hintsAsked++;
    score_.hints += asked < hints.size() ? 1 : 0;
    return {Feedback::Kind::Hint, hints[asked % hints.size()]};
}

Practice::Feedback Practice::reveal(std::size_t blank) {
    ++score_.revealed;
    return {Feedback::Kind::Revealed, fill(blank, Status::Revealed)};
}

Step Practice::fill(std::size_t blank, Status status) {
    entries_[blank].status = status;
    ++score_.filled;
    Step told = sheet_.blanks[blank].explanation;
    if (const std::optional<std::size_t> row = sheet_.blanks[blank].opens;
        row && std::ranges::find(rows_, *row) == rows_.end()) {
        rows_.push_back(*row);
        if (sheet_.resultFigure) {
            told.sentence = Message::tr("%1 That is new, so it gets a row.").arg(told.sentence);
        }
    }
    return told;
}

Figure Practice::figure(std::size_t index) const {
    Figure shown = sheet_.stage.figures[index];
    std::set<StepIndex> done;
    for (std::size_t blank = 0; blank < entries_.size(); ++blank) {
        if (isFilled(blank)) {
            done.insert(sheet_.blanks[blank].step);
        }
        if (const std::optional<State> state = sheet_.blanks[blank].marks; state && index == sheet_.resultFigure) {
            shown.accepting[*state] = {isFilled(blank) ? 0 : kNever};
        }
    }
    for (auto& [state, lifetime] : shown.states) {
        lifetime.since = done.contains(lifetime.since) ? 0 : kNever;
    }
    for (auto& [transition, lifetime] : shown.transitions) {
        lifetime.since = done.contains(lifetime.since) ? 0 : kNever;
        if (lifetime.since == 0) {
            shown.states.erase(transition.target);
        }
    }
    std::erase_if(shown.classes, [&](const auto& entry) { return !isFinished() && !done.contains(entry.first); });
    if (!shown.classes.empty()) {
        shown.classes = {{0, shown.classes.rbegin()->second}};
    }
    return shown;
}

} // namespace quintuple
