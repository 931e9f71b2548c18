#pragma once

#include "app/document/journal.h"
#include <QObject>
#include <QTimer>

namespace quintuple {

class Banner;
class MainWindow;

/// Keeps a journal of the window's tabs, so that they come back at the next start, and unsaved work after a crash.
class TabKeeper : public QObject {
    Q_OBJECT

public:
    /// `root` is the folder of all journals.
    TabKeeper(MainWindow& window, const QString& root);

    /// Reopens the tabs that earlier runs left and then `files`, and offers the unsaved work of those runs.
    void restore(const QStringList& files);

private:
    struct Unsaved {
        std::unique_ptr<Journal> journal;
        std::vector<JournalEntry> entries;
    };

    void watchPages();
    void recordSoon();
    /// With `closing`, what is still unsaved has been given up.
    void record(bool closing);
    void offerUnsaved(const QStringList& damaged);
    void recover();
    void dropUnsaved();

    MainWindow& window_;
    QString root_;
    std::unique_ptr<Journal> journal_;
    std::vector<Unsaved> unsaved_;
    Banner* notice_;
    QTimer delay_;
    bool hasWarned_ = false;
};

} // namespace quintuple
