#include "app/shell/grade_dialog.h"

#include "app/common/strings.h"
#include "app/practice/requirements_box.h"
#include "app/shell/main_window.h"
#include "app/shell/operand_box.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"
#include "core/practice/catalogue.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace quintuple {

GradeDialog::GradeDialog(MainWindow& window)
    : QDialog(&window), reference_(new OperandBox(window)), folder_(new QLineEdit), requirements_(new RequirementsBox),
      length_(numberField(tr("Longest word for the agreement"), 0, kLongestAgreementLength, kDefaultAgreementLength)) {
    setWindowTitle(tr("Grade a Folder"));
    setMinimumWidth(620);
    for (const ShippedExercise& exercise : shippedExercises()) {
        reference_->offer({exercise.document(localWording()), tr("Exercise: %1").arg(toQt(exercise.title))}, false);
    }
    QSettings& settings = window.preferences().store();
    folder_->setObjectName("folder");
    folder_->setText(settings.value("grading/folder").toString());
    folder_->setPlaceholderText(tr("The folders inside it are graded too"));
    auto* browse = new QPushButton(tr("Choose…"));
    browse->setAutoDefault(false);
    QWidget* folderRow = boxed(row({folder_, browse}));
    focusGoesTo(*folderRow, folder_);
    QWidget* lengthRow = boxed(row({plainLabel(tr("on the words up to length")), length_, nullptr}));
    focusGoesTo(*lengthRow, length_);

    auto* form = new QFormLayout;
    form->setContentsMargins({});
    form->setVerticalSpacing(10);
    form->addRow(tr("&Reference"), reference_);
    form->addRow(tr("&Folder"), folderRow);
    form->addRow(tr("The &answer must be"), requirements_);
    form->addRow(tr("&Measure agreement"), lengthRow);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* go = buttons->addButton(tr("Grade"), QDialogButtonBox::AcceptRole);
    go->setDefault(true);
    setLayout(column({boxed(form), buttons}, {18, 16, 18, 16}, 14));

    const auto refresh = [=, this] { go->setEnabled(reference_->operand() && QFileInfo(folder_->text()).isDir()); };
    connect(reference_, &OperandBox::changed, this, [=, this] {
        const Document content = reference_->operand().value_or(Page::Operand()).content;
        if (const auto* exercise = std::get_if<ExerciseDocument>(&content)) {
            requirements_->setRequirements(exercise->requirements);
        }
        refresh();
    });
    connect(folder_, &QLineEdit::textChanged, this, refresh);
    connect(browse, &QPushButton::clicked, this, [this] {
        if (const QString chosen = QFileDialog::getExistingDirectory(this, windowTitle(), folder_->text());
            !chosen.isEmpty()) {
            folder_->setText(QDir::toNativeSeparators(chosen));
        }
    });
    connect(buttons, &QDialogButtonBox::accepted, this, [this, &settings] {
        settings.setValue("grading/folder", folder_->text());
        accept();
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    refresh();
    if (reference_->operand()) {
        folder_->setFocus();
    }
}

GradingTask GradeDialog::task() const {
    // The form began with an exercise's requirements, and has the last word on them.
    const Page::Operand reference = reference_->operand().value();
    return {{asDocument(languageOf(reference.content)), reference.name},
            QDir(folder_->text()).absolutePath(),
            requirements_->requirements(),
            static_cast<std::size_t>(length_->value())};
}

} // namespace quintuple
