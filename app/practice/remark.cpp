#include "app/practice/remark.h"

#include "app/ui/icons.h"
#include "app/ui/widgets.h"

#include <QEvent>
#include <QLabel>

namespace quintuple {

Remark::Remark(QWidget* parent) : QWidget(parent), sign_(new QLabel), text_(paragraph()) {
    QHBoxLayout* layout = row({sign_, text_}, {}, 8);
    layout->setStretch(1, 1);
    setLayout(layout);
}

void Remark::say(Kind kind, const QString& text) {
    kind_ = kind;
    text_->setText(text);
    showSign();
}

QString Remark::text() const {
    return text_->text();
}

void Remark::showSign() {
    const std::array signs{icon("info", &Colors::muted), icon("check", &Colors::good), icon("cross", &Colors::bad),
                           icon("warning", &Colors::warning)};
    const int side = fontMetrics().height() + 2;
    sign_->setPixmap(signs.at(static_cast<std::size_t>(kind_)).pixmap({side, side}, devicePixelRatioF()));
}

void Remark::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        showSign();
    }
}

} // namespace quintuple
