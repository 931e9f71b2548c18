#include "app/shell/manual_window.h"

#include "app/ui/rich_text.h"
#include "app/ui/theme.h"
#include "app/ui/widgets.h"
#include <QCoreApplication>
#include <QDesktopServices>
#include <QDir>
#include <QListWidget>
#include <QScreen>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace quintuple {
namespace {

constexpr int kManualTextWidth = 780;

QDir manualFolder() {
    return {QCoreApplication::applicationDirPath() + "/" QUINTUPLE_MANUAL_FROM_BIN};
}

/// Qt gives Markdown no margins, and shows its pictures at their full size.
void typesetManual(QTextDocument& document, double pixelRatio) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat spacing = block.blockFormat();
        if (QTextTable* table = cursor.currentTable()) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(Colors::current().line);
            format.setCellPadding(5);
            table->setFormat(format);
        } else if (!spacing.hasProperty(QTextFormat::BlockCodeFence)) {
            spacing.setTopMargin(spacing.headingLevel() > 0 ? 20 : 8);
            cursor.setBlockFormat(spacing);
        }
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            if (QTextImageFormat format = range.format.toImageFormat(); format.isValid()) {
                QImage image = QImage(manualFolder().filePath(format.name()))
                                   .scaledToWidth(qRound(kManualTextWidth * pixelRatio), Qt::SmoothTransformation);
                image.setDevicePixelRatio(pixelRatio);
                document.addResource(QTextDocument::ImageResource, format.name(), image);
            }
        }
    }
    document.markContentsDirty(0, document.characterCount());
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent), contents_(new QListWidget), page_(richTextView("manual", tr("Manual"))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Quintuple Manual"));
    const QList<std::pair<const char*, QString>> pages{{"tutorial.md", tr("Tutorial")},
                                                       {"drawing.md", tr("Drawing")},
                                                       {"constructions.md", tr("Constructions")},
                                                       {"expressions.md", tr("Expressions")},
                                                       {"grammars.md", tr("Grammars")},
                                                       {"practice.md", tr("Practice")},
                                                       {"teaching.md", tr("Teaching")},
                                                       {"files.md", tr("Files and exports")},
                                                       {"formats.md", tr("Formats")},
                                                       {"command-line.md", tr("Command line")},
                                                       {"performance.md", tr("Performance")},
                                                       {"architecture.md", tr("Architecture")}};
    for (const auto& [file, title] : pages) {
        auto* item = new QListWidgetItem(title, contents_);
        item->setData(Qt::UserRole, file);
        item->setSizeHint({0, fontMetrics().height() + 14});
    }
    contents_->setAccessibleName(tr("Contents"));
    contents_->setFixedWidth(fontMetrics().height() * 11);
    page_->document()->setDocumentMargin(24);
    QHBoxLayout* layout = row({boxed(row({contents_}, {8, 12, 8, 8}), "surface"), rule(Qt::Vertical), page_}, {}, 0);
    layout->setStretch(2, 1);
    setLayout(layout);
    resize(QSize(contents_->width() + kManualTextWidth + 90, 760).boundedTo(screen()->availableSize() - QSize(20, 60)));

    connect(contents_, &QListWidget::currentItemChanged, this,
            [this](const QListWidgetItem* item) { showPage(item->data(Qt::UserRole).toString()); });
    connect(page_, &QTextBrowser::anchorClicked, this, &ManualWindow::follow);
    contents_->setCurrentRow(0);
}

void ManualWindow::showPage(const QString& file) {
    if (QFile source(manualFolder().filePath(file)); source.open(QIODevice::ReadOnly)) {
        page_->setMarkdown(QString::fromUtf8(source.readAll()));
        typesetManual(*page_->document(), devicePixelRatioF());
    } else {
        page_->setPlainText(tr("The manual is not installed: %1 is missing.")
                                .arg(QDir::toNativeSeparators(QDir::cleanPath(source.fileName()))));
    }
}

void ManualWindow::follow(const QUrl& link) {
    if (!link.isRelative()) {
        QDesktopServices::openUrl(link);
    }
    for (int index = 0; index < contents_->count(); ++index) {
        if (contents_->item(index)->data(Qt::UserRole) == link.path()) {
            contents_->setCurrentRow(index);
        }
    }
}

} // namespace quintuple
