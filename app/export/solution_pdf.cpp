#include "app/canvas/scene.h"
#include "app/common/strings.h"
#include "app/export/illustrated_solution.h"
#include "app/export/picture_files.h"
#include "app/export/stage_pictures.h"
#include "app/export/table_picture.h"
#include "app/ui/math_text.h"
#include "core/base/error.h"
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace quintuple {
namespace {

/// Puts one thing below another, in screen pixels, and turns the page when the next does not fit.
class PageFlow {
public:
    explicit PageFlow(QPagedPaintDevice& device) : device_(device) {
        if (!painter_.begin(&device)) {
            throw Error(Message::tr("The printer cannot be used."));
        }
        const double scale = device.logicalDpiX() / 96.0;
        painter_.scale(scale, scale);
        size_ = QSizeF(device.width(), device.height()) / scale;
    }

    /// `following` is how much room to keep below it on the same page.
    void addText(const QString& text, int pixels, QFont::Weight weight, double following, const QString& number = {}) {
        QFont font = noteFont();
        font.setPixelSize(pixels);
        font.setWeight(weight);
        painter_.setFont(font);
        painter_.setPen(Qt::black);
        const double indent = number.isEmpty() ? 0 : kIndent;
        const double height =
            painter_.boundingRect(QRectF(0, 0, size_.width() - indent, 0), Qt::TextWordWrap, text).height();
        addSpace(weight == QFont::Normal ? 3 : pixels * 0.7);
        makeRoom(height + following);
        painter_.drawText(QRectF(0, y_, kIndent - 6, height), Qt::AlignRight, number);
        painter_.drawText(QRectF(indent, y_, size_.width() - indent, height), Qt::TextWordWrap | Qt::TextDontClip,
                          text);
        y_ += height + 2;
    }

    void addFormula(const QString& formula) {
        constexpr double kSize = 14;
        QString line;
        const auto flush = [&] {
            makeRoom(kSize * 1.4);
            painter_.setPen(Qt::black);
            MathText(std::exchange(line, {}), kSize)
                .drawWithin(painter_, {kIndent, y_, size_.width() - kIndent, kSize * 1.4}, Qt::AlignLeft);
            y_ += kSize * 1.4;
        };
        for (const QString& word : formula.split(' ', Qt::SkipEmptyParts)) {
            if (!line.isEmpty() && MathText(line + word, kSize).size().width() > size_.width() - kIndent - kSize) {
                flush();
            }
            line += word + ' ';
        }
        if (!line.isEmpty()) {
            flush();
        }
    }

    void addPicture(const QString& caption, const Picture& picture) {
        const double scale =
            std::min({0.8, size_.width() / picture.bounds.width(), size_.height() * 0.85 / picture.bounds.height()});
        const QSizeF size = picture.bounds.size() * scale;
        if (!caption.isEmpty()) {
            addText(caption, 12, QFont::DemiBold, size.height() + 8);
        }
        makeRoom(size.height() + 4);
        paintForPrint(painter_, picture, {(size_.width() - size.width()) / 2, y_ + 4}, scale);
        y_ += size.height() + 12;
    }

private:
    static constexpr double kIndent = 32;

    void addSpace(double height) { y_ += y_ > 0 ? height : 0; }

    void makeRoom(double height) {
        if (y_ > 0 && y_ + height > size_.height()) {
            device_.newPage();
            y_ = 0;
        }
    }

    QPagedPaintDevice& device_;
    QPainter painter_;
    QSizeF size_;
    double y_ = 0;
};

/// A long table goes in pieces, each under the header.
void addTable(PageFlow& flow, const Table& table, const Wording& wording) {
    const std::size_t rowsToAPage = table.shape == Table::Shape::Triangle ? table.rows.size() : 32;
    for (std::size_t first = 0; first < table.rows.size(); first += rowsToAPage) {
        Table piece{table.title, table.shape, table.header, table.labelColumns};
        const std::span rows = std::span(table.rows).subspan(first, std::min(rowsToAPage, table.rows.size() - first));
        piece.rows.assign(rows.begin(), rows.end());
        flow.addPicture(first == 0 ? toQt(wording(table.title)) : QString(), tablePicture(piece, wording));
    }
}

} // namespace

void paintSolution(WorkedSolution solution, const Wording& wording, QPagedPaintDevice& device, Budget& budget) {
    constexpr double kRoomBelowHeading = 260;
    layOutFigures(solution, wording.notation(), budget);
    PageFlow flow(device);
    flow.addText(toQt(wording(solution.title)), 22, QFont::DemiBold, 0);
    for (const Stage& stage : solution.stages) {
        if (solution.stages.size() > 1) {
            flow.addText(toQt(wording(stage.title)), 17, QFont::DemiBold, kRoomBelowHeading);
        }
        for (const Illustration& still : stillsOf(stage, wording)) {
            flow.addPicture(still.name, still.picture);
        }
        for (const Table& table : stage.tables) {
            addTable(flow, table, wording);
        }
        int number = 0;
        for (const Step& step : stage.steps) {
            budget.tick(step.formula.size() + 100);
            flow.addText(toQt(wording(step.sentence)), 12, QFont::Normal, step.formula.empty() ? 0 : 22,
                         QString("%1.").arg(++number));
            flow.addFormula(toQt(step.formula));
        }
    }
    flow.addText(toQt(wording(solution.conclusion)), 13, QFont::DemiBold, 0);
}

std::string solutionAsPdf(WorkedSolution solution, const Wording& wording, Budget& budget) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Quintuple");
    writer.setTitle(toQt(wording(solution.title)));
    writer.setResolution(96);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {20, 20, 20, 20}, QPageLayout::Millimeter});
    paintSolution(std::move(solution), wording, writer, budget);
    return buffer.data().toStdString();
}

} // namespace quintuple
