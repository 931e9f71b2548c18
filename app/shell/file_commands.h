#pragma once

#include "app/ui/job.h"
#include "core/formats/formats.h"

#include <QObject>
#include <QStringList>
#include <set>

class QMimeData;

namespace quintuple {

class MainWindow;
class Page;

/// One line in the list of a file dialog. The extensions have no dots, and the first is the default.
struct FileKind {
    QString name;
    QStringList extensions;
};

[[nodiscard]] FileKind fileKindOf(Format format);

/// Opening and saving, with their dialogs and banners.
class FileCommands : public QObject {
    Q_OBJECT

public:
    explicit FileCommands(MainWindow& window);

    /// Reads the files off the interface thread, and gives each a tab. One that is open already is shown instead.
    /// A bad file gets a banner, and changes nothing.
    void open(const QStringList& paths, JflapLabels labels = JflapLabels::Intent);
    void askAndOpen();
    /// What was pasted or dropped: files, or text in any format that is read.
    void openData(const QMimeData& data);

    /// These return whether the document is saved now.
    bool save(Page& page);
    bool saveAs(Page& page);

    /// Offers to save unsaved work. Returns false if the user would rather keep the page open.
    bool confirmClose(Page& page);

    /// Files to read, or nothing if the user cancels.
    [[nodiscard]] QStringList askForFiles(const QString& title, QWidget* parent);

    /// A file to write, or nothing if the user cancels.
    [[nodiscard]] QString askForTarget(const QString& title, const QString& baseName, const QList<FileKind>& kinds);
    [[nodiscard]] QString askForTarget(const QString& title, const QString& baseName, const QString& kind,
                                       const QStringList& extensions) {
        return askForTarget(title, baseName, {FileKind{kind, extensions}});
    }

private:
    struct Request {
        QString path;
        JflapLabels labels;
    };

    void readNext();
    void show(const Request& request, const ReadResult& result, const std::set<JflapLabels>& otherReadings);
    bool saveTo(Page& page, const QString& path);
    [[nodiscard]] QString folder() const;
    void remember(const QString& path);

    MainWindow& window_;
    QList<Request> waiting_;
    QStringList failures_;
    Job reading_{this};
    Job readingText_{this};
};

/// "Line 3, column 5: cause", or the cause alone.
[[nodiscard]] QString withPlace(const Message& message, Notation notation);
[[nodiscard]] QStringList placed(const Warnings& warnings, Notation notation);

} // namespace quintuple
