#include "app/cli/command.h"

namespace quintuple {

std::vector<Option> commonOptions() {
    return {
        {"from", "FORMAT", Message::tr("Read the inputs in this format, whatever they look like.")},
        {"alphabet", "SYMBOLS", Message::tr("Add these symbols to the alphabet, as in a,b,c.")},
        {"jflap-labels", "READING", Message::tr("Read JFLAP labels by intent (default), literal or symbols.")},
        {"plus", "READING", Message::tr("Read + in an expression as auto (default), union or repeat.")},
        {"union", "SIGN", Message::tr("Print union in an expression as plus (default) or bar.")},
        {"empty-word", "SYMBOL", Message::tr("Print the empty word as lambda (default) or epsilon.")},
        {"max-states", "N", Message::tr("Stop at this many states (default 5000000).")},
        {"max-memory", "SIZE", Message::tr("Stop at this much memory, as in 500M (default 2G).")},
        {"timeout", "SECONDS", Message::tr("Stop after this long.")},
    };
}

std::vector<Option> withOutputOptions(std::vector<Option> options) {
    options.push_back(
        {"to", "FORMAT", Message::tr("Write the result in this format, and not as a table or plain text.")});
    options.push_back({"output", "FILE", Message::tr("Write to this file, in the format of its extension.")});
    return options;
}

Option stepsOption() {
    return {"steps", "FORMAT", Message::tr("Print the worked solution as text, markdown, latex, html, json or pdf.")};
}

Option diagramsOption() {
    return {"diagrams", nullptr,
            Message::tr("Draw the diagrams in a worked solution as latex or html. The page then has step buttons.")};
}

Option jsonOption() {
    return {"json", nullptr, Message::tr("Print JSON.")};
}

} // namespace quintuple
