#include "app/cli/invocation.h"
#include "core/decisions/properties.h"
#include "core/decisions/words.h"
#include "core/document/conversion.h"
#include "core/formats/json_tree.h"
#include "core/grammar/classification.h"
#include "core/grammar/language.h"
#include "core/worked/solve.h"

namespace quintuple {

namespace {

ExitStatus runComparison(Relation relation, Invocation& invocation) {
    const AutomatonDocument first = invocation.language(0);
    const AutomatonDocument second = invocation.language(1);
    const bool showsSteps = invocation.has("steps");
    const WorkedSolution solution =
        showsSteps ? solve(relation, first, second, invocation.notation(), invocation.budget())
                   : solveAtOnce(relation, first, second, invocation.notation(), invocation.budget());
    if (showsSteps) {
        invocation.writeSteps(solution);
    } else if (invocation.has("json")) {
        JsonObject object;
        for (const char* key : {"holds", "counterexample", "accepted_by"}) {
            object.raw(key, solution.facts.at(key));
        }
        invocation.out() << object.str() << '\n';
    } else {
        invocation.out() << invocation.wording()(solution.conclusion) << '\n';
    }
    return solution.holds == true ? ExitStatus::Yes : ExitStatus::No;
}

Command comparisonCommand(Relation relation, const char* name, Message summary) {
    return {name,
            "A B",
            std::move(summary),
            2,
            2,
            {jsonOption(), stepsOption(), diagramsOption()},
            [relation](Invocation& invocation) { return runComparison(relation, invocation); }};
}

constexpr std::size_t kDefaultLimit = 100;

using WordPrinter = std::function<void(const std::string&)>;

void listAutomatonWords(Invocation& invocation, Automaton automaton, WordRange range, const WordPrinter& print) {
    if (invocation.has("rejected")) {
        automaton = rejecting(automaton, invocation.budget());
    }
    if (!invocation.has("limit") && !invocation.has("max-length") && !isFinite(automaton)) {
        range.limit = kDefaultLimit;
        invocation.warn(
            Message::tr("There is no end to these words, so the first %1 are listed. See --limit and --max-length.")
                .arg(kDefaultLimit));
    }
    forEachWord(automaton, range, invocation.budget(), [&](const Word& word) {
        print(automaton.alphabet().spell(word));
        return true;
    });
}

void listGrammarWords(Invocation& invocation, const Grammar& grammar, WordRange range, const WordPrinter& print) {
    // Where it cannot be known whether more words will come, the search needs an end.
    constexpr std::size_t kDefaultLength = 12;
    const bool rejected = invocation.has("rejected");
    const bool isBounded = invocation.has("limit") || invocation.has("max-length");
    const bool getsLength =
        !invocation.has("max-length") && (rejected || classify(grammar, Convention::Modern).type < (isBounded ? 1 : 2));
    range = {isBounded ? range.limit : kDefaultLimit, getsLength ? kDefaultLength : range.maxLength};
    const GrammarWords found = (rejected ? wordsOutside : wordsOf)(grammar, range, invocation.budget());
    for (const Word& word : found.words) {
        print(grammar.terminals.spell(word));
    }
    if (found.words.size() == range.limit ? !isBounded : getsLength) {
        invocation.warn(Message::tr("There may be more words than these. See --limit and --max-length."));
    }
    if (!found.complete) {
        invocation.warn(Message::tr("The grammar is unrestricted, so the search may have missed some words."));
    }
}

ExitStatus listWords(Invocation& invocation) {

    WordRange range;
    range.limit = invocation.number("limit").value_or(range.limit);
    range.maxLength = invocation.number("max-length").value_or(range.maxLength);

    const bool asJson = invocation.has("json");
    std::size_t printed = 0;
    const auto print = [&](const std::string& word) {
        if (asJson) {
            invocation.out() << (printed == 0 ? "[" : ", ") << jsonString(word);
        } else {
            invocation.out() << (word.empty() ? invocation.notation().emptyWord() : word) << '\n';
        }
        ++printed;
    };

    const Document source = invocation.document(0);
    const auto* rules = std::get_if<GrammarDocument>(&source);
    if (const std::optional<Grammar> grammar = rules == nullptr ? std::nullopt : std::optional(rules->parse());
        grammar && classify(*grammar, Convention::Modern).type < 3) {
        listGrammarWords(invocation, *grammar, range, print);
    } else {
        listAutomatonWords(invocation, automatonOf(source, invocation.budget()).automaton, range, print);
    }
    if (asJson) {
        invocation.out() << (printed == 0 ? "[]\n" : "]\n");
    }
    return ExitStatus::Yes;
}

ExitStatus printCount(Invocation& invocation) {
    const std::size_t length = Invocation::parseCount(invocation.operands().back(), "LENGTH");
    invocation.out() << countWords(invocation.language(0).automaton, length, length, invocation.budget()).front()
                     << '\n';
    return ExitStatus::Yes;
}

} // namespace

std::vector<Command> languageCommands() {
    return {
        comparisonCommand(Relation::Equivalent, "equivalent",
                          Message::tr("Say whether both accept the same words, or give the shortest that differs.")),
        comparisonCommand(Relation::Included, "included",
                          Message::tr("Say whether B accepts every word of A, or give the shortest that it does not.")),
        {"words",
         "A",
         Message::tr("List the accepted words, shortest first."),
         1,
         1,
         {{"limit", "N", Message::tr("Stop after this many words.")},
          {"max-length", "N", Message::tr("Stop after the words of this length.")},
          {"rejected", nullptr, Message::tr("List the rejected words instead.")},
          jsonOption()},
         listWords},
        {"count", "A LENGTH", Message::tr("Count the accepted words of a length, exactly."), 2, 2, {}, printCount},
    };
}

} // namespace quintuple
