#include "app/shell/tab_keeper.h"

#include "app/canvas/scene.h"
#include "app/document/open_document.h"
#include "app/shell/file_commands.h"
#include "app/shell/main_window.h"
#include "app/ui/page.h"
#include "core/document/exercise_link.h"
#include <QFileInfo>

namespace quintuple {
namespace {

/// Whether a tab that is in no file, and needs no saving, should come back: an example or a result, but no blank page.
bool isWorthKeeping(const Document& content) {
    if (!linkedExercise(baseOf(content)).empty()) {
        return true;
    }
    if (const auto* automaton = std::get_if<AutomatonDocument>(&content)) {
        return automaton->automaton.stateCount() > 0 && isDrawable(automaton->automaton);
    }
    return textOf(content) == nullptr || !textOf(content)->text.empty();
}

} // namespace

TabKeeper::TabKeeper(MainWindow& window, const QString& root)
    : window_(window), root_(root), journal_(Journal::create(root)), notice_(new Banner) {
    constexpr int kDelayMs = 500;
    window.addNotice(notice_);
    delay_.setSingleShot(true);
    delay_.setInterval(kDelayMs);
    connect(&delay_, &QTimer::timeout, this, [this] { record(false); });
    connect(&window, &MainWindow::pagesChanged, this, &TabKeeper::watchPages);
    connect(&window, &MainWindow::currentPageChanged, this, &TabKeeper::recordSoon);
    connect(&window, &MainWindow::closed, this, [this] {
        delay_.stop();
        record(true);
        journal_->flush();
    });
    watchPages();
}

void TabKeeper::watchPages() {
    for (Page* page : window_.pages()) {
        if (const OpenDocument* document = page->document()) {
            connect(document, &OpenDocument::changed, this, &TabKeeper::recordSoon, Qt::UniqueConnection);
            connect(document, &OpenDocument::statusChanged, this, &TabKeeper::recordSoon, Qt::UniqueConnection);
        }
    }
    recordSoon();
}

void TabKeeper::recordSoon() {
    if (!delay_.isActive()) { // never put off, so that steady typing is recorded too
        delay_.start();
    }
}

void TabKeeper::record(bool closing) {
    std::vector<JournalEntry> entries;
    for (Page* page : window_.pages()) {
        const OpenDocument* document = page->document();
        if (document == nullptr) {
            continue;
        }
        JournalEntry entry{document->name(), document->path(), document->savesInPlace(),
                           document->isModified() && !closing, page == window_.currentPage()};
        if (entry.unsaved || (entry.path.isEmpty() && !document->isModified() && isWorthKeeping(document->content()))) {
            entry.content = document->snapshot();
        }
        if (entry.content || !entry.path.isEmpty()) {
            entries.push_back(std::move(entry));
        }
    }
    journal_->record(std::move(entries));
    if (const QString problem = journal_->problem(); !problem.isEmpty() && !std::exchange(hasWarned_, true)) {
        notice_->say(Banner::Kind::Warning,
                     tr("Unsaved work cannot be kept safe from a crash, so save often. %1").arg(problem));
    }
}

void TabKeeper::restore(const QStringList& files) {
    QStringList damaged;
    QStringList paths;
    QStringList currentPath;
    for (std::unique_ptr<Journal>& journal : Journal::takeAbandoned(root_)) {
        std::vector<JournalEntry> entries = journal->read(damaged);
        std::vector<JournalEntry> unsaved;
        std::ranges::copy_if(entries, std::back_inserter(unsaved), &JournalEntry::unsaved);
        // First forgotten and then opened, so that a tab that brings the program down does so only once.
        journal->record(unsaved);
        journal->flush();
        for (const JournalEntry& entry : entries) {
            if (!entry.unsaved && entry.content) {
                window_.openDocument(*entry.content, entry.name);
            } else if (!entry.unsaved && QFileInfo::exists(entry.path)) {
                paths << entry.path;
                currentPath = entry.current ? QStringList{entry.path} : currentPath;
            }
        }
        if (!unsaved.empty()) {
            unsaved_.push_back({std::move(journal), std::move(unsaved)});
        }
    }
    window_.files().open(paths + currentPath + files); // a file that is open already comes to the front
    offerUnsaved(damaged);
}

void TabKeeper::offerUnsaved(const QStringList& damaged) {
    QStringList names;
    for (const Unsaved& each : unsaved_) {
        std::ranges::transform(each.entries, std::back_inserter(names), &JournalEntry::name);
    }
    QStringList details;
    for (const QString& file : damaged) {
        details << tr("%1 is damaged, and was left there.").arg(QDir::toNativeSeparators(file));
    }
    if (!names.isEmpty()) {
        notice_->say(Banner::Kind::Warning, tr("Quintuple stopped with unsaved work in: %1").arg(names.join("  ·  ")),
                     details, {{tr("Recover"), [this] { recover(); }}, {tr("Discard"), [this] { dropUnsaved(); }}});
    } else if (!details.isEmpty()) {
        notice_->say(Banner::Kind::Warning, tr("A tab of the last run could not be brought back."), details);
    }
}

void TabKeeper::recover() {
    for (const Unsaved& each : unsaved_) {
        for (const JournalEntry& entry : each.entries) {
            OpenDocument* document =
                entry.content ? window_.openDocument(*entry.content, entry.name)->document() : nullptr;
            if (document == nullptr) {
                continue;
            }
            if (!entry.path.isEmpty()) {
                document->setFile(entry.path, entry.savesInPlace);
            }
            document->undoStack().resetClean();
        }
    }
    record(false);
    if (journal_->flush().isEmpty()) { // the old copies go only once there are new ones
        dropUnsaved();
    }
}

void TabKeeper::dropUnsaved() {
    for (const Unsaved& each : std::exchange(unsaved_, {})) {
        each.journal->record({});
    }
}

} // namespace quintuple
