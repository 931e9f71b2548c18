#include "app/shell/welcome_page.h"

#include "app/canvas/painter.h"
#include "app/ui/icons.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"

#include "app/common/strings.h"
#include <QAction>
#include <QDir>
#include <QFileInfo>
#include <QPainter>
#include <QPushButton>

namespace quintuple {

namespace {

constexpr QSize kCardSize(236, 176);
constexpr int kCardGap = 14;

class ExampleCard : public QToolButton {
public:
    ExampleCard(Example example, Preferences& preferences)
        : example_(std::move(example)), content_(example_.load()), preferences_(preferences) {
        setRole(this, "card");
        setObjectName(example_.file);
        setAccessibleName(example_.title);
        setFixedSize(kCardSize);
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::TabFocus);
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QToolButton::paintEvent(event);
        const Colors& colors = Colors::current();
        QPainter painter(this);
        const int line = fontMetrics().height() + 2;
        const QRect caption(14, height() - 2 * line - 11, width() - 28, line);
        painter.setPen(colors.muted);
        painter.drawText(
            caption.translated(0, line),
            fontMetrics().elidedText(preferences_.respell(example_.description), Qt::ElideRight, caption.width()));
        painter.setPen(colors.ink);
        painter.setFont(scaledFont(font(), 1, QFont::DemiBold));
        painter.drawText(caption, painter.fontMetrics().elidedText(example_.title, Qt::ElideRight, caption.width()));
        paintPicture(painter, QRectF(14, 12, width() - 28, caption.top() - 22));
    }

private:
    void paintPicture(QPainter& painter, const QRectF& frame) const {
        if (const TextDocument* text = textOf(content_)) {
            const bool isGrammar = std::holds_alternative<GrammarDocument>(content_);
            const QStringList lines = toQt(text->text).replace("->", "→").trimmed().split('\n');
            const double size = isGrammar ? 16 : 24;
            QRectF line(frame.left(), frame.center().y() - static_cast<double>(lines.size()) * size * 0.7,
                        frame.width(), size * 1.4);
            for (const QString& each : lines) {
                MathText(each, size).drawWithin(painter, line, lines.size() == 1 ? Qt::AlignHCenter : Qt::AlignLeft);
                line.translate(0, line.height());
            }
            return;
        }
        const Scene scene = Scene::of(std::get<AutomatonDocument>(content_), {preferences_.notation()});
        const double scale =
            std::min({0.75, frame.width() / scene.bounds.width(), frame.height() / scene.bounds.height()});
        painter.translate(frame.center());
        painter.scale(scale, scale);
        painter.translate(-scene.bounds.center());
        paintScene(painter, scene, {}, Colors::current());
    }

    Example example_;
    Document content_;
    Preferences& preferences_;
};

QLabel* sectionTitle(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setFont(scaledFont(label->font(), 1.15, QFont::DemiBold));
    label->setContentsMargins(0, 22, 0, 10);
    label->setIndent(0);
    return label;
}

} // namespace

WelcomePage::WelcomePage(const QList<QAction*>& starters, Preferences& preferences, QWidget* parent)
    : QScrollArea(parent), preferences_(preferences), gallery_(new QGridLayout), recent_(row({})) {
    auto* logo = new QLabel;
    logo->setPixmap(icon("quintuple").pixmap({56, 56}, devicePixelRatioF()));
    QLabel* name = plainLabel("Quintuple");
    name->setFont(scaledFont(font(), 2.1, QFont::DemiBold));
    QWidget* title = boxed(row(
        {logo, boxed(column({name, plainLabel(tr("Draw an automaton, run a word, and see the working."), "muted")})),
         nullptr},
        {}, 14));

    QHBoxLayout* buttons =
        row({plainLabel(tr("or drop a JFLAP file or a table here"), "muted"), nullptr}, {0, 22, 0, 0}, 10);
    for (QAction* action : starters) {
        auto* button = new QPushButton(action->iconText());
        setRole(button, action == starters.first() ? "primary" : "");
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        buttons->insertWidget(buttons->count() - 2, button);
    }
    gallery_->setContentsMargins({});
    gallery_->setSpacing(kCardGap);
    for (const Example& example : Example::all()) {
        auto* card = new ExampleCard(example, preferences);
        connect(card, &QToolButton::clicked, this, [this, example] { emit exampleChosen(example); });
        cards_ << card;
    }
    recentBox_ = boxed(column({sectionTitle(tr("Recent")), boxed(recent_)}));
    QWidget* content = boxed(column(
        {title, boxed(buttons), recentBox_, sectionTitle(tr("Examples")), boxed(gallery_), nullptr}, {0, 36, 0, 24}));
    setWidget(boxed(row({nullptr, content, nullptr})));
    setWidgetResizable(true);
    connect(&preferences, &Preferences::recentFilesChanged, this, &WelcomePage::listRecentFiles);
    listRecentFiles();
}

void WelcomePage::listRecentFiles() {
    constexpr int kMostListed = 4;
    while (const std::unique_ptr<QLayoutItem> item{recent_->takeAt(0)}) {
        if (QWidget* button = item->widget()) {
            button->hide();
            button->deleteLater();
        }
    }
    const QStringList paths = preferences_.recentFiles().mid(0, kMostListed);
    for (const QString& path : paths) {
        QToolButton* button =
            textButton(fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, 170), "open");
        button->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        connect(button, &QToolButton::clicked, this, [this, path] { emit fileChosen(path); });
        recent_->addWidget(button);
    }
    recent_->addStretch();
    recentBox_->setVisible(!paths.isEmpty());
}

void WelcomePage::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    const int columns = std::clamp((width() - 50) / (kCardSize.width() + kCardGap), 2, 4);
    for (int i = 0; i < cards_.size(); ++i) {
        gallery_->removeWidget(cards_[i]);
        gallery_->addWidget(cards_[i], i / columns, i % columns);
    }
}

} // namespace quintuple
