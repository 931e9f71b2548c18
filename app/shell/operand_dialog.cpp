#include "app/shell/operand_dialog.h"

#include "app/common/files.h"
#include "app/shell/file_commands.h"
#include "app/shell/main_window.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPushButton>

namespace quintuple {

OperandDialog::OperandDialog(MainWindow& window, const QString& title, const QString& explanation)
    : QDialog(&window), window_(window), boxes_{new QComboBox, new QComboBox},
      steps_(new QCheckBox(tr("Show the steps"))), remark_(paragraph()) {
    setWindowTitle(title);
    setMinimumWidth(480);
    steps_->setChecked(true);
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setColumnStretch(1, 1);
    for (int index = 0; index < 2; ++index) {
        QComboBox* box = boxes_.at(index);
        QLabel* label = plainLabel(index == 0 ? tr("&First") : tr("&Second"));
        auto* file = new QPushButton(tr("File…"));
        label->setBuddy(box);
        file->setAutoDefault(false);
        box->setPlaceholderText(tr("Choose a tab or a file"));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        grid->addWidget(label, index, 0);
        grid->addWidget(box, index, 1);
        grid->addWidget(file, index, 2);
        connect(file, &QPushButton::clicked, this, [this, box] { pickFile(*box); });
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QToolButton* swap = textButton(tr("Swap the two"));
    go_ = buttons->button(QDialogButtonBox::Ok);
    setLayout(column({paragraph(explanation), boxed(grid), boxed(row({steps_, nullptr, swap})), remark_, buttons},
                     {18, 16, 18, 16}, 12));

    // The current tab comes first, and the last of the others second.
    for (const Page* page : window.pages()) {
        if (const std::optional<Page::Operand> operand = page->operand()) {
            offer(*operand);
            boxes_.at(page == window.currentPage() ? 0 : 1)->setCurrentIndex(boxes_[0]->count() - 1);
        }
    }
    for (QComboBox* box : boxes_) {
        connect(box, &QComboBox::currentIndexChanged, this, &OperandDialog::refresh);
    }
    connect(swap, &QToolButton::clicked, this, [this] {
        const int first = boxes_[0]->currentIndex();
        boxes_[0]->setCurrentIndex(boxes_[1]->currentIndex());
        boxes_[1]->setCurrentIndex(first);
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    refresh();
}

void OperandDialog::offer(const Page::Operand& operand) {
    offered_.push_back(operand);
    for (QComboBox* box : boxes_) {
        box->addItem(operand.name);
    }
}

void OperandDialog::refresh() {
    remark_->hide();
    go_->setEnabled(boxes_[0]->currentIndex() >= 0 && boxes_[1]->currentIndex() >= 0);
}

void OperandDialog::pickFile(QComboBox& box) {
    const QString path = window_.files().askForFiles(windowTitle(), this).value(0);
    if (path.isEmpty()) {
        return;
    }
    const auto remark = [this](const Message& message, const char* role) {
        remark_->setText(withPlace(message, window_.preferences().notation()));
        setRole(remark_, role);
        remark_->show();
    };
    reading_.start(
        [path](Budget& budget) { return readDocument(readFile(path), {.fileName = path.toStdString()}, budget); },
        [=, this, &box](const ReadResult& result) {
            offer({result.document, QFileInfo(path).completeBaseName()});
            box.setCurrentIndex(box.count() - 1);
            if (!result.warnings.empty()) {
                remark(result.warnings.front(), "muted");
            }
        },
        [remark](const Message& problem) { remark(problem, "error"); });
}

std::vector<Page::Operand> OperandDialog::operands() const {
    return {offered_[boxes_[0]->currentIndex()], offered_[boxes_[1]->currentIndex()]};
}

bool OperandDialog::showsSteps() const {
    return steps_->isChecked();
}

} // namespace quintuple
