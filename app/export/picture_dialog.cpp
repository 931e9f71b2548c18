#include "app/export/picture_dialog.h"

#include "app/common/strings.h"
#include "app/export/svg.h"
#include "app/ui/widgets.h"
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QMimeData>
#include <QPainter>
#include <QPushButton>
#include <QSettings>
#include <QStandardItemModel>

namespace quintuple {

void copyPicture(const Picture& picture, PictureFormat format, PictureOptions options) {
    auto data = std::make_unique<QMimeData>();
    if (format == PictureFormat::Latex) {
        data->setText(toQt(picture.latex()));
    } else {
        data->setImageData(imageOf(picture, options));
        if (format != PictureFormat::Png) {
            data->setData(format == PictureFormat::Svg ? "image/svg+xml" : "application/pdf",
                          QByteArray::fromStdString(fileOf(picture, format, options)));
        }
    }
    QGuiApplication::clipboard()->setMimeData(data.release());
}

PictureDialog::PictureDialog(std::vector<Illustration> illustrations, QSettings& settings, QWidget* parent)
    : QDialog(parent), illustrations_(std::move(illustrations)), settings_(settings), which_(new QComboBox),
      format_(new QComboBox), scale_(new QComboBox), transparent_(new QCheckBox(tr("&Transparent background"))),
      preview_(new QLabel), remark_(paragraph({}, "muted")) {
    setWindowTitle(tr("Export a Picture"));
    which_->setObjectName("picture");
    which_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    which_->setMinimumContentsLength(20);
    for (const Illustration& each : illustrations_) {
        which_->addItem(each.name);
    }
    format_->setObjectName("format");
    format_->addItems({"SVG", "PNG", "PDF", "LaTeX"});
    format_->setCurrentIndex(std::clamp(settings.value("picture/format", 1).toInt(), 0, format_->count() - 1));
    scale_->addItems({"1×", "2×", "3×", "4×"});
    scale_->setCurrentIndex(std::clamp(settings.value("picture/scale", 2).toInt(), 1, scale_->count()) - 1);
    transparent_->setChecked(settings.value("picture/transparent").toBool());
    preview_->setFixedSize(480, 300);
    preview_->setAccessibleName(tr("Preview"));

    auto* form = new QFormLayout;
    form->setContentsMargins({});
    form->addRow(tr("P&icture"), which_);
    form->addRow(tr("&Format"), format_);
    form->addRow(tr("Sc&ale"), scale_);
    form->addRow(transparent_);
    form->addRow(remark_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    for (const auto& [text, target] :
         {std::pair(tr("&Save…"), ToFile), std::pair(tr("C&opy"), ToClipboard), std::pair(tr("&Print…"), ToPrinter)}) {
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::ActionRole);
        button->setDefault(target == ToFile);
        connect(button, &QPushButton::clicked, this, [this, chosen = target] {
            settings_.setValue("picture/format", format_->currentIndex());
            settings_.setValue("picture/scale", scale_->currentIndex() + 1);
            settings_.setValue("picture/transparent", transparent_->isChecked());
            done(chosen);
        });
    }
    setLayout(column({boxed(row({preview_, boxed(form)}, {}, 18)), buttons}, {18, 16, 18, 16}, 14));

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (const QComboBox* box : {which_, format_, scale_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &PictureDialog::refresh);
    }
    connect(transparent_, &QCheckBox::toggled, this, &PictureDialog::refresh);
    refresh();
}

const Picture& PictureDialog::picture() const {
    return illustrations_.at(static_cast<std::size_t>(which_->currentIndex())).picture;
}

PictureFormat PictureDialog::format() const {
    return static_cast<PictureFormat>(format_->currentIndex());
}

QString PictureDialog::formatName() const {
    return format_->currentText();
}

PictureOptions PictureDialog::options() const {
    return {scale_->currentIndex() + 1.0, transparent_->isEnabled() && transparent_->isChecked()};
}

void PictureDialog::refresh() {
    const bool hasLatex = static_cast<bool>(picture().latex);
    static_cast<QStandardItemModel*>(format_->model())
        ->item(static_cast<int>(PictureFormat::Latex))
        ->setEnabled(hasLatex);
    if (!hasLatex && format() == PictureFormat::Latex) {
        format_->setCurrentIndex(static_cast<int>(PictureFormat::Pdf));
    }
    scale_->setEnabled(format() == PictureFormat::Png);
    transparent_->setEnabled(format() == PictureFormat::Png || format() == PictureFormat::Svg);
    const QSizeF size = picture().bounds.size();
    const QStringList remarks{
        tr("Sharp at any size, for the web and for drawing programs."),
        tr("%1 × %2 pixels, for slides and word processors.")
            .arg(qCeil(size.width() * options().scale))
            .arg(qCeil(size.height() * options().scale)),
        tr("One page, cropped to the picture."),
        tr("Source to edit. Save gives a whole document, and Copy just the part to paste into yours.")};
    remark_->setText(remarks.at(format_->currentIndex()));

    QPixmap paper(preview_->size() * devicePixelRatioF());
    paper.setDevicePixelRatio(devicePixelRatioF());
    paper.fill(Qt::white);
    QPainter painter(&paper);
    const QRectF frame = preview_->rect();
    if (options().transparent) {
        painter.fillRect(frame, QBrush(printColors().line, Qt::DiagCrossPattern));
    }
    const double scale = std::min({1.0, (frame.width() - 24) / size.width(), (frame.height() - 24) / size.height()});
    paintForPrint(painter, picture(), frame.center() - QPointF(size.width(), size.height()) * scale / 2, scale);
    painter.end();
    preview_->setPixmap(paper);
}

} // namespace quintuple
