#include "app/shell/file_watch.h"

#include "app/common/files.h"
#include "app/document/open_document.h"
#include "app/shell/file_commands.h"
#include "app/shell/main_window.h"
#include "app/ui/page.h"
#include "app/ui/preferences.h"
#include "core/document/edits.h"
#include "core/document/placement.h"
#include <QFileInfo>
#include <QGuiApplication>

namespace quintuple {

FileWatch::FileWatch(Page& page, MainWindow& window) : QObject(&page), page_(page), window_(window) {
    constexpr int kCalmMs = 200; // programs write a file in several goes
    calm_.setSingleShot(true);
    calm_.setInterval(kCalmMs);
    connect(&calm_, &QTimer::timeout, this, &FileWatch::check);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &calm_, qOverload<>(&QTimer::start));
    // Network folders send no news, and neither does a file that comes back.
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, &calm_, qOverload<>(&QTimer::start));
    connect(page.document(), &OpenDocument::fileSet, this, &FileWatch::acceptFile);
    acceptFile();
}

FileWatch::Stamp FileWatch::stampNow() const {
    const QFileInfo file(page_.document()->path());
    return file.exists() ? Stamp{file.lastModified(), file.size()} : Stamp{{}, -1};
}

void FileWatch::acceptFile() {
    known_ = stampNow();
    // Saving replaces a file, and the watch stays with the old one.
    if (!watcher_.files().isEmpty()) {
        watcher_.removePaths(watcher_.files());
    }
    if (known_.second >= 0) {
        watcher_.addPath(page_.document()->path());
    }
}

void FileWatch::check() {
    OpenDocument& document = *page_.document();
    const Stamp before = known_;
    acceptFile();
    if (known_ == before) {
        return;
    }
    if (known_.second < 0) {
        document.undoStack().resetClean();
        page_.banner().say(Banner::Kind::Warning, tr("%1 is no longer on disk. Save to keep it.").arg(document.name()));
    } else if (document.isModified()) {
        document.undoStack().resetClean(); // undoing no longer leads to what the file has
        page_.banner().say(
            Banner::Kind::Warning,
            tr("Another program has changed %1, and you have unsaved changes here.").arg(document.name()), {},
            {{tr("Load That Version"), [this] { reload(); }}, {tr("Keep Mine"), [] {}}});
    } else {
        reload();
    }
}

void FileWatch::reload() {
    reading_.start(
        [path = page_.document()->path()](Budget& budget) {
            return readDocument(readFile(path), {.fileName = path.toStdString(), .keepsFaultyText = true}, budget);
        },
        [this](const ReadResult& result) { adopt(result); },
        [this](const Message& problem) {
            page_.document()->undoStack().resetClean();
            page_.banner().say(
                Banner::Kind::Warning,
                tr("Another program has changed %1, and it cannot be read now. This is the earlier version.")
                    .arg(page_.title()),
                {withPlace(problem, window_.preferences().notation())});
        });
}

void FileWatch::adopt(const ReadResult& result) {
    OpenDocument& document = *page_.document();
    if (result.document.index() != document.content().index()) {
        document.undoStack().resetClean();
        page_.banner().say(
            Banner::Kind::Warning,
            tr("Another program has put a different kind of document in %1. This is the earlier version.")
                .arg(document.name()));
        return;
    }
    const std::shared_ptr<const Document> before = document.snapshot();
    document.edit<Document>(tr("Reload"), [&](Document& content, Selection& selection) {
        selection = {};
        const auto* loaded = std::get_if<AutomatonDocument>(&result.document);
        if (loaded != nullptr && result.format != Format::Json && loaded->drawing.positions.empty()) {
            edits::replaceAutomaton(std::get<AutomatonDocument>(content), loaded->named()); // the layout stays
        } else {
            content = result.document;
        }
        if (auto* automaton = std::get_if<AutomatonDocument>(&content)) {
            placeRemaining(automaton->automaton, automaton->drawing);
        }
    });
    document.undoStack().setClean();
    if (document.snapshot() != before) {
        page_.banner().say(
            Banner::Kind::Information,
            tr("Another program changed %1, so it was loaded again. Undo brings back the earlier version.")
                .arg(document.name()),
            placed(result.warnings, window_.preferences().notation()));
    }
}

} // namespace quintuple
