#include "core/grading/report.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/json_tree.h"
#include "core/grading/html_report.h"
#include <algorithm>
#include <cmath>

namespace quintuple {
namespace {

std::vector<std::string> unmetNames(const Report& report, const Submission& row) {
    std::vector<std::string> names;
    names.reserve(row.grade.unmet.size());
    for (const UnmetRequirement& unmet : row.grade.unmet) {
        names.push_back(nameOf(unmet.requirement, report.judge.requirements()));
    }
    return names;
}

std::vector<std::string> warningsOf(const Submission& row, const Wording& wording) {
    std::vector<std::string> texts;
    texts.reserve(row.warnings.size());
    for (const Message& warning : row.warnings) {
        texts.push_back(withLine(warning, wording));
    }
    return texts;
}

std::string acceptorOf(const Counterexample& example) {
    return example.acceptedByAnswer ? "submission" : "reference";
}

std::string jsonWord(const Grade& grade, bool acceptedByAnswer) {
    const auto found = std::ranges::find(grade.counterexamples, acceptedByAnswer, &Counterexample::acceptedByAnswer);
    return found == grade.counterexamples.end() ? "null" : jsonString(found->word);
}

std::string jsonReport(const Report& report, const Wording& wording) {
    std::vector<std::string> lines;
    for (const Submission& row : report.rows) {
        const Grade& grade = row.grade;
        const bool isWrong = !grade.counterexamples.empty();
        lines.push_back(
            JsonObject()
                .text("file", row.name)
                .text("verdict", nameOf(grade.verdict))
                .raw("counterexample", isWrong ? jsonString(grade.counterexamples.front().word) : "null")
                .raw("accepted_by", isWrong ? jsonString(acceptorOf(grade.counterexamples.front())) : "null")
                .raw("wrongly_accepted", jsonWord(grade, true))
                .raw("wrongly_rejected", jsonWord(grade, false))
                .raw("unmet", jsonStrings(unmetNames(report, row)))
                .raw("states", grade.states ? std::to_string(*grade.states) : "null")
                .raw("agreement_percent", grade.agreement ? formatNumber(percentOf(*grade.agreement)) : "null")
                .count("agreement_length", report.judge.agreementLength())
                .raw("group", row.group == 0 ? "null" : std::to_string(row.group))
                .raw("reasons", jsonStrings(reasonsFor(grade, wording)))
                .raw("warnings", jsonStrings(warningsOf(row, wording)))
                .str());
    }
    return jsonLines(lines) + '\n';
}

/// An apostrophe in front keeps a spreadsheet from running the text as a formula.
std::string csvField(std::string text) {
    const std::string_view start = trimmed(text).substr(0, 1);
    if (!text.empty() && (contains("\t\r\n", text.substr(0, 1)) || isOneOf(start, {"=", "+", "-", "@"}))) {
        text.insert(0, "'");
    }
    return text.find_first_of("\",;\t\r\n") == std::string::npos ? text : '"' + replaceAll(text, "\"", "\"\"") + '"';
}

/// The same keeps the word 010 from becoming the number 10.
std::string csvWord(const std::string& word) {
    const bool looksNumeric = isDigit(static_cast<unsigned char>(word.front())) || word.front() == '.';
    return looksNumeric ? "'" + word : word;
}

std::string csvReport(const Report& report, const Wording& wording) {
    // The byte order mark is what makes Excel read UTF-8.
    std::string text = "\uFEFFfile,verdict,counterexample,accepted_by,unmet,states,agreement_percent,agreement_length,"
                       "group,reasons,warnings\r\n";
    for (const Submission& row : report.rows) {
        const Grade& grade = row.grade;
        const bool isWrong = !grade.counterexamples.empty();
        std::vector<std::string> fields{row.name,
                                        std::string(nameOf(grade.verdict)),
                                        isWrong ? csvWord(grade.counterexamples.front().display(wording.notation()))
                                                : "",
                                        isWrong ? acceptorOf(grade.counterexamples.front()) : "",
                                        join(unmetNames(report, row), " "),
                                        grade.states ? std::to_string(*grade.states) : "",
                                        grade.agreement ? formatNumber(percentOf(*grade.agreement)) : "",
                                        std::to_string(report.judge.agreementLength()),
                                        row.group == 0 ? "" : std::to_string(row.group),
                                        join(reasonsFor(grade, wording), " "),
                                        join(warningsOf(row, wording), " ")};
        std::ranges::transform(fields, fields.begin(), csvField);
        text.append(join(fields, ",")).append("\r\n");
    }
    return text;
}

/// A file's name must not move the cursor of a terminal, or begin a row of its own.
std::string withoutControls(std::string text) {
    std::ranges::replace_if(
        text, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return text;
}

std::string textReport(const Report& report, const Wording& wording) {
    std::vector<std::vector<std::string>> table;
    std::vector<std::size_t> widths(3);
    for (const Submission& row : report.rows) {
        std::vector<std::string> notes = reasonsFor(row.grade, wording);
        if (row.group != 0) {
            notes.push_back(wording(Message::tr("Group %1.").arg(row.group)));
        }
        for (const std::string& warning : warningsOf(row, wording)) {
            notes.push_back(wording(Message::tr("warning: %1").arg(warning)));
        }
        table.push_back({row.name, std::string(nameOf(row.grade.verdict)),
                         row.grade.agreement ? formatNumber(percentOf(*row.grade.agreement)) + '%' : "",
                         join(notes, " ")});
        for (std::size_t column = 0; column < widths.size(); ++column) {
            widths[column] = std::max(widths[column], characterCount(table.back()[column]));
        }
    }
    std::string text;
    for (std::vector<std::string>& cells : table) {
        for (std::size_t column = 0; column < widths.size(); ++column) {
            cells[column].append(widths[column] - characterCount(cells[column]), ' ');
        }
        text.append(trimmed(withoutControls(join(cells, "  ")))).append("\n");
    }
    return text + '\n' + report.summary(wording) + '\n' +
           wording(Message::tr("The percentage is the agreement on the words of length up to %1.")
                       .arg(report.judge.agreementLength())) +
           '\n';
}

} // namespace

std::optional<ReportFormat> reportFormatOf(std::string_view fileName) {
    const std::map<std::string, ReportFormat> formats{{".txt", ReportFormat::Text},
                                                      {".csv", ReportFormat::Csv},
                                                      {".json", ReportFormat::Json},
                                                      {".html", ReportFormat::Html},
                                                      {".htm", ReportFormat::Html}};
    const auto found = formats.find(asciiLowercase(std::filesystem::path(fileName).extension().string()));
    return found == formats.end() ? std::nullopt : std::optional(found->second);
}

DiagramMaker eachDrawnBy(std::function<std::string(const AutomatonDocument&)> draw) {
    return [draw = std::move(draw)](std::span<const AutomatonDocument> automata) {
        std::vector<std::string> pictures;
        for (const AutomatonDocument& automaton : automata) {
            try {
                pictures.push_back(draw(automaton));
            } catch (const InputError&) {
                pictures.emplace_back();
            } catch (const LimitReached&) {
                pictures.emplace_back();
            }
        }
        return pictures;
    };
}

std::size_t Report::count(Verdict verdict) const {
    return static_cast<std::size_t>(
        std::ranges::count(rows, verdict, [](const Submission& row) { return row.grade.verdict; }));
}

std::string Report::summary(const Wording& wording) const {
    std::vector<std::string> parts{wording(Message::tr("Files: %1").arg(rows.size()))};
    for (const Verdict verdict : {Verdict::Correct, Verdict::Wrong, Verdict::Unmet, Verdict::Invalid, Verdict::Limit}) {
        if (count(verdict) > 0) {
            parts.push_back(wording(Message::tr("%1: %2").arg(titleOf(verdict)).arg(count(verdict))));
        }
    }
    return join(parts, " · ");
}

std::string printReport(const Report& report, ReportFormat format, const Wording& wording,
                        const DiagramMaker& diagrams) {
    switch (format) {
    case ReportFormat::Csv: return csvReport(report, wording);
    case ReportFormat::Json: return jsonReport(report, wording);
    case ReportFormat::Html: return printHtmlReport(report, wording, diagrams);
    case ReportFormat::Text: break;
    }
    return textReport(report, wording);
}

std::vector<std::string> reasonsFor(const Grade& grade, const Wording& wording) {
    std::vector<std::string> reasons;
    if (!grade.problem.empty()) {
        reasons.push_back(withLine(grade.problem, wording));
    }
    for (const Counterexample& example : grade.counterexamples) {
        reasons.push_back(wording(example.sentence(wording.notation())));
    }
    for (const UnmetRequirement& unmet : grade.unmet) {
        reasons.push_back(wording(unmet.reason));
    }
    return reasons;
}

std::string withLine(const Message& message, const Wording& wording) {
    const std::size_t line = message.position().line;
    return wording(line == 0 ? message : Message::tr("Line %1: %2").arg(line).arg(message));
}

double percentOf(double agreement) {
    return agreement >= 1 ? 100 : std::min(99.9, std::round(agreement * 1000) / 10);
}

} // namespace quintuple
