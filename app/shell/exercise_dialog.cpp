#include "app/shell/exercise_dialog.h"

#include "app/common/strings.h"
#include "app/practice/requirements_box.h"
#include "app/shell/main_window.h"
#include "app/shell/operand_box.h"
#include "app/ui/widgets.h"
#include "core/grading/judge.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace quintuple {

ExerciseDialog::ExerciseDialog(MainWindow& window, const std::optional<ExerciseDocument>& earlier)
    : QDialog(&window), earlier_(earlier.value_or(ExerciseDocument())), title_(new QLineEdit(toQt(earlier_.title))),
      statement_(new QPlainTextEdit(toQt(earlier_.statement))), reference_(new OperandBox(window)),
      start_(new OperandBox(window, tr("An empty page"))), requirements_(new RequirementsBox),
      problem_(paragraph({}, "error")) {
    setWindowTitle(tr("Exercise"));
    setMinimumWidth(620);
    statement_->setTabChangesFocus(true);
    statement_->setPlaceholderText(tr("What the student is to do, such as: Draw a DFA for the words that end in 01."));
    statement_->setFixedHeight(fontMetrics().lineSpacing() * 6);
    if (earlier) {
        reference_->offer({asDocument(earlier->reference), tr("As in the file")}, true);
        if (earlier->start) {
            start_->offer({asDocument(*earlier->start), tr("As in the file")}, true);
        }
        requirements_->setRequirements(earlier->requirements);
    }

    auto* form = new QFormLayout;
    form->setContentsMargins({});
    form->setVerticalSpacing(10);
    form->addRow(tr("&Title"), title_);
    form->addRow(tr("&Statement"), statement_);
    form->addRow(tr("&Reference"), reference_);
    form->addRow(tr("The &answer must be"), requirements_);
    form->addRow(tr("&Begin with"), start_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    setLayout(column({boxed(form),
                      paragraph(tr("The file contains the reference, so whoever has it can read the answer."), "muted"),
                      problem_, buttons},
                     {18, 16, 18, 16}, 12));
    problem_->hide();

    connect(buttons, &QDialogButtonBox::accepted, this, &ExerciseDialog::acceptIfSound);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

ExerciseDocument ExerciseDialog::exercise() const {
    ExerciseDocument made = earlier_;
    made.title = fromUser(title_->text());
    made.statement = fromUser(statement_->toPlainText());
    made.reference = languageOf(reference_->operand().value().content);
    made.requirements = requirements_->requirements();
    const std::optional<Page::Operand> start = start_->operand();
    made.start = start ? std::optional(languageOf(start->content)) : std::nullopt;
    return made;
}

void ExerciseDialog::acceptIfSound() {
    const auto complain = [this](const QString& text) {
        problem_->setText(text);
        problem_->show();
    };
    if (statement_->toPlainText().trimmed().isEmpty()) {
        complain(tr("Write the statement first."));
        statement_->setFocus();
        return;
    }
    if (!reference_->operand()) {
        complain(tr("Choose the reference first."));
        reference_->setFocus();
        return;
    }
    job_.start(
        [made = exercise()](Budget& budget) { return whyUnsolvable(made, budget); },
        [this, complain](const Message& reason) { reason.empty() ? accept() : complain(toQt(reason)); },
        [complain](const Message& problem) { complain(tr("The reference cannot be used. %1").arg(toQt(problem))); });
}

} // namespace quintuple
