#include "app/panels/run_panel.h"

#include "app/common/strings.h"
#include "app/document/open_document.h"
#include "app/panels/computation_view.h"
#include "app/panels/tape_view.h"
#include "app/ui/icons.h"
#include "app/ui/math_items.h"
#include "app/ui/preferences.h"
#include "app/ui/step_controls.h"
#include "app/ui/widgets.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QSplitter>
#include <QTableView>

namespace quintuple {

/// The lines of δ̂ up to the current frame, each made only when it is shown.
class FormulaModel : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void show(std::shared_ptr<const Narration> narration, int count) {
        beginResetModel();
        narration_ = std::move(narration);
        count_ = count;
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : count_; }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const auto formula = [&] {
            return toQt(narration_->formula(narration_->frame(static_cast<std::size_t>(index.row()))));
        };
        switch (role) {
        case Qt::DisplayRole: return formula();
        case Qt::ToolTipRole: return plainToolTip(formula().replace("δ̂", "δ^"));
        case Qt::TextAlignmentRole: return int{Qt::AlignLeft};
        case Qt::ForegroundRole: return index.row() + 1 == count_ ? Colors::current().ink : Colors::current().muted;
        default: return {};
        }
    }

private:
    std::shared_ptr<const Narration> narration_;
    int count_ = 0;
};

namespace {

constexpr int kLastFrame = std::numeric_limits<int>::max();
constexpr std::size_t kMostTreeNodes = 1500;
constexpr qsizetype kLongestLightWord = 2000;

struct PreparedRun {
    std::shared_ptr<const Narration> narration;
    ComputationTree tree;
};

} // namespace

RunPanel::RunPanel(OpenDocument& document, Spotlight& spotlight, Preferences& preferences, QWidget* parent)
    : QWidget(parent), document_(document), spotlight_(spotlight), preferences_(preferences), word_(new QLineEdit),
      controls_(new StepControls), stop_(iconButton("close", tr("Stop the run (Esc)"))), tape_(new TapeView),
      statusIcon_(iconButton("check", {})), heading_(plainLabel()), status_(new ElidedLabel),
      formulas_(new FormulaModel(this)), formulaList_(new QTableView), tree_(new ComputationView) {
    word_->setObjectName("word");
    word_->setAccessibleName(tr("Word to run"));
    word_->setPlaceholderText(tr("Type a word"));
    word_->setMaxLength(10'000'000);
    word_->setFixedWidth(200);
    word_->installEventFilter(this);
    tape_->setFocusPolicy(Qt::ClickFocus);
    tape_->installEventFilter(this);
    statusIcon_->setAttribute(Qt::WA_TransparentForMouseEvents);
    statusIcon_->setFocusPolicy(Qt::NoFocus);
    heading_->setObjectName("verdict");
    heading_->setFont(scaledFont(font(), 1.05, QFont::DemiBold));
    status_->setObjectName("reason");
    status_->setFixedHeight(statusIcon_->sizeHint().height());
    formulaList_->setModel(formulas_);
    formulaList_->setItemDelegate(new MathDelegate(this));
    formulaList_->setAccessibleName(tr("Extended transition function"));
    formulaList_->setShowGrid(false);
    formulaList_->setFocusPolicy(Qt::NoFocus);
    formulaList_->setSelectionMode(QAbstractItemView::NoSelection);
    formulaList_->horizontalHeader()->hide();
    formulaList_->horizontalHeader()->setStretchLastSection(true);
    formulaList_->verticalHeader()->hide();
    formulaList_->verticalHeader()->setDefaultSectionSize(mathRowHeight(*this) - 3);
    formulaList_->setMinimumHeight(30);

    auto* working = new QSplitter;
    working->setHandleWidth(1);
    working->addWidget(formulaList_);
    working->addWidget(tree_);
    working->setSizes({1000, 1300});
    QHBoxLayout* statusRow = row({statusIcon_, heading_, status_}, {12, 0, 12, 2});
    statusRow->setStretch(2, 1);
    QVBoxLayout* layout =
        column({boxed(row({word_, controls_, stop_, tape_}, {12, 6, 6, 0})), boxed(statusRow), working});
    layout->setStretch(2, 1);
    setLayout(layout);

    connect(word_, &QLineEdit::textEdited, this, [this](const QString& text) {
        engaged_ = !text.isEmpty();
        restart(0);
        emit engaged();
    });
    connect(word_, &QLineEdit::returnPressed, this, [this] { run(word_->text()); });
    connect(stop_, &QToolButton::clicked, this, &RunPanel::stop);
    connect(controls_, &StepControls::stepChanged, this, [this] {
        if (word_->hasFocus() && word_->text().size() > kLongestLightWord) {
            tape_->setFocus(); // a field with the focus draws all its text again at each key
        }
        engaged_ = true;
        showFrame();
        emit engaged();
    });
    connect(tape_, &TapeView::positionPicked, this, [this](std::size_t position) {
        if (narration_) {
            controls_->goTo(static_cast<int>(narration_->frameAt(position)));
        }
    });
    connect(formulaList_, &QTableView::clicked, this,
            [this](const QModelIndex& index) { controls_->goTo(index.row()); });
    const auto resume = [this] {
        restart(engaged_ && controls_->current() + 1 >= controls_->count() ? kLastFrame : controls_->current());
    };
    connect(&document, &OpenDocument::changed, this, [resume](OpenDocument::Changes changes) {
        if (changes.testFlag(OpenDocument::Language)) {
            resume();
        }
    });
    connect(&preferences, &Preferences::notationChanged, this, resume);
    restart(0);
}

Picture RunPanel::treePicture() const {
    return tree_->isVisible() ? tree_->picture() : Picture();
}

void RunPanel::focusWord() {
    word_->setFocus();
    word_->selectAll();
}

void RunPanel::run(const QString& word) {
    if (word != word_->text()) {
        word_->setText(word);
    }
    engaged_ = true;
    restart(kLastFrame);
    emit engaged();
}

void RunPanel::stop() {
    engaged_ = false;
    restart(0);
}

bool RunPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    return controls_->stepByKey(*event);
}

void RunPanel::restart(int frame) {
    const NamedAutomaton source = document_.automaton().named();
    const Notation notation = preferences_.notation();
    narration_.reset();
    job_.start(
        [source, notation, text = word_->text().toStdString()](Budget& budget) {
            const auto narration = std::make_shared<const Narration>(
                source, parseWord(text, source.automaton.alphabet()), notation, budget);
            return PreparedRun{narration, source.automaton.isDeterministic()
                                              ? ComputationTree()
                                              : computationTree(narration->run(), kMostTreeNodes)};
        },
        [=, this](PreparedRun prepared) {
            narration_ = std::move(prepared.narration);
            tape_->setWord(narration_->run().word(), narration_->spelling(), source.automaton.alphabet().size(),
                           engaged_ ? toQt(notation.emptyWord()) : QString());
            tree_->setTree(std::move(prepared.tree), source.names, narration_->spelling(), notation);
            controls_->setRange(static_cast<int>(narration_->frameCount()), frame);
            showFrame();
        },
        [this](const Message& problem) { showProblem(problem); });
    if (job_.isRunning()) {
        spotlight_.set(Spotlight::Layer::Run, std::nullopt);
        stop_->setEnabled(engaged_);
        showStatus({}, "muted", tr("Running…"));
    }
}

void RunPanel::showProblem(const Message& problem) {
    controls_->setRange(0, 0);
    tape_->setWord({}, {}, 0, {});
    showFrame();
    if (engaged_) {
        showStatus({}, "error", preferences_.say(problem));
    }
}

void RunPanel::showStatus(const QString& heading, const char* role, const QString& text) {
    const bool good = std::string_view(role) == "good";
    statusIcon_->setIcon(good ? icon("check", &Colors::good) : icon("cross", &Colors::bad));
    statusIcon_->setVisible(!heading.isEmpty());
    heading_->setText(heading);
    heading_->setVisible(!heading.isEmpty());
    setRole(heading_, role);
    status_->setText(text);
    setRole(status_, heading.isEmpty() ? role : "");
}

Highlight RunPanel::highlightOf(Frame frame, bool isLast) const {
    const Run& run = narration_->run();
    const auto asSet = [](std::span<const State> states) { return StateSet(states.begin(), states.end()); };
    Highlight highlight{.states = asSet(narration_->states(frame)), .transitions = narration_->taken(frame)};
    if (frame.position > 0 && !frame.closure) {
        highlight.trail = asSet(run.active(frame.position - 1));
    }
    if (highlight.states.empty()) { // show where it got stuck
        highlight.tone = Tone::Rejected;
        highlight.states = asSet(run.active(run.lastAlive()));
        for (const State state : highlight.states) {
            highlight.transitions.push_back({state, run.word()[run.lastAlive()], kNoState});
        }
    } else if (isLast) {
        highlight.tone = run.accepted() ? Tone::Accepted : Tone::Rejected;
    }
    return highlight;
}

QString RunPanel::commentOn(Frame frame) const {
    const Run& run = narration_->run();
    const StateNames& names = document_.automaton().names;
    if (frame.closure) {
        StateSet added;
        std::ranges::set_difference(run.active(frame.position), run.entered(frame.position), std::back_inserter(added));
        return added.empty() ? preferences_.respell(tr("λ-closure: no λ-move leads to a further state."))
                             : preferences_.respell(tr("λ-closure: without reading, it also reaches %1."))
                                   .arg(toQt(names.display(added)));
    }
    if (frame.position == 0) {
        return tr("At the start. Step with ↓ and ↑, or press Enter for the verdict.");
    }
    return tr("Read %1, symbol %2 of %3.")
        .arg(toQt(narration_->spelling().name(run.word()[frame.position - 1])), QString::number(frame.position),
             QString::number(run.word().size()));
}

void RunPanel::showFrame() {
    const bool shown = engaged_ && narration_;
    controls_->setEnabled(engaged_ || !word_->text().isEmpty());
    stop_->setEnabled(engaged_);
    tree_->setVisible(shown && !tree_->tree().nodes.empty());
    formulas_->show(narration_, shown ? controls_->current() + 1 : 0);
    if (!shown) {
        tape_->setPosition(std::nullopt);
        spotlight_.set(Spotlight::Layer::Run, std::nullopt);
        showStatus({}, "muted",
                   document_.automaton().automaton.alphabet().hasLongSymbols()
                       ? tr("Type a word, with spaces between its symbols. Enter alone runs the empty word.")
                       : tr("Type a word to step through it. Enter alone runs the empty word."));
        return;
    }
    const Frame frame = narration_->frame(static_cast<std::size_t>(controls_->current()));
    const bool isLast = controls_->current() + 1 == controls_->count();
    tape_->setPosition(frame.position);
    formulaList_->scrollToBottom();
    tree_->setFrame(frame, isLast);
    spotlight_.set(Spotlight::Layer::Run, highlightOf(frame, isLast));
    if (!isLast && frame.position <= narration_->run().lastAlive()) {
        showStatus({}, "", commentOn(frame));
    } else if (narration_->run().accepted()) {
        showStatus(tr("Accepted"), "good", preferences_.say(narration_->reason()));
    } else {
        showStatus(tr("Rejected"), "error", preferences_.say(narration_->reason()));
    }
}

} // namespace quintuple
