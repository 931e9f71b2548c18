#pragma once

#include "app/export/picture_files.h"
#include "app/ui/job.h"
#include "app/worked/worked_page.h"
#include "core/formats/formats.h"
#include "core/grading/report.h"

namespace quintuple {

class MainWindow;

/// All that leaves a page other than by Save: copies in other formats, pictures, worked solutions and print.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    explicit ExportCommands(MainWindow& window);

    void exportAs(Page& page, Format format);
    void exportTo(Page& page, Format format, const QString& path);
    /// LaTeX and HTML have the diagrams too.
    void exportSolution(const WorkedPage& page, StepsFormat format);
    void exportSolutionAsPdf(const WorkedPage& page);

    void exportReport(const std::shared_ptr<const Report>& report, ReportFormat format);
    void exportPicture(Page& page);
    /// These take the page's first picture, without asking. A worked solution is printed whole.
    void copyPictureOf(Page& page);
    void print(Page& page);

private:
    /// Says so if there are none.
    [[nodiscard]] std::vector<Illustration> picturesOf(Page& page);
    void copy(const Picture& picture, PictureFormat format, PictureOptions options);
    void printWith(const std::function<void(QPagedPaintDevice&, Budget&)>& paint);
    /// Has `produce` run off the interface thread, and writes what it gives. Does nothing without a path.
    void write(const QString& path, const std::function<WriteResult(Budget&)>& produce);

    MainWindow& window_;
    Job writing_{this};
};

} // namespace quintuple
