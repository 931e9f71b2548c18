#include "app/shell/examples.h"

#include "app/common/files.h"
#include "core/formats/formats.h"

namespace quintuple {

std::vector<Example> Example::all() {
    return {
        {"even-a", tr("An even number of a’s"), tr("The smallest useful DFA")},
        {"ends-in-01", tr("Ends in 01"), tr("An NFA that guesses")},
        {"multiples-of-3", tr("Binary multiples of 3"), tr("A state for each remainder")},
        {"abc", tr("a’s, then b’s, then c’s"), tr("Three loops joined by λ-moves")},
        {"decimal", tr("Decimal numbers"), tr("A λ-NFA with grouped symbols")},
        {"eight-states", tr("Eight states"), tr("A DFA that five states could do")},
        {"third-from-last", tr("Third from the end is a"), tr("Four states; its DFA needs eight")},
        {"turnstile", tr("Turnstile"), tr("Whole words as symbols")},
        {"ends-in-abb", tr("Ends in abb"), tr("A regular expression")},
        {"identifiers", tr("Identifiers"), tr("A regular grammar in BNF")},
        {"arithmetic", tr("Sums and products"), tr("An ambiguous grammar")},
        {"anbncn", tr("As many a’s as b’s and c’s"), tr("A context-sensitive grammar")},
    };
}

Document Example::load() const {
    Budget budget;
    return readDocument(readFile(":/examples/" + file + ".quintuple"), {}, budget).document;
}

} // namespace quintuple
