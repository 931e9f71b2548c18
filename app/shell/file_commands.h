#pragma once

#include "app/ui/job.h"
#include "core/formats/formats.h"
#include "core/worked/printing.h"

#include <QObject>
#include <QStringList>

namespace quintuple {

class MainWindow;
class Page;
class WorkedPage;

/// Opening, saving and exporting, with their dialogs and banners.
class FileCommands : public QObject {
    Q_OBJECT

public:
    explicit FileCommands(MainWindow& window);

    /// Reads the files off the interface thread, and gives each a tab. One that is open already is shown instead.
    /// A bad file gets a banner, and changes nothing.
    void open(const QStringList& paths, JflapLabels labels = JflapLabels::Intent);
    void askAndOpen();

    /// These return whether the document is saved now.
    bool save(Page& page);
    bool saveAs(Page& page);

    /// Writes a copy in another format.
    void exportAs(Page& page, Format format);
    void exportSolution(const WorkedPage& page, StepsFormat format);

    /// Offers to save unsaved work. Returns false if the user would rather keep the page open.
    bool confirmClose(Page& page);

    /// Files to read, or nothing if the user cancels.
    [[nodiscard]] QStringList askForFiles(const QString& title, QWidget* parent);

    /// A file to write, or nothing if the user cancels. `extensions` have no dots, and the first is the default.
    [[nodiscard]] QString askForTarget(const QString& title, const QString& baseName, const QString& kind,
                                       const QStringList& extensions);

private:
    struct Request {
        QString path;
        JflapLabels labels;
    };

    void readNext();
    void show(const Request& request, const ReadResult& result);
    bool saveTo(Page& page, const QString& path);
    void exportTo(Page& page, Format format, const QString& path);

    /// Has `produce` run off the interface thread, and writes what it gives.
    void write(const QString& path, const std::function<WriteResult(Budget&)>& produce);
    [[nodiscard]] QString folder() const;
    void remember(const QString& path);

    MainWindow& window_;
    QList<Request> waiting_;
    QStringList failures_;
    Job reading_{this};
    Job writing_{this};
};

/// "Line 3, column 5: cause", or the cause alone.
[[nodiscard]] QString withPlace(const Message& message, Notation notation);

} // namespace quintuple
