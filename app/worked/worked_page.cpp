#include "app/worked/worked_page.h"

#include "app/common/strings.h"
#include "app/ui/formula_label.h"
#include "app/ui/preferences.h"
#include "app/ui/step_controls.h"
#include "app/ui/widgets.h"
#include "app/worked/figure_view.h"
#include "app/worked/stage_view.h"
#include "core/base/text.h"
#include "core/document/placement.h"
#include "core/formats/symbol_list.h"
#include "core/worked/solve.h"

#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QSlider>
#include <QTabBar>

#include "app/canvas/figure_frame.h"
#include "app/export/diagram_picture.h"
#include "app/export/table_picture.h"
#include <algorithm>

namespace quintuple {

namespace {

/// HTML goes on the clipboard as such too, so that a word processor pastes real tables.
void putOnClipboard(const std::string& text, StepsFormat format) {
    auto* data = new QMimeData;
    data->setText(toQt(text));
    if (format == StepsFormat::Html) {
        data->setHtml(toQt(text));
    }
    QGuiApplication::clipboard()->setMimeData(data);
}

void addFormats(QMenu& menu, const QString& pattern, const std::function<void(StepsFormat)>& action) {
    for (const StepsFormatInfo& info : stepsFormats()) {
        menu.addAction(pattern.arg(info.name), [action, format = info.format] { action(format); });
    }
}

QToolButton* menuButton(const QString& text, const QString& iconName) {
    QToolButton* button = textButton(text, iconName);
    button->setMenu(new QMenu(button));
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

} // namespace

std::vector<StepsFormatInfo> stepsFormats() {
    return {{StepsFormat::Text, WorkedPage::tr("Text"), "txt"},
            {StepsFormat::Markdown, "Markdown", "md"},
            {StepsFormat::Html, "HTML", "html"},
            {StepsFormat::Latex, "LaTeX", "tex"}};
}

WorkedPage::WorkedPage(Recipe recipe, WorkedSolution solution, Preferences& preferences, QWidget* parent)
    : Page(parent), recipe_(std::move(recipe)), preferences_(preferences), stages_(new QTabBar),
      openResult_(new QPushButton(tr("Open Result"))), stageSlot_(column({})), sentence_(paragraph()),
      formula_(new FormulaLabel), runProbe_(new QPushButton), controls_(new StepControls),
      byRow_(new QCheckBox(tr("A row at a time"))), slider_(new QSlider(Qt::Horizontal)),
      counter_(plainLabel({}, "muted")) {
    QVBoxLayout* layout = column(
        {&banner(), buildHeader(), rule(Qt::Horizontal), boxed(stageSlot_), rule(Qt::Horizontal), buildFooter()});
    layout->setStretch(3, 1);
    setLayout(layout);
    setFocusPolicy(Qt::StrongFocus);

    controls_->setStops([this](int step) { return isStop(step); });
    connect(controls_, &StepControls::stepChanged, this, &WorkedPage::showCurrentStep);
    connect(slider_, &QSlider::valueChanged, controls_, &StepControls::goTo);
    connect(stages_, &QTabBar::tabBarClicked, this, [this](int stage) {
        if (stage >= 0) {
            controls_->goTo(firstStepOf(static_cast<std::size_t>(stage)));
        }
    });
    connect(runProbe_, &QPushButton::clicked, this, &WorkedPage::runProbe);
    connect(openResult_, &QPushButton::clicked, this, [this] {
        if (const std::optional<Operand> result = operand()) {
            emit openRequested(result->content, result->name);
        }
    });
    connect(&preferences, &Preferences::notationChanged, this, &WorkedPage::rework);
    adopt(std::move(solution), recipe_.opensAtEnd ? std::numeric_limits<int>::max() : 0);
}

WorkedPage::~WorkedPage() {
    delete stageView_; // before the solution that it shows
}

QWidget* WorkedPage::buildHeader() {
    stages_->setObjectName("stages");
    stages_->setExpanding(false);
    stages_->setElideMode(Qt::ElideRight);
    stages_->setFocusPolicy(Qt::NoFocus);
    stages_->setUsesScrollButtons(false);
    auto* subject = new ElidedLabel;
    subject->setText(recipe_.subject);
    subject->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    subject->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setRole(subject, "muted");
    QToolButton* copyButton = menuButton(tr("Copy"), "copy");
    QToolButton* exportButton = menuButton(tr("Export"), "export");
    addFormats(*copyButton->menu(), tr("Copy as %1"), [this](StepsFormat format) { copy(format); });
    exportButton->menu()->addAction(tr("Export as %1…").arg("PDF"), this, &WorkedPage::pdfRequested);
    addFormats(*exportButton->menu(), tr("Export as %1…"),
               [this](StepsFormat format) { emit exportRequested(format); });
    exportButton->menu()->addSeparator();
    exportButton->menu()->addAction(tr("Export a Diagram or Table…"), this, &WorkedPage::pictureRequested);
    setRole(openResult_, "primary");
    QHBoxLayout* layout = row({stages_, subject, copyButton, exportButton, openResult_}, {0, 4, 10, 0}, 8);
    layout->setStretch(1, 1);
    if (!recipe_.drills.empty()) {
        layout->insertWidget(2, buildPracticeButton());
    }
    return boxed(layout, "surface");
}

QWidget* WorkedPage::buildPracticeButton() {
    const QString text = tr("Do It Yourself");
    if (recipe_.drills.size() == 1) {
        QToolButton* button = textButton(text, "note");
        connect(button, &QToolButton::clicked, this,
                [this] { emit practiceRequested(recipe_, recipe_.drills.front()); });
        return button;
    }
    QToolButton* button = menuButton(text, "note");
    for (const Drill drill : recipe_.drills) {
        button->menu()->addAction(preferences_.say(titleOf(drill)), this,
                                  [this, drill] { emit practiceRequested(recipe_, drill); });
    }
    return button;
}

QWidget* WorkedPage::buildFooter() {
    sentence_->setObjectName("sentence");
    sentence_->setFont(scaledFont(font(), 1.15));
    sentence_->setAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    sentence_->setFixedHeight(sentence_->fontMetrics().lineSpacing() * 2); // so that the figures keep their size
    byRow_->setFocusPolicy(Qt::TabFocus);                                  // a click leaves the arrow keys to the steps
    slider_->setAccessibleName(tr("Step"));
    slider_->setMinimumWidth(60);
    counter_->setMinimumWidth(fontMetrics().horizontalAdvance("000 / 000"));
    QHBoxLayout* words = row({boxed(column({sentence_, formula_})), runProbe_}, {6, 0, 0, 0});
    words->setStretch(0, 1);
    QHBoxLayout* controls = row({controls_, slider_, counter_, byRow_}, {}, 14);
    controls->setStretch(1, 1);
    addSwitches(*controls);
    return boxed(column({boxed(words), boxed(controls)}, {10, 4, 14, 8}, 2));
}

void WorkedPage::addSwitches(QLayout& layout) {
    for (std::size_t index = 0; index < recipe_.switches.size(); ++index) {
        auto* box = new QCheckBox;
        box->setFocusPolicy(Qt::TabFocus);
        const auto follow = [this, box, index] {
            box->setText(preferences_.say(recipe_.switches[index].label));
            box->setChecked(recipe_.choicesIn(preferences_.notation()).switches[index]);
        };
        connect(&preferences_, &Preferences::notationChanged, box, follow);
        connect(box, &QCheckBox::clicked, this, [this, index](bool on) {
            Recipe::Switch& changed = recipe_.switches[index];
            changed.on = on;
            if (changed.notation == nullptr) {
                rework();
                return;
            }
            Notation notation = preferences_.notation();
            notation.*changed.notation = on;
            preferences_.setNotation(notation);
        });
        follow();
        layout.addWidget(box);
    }
}

QString WorkedPage::title() const {
    return preferences_.say(solution_.title);
}

PanZoomView* WorkedPage::view() {
    const std::vector<FigureView*>& figures = stageView_->figures();
    const auto focused = std::ranges::find_if(figures, &QWidget::hasFocus);
    return focused != figures.end() ? *focused : (figures.empty() ? nullptr : figures.back());
}

std::vector<Illustration> WorkedPage::illustrations() {
    const Stage& stage = solution_.stages[shownStage_];
    const Wording wording = localWording(preferences_.notation());
    std::vector<Illustration> all;
    for (const FigureView* view : stageView_->figures()) { // the last figure is the result
        Emphasis emphasis = view->frame().emphasis;
        emphasis.pointed.clear();
        all.insert(all.begin(), {view->accessibleName(), diagramPicture(view->frame().scene, emphasis)});
    }
    for (const Table& table : stage.tables) {
        if (!table.rows.empty()) {
            all.push_back({table.title.empty() ? tr("Table") : toQt(wording(table.title)),
                           tablePicture(table, wording, placeOf(controls_->current()).step)});
        }
    }
    return all;
}

std::optional<Page::Operand> WorkedPage::operand() const {
    if (!solution_.result) {
        return std::nullopt;
    }
    Document result = *solution_.result;
    if (auto* automaton = std::get_if<AutomatonDocument>(&result)) {
        const auto shown = std::ranges::find(laidOut_, automaton->named(), &AutomatonDocument::named);
        if (shown != laidOut_.end() && automaton->drawing.positions.empty()) {
            automaton->drawing = shown->drawing;
        }
    }
    return Operand{std::move(result), recipe_.resultName};
}

void WorkedPage::rework() {
    const int step =
        controls_->current() + 1 == controls_->count() ? std::numeric_limits<int>::max() : controls_->current();
    banner().sayBusy(tr("Working it out again…"), [this] { job_.cancel(); });
    Recipe::Choices choices = recipe_.choicesIn(preferences_.notation());
    choices.picks = picks_;
    job_.start([work = recipe_.work, choices](Budget& budget) { return work(choices, budget); },
               [this, step](WorkedSolution solution) {
                   banner().dismiss();
                   if (!solution.stages.empty()) {
                       adopt(std::move(solution), step);
                   } else if (const std::optional<Document>& result = solution.result) {
                       banner().say(
                           Banner::Kind::Information,
                           tr("That is too large to show step by step, so the steps below are the earlier ones. %1")
                               .arg(preferences_.say(solution.conclusion)),
                           {}, {{tr("Open That Result"), [this, content = *result] {
                                     emit openRequested(content, recipe_.resultName);
                                 }}});
                   }
               },
               [this](const Message& problem) { banner().say(Banner::Kind::Error, preferences_.say(problem)); });
}

void WorkedPage::adopt(WorkedSolution solution, int step) {
    dropStageView();
    solution_ = std::move(solution);
    while (stages_->count() > 0) {
        stages_->removeTab(0);
    }
    for (const Stage& stage : solution_.stages) {
        const QString name = withoutMnemonics(preferences_.say(stage.title));
        stages_->addTab(solution_.stages.size() == 1 ? name : tr("%1. %2").arg(stages_->count() + 1).arg(name));
    }
    openResult_->setVisible(solution_.result.has_value());
    controls_->setRange(firstStepOf(solution_.stages.size()), step);
    layOutNextFigure();
    emit titleChanged();
}

void WorkedPage::layOutNextFigure() {
    const Figure* waiting = nullptr;
    for (Stage& stage : solution_.stages) {
        for (Figure& figure : stage.figures) {
            if (figure.document.drawing.positions.empty()) {
                if (const auto done =
                        std::ranges::find(laidOut_, layoutSubjectOf(figure).named(), &AutomatonDocument::named);
                    done != laidOut_.end()) {
                    figure.document.drawing = done->drawing;
                } else if (waiting == nullptr) {
                    waiting = &figure;
                }
            }
        }
    }
    if (stageView_ != nullptr) {
        stageView_->reloadFigures();
    }
    showCurrentStep();
    layout_.cancel();
    if (waiting != nullptr) {
        const AutomatonDocument document = layoutSubjectOf(*waiting);
        layout_.start(document, {preferences_.notation(), waiting->formulaLabels}, LayoutStyle::LeftToRight,
                      [this, document](const LayoutRunner::Outcome& outcome) {
                          AutomatonDocument& arranged = laidOut_.emplace_back(document);
                          arranged.drawing = outcome.drawing.value_or(Drawing());
                          placeRemaining(arranged.automaton, arranged.drawing); // in case Graphviz failed
                          layOutNextFigure();
                      });
    }
}

int WorkedPage::firstStepOf(std::size_t stage) const {
    std::size_t count = 0;
    for (const Stage& earlier : std::span(solution_.stages).first(stage)) {
        count += earlier.steps.size();
    }
    return static_cast<int>(count);
}

WorkedPage::Place WorkedPage::placeOf(int step) const {
    Place place{0, static_cast<StepIndex>(step)};
    while (place.step >= solution_.stages[place.stage].steps.size()) {
        place.step -= solution_.stages[place.stage++].steps.size();
    }
    return place;
}

bool WorkedPage::isStop(int step) const {
    const Place place = placeOf(step);
    return !byRow_->isChecked() || solution_.stages[place.stage].steps[place.step].endsRow;
}

void WorkedPage::dropStageView() {
    if (stageView_ != nullptr && stageView_->isAncestorOf(focusWidget())) {
        setFocus();
    }
    delete std::exchange(stageView_, nullptr);
}

void WorkedPage::showStage(std::size_t stage) {
    dropStageView();
    shownStage_ = stage;
    stageView_ = new StageView(solution_.stages[stage], localWording(preferences_.notation()));
    stageSlot_->addWidget(stageView_);
    stageView_->show();
    stageSlot_->activate();
    stages_->setCurrentIndex(static_cast<int>(stage));
    connect(stageView_, &StageView::cellClicked, this, &WorkedPage::explainCell);
    // Queued, since the view that was clicked is replaced.
    connect(stageView_, &StageView::stateClicked, this, &WorkedPage::pick, Qt::QueuedConnection);
    connect(stageView_, &StageView::copyRequested, this, &WorkedPage::offerToCopyTable);
}

void WorkedPage::showCurrentStep() {
    const int current = controls_->current();
    const Place place = placeOf(current);
    if (stageView_ == nullptr || place.stage != shownStage_) {
        showStage(place.stage);
    }
    StepIndex first = place.step;
    while (first > 0 && !isStop(current - static_cast<int>(place.step - first) - 1)) {
        --first;
    }
    const Step& step = solution_.stages[place.stage].steps[place.step];
    stageView_->showStep(first, place.step, step);
    narrate(step);
    const QSignalBlocker silence(slider_);
    slider_->setRange(0, controls_->count() - 1);
    slider_->setValue(current);
    counter_->setText(tr("%1 / %2").arg(current + 1).arg(controls_->count()));
}

void WorkedPage::narrate(const Step& step) {
    sentence_->setText(
        preferences_.say(step.sentence) +
        (step.offer ? ' ' + tr("Click another state, or press Enter, to choose differently.") : QString()));
    sentence_->setToolTip(sentence_->text().size() > 200 ? plainToolTip(sentence_->text()) : QString());
    formula_->setText(toQt(step.formula));
    probe_ = step.probe;
    if (runProbe_->hasFocus() && !probe_) {
        setFocus();
    }
    runProbe_->setVisible(probe_.has_value());
    if (probe_) {
        const Alphabet& alphabet = solution_.stages[shownStage_].figures[probe_->figure].document.automaton.alphabet();
        runProbe_->setText(withoutMnemonics(
            tr("Run %1 from Both")
                .arg(toQt(abridged(displayWord(alphabet, probe_->word, preferences_.notation()), 16)))));
    }
}

void WorkedPage::explainCell(CellRef cell) {
    const Stage& stage = solution_.stages[shownStage_];
    const StepIndex since = stage.cell(cell).since;
    if (since == 0) {
        showCurrentStep();
        return;
    }
    // The table stays as it is, and the step that filled the cell is told again.
    Step told = stage.steps[since];
    if (const std::optional<Probe> probe = told.probe) {
        told = explainProbe(stage.figures[probe->figure], *probe, preferences_.notation());
    }
    told.reads.push_back(cell);
    stageView_->showStep(kNever, placeOf(controls_->current()).step, told);
    narrate(told);
}

const Step& WorkedPage::currentStep() const {
    const Place place = placeOf(controls_->current());
    return solution_.stages[place.stage].steps[place.step];
}

void WorkedPage::pick(StateRef state) {
    // The click counts for the next choice, if this step is not one.
    const std::vector<Step>& steps = solution_.stages[shownStage_].steps;
    const auto choice = std::find_if(steps.begin() + static_cast<std::ptrdiff_t>(placeOf(controls_->current()).step),
                                     steps.end(), [](const Step& step) { return step.offer.has_value(); });
    if (choice != steps.end() && state.figure == 0 && std::ranges::binary_search(choice->offer->states, state.state)) {
        picks_ = choice->offer->earlier;
        picks_.push_back(state.state);
        controls_->goTo(firstStepOf(shownStage_) + static_cast<int>(choice - steps.begin()));
        rework();
    }
}

void WorkedPage::pickNext() {
    if (const Step& step = currentStep(); step.offer && !step.lights.empty()) {
        const StateSet& states = step.offer->states;
        const auto next = std::ranges::upper_bound(states, step.lights.front().states.front());
        pick({0, next == states.end() ? states.front() : *next});
    }
}

void WorkedPage::runProbe() {
    if (const std::optional<Probe> probe = probe_) {
        emit solutionRequested({.subject = recipe_.subject,
                                .work = [figure = solution_.stages[shownStage_].figures[probe->figure],
                                         pair = *probe](const Recipe::Choices& choices, Budget& budget) {
                                    return solveProbe(figure, pair, choices.notation, budget);
                                }});
    }
}

void WorkedPage::copy(StepsFormat format) {
    putOnClipboard(printSolution(solution_, format, localWording(preferences_.notation()), true), format);
    banner().say(Banner::Kind::Information,
                 format == StepsFormat::Latex
                     ? tr("The solution is on the clipboard. It needs the packages amsmath, amssymb and graphicx.")
                     : tr("The solution is on the clipboard. Right-click a table to copy just that."));
}

void WorkedPage::offerToCopyTable(std::size_t table, QPoint globalPosition) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addFormats(*menu, tr("Copy Table as %1"),
               [this, chosen = solution_.stages[shownStage_].tables[table]](StepsFormat format) {
                   putOnClipboard(printTable(chosen, format, localWording(preferences_.notation())), format);
                   if (format == StepsFormat::Latex) {
                       banner().say(
                           Banner::Kind::Information,
                           tr("The table is on the clipboard. It needs the packages amsmath, amssymb and graphicx."));
                   }
               });
    menu->popup(globalPosition);
}

void WorkedPage::keyPressEvent(QKeyEvent* event) {
    const QHash<int, void (StepControls::*)()> steps{
        {Qt::Key_Right, &StepControls::forward},    {Qt::Key_Down, &StepControls::forward},
        {Qt::Key_PageDown, &StepControls::forward}, {Qt::Key_Left, &StepControls::back},
        {Qt::Key_Up, &StepControls::back},          {Qt::Key_PageUp, &StepControls::back},
        {Qt::Key_Home, &StepControls::first},       {Qt::Key_End, &StepControls::last},
        {Qt::Key_Space, &StepControls::togglePlay}};
    if (event->matches(QKeySequence::Copy)) {
        copy(StepsFormat::Text);
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        pickNext();
    } else if (steps.contains(event->key())) {
        (controls_->*steps[event->key()])();
    } else {
        Page::keyPressEvent(event);
    }
}

} // namespace quintuple
