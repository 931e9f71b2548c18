#include "app/grammar/derive_panel.h"
#include "app/common/strings.h"
#include "app/ui/formula_table.h"
#include "app/ui/live_panel.h"
#include "app/ui/picture_view.h"
#include "app/ui/step_controls.h"
#include "app/ui/widgets.h"
#include "app/ui/zoom_bar.h"
#include "core/base/text.h"
#include "core/grammar/progress.h"
#include "core/simulation/typed_word.h"
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QSplitter>

namespace quintuple {

namespace {

using Derivability = DeriveResult::Verdict;

constexpr std::size_t kLongestShownForm = 160;
constexpr int kFinalStep = std::numeric_limits<int>::max();

struct Derived {
    DeriveResult result;
    std::vector<Form> forms;
    std::vector<std::string> foreign;
};

/// The form, cut down to the stretch round `position` if it is long.
QString formText(const Grammar& grammar, const Form& form, std::size_t position, Notation notation) {
    const std::size_t start =
        form.size() > kLongestShownForm && position > 12 ? std::min(position, form.size()) - 12 : 0;
    return (start > 0 ? "…" : "") + toQt(grammar.display(form.substr(start, kLongestShownForm), notation)) +
           (start + kLongestShownForm < form.size() ? "…" : "");
}

} // namespace

DerivePanel::DerivePanel(Preferences& preferences, QWidget* parent)
    : QWidget(parent), preferences_(preferences), word_(new QLineEdit), order_(new QComboBox),
      controls_(new StepControls), status_(paragraph()),
      formList_(new FormulaTable("forms", tr("Sentential forms"), 2)),
      choiceList_(new FormulaTable("choices", tr("Rules that apply"), 2)),
      choiceBox_(
          boxed(column({rule(Qt::Horizontal), boxed(row({plainLabel(tr("Pick the next step"), "muted")}, {8, 6, 0, 2})),
                        choiceList_}))),
      tree_(new PictureView(tr("Derivation tree"))) {
    word_->setObjectName("word");
    word_->setAccessibleName(tr("Word to derive"));
    word_->setPlaceholderText(tr("Type a word"));
    word_->installEventFilter(this);
    order_->setObjectName("order");
    order_->setAccessibleName(tr("Kind of derivation"));
    order_->addItems({tr("Leftmost"), tr("Rightmost"), tr("By hand")});
    status_->setObjectName("verdict");
    tree_->setLeastFit(0.45);
    new ZoomBar(*tree_);
    auto* working = new QSplitter;
    working->setHandleWidth(1);
    working->addWidget(boxed(column({formList_, choiceBox_}, {6, 0, 0, 0})));
    working->addWidget(tree_);
    working->setSizes({1000, 1300});
    QVBoxLayout* layout = column({boxed(row({word_, order_, controls_}, {12, 10, 12, 4})),
                                  boxed(row({status_}, {14, 2, 14, 8})), rule(Qt::Horizontal), working});
    layout->setStretch(3, 1);
    setLayout(layout);

    connect(word_, &QLineEdit::textEdited, this, [this] {
        isEngaged_ = false;
        isByHand() ? showStep() : restart();
    });
    connect(word_, &QLineEdit::returnPressed, this, [this] {
        isEngaged_ = true;
        isByHand() ? showStep() : restart();
    });
    connect(order_, &QComboBox::currentIndexChanged, this, &DerivePanel::restart);
    connect(controls_, &StepControls::stepChanged, this, &DerivePanel::showStep);
    connect(formList_, &FormulaTable::picked, controls_, &StepControls::goTo);
    connect(choiceList_, &FormulaTable::picked, this, [this](int row) { choose(choices_[row]); });
    connect(tree_, &PictureView::clicked, this, &DerivePanel::offerRulesAt);
    connect(&preferences, &Preferences::notationChanged, this,
            [this] { adopt(derivation_, forms_, controls_->current()); });
    restart();
}

void DerivePanel::setGrammar(std::shared_ptr<const Grammar> grammar) {
    adopt({}, {}, 0);
    grammar_ = std::move(grammar);
    restart();
}

void DerivePanel::focusWord() {
    word_->setFocus();
    word_->selectAll();
}

void DerivePanel::run(const QString& word) {
    word_->setText(word);
    isEngaged_ = true;
    order_->setCurrentIndex(isByHand() ? 0 : order_->currentIndex());
    restart();
}

bool DerivePanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    return controls_->stepByKey(*event);
}

bool DerivePanel::event(QEvent* event) {
    // In a derivation by hand, Undo and Redo mean its steps, and not the typing of the grammar.
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        key != nullptr && isByHand() && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
        if (event->type() == QEvent::KeyPress) {
            key->matches(QKeySequence::Undo) ? controls_->back() : controls_->forward();
        }
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

bool DerivePanel::isByHand() const {
    return order_->currentIndex() == 2;
}

std::size_t DerivePanel::step() const {
    return static_cast<std::size_t>(controls_->current());
}

QString DerivePanel::ruleText(std::size_t rule) const {
    return QString("(%1)  %2")
        .arg(rule + 1)
        .arg(toQt(abridged(grammar_->display(grammar_->rules[rule], preferences_.notation()))));
}

void DerivePanel::showStatus(const char* role, const QString& text) {
    setRole(status_, role);
    status_->setText(text);
}

void DerivePanel::restart() {
    job_.cancel();
    if (grammar_ && isByHand()) {
        adopt({}, {{kStartSymbol}}, 0);
        return;
    }
    adopt({}, {}, 0);
    if (!grammar_ || (word_->text().isEmpty() && !isEngaged_)) {
        showStatus("muted", tr("Type a word to derive it. Enter alone derives the empty word."));
        return;
    }
    showStatus("muted", tr("Searching…"));
    job_.start(
        [grammar = grammar_, text = word_->text().toStdString(),
         order = static_cast<DerivationOrder>(order_->currentIndex())](Budget& budget) {
            const TypedWord word = parseWord(text, grammar->terminals);
            const DeriveResult result = derive(*grammar, word.symbols, order, budget);
            return Derived{result, formsOf(*grammar, result.derivation, budget), word.foreign};
        },
        [this](Derived derived) {
            if (derived.result.verdict == Derivability::Derived) {
                adopt(std::move(derived.result.derivation), std::move(derived.forms), kFinalStep);
            } else if (!derived.foreign.empty()) {
                showStatus(
                    "error",
                    preferences_.say(
                        Message::tr("“%1” is not a terminal of the grammar.").arg(abridged(derived.foreign.front()))));
            } else {
                showStatus("error", preferences_.say(explain(derived.result)));
            }
        },
        [this](const Message& problem) { showStatus("error", preferences_.say(problem)); });
}

void DerivePanel::adopt(Derivation derivation, std::vector<Form> forms, int step) {
    derivation_ = std::move(derivation);
    forms_ = std::move(forms);
    layout_.reset();
    if (!forms_.empty() && grammar_->isContextFree()) {
        layout_.emplace(*grammar_, treeOf(*grammar_, derivation_), preferences_.notation());
    }
    controls_->setRange(static_cast<int>(forms_.size()), step);
    showStep();
}

void DerivePanel::showStep() {
    const Notation notation = preferences_.notation();
    controls_->setEnabled(forms_.size() > 1);
    const bool hasChoice = isByHand() && !forms_.empty() && !isWord(forms_[step()]);
    if (!hasChoice && choiceList_->hasFocus()) {
        tree_->setFocus();
    }
    choiceBox_->setVisible(hasChoice);
    formList_->setRows(forms_.empty() ? 0 : controls_->current() + 1, [this, notation](int row, int column) {
        if (row == 0) {
            return column == 0 ? QString() : "    " + formText(*grammar_, forms_.front(), 0, notation);
        }
        const Application applied = derivation_[row - 1];
        return column == 0 ? ruleText(applied.rule)
                           : "⇒ " + formText(*grammar_, forms_[row], applied.position, notation);
    });
    formList_->scrollToBottom();
    if (forms_.empty()) {
        choiceList_->setRows(0, {});
        tree_->setPicture({});
        return;
    }
    const bool isDone = step() + 1 == forms_.size() && isWord(forms_.back());
    const Picture picture = layout_ ? layout_->picture(isDone ? TreeLayout::kAllSteps : step()) : Picture();
    if (picture.isEmpty()) {
        tree_->setNotice(layout_ ? tr("This tree is too large to draw.")
                                 : tr("Only a context-free derivation has a tree."));
    } else {
        tree_->setPicture(picture);
        if (!isDone && step() > 0) {
            tree_->reveal(layout_->areaOf(step()));
        }
    }
    if (isByHand()) {
        offerChoices();
        judgeProgress();
    } else if (isDone) {
        showStatus("good", preferences_.say(explain({Derivability::Derived, derivation_})) + ' ' +
                               tr("Step through with ↑ and ↓."));
    } else {
        showStatus("", step() == 0 ? tr("The derivation begins with the start symbol.")
                                   : tr("Step %1 of %2 uses the rule %3")
                                         .arg(step())
                                         .arg(derivation_.size())
                                         .arg(ruleText(derivation_[step() - 1].rule)));
    }
}

void DerivePanel::offerChoices() {
    choices_ = applicationsIn(*grammar_, forms_[step()]);
    choiceList_->setRows(static_cast<int>(choices_.size()), [this, form = forms_[step()]](int row, int column) {
        const Application choice = choices_[row];
        return column == 0 ? ruleText(choice.rule)
                           : "⇒ " + formText(*grammar_, applied(*grammar_, form, choice), choice.position,
                                             preferences_.notation());
    });
    if (choiceList_->hasFocus()) {
        choiceList_->selectRow(0);
    }
}

void DerivePanel::judgeProgress() {
    const Form& form = forms_[step()];
    job_.cancel();
    if (isWord(form)) {
        showStatus("good", tr("You have derived %1.").arg(formText(*grammar_, form, 0, preferences_.notation())));
    } else if (choices_.empty()) {
        showStatus("error", tr("No rule applies here. Step back to take another way."));
    } else {
        showStatus("", layout_ ? tr("Pick a step from the list, or click a nonterminal in the tree.")
                               : tr("Pick a step from the list."));
    }
    if (word_->text().isEmpty() && !isEngaged_) {
        return;
    }
    job_.start(
        [grammar = grammar_, form, text = word_->text().toStdString()](Budget& budget) {
            return canLeadTo(*grammar, form, parseWord(text, grammar->terminals).symbols, budget);
        },
        [this](Derivability verdict) {
            if (verdict == Derivability::NotDerivable) {
                showStatus("error", step() == 0
                                        ? preferences_.say(explain({verdict}))
                                        : tr("The word cannot be reached from here. Step back to take another way."));
            }
        },
        [this](const Message& problem) { showStatus("muted", preferences_.say(problem)); }, kLiveLimits);
}

void DerivePanel::offerRulesAt(QPointF point) {
    const std::optional<std::size_t> position = isByHand() && layout_ ? layout_->leafAt(point, step()) : std::nullopt;
    if (!position || isTerminal(forms_[step()][*position])) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Application choice : choices_) {
        if (choice.position == *position) {
            menu->addAction(withoutMnemonics(ruleText(choice.rule)), this, [this, choice] { choose(choice); });
        }
    }
    menu->popup(tree_->mapToGlobal(tree_->toWidget(point).toPoint()));
}

void DerivePanel::choose(Application application) {
    Derivation derivation(derivation_.begin(), derivation_.begin() + controls_->current());
    std::vector<Form> forms(forms_.begin(), forms_.begin() + controls_->current() + 1);
    derivation.push_back(application);
    forms.push_back(applied(*grammar_, forms.back(), application));
    adopt(std::move(derivation), std::move(forms), kFinalStep);
}

} // namespace quintuple
