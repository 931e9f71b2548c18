#include <core/constructions/canonical.h>
#include <core/document/conversion.h>
#include <core/formats/formats.h>
#include <iostream>

int main() {
    quintuple::Budget budget;
    const auto nfa = automatonOf(quintuple::readDocument("(a+b)*abb", {}, budget).document, budget).automaton;
    std::cout << canonicalDfa(nfa, false, budget).automaton.stateCount() << " states\n";
}
