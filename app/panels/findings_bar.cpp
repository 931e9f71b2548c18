#include "app/panels/findings_bar.h"

#include "app/common/strings.h"
#include "app/document/open_document.h"
#include "app/ui/highlight.h"
#include "app/ui/icons.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"
#include "core/base/text.h"
#include "core/formats/symbol_list.h"

#include <QToolTip>

namespace quintuple {

FindingsBar::FindingsBar(OpenDocument& document, Spotlight& spotlight, Preferences& preferences, QWidget* parent)
    : QWidget(parent), document_(document), spotlight_(spotlight), preferences_(preferences), chips_(row({}, {}, 2)),
      size_(new ElidedLabel) {
    setRole(size_, "muted");
    size_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    size_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout* layout = row({}, {6, 2, 12, 2});
    layout->addLayout(chips_);
    layout->addWidget(size_, 1);
    setLayout(layout);
    setFixedHeight(fontMetrics().height() + 17);

    connect(&document, &OpenDocument::changed, this, [this](OpenDocument::Changes changes) {
        if (changes.testFlag(OpenDocument::Language)) {
            refresh();
        }
    });
    connect(&preferences, &Preferences::notationChanged, this, &FindingsBar::refresh);
    refresh();
}

void FindingsBar::refresh() {
    const Automaton& automaton = document_.automaton().automaton;
    findings_ = findings(document_.automaton().named());
    while (const std::unique_ptr<QLayoutItem> item{chips_->takeAt(0)}) {
        delete item->widget();
    }
    for (const Finding& finding : findings_) {
        const QString title = preferences_.say(finding.title);
        const QString text =
            finding.cause.empty()
                ? title
                : tr("%1: %2").arg(title, toQt(abridged(preferences_.say(finding.cause).toStdString(), 56)));
        QToolButton* chip = textButton(text);
        chip->setToolTip(plainToolTip(preferences_.say(finding.definition)));
        chip->setCheckable(!finding.states.empty());
        chip->setMinimumWidth(40);
        chip->setCursor(finding.states.empty() ? Qt::WhatsThisCursor : Qt::PointingHandCursor);
        if (finding.suspicious) {
            setRole(chip, "warning");
            chip->setIcon(icon("warning", &Colors::warning));
            chip->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        }
        connect(chip, &QToolButton::clicked, this, [this, chip, topic = finding.topic](bool checked) {
            picked_ = checked ? std::optional(topic) : std::nullopt;
            showPicked();
            if (!chip->isCheckable()) {
                QToolTip::showText(chip->mapToGlobal(QPoint()), chip->toolTip(), chip);
            }
        });
        chips_->addWidget(chip);
    }
    const auto states = static_cast<int>(automaton.stateCount());
    const QString symbols = toQt(abridged(displaySymbolList(automaton.alphabet().names())));
    size_->setText((states == 1 ? tr("1 state") : tr("%L1 states").arg(states)) +
                   "  ·  Σ = " + (symbols.isEmpty() ? "∅" : '{' + symbols + '}'));
    showPicked();
}

void FindingsBar::release() {
    picked_.reset();
    showPicked();
}

void FindingsBar::showPicked() {
    std::optional<Highlight> highlight;
    for (int i = 0; i < chips_->count(); ++i) {
        const Finding& finding = findings_[static_cast<std::size_t>(i)];
        const bool lit = finding.topic == picked_ && !finding.states.empty();
        static_cast<QToolButton*>(chips_->itemAt(i)->widget())->setChecked(lit);
        if (lit) {
            highlight = {.tone = Tone::Finding, .states = finding.states, .transitions = finding.transitions};
        }
    }
    if (!highlight) {
        picked_.reset();
    }
    spotlight_.set(Spotlight::Layer::Finding, std::move(highlight));
}

} // namespace quintuple
