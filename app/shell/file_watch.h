#pragma once

#include "app/ui/job.h"
#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

namespace quintuple {

class MainWindow;
class Page;

struct ReadResult;

/// Notices when another program changes or removes a page's file. A page without unsaved work follows the file, as a
/// step that can be undone; one with unsaved work asks.
class FileWatch : public QObject {
    Q_OBJECT

public:
    /// It becomes a child of `page`, which has a document.
    FileWatch(Page& page, MainWindow& window);

private:
    /// Time and size, or nothing and -1 for a missing file.
    using Stamp = std::pair<QDateTime, qint64>;

    [[nodiscard]] Stamp stampNow() const;
    void acceptFile();
    void check();
    void reload();
    void adopt(const ReadResult& result);

    Page& page_;
    MainWindow& window_;
    QFileSystemWatcher watcher_;
    QTimer calm_;
    Stamp known_;
    Job reading_{this};
};

} // namespace quintuple
