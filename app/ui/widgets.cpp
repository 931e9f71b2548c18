#include "app/ui/widgets.h"

#include "app/ui/icons.h"

#include <QHelpEvent>
#include <QPainter>
#include <QSettings>
#include <QSpinBox>
#include <QSplitter>
#include <QToolTip>

namespace quintuple {

constexpr const char* kUserSized = "userSized";

namespace {

template <class Layout>
Layout* filledLayout(std::initializer_list<QWidget*> items, QMargins margins, int spacing) {
    auto* layout = new Layout;
    layout->setContentsMargins(margins);
    layout->setSpacing(spacing);
    for (QWidget* item : items) {
        if (item == nullptr) {
            layout->addStretch(1);
        } else {
            layout->addWidget(item);
        }
    }
    return layout;
}

} // namespace

QLabel* plainLabel(const QString& text, const char* role) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    setRole(label, role);
    return label;
}

QLabel* paragraph(const QString& text, const char* role) {
    QLabel* label = plainLabel(text, role);
    label->setWordWrap(true);
    label->setMinimumWidth(60);
    return label;
}

QString plainToolTip(const QString& text) {
    constexpr int kLongestUnwrapped = 70;
    return QString("<p style='white-space: %1'>%2</p>")
        .arg(text.size() > kLongestUnwrapped ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

QString withoutMnemonics(QString text) {
    return text.replace('&', "&&");
}

QToolButton* iconButton(const QString& iconName, const QString& label) {
    QToolButton* button = textButton(label, iconName);
    button->setToolButtonStyle(Qt::ToolButtonIconOnly);
    button->setIconSize({18, 18});
    button->setToolTip(plainToolTip(label));
    return button;
}

QToolButton* textButton(const QString& text, const QString& iconName) {
    auto* button = new QToolButton;
    button->setText(withoutMnemonics(text));
    button->setFocusPolicy(Qt::TabFocus);
    if (!iconName.isEmpty()) {
        button->setIcon(icon(iconName));
        button->setIconSize({15, 15});
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    return button;
}

QSpinBox* numberField(const QString& accessibleName, int least, int most, int value) {
    auto* field = new QSpinBox;
    field->setAccessibleName(accessibleName);
    field->setRange(least, most);
    field->setValue(value);
    return field;
}

QWidget* rule(Qt::Orientation orientation) {
    auto* line = new QWidget;
    setRole(line, "rule");
    if (orientation == Qt::Horizontal) {
        line->setFixedHeight(1);
    } else {
        line->setFixedWidth(1);
    }
    return line;
}

QHBoxLayout* row(std::initializer_list<QWidget*> items, QMargins margins, int spacing) {
    return filledLayout<QHBoxLayout>(items, margins, spacing);
}

QVBoxLayout* column(std::initializer_list<QWidget*> items, QMargins margins, int spacing) {
    return filledLayout<QVBoxLayout>(items, margins, spacing);
}

QWidget* boxed(QLayout* layout, const char* role) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    setRole(widget, role);
    return widget;
}

void focusGoesTo(QWidget& group, QWidget* control) {
    group.setFocusPolicy(control->focusPolicy());
    group.setFocusProxy(control);
}

QSplitter* rememberedSplitter(Qt::Orientation orientation, QWidget* first, QWidget* second, int secondSize,
                              QSettings& settings, const QString& key) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1, settings.value(key, secondSize).toInt()});
    QObject::connect(splitter, &QSplitter::splitterMoved, &settings, [splitter, &settings, key] {
        settings.setValue(key, splitter->sizes().last());
        splitter->setProperty(kUserSized, true);
    });
    splitter->setProperty(kUserSized, settings.contains(key));
    return splitter;
}

void enlargeBottomPane(QWidget& pane) {
    constexpr int kMostLines = 19;
    auto* splitter = qobject_cast<QSplitter*>(pane.parentWidget());
    const int wanted = std::min(splitter->height() * 42 / 100, pane.fontMetrics().height() * kMostLines);
    if (!splitter->property(kUserSized).toBool() && pane.height() < wanted) {
        splitter->setSizes({splitter->height() - splitter->handleWidth() - wanted, wanted});
    }
}

ElidedLabel::ElidedLabel(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setMinimumWidth(1);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.drawText(contentsRect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width() + 1));
}

bool ElidedLabel::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && sizeHint().width() > width()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(text()), this);
        return true;
    }
    return QLabel::event(event);
}

} // namespace quintuple
