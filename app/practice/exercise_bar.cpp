#include "app/practice/exercise_bar.h"

#include "app/common/strings.h"
#include "app/document/open_document.h"
#include "app/ui/preferences.h"
#include "app/ui/theme.h"
#include "app/ui/widgets.h"
#include "core/base/text.h"

#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace quintuple {
namespace {

/// A long statement scrolls, so that it leaves room to draw.
QWidget* statementView(const QString& text) {
    constexpr qsizetype kShort = 400;
    constexpr int kMostLines = 5;
    if (text.size() <= kShort && text.count('\n') < kMostLines) {
        QLabel* label = paragraph(text);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        return label;
    }
    auto* view = new QPlainTextEdit(text);
    view->setReadOnly(true);
    view->setAccessibleName(ExerciseBar::tr("Statement"));
    view->setFixedHeight(view->fontMetrics().lineSpacing() * (kMostLines + 1));
    return view;
}

} // namespace

ExerciseBar::ExerciseBar(ExerciseDocument exercise, const Alphabet& alphabet, OpenDocument& answer,
                         Preferences& preferences, bool hasNext)
    : exercise_(std::move(exercise)), answer_(answer), preferences_(preferences), hasNext_(hasNext),
      findings_(column({}, {}, 4)) {
    QStringList symbols;
    std::ranges::transform(alphabet.names(), std::back_inserter(symbols),
                           [](const std::string& name) { return toQt(name); });
    QStringList terms{"Σ = {" + symbols.join(", ") + '}'};
    for (const Requirement requirement : exercise_.requirements.all) {
        terms << preferences.say(titleOf(requirement, exercise_.requirements));
    }
    auto* termLine = new ElidedLabel;
    termLine->setText(terms.join("  ·  "));
    setRole(termLine, "muted");
    QWidget* statement = statementView(toQt(exercise_.statement));
    statement->setObjectName("statement");
    statement->setFont(scaledFont(font(), 1.12));

    auto* checkButton = new QPushButton(tr("Check"));
    setRole(checkButton, "primary");
    checkButton->setToolTip(tr("Check your answer (%1)").arg(QKeySequence("F9").toString(QKeySequence::NativeText)));
    connect(checkButton, &QPushButton::clicked, this, &ExerciseBar::check);
    connect(&answer, &OpenDocument::changed, this, [this](OpenDocument::Changes changes) {
        if (changes.testFlag(OpenDocument::Language)) { // greyed and not removed, so that the canvas stays put
            job_.cancel();

            for (Remark* remark : findChildren<Remark*>()) {
                remark->setEnabled(false);
            }
        }
    });

    QHBoxLayout* task = row({boxed(column({statement, termLine}, {}, 2)), checkButton}, {}, 16);
    task->setStretch(0, 1);
    setLayout(
        column({boxed(column({boxed(task), boxed(findings_)}, {14, 8, 12, 6}, 4), "surface"), rule(Qt::Horizontal)}));
}

void ExerciseBar::check() {
    emit checking();
    clearFindings();
    addFinding(Remark::Kind::Plain, tr("Checking…"), tr("Cancel"), [this] {
        job_.cancel();
        clearFindings();
    });
    job_.start([exercise = exercise_, answer = answer_.snapshot()](
                   Budget& budget) { return Judge(exercise, {}, budget).grade(*answer, budget); },
               [this](const Grade& grade) { showGrade(grade); },
               [this](const Message& problem) { showGrade({.problem = problem}); });
}

void ExerciseBar::showGrade(const Grade& grade) {
    clearFindings();
    const Notation notation = preferences_.notation();
    if (grade.verdict == Verdict::Correct) {
        addFinding(Remark::Kind::Right, tr("Correct: it has exactly the words that were asked for."),
                   hasNext_ ? tr("Next Exercise") : QString(), [this] { emit nextRequested(); });
        emit solved();
    } else if (grade.verdict == Verdict::Unmet) {
        addFinding(Remark::Kind::Plain, tr("The language is right, but the exercise asks for more."));
    } else if (!grade.problem.empty()) {
        addFinding(Remark::Kind::Caution, preferences_.say(grade.problem));
    }
    for (const Counterexample& wrong : grade.counterexamples) {
        addFinding(Remark::Kind::Wrong, preferences_.say(wrong.sentence(notation)),
                   tr("Run %1").arg(toQt(abridged(wrong.display(notation), 16))),
                   [this, word = toQt(wrong.word)] { emit runRequested(word); });
    }
    for (const UnmetRequirement& unmet : grade.unmet) {
        addFinding(Remark::Kind::Caution, preferences_.say(unmet.reason),
                   unmet.states.empty() ? QString() : tr("Select the States"),
                   [this, states = unmet.states, checked = answer_.snapshot()] {
                       if (const auto* now = std::get_if<AutomatonDocument>(&answer_.content());
                           now != nullptr && now->names == std::get<AutomatonDocument>(*checked).names) {
                           answer_.select({states});
                       }
                   });
    }
}

void ExerciseBar::clearFindings() {
    while (const std::unique_ptr<QLayoutItem> item{findings_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
}

void ExerciseBar::addFinding(Remark::Kind kind, const QString& text, const QString& label,
                             const std::function<void()>& action) {
    auto* remark = new Remark;
    remark->say(kind, text);
    QHBoxLayout* layout = row({remark}, {}, 10);
    layout->setStretch(0, 1);
    if (!label.isEmpty()) {
        auto* button = new QPushButton(withoutMnemonics(label));
        setRole(button, "small");
        connect(button, &QPushButton::clicked, this, action);
        layout->addWidget(button);
    }
    findings_->addWidget(boxed(layout));
}

} // namespace quintuple
