#pragma once

#include <QFont>
#include <QRectF>
#include <QString>

#include <vector>

class QPainter;

namespace quintuple {

/// A line of mathematics as a book sets it: letters in italics, subscripts dropped, and hats drawn by hand,
/// since many fonts lack them. Its measures do not depend on the device, so one layout serves screen and print.
class MathText {
public:
    MathText() = default;

    /// `text` has Unicode subscript digits and U+0302 for a hat. `size` is in pixels.
    MathText(const QString& text, double size);

    [[nodiscard]] const QString& text() const { return text_; }
    [[nodiscard]] QSizeF size() const { return {width_, size_ * 1.15}; }

    /// In the colour of the painter's pen.
    void draw(QPainter& painter, QPointF centre) const;
    void drawFrom(QPainter& painter, QPointF leftMiddle) const { draw(painter, leftMiddle + QPointF(width_ / 2, 0)); }

    /// Into `rect`: centred if it fits, and otherwise from the left, cut off with an ellipsis.
    void drawWithin(QPainter& painter, const QRectF& rect, Qt::Alignment alignment = Qt::AlignHCenter) const;

    /// The same text for a QTextDocument, escaped.
    [[nodiscard]] QString html() const;

    /// The size that suits mathematics beside text in `font`.
    [[nodiscard]] static double sizeBeside(const QFont& font);

    /// The upright font of the mathematics.
    [[nodiscard]] static QFont font(double size);

private:
    enum class Style { Upright, Italic, Subscript };
    struct Run {
        QString text;
        Style style = Style::Upright;
        bool hat = false;
        double width = 0;
    };

    [[nodiscard]] QFont fontFor(Style style) const;

    QString text_;
    std::vector<Run> runs_;
    double size_ = 0;
    double width_ = 0;
};

} // namespace quintuple
