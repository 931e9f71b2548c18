#include "app/shell/export_commands.h"

#include "app/common/files.h"
#include "app/common/strings.h"
#include "app/document/open_document.h"
#include "app/export/diagram_picture.h"
#include "app/export/illustrated_solution.h"
#include "app/export/picture_dialog.h"
#include "app/shell/file_commands.h"
#include "app/shell/main_window.h"
#include "app/ui/preferences.h"
#include "core/base/error.h"
#include <QFileInfo>
#include <QPrintDialog>
#include <QPrinter>

namespace quintuple {

ExportCommands::ExportCommands(MainWindow& window) : QObject(&window), window_(window) {}

void ExportCommands::exportAs(Page& page, Format format) {
    page.finishEditing();
    exportTo(page, format, window_.files().askForTarget(tr("Export"), page.operand()->name, {fileKindOf(format)}));
}

void ExportCommands::exportTo(Page& page, Format format, const QString& path) {
    write(path, [=, content = page.operand()->content, notation = window_.preferences().notation()](Budget& budget) {
        return writeDocument(content, {format, path.toStdString(), notation}, budget);
    });
}

void ExportCommands::exportSolution(const WorkedPage& page, StepsFormat format) {
    const std::vector<StepsFormatInfo> formats = stepsFormats();
    const StepsFormatInfo& info = *std::ranges::find(formats, format, &StepsFormatInfo::format);
    write(
        window_.files().askForTarget(tr("Export"), page.title(), info.name, {info.extension}),
        [format, solution = page.solution(), wording = localWording(window_.preferences().notation())](Budget& budget) {
            switch (format) {
            case StepsFormat::Latex: return WriteResult{solutionAsLatex(solution, wording, budget)};
            case StepsFormat::Html: return WriteResult{solutionAsHtml(solution, wording, budget)};
            default: return WriteResult{printSolution(solution, format, wording)};
            }
        });
}

void ExportCommands::exportSolutionAsPdf(const WorkedPage& page) {
    write(window_.files().askForTarget(tr("Export"), page.title(), "PDF", {"pdf"}),
          [solution = page.solution(), wording = localWording(window_.preferences().notation())](Budget& budget) {
              return WriteResult{solutionAsPdf(solution, wording, budget)};
          });
}

void ExportCommands::exportReport(const std::shared_ptr<const Report>& report, ReportFormat format) {
    const QString extension = std::array{"txt", "csv", "json", "html"}.at(static_cast<std::size_t>(format));
    write(window_.files().askForTarget(tr("Export"), tr("grades"), extension.toUpper(), {extension}),
          [=, wording = localWording(window_.preferences().notation())](Budget& budget) {
              const auto draw = [&](const AutomatonDocument& automaton) {
                  budget.report(0);
                  return fileOf(diagramPicture(automaton, wording.notation()), PictureFormat::Svg);
              };
              return WriteResult{printReport(*report, format, wording, eachDrawnBy(draw))};
          });
}

std::vector<Illustration> ExportCommands::picturesOf(Page& page) {
    page.finishEditing();
    std::vector<Illustration> pictures = page.illustrations();
    std::erase_if(pictures, [](const Illustration& each) { return each.picture.isEmpty(); });
    if (pictures.empty()) {
        window_.banner().say(Banner::Kind::Information,
                             tr("There is no picture in sight. Bring up a diagram or a tree first."));
    }
    return pictures;
}

void ExportCommands::exportPicture(Page& page) {
    std::vector<Illustration> pictures = picturesOf(page);
    if (pictures.empty()) {
        return;
    }
    PictureDialog dialog(std::move(pictures), window_.preferences().store(), &window_);
    const int target = dialog.exec();
    const Picture picture = dialog.picture();
    const PictureFormat format = dialog.format();
    if (target == PictureDialog::ToClipboard) {
        copy(picture, format, dialog.options());
    } else if (target == PictureDialog::ToPrinter) {
        printWith([picture](QPagedPaintDevice& device, Budget&) { printPicture(picture, device); });
    } else if (target == PictureDialog::ToFile) {
        const QString name = page.document() == nullptr ? page.title() : page.document()->baseName();
        const QString path = window_.files().askForTarget(tr("Export"), name, dialog.formatName(),
                                                          {kPictureExtensions.at(static_cast<std::size_t>(format))});
        const PictureFormat named = pictureFormatOf(QFileInfo(path).suffix().toLower().toStdString()).value_or(format);
        write(path, [picture, named, options = dialog.options()](Budget&) {
            return WriteResult{fileOf(picture, named, options)};
        });
    }
}

void ExportCommands::copyPictureOf(Page& page) {
    if (const std::vector<Illustration> pictures = picturesOf(page); !pictures.empty()) {
        copy(pictures.front().picture, PictureFormat::Png, {});
    }
}

void ExportCommands::copy(const Picture& picture, PictureFormat format, PictureOptions options) {
    try {
        copyPicture(picture, format, options);
        window_.banner().say(Banner::Kind::Information,
                             format == PictureFormat::Latex
                                 ? tr("The source is on the clipboard. It needs amsmath, amssymb and graphicx, and a "
                                      "diagram needs TikZ with the libraries automata, arrows.meta and shapes.misc.")
                                 : tr("The picture is on the clipboard."));
    } catch (const Error& error) {
        window_.banner().say(Banner::Kind::Error, window_.preferences().say(error.message()));
    }
}

void ExportCommands::print(Page& page) {
    if (const auto* worked = qobject_cast<WorkedPage*>(&page)) {
        printWith([solution = worked->solution(), wording = localWording(window_.preferences().notation())](
                      QPagedPaintDevice& device, Budget& budget) { paintSolution(solution, wording, device, budget); });
    } else if (const std::vector<Illustration> pictures = picturesOf(page); !pictures.empty()) {
        printWith([picture = pictures.front().picture](QPagedPaintDevice& device, Budget&) {
            printPicture(picture, device);
        });
    }
}

void ExportCommands::printWith(const std::function<void(QPagedPaintDevice&, Budget&)>& paint) {
    const auto printer = std::make_shared<QPrinter>();
    printer->setPageMargins({20, 20, 20, 20}, QPageLayout::Millimeter);
    if (QPrintDialog dialog(printer.get(), &window_); dialog.exec() != QDialog::Accepted) {
        return;
    }
    Banner& banner = window_.banner();
    banner.sayBusy(tr("Printing…"), [this] { writing_.cancel(); });
    writing_.start(
        [printer, paint](Budget& budget) {
            paint(*printer, budget);
            return true;
        },
        [&banner](bool) { banner.endBusy(); },
        [&banner](const Message& problem) { banner.say(Banner::Kind::Error, toQt(problem)); });
}

void ExportCommands::write(const QString& path, const std::function<WriteResult(Budget&)>& produce) {
    if (path.isEmpty()) {
        return;
    }
    const Notation notation = window_.preferences().notation();
    const QString name = QFileInfo(path).fileName();
    Banner& banner = window_.banner();
    banner.sayBusy(tr("Writing %1…").arg(name), [this] { writing_.cancel(); });
    writing_.start(
        [=](Budget& budget) {
            const WriteResult result = produce(budget);
            writeFile(path, result.text);
            return result.warnings;
        },
        [=, &banner](const Warnings& warnings) {
            banner.say(warnings.empty() ? Banner::Kind::Information : Banner::Kind::Warning,
                       tr("A copy was exported to %1.").arg(name), placed(warnings, notation));
        },
        [=, &banner](const Message& problem) {
            banner.say(Banner::Kind::Error, tr("%1 was not written. %2").arg(name, toQt(problem, notation)));
        });
}

} // namespace quintuple
