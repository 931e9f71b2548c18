#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "core/base/text.h"
#include "core/grading/report.h"
#include <cstdio>
#include <iostream>
#include <unistd.h>

namespace quintuple {
namespace {

Requirements requirementsIn(const Invocation& invocation) {
    Requirements requirements;
    const std::string list = invocation.value("require").value_or("");
    try {
        for (const std::string_view name : split(list, ',')) {
            if (!trimmed(name).empty()) {
                addRequirement(requirements, name);
            }
        }
    } catch (const InputError& error) {
        throw UsageError(error.message());
    }
    return requirements;
}

ReportFormat reportFormatIn(const Invocation& invocation) {
    if (invocation.has("json")) {
        return ReportFormat::Json;
    }
    const std::string file = invocation.value("output").value_or("-");
    if (invocation.has("report") || file == "-") {
        return static_cast<ReportFormat>(invocation.choice("report", {"text", "csv", "json", "html"}));
    }
    const std::optional<ReportFormat> format = reportFormatOf(file);
    if (!format) {
        throw UsageError(
            Message::tr("The name “%1” does not tell a format. Add --report with text, csv, json or html.").arg(file));
    }
    return *format;
}

std::vector<std::filesystem::path> submissionsIn(Invocation& invocation) {
    const std::vector<std::filesystem::path> paths(invocation.operands().begin() + 1, invocation.operands().end());
    std::error_code error;
    for (const std::filesystem::path& path : paths) {
        invocation.setSubject(path.string());
        if (!std::filesystem::exists(std::filesystem::symlink_status(path, error))) {
            throw InputError(Message::tr("There is no such file or folder."));
        }
    }
    std::vector<std::filesystem::path> files = findSubmissions(paths);
    if (const auto output = invocation.value("output")) { // the report of an earlier run
        std::erase_if(files, [&](const std::filesystem::path& file) {
            return std::filesystem::equivalent(file, *output, error);
        });
    }
    if (files.empty()) {
        invocation.warn(Message::tr("There are no files to grade."));
    }
    return files;
}

/// A counter that overwrites itself, and leaves nothing behind.
void showCount(std::size_t done, std::size_t all) {
    std::cerr << "\r\033[K" << (done == all ? "" : std::to_string(done) + " / " + std::to_string(all)) << std::flush;
}

ExitStatus gradeSubmissions(Invocation& invocation) {
    const Requirements requirements = requirementsIn(invocation);
    const ReportFormat format = reportFormatIn(invocation);
    const std::size_t length = invocation.number("agreement-length").value_or(kDefaultAgreementLength);
    if (length > kLongestAgreementLength) {
        throw UsageError(Message::tr("--agreement-length can be at most %1.").arg(kLongestAgreementLength));
    }
    DiagramMaker diagrams;
    if (format == ReportFormat::Html) {
        diagrams = eachDrawnBy([&, renderer = invocation.renderer()](const AutomatonDocument& automaton) {
            Budget budget;
            return renderer.picture(automaton, {.notation = invocation.wording().notation()}, budget);
        });
    }
    const Judge judge(invocation.document(0), requirements, invocation.budget(), length);

    FolderOptions options{.reading = invocation.readOptions()};
    const Limits& given = invocation.budget().limits();
    options.limits = {given.maxStates, given.maxMemory, given.timeout ? given.timeout : options.limits.timeout};
    if (isatty(STDERR_FILENO) != 0) {
        options.progress = showCount;
    }
    const Report report{toUtf8(toCodePoints(invocation.operands().front())), judge,
                        gradeFiles(judge, submissionsIn(invocation), options)};
    invocation.writeText(printReport(report, format, invocation.wording(), diagrams));
    return ExitStatus::Yes;
}

} // namespace

Command gradeCommand() {
    return {"grade",
            "REFERENCE PATH...",
            Message::tr("Grade files and folders against a language or an exercise."),
            2,
            Command::kAnyNumber,
            {{"require", "LIST",
              Message::tr("Ask for dfa, complete, minimal, states=N, automaton, expression or grammar.")},
             {"agreement-length", "N", Message::tr("Measure agreement on the words up to this length (default 8).")},
             {"report", "FORMAT", Message::tr("Write the report as text (default), csv, json or html.")},
             {"output", "FILE", Message::tr("Write to this file, in the format of its extension.")},
             jsonOption()},
            gradeSubmissions};
}

} // namespace quintuple
