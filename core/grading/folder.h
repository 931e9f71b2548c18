#pragma once

#include "core/formats/formats.h"
#include "core/grading/judge.h"
#include <filesystem>
#include <functional>

namespace quintuple {

// Grading many files at once.

/// One row of a report.
struct Submission {
    std::filesystem::path path;
    /// The path as valid UTF-8, for people to read.
    std::string name;
    Grade grade;
    /// From reading the file.
    Warnings warnings;
    /// Wrong answers that share their language share a number, from 1 for the largest group. Otherwise 0.
    std::size_t group = 0;
    /// What was read, unless it is too large to show in a report.
    std::optional<Document> content;
};

/// The files among `paths`, and all under those that are folders, sorted and without repeats. Hidden files and what
/// archivers and file managers leave behind are passed over. A folder that cannot be listed stands for itself.
[[nodiscard]] std::vector<std::filesystem::path> findSubmissions(std::span<const std::filesystem::path> paths);

/// Throws InputError with the reason, or LimitReached.
[[nodiscard]] ReadResult readSubmission(const std::filesystem::path& path, ReadOptions options, Budget& budget);

struct FolderOptions {
    ReadOptions reading;
    /// For each file by itself.
    Limits limits{.timeout = std::chrono::seconds(10)};
    /// If set, the rows are named relative to it.
    std::filesystem::path root;
    /// Called on the caller's thread some twenty times a second. If it throws, the grading stops.
    std::function<void(std::size_t done, std::size_t all)> progress;
};

/// A row for each file, in their order, graded on all cores. Whatever goes wrong with a file stays in its row.
[[nodiscard]] std::vector<Submission> gradeFiles(const Judge& judge, std::span<const std::filesystem::path> files,
                                                 const FolderOptions& options);

} // namespace quintuple
