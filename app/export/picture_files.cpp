#include "app/export/picture_files.h"

#include "app/export/svg.h"
#include "app/export/tikz.h"
#include "core/base/error.h"
#include "core/formats/markup.h"
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <cmath>

namespace quintuple {
namespace {

constexpr int kScreenDpi = 96;

std::string pngOf(const Picture& picture, PictureOptions options) {
    QBuffer buffer;
    imageOf(picture, options).save(&buffer, "PNG");
    return buffer.data().toStdString();
}

std::string pdfOf(const Picture& picture) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Quintuple");
    writer.setResolution(kScreenDpi);
    const QSizeF points = picture.bounds.size() * 72 / kScreenDpi;
    writer.setPageSize(QPageSize(QSize(qCeil(points.width()), qCeil(points.height())), {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    paintForPrint(painter, picture);
    painter.end();
    return buffer.data().toStdString();
}

std::string latexDocumentOf(const Picture& picture) {
    if (!picture.latex) {
        throw InputError(Message::tr("This picture has no LaTeX form. Export it as PDF, and include that."));
    }
    return "\\documentclass[a4paper]{article}\n" + std::string(latexPackages()) + std::string(kTikzPackages) +
           "\\usepackage[margin=1.5cm]{geometry}\n\\pagestyle{empty}\n\\begin{document}\n" +
           shrunkToLine(picture.latex()) + "\\end{document}\n";
}

} // namespace

std::optional<PictureFormat> pictureFormatOf(std::string_view extension) {
    const auto* found = std::ranges::find(kPictureExtensions, extension);
    return found == kPictureExtensions.end()
               ? std::nullopt
               : std::optional(static_cast<PictureFormat>(found - kPictureExtensions.begin()));
}

const Colors& printColors() {
    static const Colors kPrint = [] {
        Colors colors = Colors::light();
        colors.ink = Qt::black;
        return colors;
    }();
    return kPrint;
}

void paintForPrint(QPainter& painter, const Picture& picture, QPointF corner, double scale) {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.translate(corner);
    painter.scale(scale, scale);
    painter.translate(-picture.bounds.topLeft());
    picture.paint(painter, printColors());
    painter.restore();
}

QImage imageOf(const Picture& picture, PictureOptions options) {
    constexpr double kMostPixels = 100e6;
    constexpr double kLongestSide = 32'000; // QPainter's coordinates end there
    constexpr double kInchesPerMetre = 39.37;
    const QSizeF size = picture.bounds.size() * options.scale;
    if (size.width() * size.height() > kMostPixels || std::max(size.width(), size.height()) > kLongestSide) {
        throw LimitReached(
            Limit::FileSize,
            Message::tr("The picture is too large for a PNG at this scale. Lower the scale, or use SVG or PDF."));
    }
    QImage image(qCeil(size.width()), qCeil(size.height()), QImage::Format_ARGB32_Premultiplied);
    image.fill(options.transparent ? Qt::transparent : Qt::white);
    QPainter painter(&image);
    paintForPrint(painter, picture, {}, options.scale);
    painter.end();
    // So that a word processor shows it at the size that it has on screen.
    image.setDotsPerMeterX(qRound(kScreenDpi * options.scale * kInchesPerMetre));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

std::string fileOf(const Picture& picture, PictureFormat format, PictureOptions options) {
    if (picture.isEmpty()) {
        throw InputError(Message::tr("There is nothing to draw."));
    }
    switch (format) {
    case PictureFormat::Png: return pngOf(picture, options);
    case PictureFormat::Pdf: return pdfOf(picture);
    case PictureFormat::Latex: return latexDocumentOf(picture);
    case PictureFormat::Svg: break;
    }
    return svgOf(picture, options.transparent);
}

void printPicture(const Picture& picture, QPagedPaintDevice& device) {
    QPainter painter;
    if (!painter.begin(&device)) {
        throw Error(Message::tr("The printer cannot be used."));
    }
    const double scale = std::min({static_cast<double>(device.logicalDpiX()) / kScreenDpi,
                                   device.width() / picture.bounds.width(), device.height() / picture.bounds.height()});
    paintForPrint(painter, picture, {(device.width() - picture.bounds.width() * scale) / 2, 0}, scale);
}

} // namespace quintuple
