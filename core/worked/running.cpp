#include "core/worked/running.h"

#include "core/base/text.h"
#include "core/simulation/narration.h"
#include "core/worked/stage_builder.h"
#include <algorithm>

namespace quintuple {
namespace {

void writeRun(Worksheet& sheet, const AutomatonDocument& source, const Narration& narration) {
    const Run& run = narration.run();
    const Automaton& automaton = source.automaton;
    const StateNames& names = source.names;
    StageBuilder stage(sheet, sheet.solution.title);
    stage.addFigure(Message::tr("Automaton"), source);
    const std::vector<Column> columns = sheet.columnsOf({automaton}, true);
    stage.addTransitionTable(Message::tr("Moves"), 0, columns);
    const std::size_t table = stage.addTable(Message::tr("Run"), Table::Shape::Grid,
                                             {proseCell(Message::tr("read so far")), proseCell(Message::tr("states"))});

    StateSet before;
    for (std::size_t read = 0; read <= run.word().size(); ++read) {
        const StateSet active(run.active(read).begin(), run.active(read).end());
        const bool slides = active.size() > run.entered(read).size();
        Message sentence =
            slides ? Message::tr("The run starts in %1: the initial states and all that λ-moves reach from them.")
                   : Message::tr("The run starts in %1.");
        if (read > 0) {
            sentence = slides ? Message::tr("Reading %2 leads from %3 to %4, whose closure is %1.")
                              : Message::tr("Reading %2 leads from %3 to %1.");
        }
        Step& step = stage.say(std::move(sentence)
                                   .arg(names.display(active))
                                   .arg(read == 0 ? "" : automaton.alphabet().name(run.word()[read - 1]))
                                   .arg(names.display(before))
                                   .arg(names.display(run.entered(read))),
                               narration.formula(narration.frame(narration.frameAt(read))));
        for (const State state : before) {
            const auto column = std::ranges::find_if(
                columns, [&](const Column& each) { return each.symbols.back() >= run.word()[read - 1]; });
            step.reads.push_back({0, state, kFirstMoveColumn + static_cast<std::size_t>(column - columns.begin())});
        }
        std::vector<Transition> used = run.symbolMoves(read);
        std::ranges::copy(run.epsilonMoves(read), std::back_inserter(used));
        stage.light(0, active, before, std::move(used));
        stage.fill({table, stage.addRow(table), 0},
                   sheet.show(automaton.alphabet(), std::span(run.word()).first(read)));
        stage.fill({table, read, 1}, names.display(active), refsTo(0, active));
        before = active;
    }
    stage.say(sheet.solution.conclusion).lights = {{.figure = 0, .states = before, .verdict = run.accepted()}};
    std::move(stage).finish();
}

} // namespace

WorkedSolution solveRun(const AutomatonDocument& source, const Word& word, Notation notation, Budget& budget) {
    const Narration narration(source.named(), {word}, notation, budget);
    Worksheet sheet{notation, budget};
    const std::string shown = abridged(sheet.show(source.automaton.alphabet(), word), 24);
    sheet.solution.title = Message::tr("Running %1").arg(shown);
    sheet.solution.holds = narration.run().accepted();
    sheet.solution.conclusion =
        (narration.run().accepted() ? Message::tr("%1 is accepted: the run ends in %2, which has an accepting state.")
                                    : Message::tr("%1 is rejected: the run ends in %2, which has no accepting state."))
            .arg(shown)
            .arg(source.names.display(narration.run().active(word.size())));
    sheet.attempt([&] { writeRun(sheet, source, narration); });
    return std::move(sheet.solution);
}

} // namespace quintuple
