#include "app/ui/banner.h"

#include "app/ui/icons.h"
#include "app/ui/widgets.h"

#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>

#include <array>

namespace quintuple {

Banner::Banner(QWidget* parent)
    : QWidget(parent), icon_(iconButton("info", {})), text_(paragraph()), details_(new QPlainTextEdit),
      progress_(new QProgressBar), buttons_(row({})), close_(iconButton("close", tr("Dismiss"))) {
    setObjectName("banner");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    icon_->setAttribute(Qt::WA_TransparentForMouseEvents);
    icon_->setFocusPolicy(Qt::NoFocus);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setFocusPolicy(Qt::NoFocus);
    details_->setReadOnly(true);
    details_->document()->setDocumentMargin(0);
    progress_->setRange(0, 0);
    progress_->setFixedWidth(120);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 5, 8, 5);
    grid->setVerticalSpacing(0);
    grid->addWidget(icon_, 0, 0);
    grid->addWidget(text_, 0, 1);
    grid->addWidget(progress_, 0, 2);
    grid->addLayout(buttons_, 0, 3);
    grid->addWidget(close_, 0, 4);
    grid->addWidget(details_, 1, 1, 1, 4);
    grid->setColumnStretch(1, 1);

    delay_.setSingleShot(true);
    delay_.setInterval(250);
    connect(&delay_, &QTimer::timeout, this, &QWidget::show);
    connect(close_, &QToolButton::clicked, this, &Banner::dismiss);
    hide();
}

void Banner::fill(Kind kind, const QString& text, const QStringList& details, const std::vector<Choice>& choices,
                  bool busy) {
    constexpr std::array kNames{"info", "warning", "error"};
    constexpr std::array kColors{&Colors::accent, &Colors::warning, &Colors::bad};
    constexpr qsizetype kMostDetailLines = 4;
    const auto index = static_cast<std::size_t>(kind);
    dismiss();
    setRole(this, kNames.at(index));
    icon_->setIcon(icon(kNames.at(index), kColors.at(index)));
    text_->setText(text);
    details_->setPlainText(details.join('\n'));
    details_->setFixedHeight(
        static_cast<int>(std::min(details.size(), kMostDetailLines)) * (fontMetrics().lineSpacing() + 1) + 6);
    details_->setVisible(!details.isEmpty());
    progress_->setVisible(busy);
    close_->setVisible(!busy);
    while (const std::unique_ptr<QLayoutItem> item{buttons_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (const Choice& choice : choices) {
        auto* button = new QPushButton(withoutMnemonics(choice.label));
        connect(button, &QPushButton::clicked, this, [this, action = choice.action] {
            dismiss();
            action();
        });
        buttons_->addWidget(button);
    }
}

void Banner::say(Kind kind, const QString& text, const QStringList& details, const std::vector<Choice>& choices) {
    fill(kind, text, details, choices, false);
    show();
}

void Banner::sayBusy(const QString& text, const std::function<void()>& cancel) {
    fill(Kind::Information, text, {}, {{tr("Cancel"), cancel}}, true);
    delay_.start();
}

void Banner::endBusy() {
    if (!progress_->isHidden()) {
        dismiss();
    }
}

void Banner::dropNews() {
    if (progress_->isHidden() && buttons_->isEmpty()) {
        dismiss();
    }
}

void Banner::setProgress(const QString& text) {
    text_->setText(text);
}

void Banner::dismiss() {
    delay_.stop();
    hide();
}

QString Banner::text() const {
    return isHidden() ? QString() : (text_->text() + '\n' + details_->toPlainText()).trimmed();
}

} // namespace quintuple
