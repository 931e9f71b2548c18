#include "app/ui/math_text.h"

#include <QFontMetricsF>
#include <QPainter>

namespace quintuple {

namespace {

constexpr char16_t kCombiningHat = u'\u0302';

bool isSubscriptDigit(QChar character) {
    return character >= u'₀' && character <= u'₉';
}

} // namespace

QFont MathText::font(double size) {
    QFont font(QStringList{"STIX Two Text", "STIX", "STIXGeneral", "Cambria", "DejaVu Serif"});
    font.setStyleHint(QFont::Serif);
    font.setPixelSize(qRound(size));
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

QFont MathText::fontFor(Style style) const {
    thread_local QHash<int, QFont> fonts;
    const int pixels = qRound(style == Style::Subscript ? size_ * 0.7 : size_);
    const int key = style == Style::Italic ? -pixels : pixels;
    if (!fonts.contains(key)) {
        fonts[key] = font(pixels);
        fonts[key].setItalic(style == Style::Italic);
    }
    return fonts[key];
}

MathText::MathText(const QString& text, double size) : text_(text), size_(size) {

    for (QChar character : text) {
        if (character == kCombiningHat && !runs_.empty()) {
            runs_.back().hat = true;
            continue;
        }
        Style style = Style::Upright;
        if (isSubscriptDigit(character)) {
            style = Style::Subscript;
            character = QChar(u'0' + character.unicode() - u'₀');
        } else if (character.isLetter() && character < u'\u0400' &&
                   !(character.isUpper() && character.script() == QChar::Script_Greek)) {
            style = Style::Italic;
        }
        if (runs_.empty() || runs_.back().style != style) {
            runs_.push_back({.style = style});
        }
        runs_.back().text += character;
    }
    thread_local QHash<std::pair<QString, int>, double> widths;
    constexpr qsizetype kMostRemembered = 50'000;
    if (widths.size() > kMostRemembered) {
        widths.clear();
    }
    for (Run& run : runs_) {
        double& width = widths[{run.text, qRound(size) * 3 + static_cast<int>(run.style)}];
        if (width == 0) {
            width = QFontMetricsF(fontFor(run.style)).horizontalAdvance(run.text);
        }
        run.width = width;
        width_ += width;
    }
}

void MathText::draw(QPainter& painter, QPointF centre) const {
    QPointF baseline = centre + QPointF(-width_ / 2, size_ * 0.27);
    for (const Run& run : runs_) {
        painter.setFont(fontFor(run.style));
        painter.drawText(baseline + QPointF(0, run.style == Style::Subscript ? size_ * 0.19 : 0), run.text);
        baseline.rx() += run.width;
        if (run.hat) {
            const QPointF peak = baseline + QPointF(-size_ * 0.14, -size_ * 0.93);
            painter.save();
            painter.setPen(QPen(painter.pen().color(), size_ / 16, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            painter.drawPolyline(
                QPolygonF{peak + QPointF(-0.17, 0.14) * size_, peak, peak + QPointF(0.15, 0.14) * size_});
            painter.restore();
        }
    }
}

void MathText::drawWithin(QPainter& painter, const QRectF& rect, Qt::Alignment alignment) const {
    const QPointF left(rect.left(), rect.center().y());
    if (width_ <= rect.width() + 1) {
        drawFrom(painter, left + QPointF(alignment.testFlag(Qt::AlignHCenter) ? (rect.width() - width_) / 2 : 0, 0));
        return;
    }
    const auto kept =
        static_cast<qsizetype>(static_cast<double>(text_.size()) * std::max(0.0, rect.width() - size_ * 1.2) / width_);
    MathText(text_.left(kept) + u'…', size_).drawFrom(painter, left);
}

QString MathText::html() const {
    QString result;
    for (const Run& run : runs_) {
        const QString escaped = run.text.toHtmlEscaped();
        result += run.style == Style::Upright
                      ? escaped
                      : QString(run.style == Style::Italic ? "<i>%1</i>" : "<sub>%1</sub>").arg(escaped);
    }
    return result;
}

double MathText::sizeBeside(const QFont& font) {
    return std::round(QFontInfo(font).pixelSize() * 1.3);
}

} // namespace quintuple
