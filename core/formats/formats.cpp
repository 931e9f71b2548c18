#include "core/formats/formats.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/conversion.h"
#include "core/formats/att.h"
#include "core/formats/clean_text.h"
#include "core/formats/decoding.h"
#include "core/formats/jflap.h"
#include "core/formats/json.h"
#include "core/formats/symbol_list.h"
#include "core/formats/table.h"
#include "core/formats/word_list.h"
#include "core/grammar/syntax.h"
#include "core/regex/printer.h"

#include "core/formats/automatarium.h"
#include "core/formats/dot.h"
#include "core/formats/items.h"
#include <algorithm>

namespace quintuple {

namespace {

/// Tells a table from an expression, which is one line, and from a list of words, which is one column.
Format plainFormatOf(std::string_view text) {
    std::vector<std::string_view> lines = split(text, '\n');
    std::ranges::transform(lines, lines.begin(), trimmed);
    std::erase(lines, "");
    const auto isOneCell = [](std::string_view line) {
        return line.find_first_of(" \t,;|") == std::string_view::npos && !contains(line, "\u00A0");
    };
    if (lines.empty() || isCornerWord(lines[0].substr(0, lines[0].find_first_of(" \t,;")))) {
        return Format::Table;
    }
    if (lines.size() == 1) {
        return isOneCell(lines[0]) || lines[0].find_first_of("*+|(") != std::string_view::npos ||
                       contains(lines[0], "∪")
                   ? Format::Regex
                   : Format::Table;
    }
    return std::ranges::all_of(lines, isOneCell) ? Format::Words : Format::Table;
}

/// Tells a JSON object from a set of words, which may have quotes too.
bool opensWithKey(std::string_view text) {
    text = trimmed(text.substr(1));
    const std::size_t key = quotedLength(text);
    return text.starts_with('"') && (key == 0 || key == text.size() || trimmed(text.substr(key)).starts_with(':'));
}

Format detectFormat(std::string_view text, std::string_view fileName) {
    const std::string_view start = trimmed(text.substr(0, 4096));
    const std::optional<Format> hint = formatOfFile(fileName);
    if (looksLikeDot(text)) {
        return Format::Dot;
    }
    if (start.starts_with('{') && (hint == Format::Json || hint == Format::Automatarium || opensWithKey(start))) {
        return looksLikeAutomatarium(text) ? Format::Automatarium : Format::Json;
    }
    if (start.starts_with("<?xml") || start.starts_with("<!") || start.starts_with("<structure") ||
        (start.starts_with('<') && hint == Format::Jflap)) {
        return Format::Jflap;
    }
    if (hint == Format::Regex || hint == Format::Grammar || hint == Format::Words) {
        return *hint;
    }
    if (looksLikeAtt(text, hint == Format::Att)) {
        return Format::Att;
    }
    if (looksLikeGrammar(text)) {
        return Format::Grammar;
    }
    if (hint == Format::Csv || hint == Format::Markdown) {
        return *hint;
    }
    if (isWordSet(text)) {
        return Format::Words;
    }
    // A damaged graph or object is better explained by its own reader.
    const bool hasBraces = hint == Format::Dot || hint == Format::Json || hint == Format::Automatarium;
    return hasBraces && trimmed(text).ends_with('}') && !contains(start, "δ") ? *hint : plainFormatOf(start);
}

/// Empties the first and last lines if they are the fences of one block of code, as Markdown and chats have them.
void dropFences(std::string& text) {
    const std::string_view block = trimmed(text);
    const std::size_t firstEnd = block.find('\n');
    if (block.starts_with("```") && block.ends_with("\n```") && block.find("\n```") == block.size() - 4) {
        const auto start = static_cast<std::size_t>(block.data() - text.data());
        text.erase(start + block.size() - 3).erase(start, firstEnd);
    }
}

/// Parses the text, for the sake of its faults and warnings.
template <class Kind>
Kind checked(Kind document, const ReadOptions& options, Warnings& warnings, const Budget& budget) {
    constexpr std::size_t kBytesPerCharacter = 400;
    checkSourceSize(document.text.size());
    budget.checkMemory(document.text.size() * kBytesPerCharacter);
    try {
        std::ignore = document.parse(&warnings);
    } catch (const InputError&) {
        if (!options.keepsFaultyText ||
            (!options.format && formatOfFile(options.fileName).value_or(Format::Table) == Format::Table)) {
            throw;
        }
    }
    return document;
}

/// Fills in the document and warnings of a result whose format is known.
void readAs(const std::string& text, const ReadOptions& options, ReadResult& result, Budget& budget) {
    switch (result.format) {
    case Format::Json: result.document = readJson(text, result.warnings, budget); break;
    case Format::Jflap:
        result.document = readJflap(text, options.jflapLabels, options.keepsFaultyText, result.warnings, budget);
        break;
    case Format::Att: result.document = AutomatonDocument(readAtt(text, result.warnings, budget)); break;
    case Format::Dot: result.document = readDot(text, result.warnings, budget); break;
    case Format::Automatarium: result.document = readAutomatarium(text, result.warnings, budget); break;
    case Format::Regex: {
        ExpressionDocument expression(text.substr(0, text.find_last_not_of('\n') + 1));
        expression.plus = options.plus;
        result.document = checked(std::move(expression), options, result.warnings, budget);
        break;
    }
    case Format::Grammar: result.document = checked(GrammarDocument(text), options, result.warnings, budget); break;
    case Format::Words: result.document = AutomatonDocument(readWordList(text, result.warnings, budget)); break;
    case Format::Table:
    case Format::Csv:
    case Format::Markdown:
    case Format::Racso: result.document = readTable(text, result.warnings, budget); break;
    }
}

void warnOfAlphabet(const TextDocument& document, Warnings& warnings) {
    if (!document.alphabet.empty()) {
        warnings.push_back(Message::tr("This format has no declared alphabet, so the unused symbol “%1” is left out.")
                               .arg(displaySymbolList(document.alphabet)));
    }
}

/// A text that other readers take the same way, whatever this document says that `+` means.
std::string writeExpression(const ExpressionDocument& document, Notation notation, Warnings& warnings) {
    warnOfAlphabet(document, warnings);
    return (document.plus == PlusReading::Auto ? document.text : printRegex(document.parse(), notation)) + '\n';
}

std::string writeGrammar(const GrammarDocument& document, const WriteOptions& options, Warnings& warnings) {
    warnOfAlphabet(document, warnings);
    if (asciiLowercase(options.fileName).ends_with(".bnf") && !contains(document.text, "::=")) {
        return printGrammar(document.parse(), GrammarStyle::Bnf, options.notation);
    }
    return document.text.ends_with('\n') ? document.text : document.text + '\n';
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
        {Format::Dot, "dot", {"dot", "gv"}, Message::tr("Graph for Graphviz")},
        {Format::Automatarium, "automatarium", {"ao", "json"}, Message::tr("Automatarium project"), false},
        {Format::Regex, "regex", {"regex"}, Message::tr("Regular expression")},
        {Format::Grammar, "grammar", {"grammar", "bnf"}, Message::tr("Grammar")},
        {Format::Words, "words", {"words"}, Message::tr("List of words")},
        {Format::Att, "att", {"att"}, Message::tr("AT&T text for foma and OpenFst")},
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
    // AT&T files are the largest, so a clean one is read where it lies.
    if (looksLikeAtt(bytes, true) &&
        (options.format ? *options.format : detectFormat(bytes, options.fileName)) == Format::Att &&
        isCleanText(bytes)) {
        result.format = Format::Att;
        result.document = AutomatonDocument(readAtt(bytes, result.warnings, budget));
        return result;
    }
    std::string text = decodeText(bytes, result.warnings);
    dropFences(text);
    if (trimmed(text).empty()) {
        throw InputError(Message::tr("The file is empty."));
    }
    result.format = options.format ? *options.format : detectFormat(text, options.fileName);
    const Warnings ofDecoding = result.warnings;
    try {
        readAs(text, options, result, budget);
    } catch (const InputError& error) {
        if (ofDecoding.empty()) {
            throw;
        }
        // A wrong guess at the encoding may well be the cause.
        throw InputError(
            Message::tr("%1 %2").arg(error.message()).arg(ofDecoding.front()).at(error.message().position()));
    }
    return result;
}

std::set<JflapLabels> otherReadingsOf(std::string_view bytes, ReadOptions options, const ReadResult& result,
                                      Budget& budget) {
    std::set<JflapLabels> others;
    if (result.format != Format::Jflap || textOf(result.document) != nullptr) {
        return others;
    }
    const JflapLabels given = options.jflapLabels;
    for (const JflapLabels labels : {JflapLabels::Intent, JflapLabels::Literal, JflapLabels::Symbols}) {
        options.jflapLabels = labels;
        try {
            if (labels != given && readDocument(bytes, options, budget).document != result.document) {
                others.insert(labels);
            }
        } catch (const InputError&) {
            continue; // a reading that fails is not worth offering
        } catch (const LimitReached&) {
            continue;
        }
    }
    return others;
}

WriteResult writeDocument(const Document& document, const WriteOptions& options, Budget& budget) {
    budget.tick();
    if (!infoOf(options.format).writable) {
        throw InputError(
            Message::tr("Quintuple reads the format “%1”, but does not write it.").arg(infoOf(options.format).name));
    }
    WriteResult result;
    if (options.format == Format::Json) {
        result.text = writeJson(document);
        return result;
    }
    if (const auto* exercise = std::get_if<ExerciseDocument>(&document)) {
        result = writeDocument(asDocument(exercise->reference), options, budget);
        result.warnings.push_back(
            Message::tr("This format does not hold an exercise, so only its reference is written."));
        return result;
    }
    if (!baseOf(document).tests.empty()) {
        result.warnings.push_back(Message::tr("This format does not hold test words, so they are left out."));
    }
    if (options.format == Format::Regex) {
        result.text =
            writeExpression(expressionOf(document, options.notation, budget), options.notation, result.warnings);
        return result;
    }
    if (options.format == Format::Grammar) {
        result.text = writeGrammar(grammarOf(document, options.notation, budget), options, result.warnings);
        return result;
    }
    if (options.format == Format::Jflap) {
        result.text = writeJflap(document, result.warnings, budget);
        return result;
    }
    const AutomatonDocument automaton = automatonOf(document, budget);
    if (options.format == Format::Dot) {
        result.text = writeDot(automaton, options.notation);
        return result;
    }
    if (!automaton.drawing.notes.empty()) {
        result.warnings.push_back(Message::tr("This format does not hold notes, so they are left out."));
    }
    if (options.format == Format::Att) {
        const auto gather = [&](std::string_view piece) { result.text += piece; };
        writeAtt(automaton.automaton, options.sink ? options.sink : gather, result.warnings, budget);
        return result;
    }
    result.text = options.format == Format::Words
                      ? writeWordList(automaton.automaton, options.notation, budget)
                      : writeTable(automaton.named(), tableStyleOf(options), result.warnings);
    return result;
}

} // namespace quintuple
