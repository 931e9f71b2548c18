#pragma once

#include "app/cli/cli.h"
#include "app/cli/command.h"
#include "core/base/error.h"
#include "core/base/wording.h"
#include "core/formats/formats.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace quintuple {

struct HeldBytes;
struct WorkedSolution;

/// The command line itself is wrong.
class UsageError : public Error {
public:
    using Error::Error;
};

/// One run of one command: its arguments, its budget, and its way to inputs and outputs.
class Invocation {
public:
    /// Each option that was given, with its value; a flag has "".
    using Options = std::map<std::string, std::string, std::less<>>;

    explicit Invocation(Streams streams) : streams_(std::move(streams)) {}

    /// Throws UsageError for a bad value of a common option.
    void configure(std::vector<std::string> operands, Options options);

    [[nodiscard]] const std::vector<std::string>& operands() const { return operands_; }
    [[nodiscard]] bool has(std::string_view option) const { return options_.contains(option); }
    [[nodiscard]] std::optional<std::string> value(std::string_view option) const;
    [[nodiscard]] std::optional<std::size_t> number(std::string_view option) const;

    /// The place of the option's value among `choices`, the first of which is the default.
    [[nodiscard]] std::size_t choice(std::string_view option, std::initializer_list<std::string_view> choices) const;

    /// A whole number that is not negative. `what` names it in the UsageError.
    [[nodiscard]] static std::size_t parseCount(std::string_view text, std::string_view what);

    [[nodiscard]] Budget& budget() { return budget_; }
    [[nodiscard]] const Wording& wording() const { return wording_; }
    [[nodiscard]] const Notation& notation() const { return wording_.notation(); }
    [[nodiscard]] std::ostream& out() const { return streams_.out; }
    /// Call it before reading any input.
    [[nodiscard]] const Renderer& renderer() const {
        return streams_.renderer.picture ? streams_.renderer : throw NeedsRenderer();
    }

    [[nodiscard]] ReadOptions readOptions() const;
    /// The bytes of a path or of `-`, which must not outlive this object. Later messages are about that input.
    [[nodiscard]] HeldBytes viewOf(const std::string& input);

    /// The document in an operand, its warnings printed.
    [[nodiscard]] Document document(std::size_t operand);

    /// The operand as an automaton, which may be a draft.
    [[nodiscard]] AutomatonDocument automaton(std::size_t operand);

    /// The operand as an automaton with an initial state.
    [[nodiscard]] AutomatonDocument language(std::size_t operand);

    /// What --to names, if it is given.
    [[nodiscard]] std::optional<Format> outputFormat() const { return outputFormat_; }

    /// Writes a result where and as -o and --to say.
    void write(const Document& result);

    /// Writes a worked solution as --steps says, or with a warning its outcome if it has no stages.
    void writeSteps(const WorkedSolution& solution);
    [[nodiscard]] bool drawsSteps() const { return value("steps") == "pdf" || has("diagrams"); }

    /// Writes text to the file of -o, or else to standard output.
    void writeText(std::string_view text);

    /// Prints to standard error, under the name of the input that was last touched.
    void report(const Message& message) const;
    void warn(const Message& message) const;

    /// From now on, messages are about `name`.
    void setSubject(std::string name) { subject_ = std::move(name); }

private:
    [[nodiscard]] std::optional<Format> formatOption(std::string_view option) const;

    Streams streams_;
    std::vector<std::string> operands_;
    Options options_;
    Budget budget_;
    Wording wording_;
    std::string subject_ = "quintuple-cli";
    std::optional<std::string> standardInput_;
    std::optional<Format> outputFormat_;
};

} // namespace quintuple
