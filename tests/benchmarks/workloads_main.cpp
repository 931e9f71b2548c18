// Writes an input of the benchmarks to standard output: an automaton as AT&T text, or random words.
#include "core/formats/att.h"
#include "tests/benchmarks/workloads.h"
#include "tests/support/automata.h"

#include <iostream>

namespace quintuple::test {
namespace {

/// The words of standard input. Further copies differ by a first symbol.
std::vector<std::string> wordCopies(State copies) {
    std::vector<std::string> words;
    for (std::string word; std::cin >> word;) {
        words.push_back(word);
    }
    const std::size_t count = words.size();
    for (State copy = 1; copy < copies; ++copy) {
        for (std::size_t i = 0; i < count; ++i) {
            words.push_back(std::to_string(copy) + words[i]);
        }
    }
    return words;
}

/// Lines of 1 to 40 letters a and b.
void printWords(std::size_t megabytes) {
    Random random(3);
    std::string text;
    while (text.size() < megabytes * 1'000'000) {
        for (unsigned length = 1 + pick(random, 40); length > 0; --length) {
            text += static_cast<char>('a' + random() % 2);
        }
        text += '\n';
    }
    std::cout << text;
}

std::optional<Automaton> workload(const std::string& family, State size, unsigned seed) {
    if (family == "nth-from-last") {
        return nthFromLast(size);
    }
    if (family == "doubled-dfa") {
        return doubledDfa(size);
    }
    if (family == "random-nfa") {
        return tabakovVardiNfa(size, seed);
    }
    if (family == "dictionary") {
        return trieOf(wordCopies(size));
    }
    return family == "patterns" ? std::optional(patternUnion(size)) : std::nullopt;
}

int writeWorkload(const std::vector<std::string>& arguments) {
    const auto number = [&](std::size_t at) {
        return at < arguments.size() ? static_cast<State>(std::stoul(arguments[at])) : 0;
    };
    if (number(1) > 0 && arguments[0] == "words") {
        printWords(number(1));
        return 0;
    }
    const std::optional<Automaton> automaton =
        number(1) > 0 ? workload(arguments[0], number(1), number(2)) : std::nullopt;
    if (!automaton) {
        std::cerr << "Usage: quintuple-workloads nth-from-last|doubled-dfa|random-nfa|dictionary|patterns|words SIZE "
                     "[SEED]\n";
        return 2;
    }
    Warnings warnings;
    Budget budget;
    writeAtt(
        *automaton, [](std::string_view piece) { std::cout << piece; }, warnings, budget);
    return 0;
}

} // namespace
} // namespace quintuple::test

int main(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    return quintuple::test::writeWorkload({argv + 1, argv + argc});
}
