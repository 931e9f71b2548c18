#include "tests/support/stress.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/decisions/comparison.h"
#include "core/document/conversion.h"

namespace quintuple::test {
namespace {

constexpr Limits kSmallLimits{.maxStates = 2000, .maxMemory = std::size_t{8} << 20U};

/// Nothing for a draft, a grammar that is not regular, or what is too large to convert quickly.
std::optional<Automaton> smallLanguageOf(const Document& document) {
    try {
        Budget budget({.maxStates = 40, .maxMemory = kSmallLimits.maxMemory});
        const Automaton automaton = automatonOf(document, budget).automaton;
        automaton.requireInitialState();
        return automaton.stateCount() <= 40 && automaton.transitionCount() <= 200 ? std::optional(automaton)
                                                                                  : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

std::string faultOnWriting(const Document& document, const std::optional<Automaton>& language, Format format) {
    Budget budget(kSmallLimits);
    WriteResult written;
    try {
        written = writeDocument(document, {format}, budget);
    } catch (const Error&) {
        return "";
    }
    try {
        const Document back =
            readDocument(
                written.text,
                {.format = format, .jflapLabels = JflapLabels::Literal, .keepsFaultyText = format == Format::Json},
                budget)
                .document;
        if (language && written.warnings.empty() &&
            !compare(*language, automatonOf(back, budget).automaton, Relation::Equivalent, budget).holds()) {
            return "another language:\n" + written.text;
        }
    } catch (const InputError& error) {
        return language && written.warnings.empty() ? error.what() + ('\n' + written.text) : "";
    } catch (const LimitReached&) {
        return "";
    }
    return "";
}

} // namespace

std::string faultOnReading(std::string_view bytes, std::optional<Format> format) {
    ReadResult result;
    try {
        Budget budget(kSmallLimits);
        result = readDocument(bytes, {.format = format}, budget);
    } catch (const Error& error) {
        return isUtf8(error.what()) ? "" : "the error is not UTF-8";
    }
    for (const Message& warning : result.warnings) {
        if (!isUtf8(Wording()(warning))) {
            return "a warning is not UTF-8";
        }
    }
    const std::optional<Automaton> language = smallLanguageOf(result.document);
    for (const FormatInfo& info : allFormats()) {
        const bool isCheap = info.format == Format::Json || info.format == Format::Jflap;
        if (info.writable && (language || isCheap)) {
            if (const std::string fault = faultOnWriting(result.document, language, info.format); !fault.empty()) {
                return std::string(info.name) + ": " + fault;
            }
        }
    }
    return "";
}

} // namespace quintuple::test
