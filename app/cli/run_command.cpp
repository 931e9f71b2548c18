#include "app/cli/invocation.h"
#include "core/base/text.h"
#include "core/formats/decoding.h"
#include "core/formats/json_tree.h"
#include "core/simulation/run.h"
#include "core/simulation/typed_word.h"

#include "app/common/files.h"
#include "core/formats/clean_text.h"
#include "core/simulation/recognizer.h"
#include <cstring>
#include <set>

namespace quintuple {

namespace {

class WordRunner {
public:
    explicit WordRunner(Invocation& invocation)
        : invocation_(invocation), source_(invocation.language(0).named()),
          recognizer_(source_.automaton, invocation.budget()), asJson_(invocation.has("json")),
          traces_(invocation.has("trace")) {}

    /// `line` is the word's line in a file of words, or 0.
    void run(std::string_view text, std::size_t line) {
        const TypedWord word = parse(text, line);
        for (const std::string& symbol : word.foreign) {
            if (warnedOf_.insert(symbol).second) {
                recognizer_.expectForeign(symbol);
                invocation_.warn(Message::tr("“%1” is not in the alphabet, so a word with it is rejected.")
                                     .arg(abridged(symbol))
                                     .at({line, 0}));
            }
        }
        invocation_.budget().tick(word.symbols.size() + 1);
        const bool accepted = recognizer_.accepts(word.symbols);
        allAccepted_ = allAccepted_ && accepted;
        const Alphabet& alphabet = source_.automaton.alphabet();
        const std::string spelled =
            word.foreign.empty() ? alphabet.spell(word.symbols) : word.spelling(alphabet).spell(word.symbols);
        if (asJson_) {
            JsonObject object;
            object.text("word", spelled).flag("accepted", accepted);
            results_.push_back((traces_ ? object.raw("trace", jsonTrace(word)) : object).str());
            return;
        }
        invocation_.out() << (accepted ? "accept\t" : "reject\t")
                          << (spelled.empty() ? invocation_.notation().emptyWord() : spelled) << '\n';
        if (traces_) {
            printTrace(word);
        }
    }

    /// Runs each line of decoded text. One that needs no respelling is copied to the output as it stands.
    void runLines(std::string_view text) {
        for (std::size_t line = 1; !text.empty(); ++line) {
            const std::string_view word = text.substr(0, text.find('\n'));
            text.remove_prefix(std::min(word.size() + 1, text.size()));
            if (const std::optional<bool> accepted =
                    asJson_ || traces_ ? std::nullopt : recognizer_.acceptsSpelled(word)) {
                addVerdict(*accepted, word);
            } else {
                flushVerdicts();
                run(word, line);
            }
        }
    }

    void flushVerdicts() {
        if (!lines_.empty()) {
            invocation_.out().write(lines_.data(), std::ssize(lines_));
            lines_.clear();
        }
    }

    ExitStatus finish() {
        if (asJson_) {
            invocation_.out() << jsonLines(results_) << '\n';
        }
        return allAccepted_ ? ExitStatus::Yes : ExitStatus::No;
    }

private:
    void addVerdict(bool accepted, std::string_view word) {
        constexpr std::size_t kPiece = std::size_t{1} << 16U;
        constexpr std::string_view kVerdicts = "reject\taccept\t";
        constexpr std::size_t kLength = kVerdicts.size() / 2;
        allAccepted_ = allAccepted_ && accepted;
        char* const out = lines_.extend(kLength + word.size() + 1);
        std::memcpy(out, kVerdicts.data() + kLength * static_cast<std::size_t>(accepted), kLength);
        *std::ranges::copy(word, out + kLength).out = '\n';
        if (lines_.size() >= kPiece) {
            flushVerdicts();
        }
    }

    [[nodiscard]] TypedWord parse(std::string_view text, std::size_t line) const {
        try {
            return parseWord(text, source_.automaton.alphabet());
        } catch (const InputError& error) {
            throw InputError(Message(error.message()).at({line, 0}));
        }
    }

    std::string jsonTrace(const TypedWord& word) {
        const Run run(source_.automaton, word.symbols, invocation_.budget());
        std::vector<std::string> sets;
        for (std::size_t position = 0; position <= word.symbols.size(); ++position) {
            sets.push_back(jsonStrings(source_.names.of(run.active(position))));
        }
        return jsonList(sets);
    }

    void printTrace(const TypedWord& word) {
        const Run run(source_.automaton, word.symbols, invocation_.budget());
        const Alphabet spelling = word.spelling(source_.automaton.alphabet());
        for (std::size_t position = 0; position <= word.symbols.size(); ++position) {
            const std::span<const State> states = run.active(position);
            invocation_.out() << "  " << (position == 0 ? "→" : spelling.name(word.symbols[position - 1])) << '\t'
                              << (states.empty() ? "∅" : '{' + join(source_.names.of(states), ",") + '}') << '\n';
        }
    }

    Invocation& invocation_;
    NamedAutomaton source_;
    Recognizer recognizer_;
    Buffer<char> lines_; // verdicts that are still to be printed
    bool asJson_;
    bool traces_;
    bool allAccepted_ = true;
    std::set<std::string> warnedOf_;
    std::vector<std::string> results_;
};

void runWordFile(Invocation& invocation, WordRunner& runner, const std::string& file) {
    Warnings warnings;
    const HeldBytes bytes = invocation.viewOf(file);
    const bool isClean = isCleanText(bytes.view);
    const std::string decoded = isClean ? "" : decodeText(bytes.view, warnings);
    for (const Message& warning : warnings) {
        invocation.warn(warning);
    }
    try {
        runner.runLines(isClean ? bytes.view : decoded);
    } catch (const LimitReached&) {
        runner.flushVerdicts();
        throw;
    }
    runner.flushVerdicts();
}

ExitStatus runWords(Invocation& invocation) {
    const std::optional<std::string> file = invocation.value("words");
    if (invocation.operands().size() == 1 && !file) {
        throw UsageError(Message::tr("Give the words to run, or a file of them with --words. \"\" is the empty word."));
    }
    if (file == "-" && invocation.operands().front() == "-") {
        throw UsageError(Message::tr("Standard input cannot hold both the automaton and the words."));
    }
    WordRunner runner(invocation);
    for (const std::string& word : std::span(invocation.operands()).subspan(1)) {
        runner.run(word, 0);
    }
    if (file) {
        runWordFile(invocation, runner, *file);
    }
    return runner.finish();
}

} // namespace

Command runCommand() {
    return {"run",
            "A WORD...",
            Message::tr("Say of each word whether it is accepted."),
            1,
            Command::kAnyNumber,
            {{"words", "FILE", Message::tr("Run each line of this file.")},
             {"trace", nullptr, Message::tr("Show the active states before each symbol and after the last.")},
             jsonOption()},
            runWords};
}

} // namespace quintuple
