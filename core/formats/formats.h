// The one way in and out for files: bytes to a document, whatever their format and encoding, and back.
#pragma once

#include "core/base/budget.h"
#include "core/base/notation.h"
#include "core/document/document.h"
#include "core/formats/jflap_labels.h"

#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace quintuple {

enum class Format { Json, Table, Csv, Markdown, Racso, Jflap, Regex, Grammar, Words, Att, Dot, Automatarium };

struct FormatInfo {
    Format format;
    /// As spelled after --from and --to.
    std::string_view name;
    /// Without dots, the usual one first.
    std::vector<std::string_view> extensions;
    Message description;
    /// If not, it is only read, and has no place in a list of ways to save.
    bool writable = true;
};

[[nodiscard]] std::span<const FormatInfo> allFormats();
[[nodiscard]] const FormatInfo& infoOf(Format format);
[[nodiscard]] std::optional<Format> formatNamed(std::string_view name);

/// The format that a file name's extension suggests, in upper or lower case.
[[nodiscard]] std::optional<Format> formatOfFile(std::string_view fileName);

struct ReadOptions {
    /// If unset, the format is found from the content, with `fileName` as a hint.
    std::optional<Format> format;
    std::string fileName;
    JflapLabels jflapLabels = JflapLabels::Intent;
    /// For an expression in plain text.
    PlusReading plus = PlusReading::Auto;
    /// An expression or grammar with a mistake in it is returned, to be mended in an editor.
    bool keepsFaultyText = false;
};

struct ReadResult {
    Document document;
    Format format = Format::Json;
    Warnings warnings;
};

/// Throws InputError with the cause and the place, or LimitReached.
[[nodiscard]] ReadResult readDocument(std::string_view bytes, const ReadOptions& options, Budget& budget);

/// The ways of reading the labels of a JFLAP automaton that would give another one than `result`.
[[nodiscard]] std::set<JflapLabels> otherReadingsOf(std::string_view bytes, ReadOptions options,
                                                    const ReadResult& result, Budget& budget);

struct WriteOptions {
    Format format = Format::Json;
    /// If it ends in `.tsv`, a table is separated by tabs; if in `.bnf`, a grammar is in that notation.
    std::string fileName;
    Notation notation;
    /// If set, a format that can be written piece by piece goes here, and leaves the result's `text` empty.
    std::function<void(std::string_view)> sink;
};

struct WriteResult {
    /// UTF-8.
    std::string text;
    /// What the format cannot hold.
    Warnings warnings;
};

/// The document is converted to a kind that the format holds. Throws InputError if it cannot be, or if the format is
/// not writable.
[[nodiscard]] WriteResult writeDocument(const Document& document, const WriteOptions& options, Budget& budget);

} // namespace quintuple
