#include "app/practice/practice_page.h"

#include "app/common/strings.h"
#include "app/export/diagram_picture.h"
#include "app/export/stage_pictures.h"
#include "app/practice/sheet_table.h"
#include "app/ui/formula_label.h"
#include "app/ui/preferences.h"
#include "app/ui/theme.h"
#include "app/ui/widgets.h"
#include "app/worked/figure_view.h"
#include "app/worked/stage_view.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRandomGenerator>
#include <QSettings>
#include <QSpinBox>
#include <QToolButton>

namespace quintuple {
namespace {

constexpr int kProblemNumbers = 9999;
constexpr StepIndex kAfterAllSteps = kNever - 1;
constexpr const char* kSizeKey = "practice/size";

} // namespace

Assignment::Assignment(Problem given, Notation notation, Budget& budget)
    : problem(std::move(given)), wording(localWording(notation)), practice(problem, notation, budget) {
    WorkedSolution shown{.stages = {practice.sheet().stage}};
    layOutFigures(shown, notation, budget);
    stage = std::move(shown.stages.front());
    const std::vector<std::size_t>& kept = practice.sheet().givenTables;
    for (std::size_t table = 0; table < stage.tables.size(); ++table) {
        if (std::ranges::find(kept, table) == kept.end()) {
            stage.tables[table] = {};
        }
    }
}

PracticePage::PracticePage(Drill drill, const QString& subject, Preferences& preferences)
    : drill_(drill), preferences_(preferences), subject_(new ElidedLabel),
      number_(numberField(tr("Problem number"), 1, kProblemNumbers, 1)), size_(new QComboBox),
      another_(new QPushButton(tr("Another One"))), stageSlot_(column({})), remark_(new Remark),
      formula_(new FormulaLabel), question_(paragraph()), answer_(new QLineEdit), choices_(row({})),
      score_(plainLabel({}, "muted")) {
    subject_->setText(subject);
    footer_ = buildFooter();
    footer_->setEnabled(false);
    QVBoxLayout* layout =
        column({&banner(), buildHeader(), rule(Qt::Horizontal), boxed(stageSlot_), rule(Qt::Horizontal), footer_});
    layout->setStretch(3, 1);
    setLayout(layout);
    setFocusProxy(answer_);
}

PracticePage::PracticePage(Assignment assignment, const QString& subject, Preferences& preferences)
    : PracticePage(assignment.problem.drill, subject, preferences) {
    numberBox_->hide();
    adopt(std::move(assignment));
}

PracticePage::PracticePage(Drill drill, Preferences& preferences) : PracticePage(drill, QString(), preferences) {
    generateAnother();
}

PracticePage::~PracticePage() {
    delete stageView_; // before the assignment that it shows
}

QWidget* PracticePage::buildHeader() {
    QLabel* name = plainLabel(preferences_.say(titleOf(drill_)));
    name->setFont(scaledFont(font(), 1.1, QFont::DemiBold));
    setRole(subject_, "muted");
    subject_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    number_->setKeyboardTracking(false);
    number_->setToolTip(tr("The same number and size give the same problem on every computer"));
    numberBox_ = boxed(row({plainLabel(tr("Problem"), "muted"), number_}));
    size_->addItems({tr("Small"), tr("Medium"), tr("Large")});
    size_->setAccessibleName(tr("Size of the problem"));
    size_->setCurrentIndex(std::clamp(preferences_.store().value(kSizeKey).toInt(), 0, size_->count() - 1));
    QToolButton* solution = textButton(tr("Show the Solution"), "play");

    connect(number_, &QSpinBox::valueChanged, this, &PracticePage::generate);
    connect(size_, &QComboBox::activated, this, [this] { replaceBy(&PracticePage::generate); });
    connect(another_, &QPushButton::clicked, this, [this] { replaceBy(&PracticePage::generateAnother); });
    connect(solution, &QToolButton::clicked, this, &PracticePage::requestSolution);
    QHBoxLayout* layout = row({name, subject_, solution, numberBox_, size_, another_}, {14, 6, 10, 6}, 10);
    layout->setStretch(1, 1);
    return boxed(layout, "surface");
}

QWidget* PracticePage::buildFooter() {
    remark_->setFont(scaledFont(font(), 1.1));
    remark_->setFixedHeight(remark_->fontMetrics().lineSpacing() * 2); // so that the figures keep their size
    question_->setObjectName("question");
    score_->setObjectName("score");
    question_->setFont(scaledFont(font(), 1.1, QFont::DemiBold));
    answer_->setObjectName("answer");
    answer_->setAccessibleName(tr("Your answer"));
    answer_->installEventFilter(this);

    auto* checkButton = new QPushButton(tr("Check"));
    auto* hint = new QPushButton(tr("Hint"));
    auto* reveal = new QPushButton(tr("Reveal"));
    setRole(checkButton, "primary");
    for (QPushButton* button : {checkButton, hint, reveal}) {
        button->setFocusPolicy(Qt::TabFocus);
    }
    connect(checkButton, &QPushButton::clicked, this, &PracticePage::check);
    connect(answer_, &QLineEdit::returnPressed, this, &PracticePage::check);
    connect(answer_, &QLineEdit::textChanged, this, [this](const QString& text) { table_->showWork(current_, text); });
    connect(hint, &QPushButton::clicked, this, [this] { take(assignment_->practice.hint(current_.value())); });
    connect(reveal, &QPushButton::clicked, this, [this] { take(assignment_->practice.reveal(current_.value())); });

    QHBoxLayout* entry = row({answer_, boxed(choices_), checkButton, hint, reveal}, {}, 8);
    entry->setStretch(0, 1);
    answerRow_ = boxed(column({question_, boxed(entry)}, {0, 4, 0, 0}, 6));
    QSizePolicy keepsRoom = answerRow_->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    answerRow_->setSizePolicy(keepsRoom);
    QHBoxLayout* below = row({formula_, score_});
    below->setStretch(0, 1);
    return boxed(column({remark_, boxed(below), answerRow_}, {14, 6, 14, 10}, 2));
}

QString PracticePage::title() const {
    return tr("Practice: %1").arg(preferences_.say(titleOf(drill_)));
}

PanZoomView* PracticePage::view() {
    return stageView_ == nullptr || stageView_->figures().empty() ? nullptr : stageView_->figures().front();
}

std::vector<Illustration> PracticePage::illustrations() {
    std::vector<Illustration> all;
    for (const FigureView* figure : findChildren<FigureView*>()) {
        all.push_back({figure->accessibleName(),
                       diagramPicture(figure->frame().scene, {.hidden = figure->frame().emphasis.hidden})});
    }
    return all;
}

std::optional<Page::Operand> PracticePage::operand() const {
    if (!assignment_ || assignment_->problem.operands.size() != 1) {
        return std::nullopt;
    }
    return Operand{assignment_->problem.operands.front(),
                   subject_->text().isEmpty() ? tr("Problem %1").arg(number_->value()) : subject_->text()};
}

void PracticePage::replaceBy(void (PracticePage::*replace)()) {
    if (current_ && assignment_->practice.score().filled > 0) {
        banner().say(Banner::Kind::Warning, tr("A new problem takes the place of the table that you have begun."), {},
                     {{tr("Replace It"), [this, replace] { (this->*replace)(); }}});
    } else {
        (this->*replace)();
    }
}

void PracticePage::generateAnother() {
    const QSignalBlocker once(number_);
    number_->setValue((number_->value() + QRandomGenerator::global()->bounded(kProblemNumbers - 1)) % kProblemNumbers +
                      1);
    generate();
}

void PracticePage::generate() {
    preferences_.store().setValue(kSizeKey, size_->currentIndex());
    job_.start(
        [drill = drill_, size = static_cast<ProblemSize>(size_->currentIndex()), seed = number_->value(),
         notation = preferences_.notation()](Budget& budget) {
            return Assignment(generateProblem(drill, size, static_cast<std::uint32_t>(seed)), notation, budget);
        },
        [this](Assignment assignment) {
            subject_->clear();
            numberBox_->show();
            adopt(std::move(assignment));
        },
        [this](const Message& problem) { banner().say(Banner::Kind::Error, preferences_.say(problem)); });
}

void PracticePage::adopt(Assignment assignment) {
    delete stageView_;
    assignment_ = std::make_unique<Assignment>(std::move(assignment));
    const Sheet& sheet = assignment_->practice.sheet();
    stageView_ = new StageView(assignment_->stage, assignment_->wording);
    table_ = new SheetTable(assignment_->practice, assignment_->wording);
    stageView_->addTable(table_, toQt(assignment_->wording(sheet.table.title)));
    stageSlot_->addWidget(stageView_);
    for (FigureView* figure : stageView_->figures()) {
        figure->setFocusPolicy(Qt::NoFocus);
    }
    connect(table_, &SheetTable::blankClicked, this, &PracticePage::visit);
    connect(table_, &SheetTable::hovered, stageView_, &StageView::point);
    connect(stageView_, &StageView::stateClicked, this, &PracticePage::toggleInAnswer);

    footer_->setEnabled(true);
    ask(assignment_->practice.next());
    tell(Remark::Kind::Plain,
         {.sentence = sheet.instruction, .lights = sheet.blanks[current_.value()].question.lights});
    emit titleChanged();
}

void PracticePage::requestSolution() {
    if (assignment_) {
        emit solutionRequested(
            {.subject = operand().value_or(Operand()).name,
             .resultName = tr("Result"),
             .work = [problem = assignment_->problem](const Recipe::Choices& choices, Budget& budget) {
                 return solve(problem, choices.notation, budget);
             }});
    }
}

void PracticePage::ask(std::optional<std::size_t> blank) {
    current_ = blank;
    answer_->clear();
    table_->showWork(blank, {});
    while (const std::unique_ptr<QLayoutItem> item{choices_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    setRole(another_, blank ? "" : "primary");
    another_->setAutoDefault(!blank);
    if (!blank) {
        another_->setFocus();
        answerRow_->hide();
        return;
    }
    const Blank& asked = assignment_->practice.sheet().blanks[*blank];
    question_->setText(toQt(assignment_->wording(asked.question.sentence)));
    answer_->setPlaceholderText(toQt(assignment_->wording(asked.spelling)));
    for (const Blank::Choice& choice : asked.choices) {
        auto* button = new QPushButton(withoutMnemonics(toQt(assignment_->wording(choice.label))));
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [this, text = toQt(choice.text)] {
            answer_->setText(text);
            check();
        });
        choices_->addWidget(button);
    }
    answerRow_->show();
    answer_->setFocus();
}

void PracticePage::visit(std::size_t blank) {
    const Practice& practice = assignment_->practice;
    if (practice.isFilled(blank)) {
        tell(Remark::Kind::Plain, practice.sheet().blanks[blank].explanation);
    } else if (!practice.canFill(blank)) {
        remark_->say(Remark::Kind::Plain, tr("That depends on a cell which is still empty."));
    } else {
        ask(blank);
        Step question = practice.sheet().blanks[blank].question;
        question.sentence = practice.sheet().instruction;
        tell(Remark::Kind::Plain, question);
    }
}

void PracticePage::moveBy(bool forwards) {
    const Practice& practice = assignment_->practice;
    std::size_t target = practice.next(current_).value();
    while (!forwards && practice.next(target) != current_) {
        target = practice.next(target).value();
    }
    visit(target);
}

void PracticePage::toggleInAnswer(StateRef state) {
    const Sheet& sheet = assignment_->practice.sheet();
    if (!current_ || !sheet.blanks[*current_].takesStates || state.figure == sheet.resultFigure) {
        return;
    }
    const QString name = toQt(assignment_->stage.figures[state.figure].document.names[state.state]);
    QStringList names = answer_->text().split(", ", Qt::SkipEmptyParts);
    // A pair may have the same name twice, once for each automaton.
    if (drill_ == Drill::Product || !names.removeOne(name)) {
        names << name;
    }
    answer_->setText(names.join(", "));
}

void PracticePage::check() {
    if (current_ && !answer_->text().trimmed().isEmpty()) {
        take(assignment_->practice.answer(*current_, fromUser(answer_->text())));
    }
}

void PracticePage::take(const Practice::Feedback& feedback) {
    using enum Practice::Feedback::Kind;
    const Practice& practice = assignment_->practice;
    if (feedback.kind != Right && feedback.kind != Revealed) {
        table_->showWork(current_, answer_->text());
        tell(feedback.kind == Wrong ? Remark::Kind::Wrong
                                    : (feedback.kind == Hint ? Remark::Kind::Plain : Remark::Kind::Caution),
             feedback.step);
        if (feedback.kind == Wrong) {
            answer_->selectAll();
        }
        answer_->setFocus();
        return;
    }
    Step told = feedback.step;
    ask(practice.next(current_));
    if (current_) { // the words are about the last cell, and the diagrams already about the next
        told.lights = practice.sheet().blanks[*current_].question.lights;
        told.reads = practice.sheet().blanks[*current_].question.reads;
    } else {
        told = {.sentence = Message::tr("Finished. %1").arg(practice.sheet().conclusion)};
    }
    tell(feedback.kind == Right || !current_ ? Remark::Kind::Right : Remark::Kind::Plain, told);
}

void PracticePage::tell(Remark::Kind kind, const Step& step) {
    for (std::size_t index = 0; index < assignment_->stage.figures.size(); ++index) {
        Figure figure = assignment_->practice.figure(index);
        figure.document = std::move(assignment_->stage.figures[index].document); // which is laid out
        assignment_->stage.figures[index] = std::move(figure);
    }
    stageView_->showStep(kNever, kAfterAllSteps, step);
    remark_->say(kind, toQt(assignment_->wording(step.sentence)));
    formula_->setText(toQt(step.formula));
    showScore();
}

void PracticePage::showScore() {
    const Practice::Score& score = assignment_->practice.score();
    // The number of cells would tell how many subsets there are.
    score_->setText(tr("Filled: %1 · Mistakes: %2 · Hints: %3 · Revealed: %4")
                        .arg(score.filled)
                        .arg(score.mistakes)
                        .arg(score.hints)
                        .arg(score.revealed));
}

bool PracticePage::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::KeyPress && current_) {
        if (const int key = static_cast<QKeyEvent*>(event)->key(); key == Qt::Key_Up || key == Qt::Key_Down) {
            moveBy(key == Qt::Key_Down);
            return true;
        }
    }
    return Page::eventFilter(watched, event);
}

} // namespace quintuple
