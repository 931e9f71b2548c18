#include "core/grading/folder.h"
#include "tests/support/automata.h"
#include "tests/support/scratch_folder.h"
#include <benchmark/benchmark.h>

namespace quintuple::test {
namespace {

/// JFLAP files of 4 to 12 states, from listing the folder to the grouped rows. Nearly all are wrong, which is the
/// slower case.
void gradeJflapFolder(benchmark::State& state) {
    const ScratchFolder folder;
    Random random(1);
    Budget budget;
    for (std::int64_t index = 0; index < state.range(0); ++index) {
        const State count = 4 + pick(random, 9);
        const AutomatonDocument answer({randomDfa(random, count, 2, 90), StateNames::numbered(count)});
        folder.write("student" + std::to_string(index) + "/answer.jff",
                     writeDocument(answer, {Format::Jflap}, budget).text);
    }
    const Judge judge(ExpressionDocument("(a|b)*abb"), {{Requirement::Dfa, Requirement::Minimal}}, budget);
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(gradeFiles(judge, findSubmissions(std::array{folder.path()}), {}));
    }
}

BENCHMARK(gradeJflapFolder)->Arg(1000)->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
} // namespace quintuple::test
