#include "app/practice/catalogue_page.h"

#include "app/common/strings.h"
#include "app/practice/exercise_progress.h"
#include "app/ui/icons.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"

#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

namespace quintuple {
namespace {

QLabel* groupTitle(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setFont(scaledFont(label->font(), 1.15, QFont::DemiBold));
    label->setContentsMargins(0, 14, 0, 2);
    label->setIndent(0);
    return label;
}

/// Adds a titled grid to `layout`.
QGridLayout* addGroup(QVBoxLayout& layout, const QString& title) {
    auto* grid = new QGridLayout;
    grid->setSpacing(8);
    layout.addWidget(groupTitle(title));
    layout.addLayout(grid);
    return grid;
}

QToolButton* addCard(QGridLayout& grid, const QString& text) {
    constexpr int kColumns = 4;
    QToolButton* card = textButton(text, "note");
    setRole(card, "card");
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    card->setCursor(Qt::PointingHandCursor);
    const int count = grid.count();
    grid.addWidget(card, count / kColumns, count % kColumns);
    for (int column = 0; column < kColumns; ++column) {
        grid.setColumnStretch(column, 1);
    }
    return card;
}

} // namespace

CataloguePage::CataloguePage(Preferences& preferences)
    : preferences_(preferences), count_(plainLabel({}, "muted")), forget_(textButton(tr("Forget My Progress"))) {
    QVBoxLayout* content = column({}, {24, 4, 24, 20}, 6);
    QGridLayout* grid = addGroup(*content, tr("Fill in a table"));
    for (const Drill drill : kDrills) {
        connect(addCard(*grid, preferences.say(titleOf(drill))), &QToolButton::clicked, this,
                [this, drill] { emit drillChosen(drill); });
    }
    std::optional<Difficulty> group;
    for (const ShippedExercise& exercise : shippedExercises()) {
        if (std::exchange(group, exercise.difficulty) != exercise.difficulty) {
            grid = addGroup(*content, preferences.say(titleOf(exercise.difficulty)));
        }
        QToolButton* card = cards_.emplace_back(addCard(*grid, preferences.say(exercise.title)));
        card->setObjectName(toQt(exercise.id));
        card->setToolTip(plainToolTip(preferences.say(exercise.statement)));
        connect(card, &QToolButton::clicked, this, [this, &exercise] { emit exerciseChosen(exercise); });
    }
    content->addStretch();
    connect(forget_, &QToolButton::clicked, this, [this] {
        banner().say(Banner::Kind::Warning, tr("This marks every exercise as unsolved."), {},
                     {{tr("Forget It"), [this] {
                           ExerciseProgress(preferences_.store()).forget();
                           showProgress();
                       }}});
    });

    auto* scroller = new QScrollArea;
    scroller->setWidget(boxed(content));
    scroller->setWidgetResizable(true);
    count_->setObjectName("solvedCount");
    setLayout(
        column({&banner(), scroller, rule(Qt::Horizontal), boxed(row({count_, nullptr, forget_}, {24, 4, 16, 4}))}));
    setFocusProxy(scroller);
}

void CataloguePage::showEvent(QShowEvent* /*event*/) {
    showProgress();
}

void CataloguePage::showProgress() {
    const ExerciseProgress progress(preferences_.store());
    int solved = 0;
    for (std::size_t index = 0; index < cards_.size(); ++index) {
        const bool isSolved = progress.isSolved(shippedExercises()[index].id);
        solved += isSolved ? 1 : 0;
        cards_[index]->setIcon(isSolved ? icon("check", &Colors::good) : icon("state", &Colors::faint));
        cards_[index]->setAccessibleDescription(isSolved ? tr("Solved") : QString());
    }
    count_->setText(tr("Solved: %1 of %2").arg(solved).arg(cards_.size()));
    forget_->setEnabled(solved > 0);
}

} // namespace quintuple
