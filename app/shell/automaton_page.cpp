#include "app/shell/automaton_page.h"

#include "app/canvas/canvas_commands.h"
#include "app/canvas/state_palette.h"
#include "app/panels/definition_panel.h"
#include "app/panels/findings_bar.h"
#include "app/panels/run_panel.h"
#include "app/panels/tests_panel.h"
#include "app/panels/transition_table.h"
#include "app/panels/words_panel.h"
#include "app/ui/banner.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"
#include "app/ui/zoom_bar.h"
#include "core/document/placement.h"

#include "app/common/strings.h"
#include "app/export/diagram_picture.h"
#include "app/export/table_picture.h"
#include "app/panels/neighbourhood_view.h"
#include <QKeyEvent>
#include <QScreen>
#include <QSplitter>
#include <QTabWidget>

namespace quintuple {

namespace {

AutomatonDocument withEveryStatePlaced(AutomatonDocument content) {
    if (isDrawable(content.automaton)) {
        placeRemaining(content.automaton, content.drawing);
    }
    return content;
}

} // namespace

AutomatonPage::AutomatonPage(const AutomatonDocument& content, const QString& name, Preferences& preferences,
                             QWidget* parent)
    : EditorPage(withEveryStatePlaced(content), name, preferences, parent),
      canvas_(new Canvas(*document(), spotlight_, preferences)),
      neighbourhood_(new NeighbourhoodView(*document(), spotlight_, preferences)),
      table_(new TablePanel(*document(), spotlight_, preferences)),
      run_(new RunPanel(*document(), spotlight_, preferences)), tests_(new TestsPanel(*document(), preferences)),
      words_(new WordsPanel(preferences, true)), findings_(new FindingsBar(*document(), spotlight_, preferences)),
      side_(new QTabWidget), bottom_(new QTabWidget) {
    assemble();

    connect(document(), &OpenDocument::changed, this, [this](OpenDocument::Changes changes) {
        cancelLayout();
        if (changes.testFlag(OpenDocument::Language)) {
            followLanguage();
        }
    });
    connect(canvas_, &Canvas::refused, this,
            [this](const QString& reason) { banner().say(Banner::Kind::Warning, reason); });
    connect(run_, &RunPanel::engaged, findings_, &FindingsBar::release);
    connect(tests_, &TestsPanel::runRequested, this, &AutomatonPage::runWord);
    connect(words_, &WordsPanel::runRequested, this, &AutomatonPage::runWord);
    tests_->labelTabIn(*bottom_);
    followLanguage();

    if (content.drawing.positions.empty() && content.automaton.stateCount() > 1 && isDrawable(content.automaton)) {
        startLayout(LayoutStyle::LeftToRight, [this](const Drawing& drawing, bool) {
            AutomatonDocument arranged = document()->automaton();
            arranged.drawing = drawing;
            document()->settle(arranged);
            canvas_->fit();
        });
    }
}

AutomatonPage::~AutomatonPage() {
    deleteViews();
}

void AutomatonPage::assemble() {
    QToolButton* arrangeButton = textButton(tr("Arrange"), "arrange");
    arrangeButton->setToolTip(tr("Lay the diagram out from left to right"));
    connect(arrangeButton, &QToolButton::clicked, this, [this] { arrange(LayoutStyle::LeftToRight); });
    new ZoomBar(*canvas_, arrangeButton);

    side_->addTab(table_, tr("Table"));
    side_->addTab(new DefinitionPanel(*document(), preferences()), tr("Definition"));
    side_->addTab(words_, tr("Words"));
    bottom_->addTab(run_, tr("Run"));
    bottom_->addTab(tests_, tests_->title());
    drawing_ = boxed(row({new StatePalette(*canvas_), rule(Qt::Vertical), canvas_}, {}, 0));
    QSplitter* top = rememberedSplitter(Qt::Horizontal, boxed(row({drawing_, neighbourhood_}, {}, 0)), side_, 430,
                                        preferences().store(), "automaton/side");
    QSplitter* whole =
        rememberedSplitter(Qt::Vertical, top, bottom_, std::clamp(screen()->availableSize().height() / 4, 180, 260),
                           preferences().store(), "automaton/bottom");
    setBody(boxed(column({whole, rule(Qt::Horizontal), findings_})));
    connect(run_, &RunPanel::engaged, this, [this] {
        const auto isAllInSight = [this] { return canvas_->visibleContent().contains(canvas_->scene().bounds); };
        const bool wasInSight = isAllInSight();
        enlargeBottomPane(*bottom_);
        if (wasInSight && !isAllInSight()) {
            canvas_->fit();
        }
    });
}

void AutomatonPage::followLanguage() {
    const NamedAutomaton automaton = document()->automaton().named();
    drawing_->setVisible(isDrawable(automaton.automaton));
    neighbourhood_->setVisible(drawing_->isHidden());
    setFocusProxy(view());
    tests_->setJudge(judgeBy(automaton));
    words_->setSource([automaton](Budget&) { return NamedAutomaton(automaton); });
}

PanZoomView* AutomatonPage::view() {
    return drawing_->isHidden() ? static_cast<PanZoomView*>(neighbourhood_) : canvas_;
}

std::vector<Illustration> AutomatonPage::illustrations() {
    if (drawing_->isHidden()) {
        return picturesShownIn(*this);
    }
    std::vector<Illustration> all{{tr("Diagram"), diagramPicture(canvas_->scene())}};
    if (spotlight_.current() != Highlight()) {
        all.push_back(
            {tr("Diagram, as it is lit"), diagramPicture(canvas_->scene(), {.highlight = spotlight_.current()})});
    }
    all.push_back({tr("Transition table"),
                   tablePicture(document()->automaton().named(), localWording(preferences().notation()))});
    if (const Picture tree = run_->treePicture(); !tree.isEmpty()) {
        all.push_back({tr("Tree of computations"), tree});
    }
    return all;
}

StepControls* AutomatonPage::showSteps() {
    bottom_->setCurrentWidget(run_);
    return &run_->controls();
}

void AutomatonPage::finishEditing() {
    canvas_->commands().finishTyping();
    table_->table().finishEditing();
}

void AutomatonPage::focusWord() {
    bottom_->setCurrentWidget(run_);
    run_->focusWord();
}

void AutomatonPage::focusTests() {
    bottom_->setCurrentWidget(tests_);
    tests_->setFocus();
}

void AutomatonPage::focusTable() {
    side_->setCurrentWidget(table_);
    table_->table().setFocus();
}

void AutomatonPage::findState() {
    side_->setCurrentWidget(table_);
    table_->findState();
}

void AutomatonPage::runWord(const QString& word) {
    run_->run(word);
    focusWord();
}

void AutomatonPage::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        run_->stop();
        findings_->release();
    } else {
        Page::keyPressEvent(event);
    }
}

void AutomatonPage::arrange(LayoutStyle style) {
    finishEditing();
    if (!isDrawable(document()->automaton().automaton)) {
        banner().say(Banner::Kind::Information, tr("This automaton is too large to draw."));
        return;
    }
    startLayout(style, [this](const Drawing& drawing, bool substituted) {
        document()->edit(tr("Arrange"), [&](AutomatonDocument& content, Selection&) { content.drawing = drawing; },
                         {.arranges = true});
        if (!canvas_->isAnimating()) {
            canvas_->fit();
        }
        if (substituted) {
            banner().say(Banner::Kind::Information,
                         tr("That layout would be slow for this diagram, so a force-directed one was used."));
        }
    });
}

void AutomatonPage::startLayout(LayoutStyle style, const std::function<void(const Drawing&, bool)>& apply) {
    banner().sayBusy(tr("Laying out the diagram…"), [this] { cancelLayout(); });
    layout_.start(
        document()->automaton(), canvas_->sceneStyle(), style, [this, apply](const LayoutRunner::Outcome& outcome) {
            banner().endBusy();
            if (outcome.drawing) {
                apply(*outcome.drawing, outcome.substituted);
            } else {
                banner().say(Banner::Kind::Warning,
                             tr("The diagram could not be laid out, and stays as it was. %1").arg(outcome.problem));
            }
        });
}

void AutomatonPage::cancelLayout() {
    if (layout_.isRunning()) {
        layout_.cancel();
        banner().endBusy();
    }
}

} // namespace quintuple
