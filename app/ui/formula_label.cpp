#include "app/ui/formula_label.h"

#include "app/ui/math_items.h"
#include "app/ui/math_text.h"
#include "app/ui/theme.h"
#include "app/ui/widgets.h"
#include "core/base/text.h"

#include <QPainter>

namespace quintuple {

FormulaLabel::FormulaLabel(QWidget* parent) : QWidget(parent) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void FormulaLabel::setText(const QString& text) {
    constexpr std::size_t kLongestShown = 2000;
    constexpr qsizetype kLongestWithoutTip = 80;
    text_ = QString::fromStdString(abridged(text.toStdString(), kLongestShown));
    setAccessibleName(text_);
    setToolTip(text_.size() > kLongestWithoutTip ? plainToolTip(text_) : QString());
    update();
}

QSize FormulaLabel::sizeHint() const {
    return {200, mathRowHeight(*this)};
}

void FormulaLabel::paintEvent(QPaintEvent* /*event*/) {
    const double size = MathText::sizeBeside(font()) + 1;
    const double needed = std::max(1.0, MathText(text_, size).size().width());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Colors::current().ink);
    MathText(text_, std::floor(size * std::clamp(width() / needed, 0.75, 1.0)))
        .drawWithin(painter, rect(), Qt::AlignLeft);
}

} // namespace quintuple
