// The two ways to find equivalent states: partitions, and the table of pairs.

#include "core/base/text.h"
#include "core/practice/answers.h"
#include "core/practice/questions.h"
#include "core/worked/solve.h"
#include <algorithm>

namespace quintuple {
namespace {

constexpr std::size_t kPairsTable = 2;

/// What the stage of equivalent states found out. The blanks share it.
class Refinement {
public:
    explicit Refinement(const WorkedSolution& solution) : stage_(solution.stages[solution.stages.size() - 2]) {
        for (const auto& [step, classes] : stage_.figures[0].classes) {
            partitions_.push_back(classes);
        }
        partitions_.push_back(partitions_.back()); // the round that changes nothing
    }

    [[nodiscard]] const Stage& stage() const { return stage_; }
    [[nodiscard]] const Automaton& dfa() const { return stage_.figures[0].document.automaton; }
    [[nodiscard]] const StateNames& names() const { return stage_.figures[0].document.names; }
    [[nodiscard]] std::size_t rounds() const { return partitions_.size(); }

    [[nodiscard]] std::vector<StateSet> classesOf(std::size_t round) const {
        std::vector<StateSet> classes(static_cast<std::size_t>(std::ranges::max(partitions_[round])) + 1);
        for (State state = 0; state < dfa().stateCount(); ++state) {
            classes[partitions_[round][state]].push_back(state);
        }
        return classes;
    }

    /// For p < q: the step that marks the pair, or else the one that finds it equivalent.
    [[nodiscard]] StepIndex stepOf(State p, State q) const { return stage_.cell({kPairsTable, q - 1, p + 1}).since; }

    [[nodiscard]] std::optional<std::size_t> roundOf(State p, State q) const {
        const std::optional<Probe>& probe = stage_.steps[stepOf(p, q)].probe;
        return probe ? std::optional(probe->word.size()) : std::nullopt;
    }

    /// The sentence gets the two names. The formula says where they go on each symbol.
    [[nodiscard]] Step about(State p, State q, Message sentence, bool withMoves) const {
        constexpr std::size_t kMostSymbols = 4;
        Step step{.sentence = std::move(sentence).arg(names().display(p)).arg(names().display(q)),
                  .lights = {{.states = {p, q}}},
                  .reads = {{0, p, 0}, {0, q, 0}}};
        if (!withMoves) {
            return step;
        }
        step.reads.clear();
        for (std::size_t column = kFirstMoveColumn; column < stage_.tables[0].header.size(); ++column) {
            step.reads.insert(step.reads.end(), {{0, p, column}, {0, q, column}});
        }
        std::vector<std::string> terms;
        for (const Symbol symbol : dfa().alphabet().symbols()) {
            step.lights[0].transitions.insert(step.lights[0].transitions.end(),
                                              {{p, symbol, dfa().next(p, symbol)}, {q, symbol, dfa().next(q, symbol)}});
            terms.push_back(terms.size() == kMostSymbols
                                ? "…"
                                : "—" + dfa().alphabet().name(symbol) + "→ (" + names().display(dfa().next(p, symbol)) +
                                      ", " + names().display(dfa().next(q, symbol)) + ')');
        }
        terms.resize(std::min(terms.size(), kMostSymbols + 1));
        step.formula = '(' + names().display(p) + ", " + names().display(q) + ") " + join(terms, "   ");
        return step;
    }

    /// Why two states that `round` does not tell apart are still together.
    [[nodiscard]] Step whyTogether(State p, State q, std::size_t round) const {
        if (round == 0) {
            return about(p, q,
                         dfa().isAccepting(p) ? Message::tr("Round 0 keeps %1 and %2 together: both are accepting.")
                                              : Message::tr("Round 0 keeps %1 and %2 together: neither is accepting."),
                         false);
        }
        Step step = about(
            p, q,
            Message::tr(
                "Round %3 keeps %1 and %2 together: no symbol takes them to states that were apart after round %4."),
            true);
        step.sentence = std::move(step.sentence).arg(round).arg(round - 1);
        return step;
    }

    [[nodiscard]] Step whyEquivalent(State p, State q) const {
        return about(
            p, q,
            Message::tr("No word tells %1 and %2 apart: on every symbol they go to one state, or to equivalent ones."),
            true);
    }

private:
    Stage stage_;
    /// For each round, every state's class.
    std::vector<std::vector<int>> partitions_;
};

std::optional<Step> slipInPartition(const Refinement& work, std::size_t round, std::string_view text) {
    const std::string typed = asciiLowercase(withoutSubscripts(trimmed(text)));
    const bool unchanged = round > 0 && isOneOf(typed, {"=", "same", "q/e" + std::to_string(round - 1)});
    if (typed.starts_with("q/e") && contains(text, "=")) {
        text.remove_prefix(text.find('=') + 1);
    }
    const std::vector<StateSet> classes = unchanged ? work.classesOf(round - 1) : readClasses(text, work.names());
    std::vector<std::size_t> classOf;
    for (State state = 0; state < work.dfa().stateCount(); ++state) {
        const auto holdsIt = [&](const StateSet& members) { return std::ranges::binary_search(members, state); };
        if (const auto count = std::ranges::count_if(classes, holdsIt); count != 1) {
            return Step{.sentence = (count == 0 ? Message::tr("%1 is missing: every state is in some class.")
                                                : Message::tr("%1 is there twice: a state is in one class only."))
                                        .arg(work.names().display(state)),
                        .lights = {{.states = {state}}}};
        }
        classOf.push_back(static_cast<std::size_t>(std::ranges::find_if(classes, holdsIt) - classes.begin()));
    }
    for (State p = 0; p < classOf.size(); ++p) {
        for (State q = p + 1; q < classOf.size(); ++q) {
            const bool apart = work.roundOf(p, q).value_or(kNever) <= round;
            if (apart == (classOf[p] == classOf[q])) {
                return apart ? work.stage().steps[work.stepOf(p, q)] : work.whyTogether(p, q, round);
            }
        }
    }
    return std::nullopt;
}

std::vector<Step> partitionHints(const Refinement& work, std::size_t round) {
    if (round == 0) {
        return {{Message::tr("The empty word tells two states apart if one accepts and the other does not.")},
                {.sentence =
                     Message::tr("The accepting states are marked. They make one class, and the others make another."),
                 .lights = {{.states = work.dfa().acceptingStates()}}}};
    }
    Step pointer{Message::tr("Try each class: this time none of them splits.")};
    const std::vector<StateSet> now = work.classesOf(round);
    for (const StateSet& members : work.classesOf(round - 1)) {
        if (std::ranges::find(now, members) == now.end()) {
            pointer = {.sentence =
                           Message::tr("The class %1 splits. Write down to which class each of its states goes.")
                               .arg(work.names().display(members)),
                       .lights = {{.states = members}}};
            break;
        }
    }
    return {{Message::tr("Two states stay together if every symbol takes them to one class of the line above.")},
            pointer};
}

std::optional<Step> slipInPair(const Refinement& work, State p, State q, PairMark mark, Notation notation) {
    const std::optional<std::size_t> round = work.roundOf(p, q);
    const Step& step = work.stage().steps[work.stepOf(p, q)];
    if (mark.round && *mark.round < round.value_or(work.rounds())) {
        return work.whyTogether(p, q, *mark.round);
    }
    if (!step.probe) {
        return mark.apart ? std::optional(work.whyEquivalent(p, q)) : std::nullopt;
    }
    if (!mark.apart) {
        Step slip = explainProbe(work.stage().figures[0], *step.probe, notation);
        slip.sentence = Message::tr("They are not equivalent. %1").arg(slip.sentence);
        return slip;
    }
    if (mark.round && mark.round != round) {
        Step slip = step;
        slip.sentence = Message::tr("They are apart before that. %1").arg(slip.sentence);
        return slip;
    }
    return std::nullopt;
}

Message countOfClasses(const Refinement& work) {
    const std::size_t count = work.classesOf(work.rounds() - 1).size();
    if (count == work.dfa().stateCount()) {
        return Message::tr("No two states are equivalent, so the DFA is minimal.");
    }
    return count == 1 ? Message::tr("All states are equivalent, so the minimal DFA has one.")
                      : Message::tr("The %1 states fall into %2 classes, which are the states of the minimal DFA.")
                            .arg(work.dfa().stateCount())
                            .arg(count);
}

} // namespace

Sheet partitionSheet(const WorkedSolution& solution) {
    const auto work = std::make_shared<const Refinement>(solution);
    const StateNames& names = work->names();
    Sheet sheet{.stage = work->stage(),
                .givenTables = {0},
                .instruction =
                    Message::tr("Split the states into classes, round by round, until a round changes nothing."),
                .table = {.shape = Table::Shape::WorkList, .header = {mathCell(""), proseCell(Message::tr("classes"))}},
                .conclusion = countOfClasses(*work)};
    const Message spelling = names.size() < 3
                                 ? Message::tr("Put each class in braces, or a bar between classes.")
                                 : Message::tr("Put each class in braces, or a bar between classes, as in %1 %2 | %3.")
                                       .arg(names[0])
                                       .arg(names[1])
                                       .arg(names[2]);
    for (std::size_t round = 0; round < work->rounds(); ++round) {
        std::vector<std::string> sets;
        for (const StateSet& members : work->classesOf(round)) {
            sets.push_back(names.display(members));
        }
        const std::string name = "Q/E" + subscript(round);
        sheet.table.rows.push_back({{mathCell(name), mathCell(join(sets, "  "))}});
        const StepIndex step = work->stage().cell({1, round, 0}).since;
        Blank& blank = sheet.blanks.emplace_back(
            Blank{.row = round,
                  .column = 1,
                  .step = step,
                  .takesStates = true,
                  .question = {Message::tr("What are the classes of %1?").arg(name)},
                  .spelling = spelling,
                  .hints = partitionHints(*work, round),
                  .explanation = work->stage().steps[step],
                  .slipIn = [work, round](std::string_view text) { return slipInPartition(*work, round, text); }});
        if (round > 0) {
            blank.choices = {{Message::tr("No Change"), "="}};
            blank.explanation.sentence =
                round + 1 < work->rounds() ? Message::tr("Round %1 leaves %2 classes.").arg(round).arg(sets.size())
                                           : Message::tr("Round %1 splits no class, so no later one would.").arg(round);
        }
        if (round + 1 < work->rounds()) {
            blank.opens = round + 1;
        }
    }
    return sheet;
}

Sheet pairSheet(const WorkedSolution& solution, Notation notation) {
    const auto work = std::make_shared<const Refinement>(solution);
    Sheet sheet{.stage = work->stage(),
                .givenTables = {0},
                .instruction =
                    Message::tr("Mark each pair of states that some word tells apart, and find the equivalent ones."),
                .table = work->stage().tables[kPairsTable],
                .conclusion = countOfClasses(*work)};
    // By position and not by round: the order of the questions must not give the answers away.
    for (State q = 1; q < work->dfa().stateCount(); ++q) {
        for (State p = 0; p < q; ++p) {
            const StepIndex step = work->stepOf(p, q);
            const bool atOnce = work->roundOf(p, q) == std::size_t{0};
            Step question = work->about(p, q, Message::tr("Does some word tell %1 and %2 apart?"), false);
            question.reads = {{0, p, 1}, {0, q, 1}};
            sheet.blanks.push_back(
                {.row = q - 1,
                 .column = p + 1,
                 .step = step,
                 .choices = {{Message::tr("Apart"), "x"}, {Message::tr("Equivalent"), "="}},
                 .question = question,
                 .spelling =
                     Message::tr("Type the round that marks them, from 0, or just x. Type = if they are equivalent."),
                 .hints = {work->about(p, q, Message::tr("Begin with round 0: is just one of %1 and %2 accepting?"),
                                       false),
                           atOnce ? work->about(p, q, Message::tr("The empty word is enough for %1 and %2."), false)
                                  : work->about(p, q,
                                                Message::tr("%1 and %2 are apart if a symbol takes them to a pair that "
                                                            "is, one round after that pair."),
                                                true)},
                 .explanation = work->roundOf(p, q) ? work->stage().steps[step] : work->whyEquivalent(p, q),
                 .slipIn = [work, p, q, notation](std::string_view text) {
                     return slipInPair(*work, p, q, readPairMark(text), notation);
                 }});
        }
    }
    return sheet;
}

} // namespace quintuple
