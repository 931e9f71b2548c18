#include "app/document/journal.h"

#include "app/common/files.h"
#include "app/common/strings.h"
#include "app/common/threads.h"
#include "core/base/error.h"
#include "core/formats/json.h"
#include <QDateTime>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace quintuple {
namespace {

constexpr const char* kIndexFile = "tabs.json";

QString uniqueName() {
    return QUuid::createUuid().toString(QUuid::Id128);
}

} // namespace

Journal::Journal(const QString& folder) : folder_(folder), lock_(folder + ".lock") {
    lock_.setStaleLockTime(0); // only the end of its process frees a lock, however old
    writer_.setMaxThreadCount(1);
}

Journal::~Journal() {
    flush();
    if (lock_.isLocked()) {
        QDir().rmdir(folder_.path());
    }
}

std::unique_ptr<Journal> Journal::create(const QString& root) {
    QDir().mkpath(root);
    std::unique_ptr<Journal> journal(
        new Journal(root + '/' + QDateTime::currentDateTimeUtc().toString("yyyyMMddhhmmsszzz-") + uniqueName()));
    journal->lock_.tryLock();
    return journal;
}

std::vector<std::unique_ptr<Journal>> Journal::takeAbandoned(const QString& root) {
    std::vector<std::unique_ptr<Journal>> journals;
    for (const QFileInfo& folder : QDir(root).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name)) {
        if (std::unique_ptr<Journal> journal(new Journal(folder.filePath())); journal->lock_.tryLock()) {
            journals.push_back(std::move(journal));
        }
    }
    return journals;
}

void Journal::record(std::vector<JournalEntry> entries) {
    writer_.clear(); // a record that has not begun is out of date
    runOn(writer_, [this, entries = std::move(entries)] {
        QString problem;
        try {
            write(entries);
        } catch (const Error& error) {
            problem = toQt(error.message());
        }
        const std::scoped_lock guard(problemMutex_);
        problem_ = problem;
    });
}

QString Journal::flush() {
    writer_.waitForDone();
    return problem();
}

QString Journal::problem() const {
    const std::scoped_lock guard(problemMutex_);
    return problem_;
}

void Journal::write(const std::vector<JournalEntry>& entries) {
    folder_.mkpath(".");
    std::map<std::shared_ptr<const Document>, QString> kept;
    QStringList needed;
    QJsonArray tabs;
    for (const JournalEntry& entry : entries) {
        QJsonObject tab{{"name", entry.name},
                        {"path", entry.path},
                        {"savesInPlace", entry.savesInPlace},
                        {"unsaved", entry.unsaved},
                        {"current", entry.current}};
        if (entry.content) {
            if (!written_.contains(entry.content)) {
                const QString file = uniqueName() + ".quintuple";
                writeFile(folder_.filePath(file), writeJson(*entry.content));
                written_[entry.content] = file;
            }
            needed << (kept[entry.content] = written_[entry.content]);
            tab["content"] = needed.last();
        }
        tabs << tab;
    }
    // The index changes between writing the new contents and removing the old, so it is right at every moment.
    if (!tabs.isEmpty()) {
        writeFile(folder_.filePath(kIndexFile),
                  QJsonDocument(QJsonObject{{"version", 1}, {"tabs", tabs}}).toJson().toStdString());
        needed << kIndexFile;
    } else {
        folder_.remove(kIndexFile);
    }
    for (const QString& file : QDir(folder_.path()).entryList(QDir::Files)) {
        if (!needed.contains(file)) {
            folder_.remove(file);
        }
    }
    written_ = std::move(kept);
}

std::vector<JournalEntry> Journal::read(QStringList& damaged) {
    writer_.waitForDone();
    QFile index(folder_.filePath(kIndexFile));
    const QJsonArray tabs = QJsonDocument::fromJson(index.open(QIODevice::ReadOnly) ? index.readAll() : QByteArray())
                                .object()["tabs"]
                                .toArray();
    std::vector<JournalEntry> entries;
    for (const auto& value : tabs) {
        const QJsonObject tab = value.toObject();
        JournalEntry entry{tab["name"].toString(), tab["path"].toString(), tab["savesInPlace"].toBool(),
                           tab["unsaved"].toBool(), tab["current"].toBool()};
        if (const QString file = QFileInfo(tab["content"].toString()).fileName(); !file.isEmpty()) {
            try {
                Budget budget;
                Warnings ignored;
                entry.content =
                    std::make_shared<const Document>(readJson(readFile(folder_.filePath(file)), ignored, budget));
                written_[entry.content] = file;
            } catch (const Error&) {
                damaged << QFileInfo(folder_.path()).dir().filePath(file);
                QFile::rename(folder_.filePath(file), damaged.last());
                continue;
            }
        }
        entries.push_back(std::move(entry));
    }
    return entries;
}

} // namespace quintuple
