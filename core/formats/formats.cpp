#include "core/formats/formats.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/decoding.h"
#include "core/formats/jflap.h"
#include "core/formats/json.h"
#include "core/formats/table.h"

#include <algorithm>

namespace quintuple {

namespace {

Format detectFormat(std::string_view text, std::string_view fileName) {
    const std::string_view start = trimmed(text.substr(0, 4096));
    const std::optional<Format> hint = formatOfFile(fileName);
    if (start.starts_with('{') && (hint == Format::Json || trimmed(start.substr(1)).starts_with('"'))) {
        return Format::Json;
    }
    if (start.starts_with("<?xml") || start.starts_with("<!") || start.starts_with("<structure") ||
        (start.starts_with('<') && hint == Format::Jflap)) {
        return Format::Jflap;
    }
    return hint == Format::Csv || hint == Format::Markdown ? *hint : Format::Table;
}

TableStyle tableStyleOf(const WriteOptions& options) {
    TableStyle style{.racso = options.format == Format::Racso, .notation = options.notation};
    if (options.format == Format::Csv) {
        style.separator = Separator::Comma;
    } else if (options.format == Format::Markdown) {
        style.separator = Separator::Bar;
    } else if (asciiLowercase(options.fileName).ends_with(".tsv")) {
        style.separator = Separator::Tab;
    }
    return style;
}

} // namespace

std::span<const FormatInfo> allFormats() {
    static const std::vector<FormatInfo> kFormats{
        {Format::Json, "json", {"quintuple", "json"}, Message::tr("Quintuple document")},
        {Format::Jflap, "jff", {"jff", "jflap"}, Message::tr("JFLAP file")},
        {Format::Table, "table", {"txt", "tsv"}, Message::tr("Transition table")},
        {Format::Csv, "csv", {"csv"}, Message::tr("Transition table for a spreadsheet")},
        {Format::Markdown, "markdown", {"md"}, Message::tr("Transition table in Markdown")},
        {Format::Racso, "racso", {"txt"}, Message::tr("Transition table for RACSO")},
    };
    return kFormats;
}

const FormatInfo& infoOf(Format format) {
    return *std::ranges::find(allFormats(), format, &FormatInfo::format);
}

std::optional<Format> formatNamed(std::string_view name) {
    const auto found = std::ranges::find(allFormats(), asciiLowercase(name), &FormatInfo::name);
    return found == allFormats().end() ? std::nullopt : std::optional(found->format);
}

std::optional<Format> formatOfFile(std::string_view fileName) {
    const std::size_t dot = fileName.rfind('.');
    const std::string extension = dot == std::string_view::npos ? "" : asciiLowercase(fileName.substr(dot + 1));
    for (const FormatInfo& info : allFormats()) {
        if (std::ranges::find(info.extensions, extension) != info.extensions.end()) {
            return info.format;
        }
    }
    return std::nullopt;
}

ReadResult readDocument(std::string_view bytes, const ReadOptions& options, Budget& budget) {
    checkFileSize(bytes.size());
    ReadResult result;
    const std::string text = decodeText(bytes, result.warnings);
    if (trimmed(text).empty()) {
        throw InputError(Message::tr("The file is empty."));
    }
    result.format = options.format ? *options.format : detectFormat(text, options.fileName);
    switch (result.format) {
    case Format::Json: result.document = readJson(text, result.warnings, budget); break;
    case Format::Jflap: result.document = readJflap(text, options.jflapLabels, result.warnings, budget); break;
    case Format::Table:
    case Format::Csv:
    case Format::Markdown:
    case Format::Racso: result.document = readTable(text, result.warnings, budget); break;
    }
    return result;
}

WriteResult writeDocument(const Document& document, const WriteOptions& options, Budget& budget) {
    budget.tick();
    WriteResult result;
    if (options.format == Format::Json) {
        result.text = writeJson(document);
        return result;
    }
    const auto& automaton = std::get<AutomatonDocument>(document);
    if (!automaton.tests.empty()) {
        result.warnings.push_back(Message::tr("This format does not hold test words, so they are left out."));
    }
    if (options.format == Format::Jflap) {
        result.text = writeJflap(automaton, result.warnings);
        return result;
    }
    if (!automaton.drawing.notes.empty()) {
        result.warnings.push_back(Message::tr("This format does not hold notes, so they are left out."));
    }
    result.text = writeTable(automaton.named(), tableStyleOf(options), result.warnings);
    return result;
}

} // namespace quintuple
