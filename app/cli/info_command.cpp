#include "app/cli/invocation.h"
#include "core/automaton/reachability.h"
#include "core/base/text.h"
#include "core/decisions/properties.h"
#include "core/decisions/shortest_words.h"
#include "core/formats/json_tree.h"

namespace quintuple {

namespace {

/// Keys with their values, as JSON and as lines of text.
class InfoReport {
public:
    void add(const char* key, std::string_view json, std::string_view text) {
        json_.raw(key, json);
        lines_.append(key).append(text.empty() ? ":" : ": ").append(text).append("\n");
    }
    void count(const char* key, std::size_t value) { add(key, std::to_string(value), std::to_string(value)); }
    void flag(const char* key, bool value) { add(key, value ? "true" : "false", value ? "yes" : "no"); }
    void list(const char* key, const std::vector<std::string>& names) {
        add(key, jsonStrings(names), join(names, ", "));
    }
    void none(const char* key) { add(key, "null", "-"); }

    [[nodiscard]] std::string str(bool asJson) const { return asJson ? json_.str() + '\n' : lines_; }

private:
    JsonObject json_;
    std::string lines_;
};

ExitStatus printInfo(Invocation& invocation) {
    const AutomatonDocument document = invocation.automaton(0);
    const Automaton& automaton = document.automaton;
    InfoReport report;
    report.count("states", automaton.stateCount());
    report.count("transitions", automaton.transitionCount());
    report.list("alphabet", automaton.alphabet().names());
    report.flag("deterministic", automaton.isDeterministic());
    report.flag("complete", automaton.isComplete());
    report.flag("epsilon", automaton.hasEpsilonMoves());
    std::optional<Word> shortest;
    if (automaton.initialStates().empty()) {
        invocation.warn(Message::tr("The automaton has no initial state, so nothing is said of its language."));
        for (const char* key : {"minimal", "empty", "finite"}) {
            report.none(key);
        }
    } else {
        shortest = ShortestWords(automaton).accepted();
        report.flag("minimal", isMinimal(automaton, invocation.budget()));
        report.flag("empty", !shortest);
        report.flag("finite", isFinite(automaton));
    }
    report.list("inaccessible", document.names.of(statesWhere(accessible(automaton), false)));
    report.list("dead", document.names.of(statesWhere(coaccessible(automaton), false)));
    if (shortest) {
        const std::string word = automaton.alphabet().spell(*shortest);
        report.add("shortest", jsonString(word), word.empty() ? invocation.notation().emptyWord() : word);
    } else {
        report.none("shortest");
    }
    invocation.out() << report.str(invocation.has("json"));
    return ExitStatus::Yes;
}

} // namespace

Command infoCommand() {
    return {"info",         "A",      Message::tr("Say what an automaton is: its size, kind and language."), 1, 1,
            {jsonOption()}, printInfo};
}

} // namespace quintuple
