#include "core/automaton/stepper.h"
#include "core/constructions/determinize.h"
#include "core/constructions/minimize.h"
#include "tests/support/automata.h"

#include <benchmark/benchmark.h>

namespace quintuple::test {

namespace {

void determinizeNthFromLast(benchmark::State& state) {
    const Automaton nfa = nthFromLast(static_cast<State>(state.range(0)));
    while (state.KeepRunning()) {
        Budget budget;
        benchmark::DoNotOptimize(determinize(nfa, budget));
    }
}

void minimizePartialDfa(benchmark::State& state) {
    Random random(1);
    const Automaton dfa = randomDfa(random, static_cast<State>(state.range(0)), 4, 60);
    while (state.KeepRunning()) {
        Budget budget;
        benchmark::DoNotOptimize(minimize(dfa, budget, {.partial = true, .keepInaccessible = true}));
    }
}

void runWordOnNfa(benchmark::State& state) {
    Stepper stepper(nthFromLast(10));
    Random random(1);
    Word word(static_cast<std::size_t>(state.range(0)));
    std::ranges::generate(word, [&] { return symbolAt(pick(random, 2)); });
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(stepper.accepts(word));
    }
}

void readTableText(benchmark::State& state) {
    Random random(1);
    Budget budget;
    const auto count = static_cast<State>(state.range(0));
    const std::string text =
        writeDocument(AutomatonDocument({randomDfa(random, count, 2, 100), StateNames::numbered(count)}),
                      {Format::Table}, budget)
            .text;
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(readDocument(text, {}, budget));
    }
}

BENCHMARK(determinizeNthFromLast)->Arg(16)->Arg(20)->Unit(benchmark::kMillisecond);
BENCHMARK(minimizePartialDfa)->Arg(100'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK(runWordOnNfa)->Arg(100'000)->Unit(benchmark::kMillisecond);
BENCHMARK(readTableText)->Arg(10'000)->Arg(100'000)->Unit(benchmark::kMillisecond);

} // namespace

} // namespace quintuple::test
