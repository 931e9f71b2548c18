#pragma once

#include "core/base/message.h"

#include <cstddef>
#include <functional>
#include <limits>
#include <string>
#include <vector>

namespace quintuple {

class Invocation;

enum class ExitStatus { Yes = 0, No = 1, BadInput = 2, Limit = 3 };

struct Option {
    /// Without dashes.
    const char* name;
    /// What its value is called in the help, or null for a flag.
    const char* value;
    Message help;
};

struct Command {
    static constexpr std::size_t kAnyNumber = std::numeric_limits<std::size_t>::max();

    const char* name;
    /// As shown in the help: "A WORD...".
    const char* operands;
    Message summary;
    std::size_t leastOperands;
    std::size_t mostOperands;
    /// Beside those that every command has.
    std::vector<Option> options;
    std::function<ExitStatus(Invocation&)> run;
};

/// The options of every command: how inputs are read, notation and limits.
[[nodiscard]] std::vector<Option> commonOptions();

/// `options` and those of a command whose result is a document.
[[nodiscard]] std::vector<Option> withOutputOptions(std::vector<Option> options);

[[nodiscard]] Option jsonOption();
[[nodiscard]] Option stepsOption();
[[nodiscard]] Option diagramsOption();

[[nodiscard]] Command infoCommand();
[[nodiscard]] Command runCommand();
[[nodiscard]] Command convertCommand();
[[nodiscard]] Command renderCommand();
[[nodiscard]] Command simplifyCommand();
[[nodiscard]] Command gradeCommand();
[[nodiscard]] std::vector<Command> constructionCommands();
[[nodiscard]] std::vector<Command> languageCommands();
[[nodiscard]] std::vector<Command> grammarCommands();

} // namespace quintuple
