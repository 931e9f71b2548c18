#include "core/grading/folder.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include <algorithm>
#include <atomic>
#include <cerrno>
#include <condition_variable>
#include <fstream>
#include <mutex>
#include <thread>
#include <unordered_map>

namespace quintuple {
namespace {

namespace fs = std::filesystem;

bool isLitter(const std::string& name) {
    return name.starts_with('.') || name.starts_with("~$") || name.ends_with('~') ||
           isOneOf(asciiLowercase(name), {"__macosx", "thumbs.db", "desktop.ini"});
}

/// Follows links to folders, but enters each folder once.
void collectFiles(const fs::path& path, std::set<fs::path>& entered, std::vector<fs::path>& files) {
    std::error_code error;
    if (!fs::is_directory(path, error)) {
        files.push_back(path);
        return;
    }
    if (const fs::path real = fs::canonical(path, error); !error && !entered.insert(real).second) {
        return;
    }
    std::vector<fs::path> entries;
    for (fs::directory_iterator entry(path, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        if (!isLitter(entry->path().filename().string())) {
            entries.push_back(entry->path());
        }
    }
    if (error) {
        files.push_back(path);
    }
    std::ranges::sort(entries);
    for (const fs::path& entry : entries) {
        collectFiles(entry, entered, files);
    }
}

std::string bytesOfSubmission(const fs::path& path) {
    const auto fail = [](const std::error_code& error) {
        throw InputError(Message::tr("The file cannot be read: %1.").arg(error.message()));
    };
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (error) {
        fail(error);
    }
    if (!fs::is_regular_file(status)) { // a pipe would never end
        throw InputError(fs::is_directory(status) ? Message::tr("The folder cannot be listed.")
                                                  : Message::tr("This is not an ordinary file."));
    }
    const std::uintmax_t size = fs::file_size(path, error);
    if (error) {
        fail(error);
    }
    checkFileSize(size);
    std::string bytes(size, '\0');
    if (std::ifstream stream(path, std::ios::binary); !stream.read(bytes.data(), std::ssize(bytes))) {
        fail({errno, std::generic_category()});
    }
    return bytes;
}

bool fitsReport(const Document& content) {
    constexpr std::size_t kMostStates = 40;
    constexpr std::size_t kMostMoves = 2000;
    constexpr std::size_t kMostBytes = 4000;
    if (const auto* automaton = std::get_if<AutomatonDocument>(&content)) {
        return automaton->automaton.stateCount() <= kMostStates && automaton->automaton.transitionCount() <= kMostMoves;
    }
    return textOf(content) != nullptr && textOf(content)->text.size() <= kMostBytes;
}

Submission gradeFile(const Judge& judge, const fs::path& path, const FolderOptions& options,
                     const std::stop_token& stop) {
    Submission row{
        path, toUtf8(toCodePoints((options.root.empty() ? path : path.lexically_relative(options.root)).string()))};
    try {
        Budget budget(options.limits, stop);
        ReadResult read = readSubmission(path, options.reading, budget);
        row.warnings = std::move(read.warnings);
        row.grade = judge.grade(read.document, budget);
        if (fitsReport(read.document)) {
            row.content = std::move(read.document);
        }
    } catch (const LimitReached& error) {
        row.grade = {.verdict = Verdict::Limit, .problem = error.message()};
    } catch (const Error& error) {
        row.grade = {.verdict = Verdict::Invalid, .problem = error.message()};
    } catch (const std::bad_alloc&) {
        row.grade = {.verdict = Verdict::Limit, .problem = Message::tr("The computer has run out of memory.")};
    } catch (const std::exception& error) {
        row.grade = {.verdict = Verdict::Invalid,
                     .problem = Message::tr("The file cannot be read: %1.").arg(error.what())};
    }
    return row;
}

void groupMistakes(std::vector<Submission>& rows) {
    std::unordered_map<std::string_view, std::size_t> groupOf;
    std::vector<std::vector<Submission*>> groups;
    for (Submission& row : rows) {
        if (!row.grade.fingerprint.empty()) {
            const auto [found, isNew] = groupOf.try_emplace(row.grade.fingerprint, groups.size());
            (isNew ? groups.emplace_back() : groups[found->second]).push_back(&row);
        }
    }
    std::ranges::stable_sort(groups, std::greater(), [](const auto& members) { return members.size(); });
    for (std::size_t index = 0; index < groups.size() && groups[index].size() > 1; ++index) {
        for (Submission* member : groups[index]) {
            member->group = index + 1;
        }
    }
}

} // namespace

std::vector<fs::path> findSubmissions(std::span<const fs::path> paths) {
    std::set<fs::path> entered;
    std::vector<fs::path> files;
    for (const fs::path& path : paths) {
        collectFiles(path, entered, files);
    }
    std::ranges::sort(files, {}, [](const fs::path& path) -> const fs::path::string_type& { return path.native(); });
    files.erase(std::unique(files.begin(), files.end()), files.end());
    return files;
}

ReadResult readSubmission(const fs::path& path, ReadOptions options, Budget& budget) {
    options.fileName = path.filename().string();
    return readDocument(bytesOfSubmission(path), options, budget);
}

std::vector<Submission> gradeFiles(const Judge& judge, std::span<const fs::path> files, const FolderOptions& options) {
    std::vector<Submission> rows(files.size());
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    std::mutex mutex;
    std::condition_variable finished;
    const auto work = [&](const std::stop_token& stop) {
        for (std::size_t index = next++; index < files.size() && !stop.stop_requested(); index = next++) {
            rows[index] = gradeFile(judge, files[index], options, stop);
            if (++done == files.size()) {
                const std::scoped_lock lock(mutex);
                finished.notify_one();
            }
        }
    };
    // Declared last, so that the workers are stopped and joined before anything that they use goes.
    std::vector<std::jthread> workers(
        std::min<std::size_t>(files.size(), std::max(1U, std::thread::hardware_concurrency())));
    std::ranges::generate(workers, [&] { return std::jthread(work); });
    for (bool over = false; !over;) {
        {
            std::unique_lock lock(mutex);
            over = finished.wait_for(lock, std::chrono::milliseconds(50), [&] { return done == files.size(); });
        }
        if (options.progress) {
            options.progress(done, files.size());
        }
    }
    workers.clear();
    groupMistakes(rows);
    return rows;
}

} // namespace quintuple
