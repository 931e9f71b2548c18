#pragma once

#include "core/document/document.h"
#include <QDir>
#include <QLockFile>
#include <QThreadPool>
#include <map>
#include <memory>
#include <mutex>

namespace quintuple {

/// One tab, as it is kept between runs.
struct JournalEntry {
    QString name;
    QString path;
    bool savesInPlace = false;
    bool unsaved = false;
    bool current = false;
    /// Null if the file at `path` has it all.
    std::shared_ptr<const Document> content;
};

/// The tabs of one run of the program, in a folder of their own. The folder is locked for as long as this object lives
/// and its process too, which is how a running copy is told from one that has gone.
class Journal {
public:
    /// A new one below `root`.
    [[nodiscard]] static std::unique_ptr<Journal> create(const QString& root);
    /// Those below `root` that nobody holds, the oldest first. They are held from then on.
    [[nodiscard]] static std::vector<std::unique_ptr<Journal>> takeAbandoned(const QString& root);

    Journal(const Journal&) = delete;
    Journal& operator=(const Journal&) = delete;
    /// Finishes writing, and removes the folder if nothing is in it.
    ~Journal();

    /// Replaces the entries, on another thread. Each file is written atomically, and only if its content is new.
    void record(std::vector<JournalEntry> entries);
    /// Waits for that, and returns why it failed, or nothing.
    QString flush();
    /// The same without waiting, so perhaps about an earlier record().
    [[nodiscard]] QString problem() const;

    /// The entries, but for those whose content cannot be read. The names of those files are added to `damaged`, and
    /// the files are moved out of the way of record().
    [[nodiscard]] std::vector<JournalEntry> read(QStringList& damaged);

private:
    explicit Journal(const QString& folder);

    void write(const std::vector<JournalEntry>& entries);

    QDir folder_;
    QLockFile lock_;
    /// The file of each content that is on disk. Only the writing thread touches it, or read() while that is idle.
    std::map<std::shared_ptr<const Document>, QString> written_;
    mutable std::mutex problemMutex_;
    QString problem_;
    QThreadPool writer_;
};

} // namespace quintuple
