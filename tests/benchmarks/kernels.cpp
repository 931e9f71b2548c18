#include "core/automaton/stepper.h"
#include "core/constructions/determinize.h"
#include "core/constructions/minimize.h"
#include "tests/support/automata.h"

#include "core/decisions/comparison.h"
#include "core/formats/att.h"
#include "core/simulation/recognizer.h"
#include "tests/benchmarks/workloads.h"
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

void determinizePatterns(benchmark::State& state) {
    const Automaton nfa = patternUnion(static_cast<State>(state.range(0)));
    while (state.KeepRunning()) {
        Budget budget;
        benchmark::DoNotOptimize(determinize(nfa, budget));
    }
}

void minimizeDoubledDfa(benchmark::State& state) {
    const Automaton dfa = doubledDfa(static_cast<State>(state.range(0)));
    while (state.KeepRunning()) {
        Budget budget;
        benchmark::DoNotOptimize(minimize(dfa, budget));
    }
}

/// The worst case for Moore's rounds, each of which parts one state, so that Hopcroft's splitting has to take over.
void minimizeRing(benchmark::State& state) {
    const auto count = static_cast<State>(state.range(0));
    Automaton::Parts parts{.stateCount = count, .initial = {0}, .accepting = {0}};
    for (State source = 0; source < count; ++source) {
        parts.transitions.push_back({source, parts.alphabet.add("a"), (source + 1) % count});
    }
    const Automaton dfa(std::move(parts));
    while (state.KeepRunning()) {
        Budget budget;
        benchmark::DoNotOptimize(minimize(dfa, budget));
    }
}

void compareNthFromLast(benchmark::State& state) {
    const auto n = static_cast<State>(state.range(0));
    while (state.KeepRunning()) {
        Budget budget;
        benchmark::DoNotOptimize(compare(nthFromLast(n), nthFromLast(n + 1), Relation::Equivalent, budget));
    }
}

void recognizeLongWord(benchmark::State& state) {
    Budget budget;
    Recognizer recognizer(nthFromLast(static_cast<State>(state.range(0))), budget);
    Random random(1);
    std::string word(1'000'000, 'a');
    std::ranges::generate(word, [&] { return static_cast<char>('a' + pick(random, 2)); });
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(recognizer.acceptsSpelled(word));
    }
    state.SetBytesProcessed(state.iterations() * std::ssize(word));
}

void writeAttText(benchmark::State& state) {
    const Automaton dfa = doubledDfa(static_cast<State>(state.range(0)));
    Budget budget;
    Warnings warnings;
    std::int64_t bytes = 0;
    while (state.KeepRunning()) {
        writeAtt(
            dfa, [&](std::string_view piece) { bytes += std::ssize(piece); }, warnings, budget);
    }
    state.SetBytesProcessed(bytes);
}

void readAttText(benchmark::State& state) {
    Budget budget;
    Warnings warnings;
    std::string text;
    writeAtt(
        doubledDfa(static_cast<State>(state.range(0))), [&](std::string_view piece) { text += piece; }, warnings,
        budget);
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(readDocument(text, {}, budget));
    }
    state.SetBytesProcessed(state.iterations() * std::ssize(text));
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
BENCHMARK(determinizePatterns)->Arg(100)->Arg(1000)->Unit(benchmark::kMillisecond);
BENCHMARK(minimizeDoubledDfa)->Arg(50'000)->Arg(500'000)->Unit(benchmark::kMillisecond);
BENCHMARK(minimizeRing)->Arg(100'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK(compareNthFromLast)->Arg(30)->Arg(300)->Unit(benchmark::kMillisecond);
BENCHMARK(recognizeLongWord)->Arg(10)->Arg(30)->Unit(benchmark::kMillisecond);
BENCHMARK(writeAttText)->Arg(50'000)->Arg(500'000)->Unit(benchmark::kMillisecond);
BENCHMARK(readAttText)->Arg(50'000)->Arg(500'000)->Unit(benchmark::kMillisecond);
BENCHMARK(runWordOnNfa)->Arg(100'000)->Unit(benchmark::kMillisecond);
BENCHMARK(readTableText)->Arg(10'000)->Arg(100'000)->Unit(benchmark::kMillisecond);

} // namespace

} // namespace quintuple::test
