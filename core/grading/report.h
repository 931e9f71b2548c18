#pragma once

#include "core/base/wording.h"
#include "core/grading/folder.h"

namespace quintuple {

enum class ReportFormat { Text, Csv, Json, Html };

/// The format that a file name's extension tells.
[[nodiscard]] std::optional<ReportFormat> reportFormatOf(std::string_view fileName);

/// An SVG for each automaton, or "" for one that cannot be drawn. It gets them all at once, since it may have to start
/// a program.
using DiagramMaker = std::function<std::vector<std::string>(std::span<const AutomatonDocument>)>;

/// One that draws them in turn. `draw` throws InputError or LimitReached for an automaton that it cannot draw.
[[nodiscard]] DiagramMaker eachDrawnBy(std::function<std::string(const AutomatonDocument&)> draw);

struct Report {
    /// What the reference is called.
    std::string reference;
    Judge judge;
    std::vector<Submission> rows;

    [[nodiscard]] std::size_t count(Verdict verdict) const;
    /// "Files: 5 · Correct: 2 · Wrong: 3".
    [[nodiscard]] std::string summary(const Wording& wording) const;
};

/// Only HTML has diagrams. Without `diagrams` it has transition tables in their place.
[[nodiscard]] std::string printReport(const Report& report, ReportFormat format, const Wording& wording,
                                      const DiagramMaker& diagrams = {});

/// The sentences that explain a verdict. None for a correct answer.
[[nodiscard]] std::vector<std::string> reasonsFor(const Grade& grade, const Wording& wording);

/// A message about a file, with its line if that is known.
[[nodiscard]] std::string withLine(const Message& message, const Wording& wording);

/// In per cent, to one place. Only full agreement gives 100.
[[nodiscard]] double percentOf(double agreement);

} // namespace quintuple
