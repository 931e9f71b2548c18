#include "app/shell/file_commands.h"

#include "app/common/files.h"
#include "app/common/strings.h"
#include "app/document/open_document.h"
#include "app/shell/main_window.h"
#include "app/ui/page.h"
#include "app/ui/preferences.h"
#include "core/base/error.h"

#include "app/canvas/scene.h"
#include "app/document/clipboard.h"
#include "app/shell/export_commands.h"
#include "app/shell/practice_commands.h"
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QProgressDialog>
#include <QRegularExpression>
#include <QUrl>

namespace quintuple {

namespace {

QStringList extensionsOf(const FormatInfo& info) {
    QStringList extensions;
    for (const std::string_view extension : info.extensions) {
        extensions << toQt(extension);
    }
    return extensions;
}

QStringList localFilesIn(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

/// Runs `write` at once for an ordinary document, and for a huge one off this thread, behind a dialog that keeps it
/// unchanged meanwhile. Throws what `write` does, or Cancelled.
void runWriter(const std::function<void(Budget&)>& write, const Document& content, QWidget& window) {
    const auto* automaton = std::get_if<AutomatonDocument>(&content);
    if (automaton == nullptr || isDrawable(automaton->automaton)) {
        Budget budget;
        write(budget);
        return;
    }
    QProgressDialog dialog(FileCommands::tr("Saving…"), FileCommands::tr("Cancel"), 0, 0, &window);
    std::exception_ptr failure = std::make_exception_ptr(Cancelled());
    const auto finish = [&](std::exception_ptr outcome) {
        failure = std::move(outcome);
        dialog.accept();
    };
    Job job;
    job.start(
        [write](Budget& budget) {
            try {
                write(budget);
            } catch (const Error&) {
                return std::current_exception();
            }
            return std::exception_ptr();
        },
        finish, [&](const Message& problem) { finish(std::make_exception_ptr(Error(problem))); });
    if (job.isRunning()) {
        dialog.exec();
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

QString nameFilter(const QString& kind, const QStringList& extensions) {
    return kind + " (*." + extensions.join(" *.") + ')';
}

} // namespace

FileKind fileKindOf(Format format) {
    return {toQt(infoOf(format).description), extensionsOf(infoOf(format))};
}

QStringList placed(const Warnings& warnings, Notation notation) {
    QStringList lines;
    for (const Message& warning : warnings) {
        lines << withPlace(warning, notation);
    }
    return lines;
}

QString withPlace(const Message& message, Notation notation) {
    const auto [line, column] = message.position();
    QString cause = toQt(message, notation);
    if (line == 0) {
        return cause;
    }
    return column == 0 ? FileCommands::tr("Line %1: %2").arg(line).arg(cause)
                       : FileCommands::tr("Line %1, column %2: %3").arg(line).arg(column).arg(cause);
}

FileCommands::FileCommands(MainWindow& window) : QObject(&window), window_(window) {}

QString FileCommands::folder() const {
    Page* page = window_.currentPage();
    if (page != nullptr && page->document() != nullptr && !page->document()->path().isEmpty()) {
        return QFileInfo(page->document()->path()).path();
    }
    return window_.preferences().store().value("folder", QDir::currentPath()).toString();
}

void FileCommands::remember(const QString& path) {
    window_.preferences().store().setValue("folder", QFileInfo(path).absolutePath());
    window_.preferences().addRecentFile(QFileInfo(path).absoluteFilePath());
}

QStringList FileCommands::askForFiles(const QString& title, QWidget* parent) {
    QStringList extensions;
    for (const FormatInfo& info : allFormats()) {
        extensions << extensionsOf(info);
    }
    extensions.removeDuplicates();
    return QFileDialog::getOpenFileNames(
        parent, title, folder(), nameFilter(tr("All that Quintuple reads"), extensions) + ";;" + tr("All files (*)"));
}

QString FileCommands::askForTarget(const QString& title, const QString& baseName, const QList<FileKind>& kinds) {
    QStringList filters;
    for (const FileKind& kind : kinds) {
        filters << nameFilter(kind.name, kind.extensions);
    }
    const QString extension = kinds.first().extensions.first();
    QFileDialog dialog(&window_, title, folder(), filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(extension);
    dialog.selectFile(QString(baseName).replace(QRegularExpression(R"([/\\:*?"<>|])"), "_") + '.' + extension);
    connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(kinds.value(filters.indexOf(filter), kinds.first()).extensions.first());
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

void FileCommands::askAndOpen() {
    open(askForFiles(tr("Open"), &window_));
}

void FileCommands::open(const QStringList& paths, JflapLabels labels) {
    for (const QString& path : paths) {
        waiting_.append({path, labels});
    }
    if (!reading_.isRunning() && !paths.isEmpty()) {
        failures_.clear();
        readNext();
    }
}

void FileCommands::openData(const QMimeData& data) {
    if (const QStringList paths = localFilesIn(data); !paths.isEmpty()) {
        open(paths);
        return;
    }
    Banner& banner = window_.banner();
    const Notation notation = window_.preferences().notation();
    banner.sayBusy(tr("Reading the text…"), [this] { readingText_.cancel(); });
    readingText_.start([bytes = documentBytesIn(data)](Budget& budget) { return readDocument(bytes, {}, budget); },
                       [this, &banner, notation](const ReadResult& result) {
                           banner.dismiss();
                           window_.openUntitled(result.document);
                           if (OpenDocument* document = window_.currentPage()->document()) {
                               document->undoStack().resetClean(); // it is in no file
                           }
                           if (!result.warnings.empty()) {
                               window_.currentPage()->banner().say(Banner::Kind::Warning,
                                                                   tr("Parts of this text had to be interpreted."),
                                                                   placed(result.warnings, notation));
                           }
                       },
                       [&banner, notation](const Message& problem) {
                           banner.say(Banner::Kind::Error,
                                      tr("The text was not opened. %1").arg(withPlace(problem, notation)));
                       });
}

void FileCommands::readNext() {
    Banner& banner = window_.banner();
    if (waiting_.isEmpty()) {
        banner.dismiss();
        if (!failures_.isEmpty()) {
            banner.say(Banner::Kind::Error, failures_.first(), failures_.mid(1));
        }
        return;
    }
    const Request request = waiting_.takeFirst();
    const QFileInfo file(request.path);
    for (Page* page : window_.pages()) {
        if (page->document() != nullptr && file.exists() && QFileInfo(page->document()->path()) == file) {
            window_.setCurrentPage(page);
            readNext();
            return;
        }
    }
    banner.sayBusy(tr("Opening %1…").arg(file.fileName()), [this] {
        reading_.cancel();
        waiting_.clear();
    });
    reading_.start(
        [request](Budget& budget) {
            const std::string bytes = readFile(request.path);
            const ReadOptions options{
                .fileName = request.path.toStdString(), .jflapLabels = request.labels, .keepsFaultyText = true};
            ReadResult result = readDocument(bytes, options, budget);
            const std::set<JflapLabels> others = otherReadingsOf(bytes, options, result, budget);
            return std::pair(std::move(result), others);
        },
        [this, request](const auto& read) {
            show(request, read.first, read.second);
            readNext();
        },
        [this, name = file.fileName()](const Message& problem) {
            failures_ << tr("%1 was not opened. %2").arg(name, withPlace(problem, window_.preferences().notation()));
            readNext();
        });
}

void FileCommands::show(const Request& request, const ReadResult& result, const std::set<JflapLabels>& otherReadings) {
    if (const auto* exercise = std::get_if<ExerciseDocument>(&result.document)) { // the answer is a new document
        window_.practice().openExercise(*exercise, request.path);
        remember(request.path);
        return;
    }
    Page* page = window_.openDocument(result.document, {});
    if (OpenDocument* document = page->document()) {
        const bool isPlain = result.format == Format::Regex || result.format == Format::Grammar;
        document->setFile(request.path,
                          result.format == Format::Json || (isPlain && document->fitsPlainText(request.path)));
    }
    remember(request.path);
    std::vector<Banner::Choice> readings;
    const std::array<std::pair<JflapLabels, QString>, 3> all{
        {{JflapLabels::Intent, tr("Lists and Ranges as Alternatives")},
         {JflapLabels::Literal, tr("Exactly as JFLAP")},
         {JflapLabels::Symbols, tr("Long Labels as Symbols")}}};
    for (const auto& [labels, name] : all) {
        if (otherReadings.contains(labels)) {
            readings.push_back({name, [this, page, again = Request{request.path, labels}] {
                                    if (window_.closePage(page)) {
                                        open({again.path}, again.labels);
                                    }
                                }});
        }
    }
    if (!result.warnings.empty()) {
        page->banner().say(Banner::Kind::Warning,
                           readings.empty()
                               ? tr("Parts of this file had to be interpreted.")
                               : tr("Parts of this file had to be interpreted. Its labels can be read in other ways:"),
                           placed(result.warnings, window_.preferences().notation()), readings);
    } else if (request.labels != JflapLabels::Intent) {
        page->banner().say(Banner::Kind::Information, tr("The labels were read as you chose. The other readings:"), {},
                           readings);
    }
}

bool FileCommands::save(Page& page) {
    page.finishEditing();
    return page.document()->savesInPlace() ? saveTo(page, page.document()->path()) : saveAs(page);
}

bool FileCommands::saveAs(Page& page) {
    page.finishEditing();
    const OpenDocument& document = *page.document();
    QList<FileKind> kinds{fileKindOf(Format::Json)};
    for (const Format format : {Format::Regex, Format::Grammar}) {
        if (document.fitsPlainText("any." + fileKindOf(format).extensions.first())) {
            kinds << fileKindOf(format);
        }
    }
    const QString path = askForTarget(tr("Save As"), document.baseName(), kinds);
    if (path.isEmpty()) {
        return false;
    }
    // JSON under the name of another format would fool the program that the name is meant for.
    if (const std::optional<Format> named = formatOfFile(path.toStdString());
        named && named != Format::Json && !document.fitsPlainText(path)) {
        window_.exports().exportTo(page, *named, path);
        return false;
    }
    return saveTo(page, path);
}

bool FileCommands::saveTo(Page& page, const QString& path) {
    OpenDocument& document = *page.document();
    try {
        runWriter(document.writerTo(path), document.content(), window_);
    } catch (const Error& error) {
        Banner::Choice remedy{tr("Save Elsewhere…"), [this, &page] { saveAs(page); }};
        if (dynamic_cast<const LimitReached*>(&error) != nullptr && textOf(document.content()) == nullptr) {
            remedy = {tr("Number the States and Save"), [this, &page, path] {
                          page.document()->edit(tr("Rename"), [](AutomatonDocument& content, Selection&) {
                              content.names = StateNames::numbered(content.names.size());
                          });
                          saveTo(page, path);
                      }};
        }
        page.banner().say(Banner::Kind::Error,
                          tr("%1 was not saved. %2").arg(QFileInfo(path).fileName(), toQt(error.message())), {},
                          {remedy});
        return false;
    }
    document.markSaved(path);
    page.banner().dismiss();
    remember(path);
    return true;
}

bool FileCommands::confirmClose(Page& page) {
    page.finishEditing();
    if (page.document() == nullptr || !page.document()->isModified()) {
        return true;
    }
    window_.setCurrentPage(&page);
    QMessageBox box(QMessageBox::NoIcon, tr("Unsaved Changes"),
                    tr("Save the changes to “%1” before closing it?").arg(page.title()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(page));
}

} // namespace quintuple
