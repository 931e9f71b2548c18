#include "app/cli/invocation.h"

#include "app/common/files.h"
#include "app/common/strings.h"
#include "core/base/text.h"
#include "core/document/conversion.h"

#include "core/formats/symbol_list.h"
#include "core/worked/printing.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace quintuple {

namespace {

std::size_t parseSize(std::string_view text) {
    std::string digits = asciiLowercase(text);
    for (const std::string_view ending : {"ib", "b"}) {
        if (digits.ends_with(ending)) {
            digits.erase(digits.size() - ending.size());
        }
    }
    const std::size_t unit = digits.empty() ? std::string_view::npos : std::string_view("kmgt").find(digits.back());
    if (unit != std::string_view::npos) {
        digits.pop_back();
    }
    const std::optional<double> amount = parseNumber(digits);
    if (!amount || *amount <= 0) {
        throw UsageError(Message::tr("--max-memory needs a size such as 500M or 2G, not “%1”.").arg(text));
    }
    constexpr double kMostBytes = 1e18;
    return static_cast<std::size_t>(std::min(kMostBytes, *amount * std::pow(1024.0, static_cast<double>(unit + 1))));
}

Format plainFormatOf(const Document& document) {
    if (std::holds_alternative<ExpressionDocument>(document)) {
        return Format::Regex;
    }
    return std::holds_alternative<GrammarDocument>(document) ? Format::Grammar : Format::Table;
}

std::string formatNames(bool onlyWritable) {
    std::vector<std::string> names;
    for (const FormatInfo& info : allFormats()) {
        if (info.writable || !onlyWritable) {
            names.emplace_back(info.name);
        }
    }
    return join(names, ", ");
}

} // namespace

void Invocation::configure(std::vector<std::string> operands, Options options) {
    operands_ = std::move(operands);
    options_ = std::move(options);
    if (has("diagrams") && !isOneOf(value("steps").value_or(""), {"latex", "html", "pdf"})) {
        throw UsageError(Message::tr("--diagrams goes with --steps latex or html."));
    }
    if (drawsSteps()) {
        static_cast<void>(renderer()); // before standard input is read
    }
    wording_ = localWording({.epsilon = choice("empty-word", {"lambda", "epsilon", "λ", "ε"}) % 2 == 1,
                             .unionBar = choice("union", {"plus", "bar", "+", "|"}) % 2 == 1});

    Limits limits;
    limits.maxStates = std::min<std::size_t>(number("max-states").value_or(limits.maxStates), kNoState / 2);
    if (const auto size = value("max-memory")) {
        limits.maxMemory = parseSize(*size);
    }
    if (const auto text = value("timeout")) {
        const std::optional<double> seconds =
            parseNumber(text->ends_with('s') ? text->substr(0, text->size() - 1) : *text);
        if (!seconds || *seconds <= 0) {
            throw UsageError(Message::tr("--timeout needs a number of seconds, not “%1”.").arg(*text));
        }
        limits.timeout = std::chrono::duration<double>(*seconds);
    }
    budget_ = Budget(limits);
    outputFormat_ = formatOption("to");
}

std::optional<std::string> Invocation::value(std::string_view option) const {
    const auto found = options_.find(option);
    return found == options_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::size_t> Invocation::number(std::string_view option) const {
    const auto text = value(option);
    return text ? std::optional(parseCount(*text, "--" + std::string(option))) : std::nullopt;
}

std::size_t Invocation::parseCount(std::string_view text, std::string_view what) {
    std::size_t count = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    if (error != std::errc() || end != text.data() + text.size()) {
        throw UsageError(Message::tr("%1 needs a whole number, 0 or more, not “%2”.").arg(what).arg(text));
    }
    return count;
}

std::size_t Invocation::choice(std::string_view option, std::initializer_list<std::string_view> choices) const {
    const std::string given = value(option).value_or(std::string(*choices.begin()));
    const auto* const found = std::ranges::find(choices, given);
    if (found == choices.end()) {
        throw UsageError(Message::tr("--%1 cannot be “%2”. Choose from: %3.")
                             .arg(option)
                             .arg(given)
                             .arg(join(std::vector<std::string>(choices.begin(), choices.end()), ", ")));
    }
    return static_cast<std::size_t>(found - choices.begin());
}

std::optional<Format> Invocation::formatOption(std::string_view option) const {
    const auto name = value(option);
    const auto format = name ? formatNamed(*name) : std::nullopt;
    if (name && !format) {
        throw UsageError(Message::tr("--%1 cannot be “%2”. Choose from: %3.")
                             .arg(option)
                             .arg(*name)
                             .arg(formatNames(option == "to")));
    }
    return format;
}

ReadOptions Invocation::readOptions() const {
    return {.format = formatOption("from"),
            .jflapLabels = static_cast<JflapLabels>(choice("jflap-labels", {"intent", "literal", "symbols"})),
            .plus = static_cast<PlusReading>(choice("plus", {"auto", "union", "repeat"}))};
}

HeldBytes Invocation::viewOf(const std::string& input) {
    subject_ = input == "-" ? "<stdin>" : input;
    if (input != "-") {
        return mapFile(toQt(input));
    }
    if (!standardInput_) {
        standardInput_ = readStream(streams_.in);
    }
    return {*standardInput_};
}

Document Invocation::document(std::size_t operand) {
    ReadOptions options = readOptions();
    options.fileName = operands_[operand];
    std::string_view input = operands_[operand];
    if (consume(input, "re:")) {
        options.format = Format::Regex;
        subject_ = "<expression>";
    }
    ReadResult result =
        readDocument(input.size() < options.fileName.size() ? input : viewOf(options.fileName).view, options, budget_);
    for (const Message& warning : result.warnings) {
        warn(warning);
    }
    if (const auto symbols = value("alphabet")) {
        extendAlphabet(result.document, parseSymbolList(*symbols));
    }
    return std::move(result.document);
}

AutomatonDocument Invocation::automaton(std::size_t operand) {
    return automatonOf(document(operand), budget_);
}

AutomatonDocument Invocation::language(std::size_t operand) {
    AutomatonDocument result = automaton(operand);
    result.automaton.requireInitialState();
    return result;
}

void Invocation::writeSteps(const WorkedSolution& solution) {
    const std::size_t chosen = choice("steps", {"text", "markdown", "latex", "html", "json", "pdf"});
    const std::string extension = std::array{"", "", "tex", "html", "", "pdf"}.at(chosen);
    const auto format = static_cast<StepsFormat>(chosen);
    if (solution.stages.empty()) {
        warn(Message::tr("This is too large to show step by step, so only the outcome is printed."));
    }
    if (drawsSteps() && !extension.empty()) {
        writeText(renderer().solution(solution, {.extension = extension, .notation = notation()}, budget_));
    } else if (solution.stages.empty() && solution.result && format != StepsFormat::Json) {
        writeText(writeDocument(*solution.result, {.format = plainFormatOf(*solution.result), .notation = notation()},
                                budget_)
                      .text);
    } else {
        writeText(printSolution(solution, format, wording_));
    }
}

void Invocation::write(const Document& result) {
    const std::string file = value("output").value_or("-");
    const std::optional<Format> format = outputFormat_ ? outputFormat_ : formatOfFile(file);
    if (!format && file != "-") {
        throw UsageError(Message::tr("The name “%1” does not tell a format. Add --to with one of: %2.")
                             .arg(file)
                             .arg(formatNames(true)));
    }
    // Faults and warnings are about the input, and only a failure to write is about the output.
    const std::string input = subject_;
    const std::string output = file == "-" ? input : file;
    const auto produce = [&](const ByteSink& sink) {
        const auto put = [&](std::string_view piece) {
            subject_ = output;
            sink(piece);
            subject_ = input;
        };
        subject_ = input;
        const WriteResult written = writeDocument(
            result,
            {.format = format.value_or(plainFormatOf(result)), .fileName = file, .notation = notation(), .sink = put},
            budget_);
        for (const Message& warning : written.warnings) {
            warn(warning);
        }
        put(written.text);
        subject_ = output;
    };
    subject_ = output;
    if (file == "-") {
        produce([&](std::string_view piece) { out() << piece; });
    } else {
        writeFileInPieces(toQt(file), produce);
    }
}

void Invocation::writeText(std::string_view text) {
    const std::string file = value("output").value_or("-");
    if (file == "-") {
        out() << text;
        return;
    }
    subject_ = file;
    writeFile(toQt(file), text);
}

void Invocation::report(const Message& message) const {
    streams_.err << wording_.located(subject_, message) << '\n';
}

void Invocation::warn(const Message& message) const {
    report(Message::tr("warning: %1").arg(message).at(message.position()));
}

} // namespace quintuple
