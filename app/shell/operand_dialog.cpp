#include "app/shell/operand_dialog.h"

#include "app/shell/main_window.h"
#include "app/shell/operand_box.h"
#include "app/ui/widgets.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace quintuple {

OperandDialog::OperandDialog(MainWindow& window, const QString& title, const QString& explanation, bool offersSteps)
    : QDialog(&window), boxes_{new OperandBox(window), new OperandBox(window)},
      steps_(new QCheckBox(tr("Show the steps"))) {
    setWindowTitle(title);
    setMinimumWidth(480);
    boxes_[1]->chooseOtherTab();
    auto* form = new QFormLayout;
    form->setContentsMargins({});
    form->addRow(tr("&First"), boxes_[0]);
    form->addRow(tr("&Second"), boxes_[1]);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QToolButton* swap = textButton(tr("Swap the two"));
    setLayout(column({paragraph(explanation), boxed(form), boxed(row({steps_, nullptr, swap})), buttons},
                     {18, 16, 18, 16}, 12));
    steps_->setChecked(true);
    steps_->setVisible(offersSteps);

    const auto refresh = [=, this] {
        const bool hasBoth = boxes_[0]->operand() && boxes_[1]->operand();
        buttons->button(QDialogButtonBox::Ok)->setEnabled(hasBoth);
        swap->setEnabled(hasBoth);
    };
    for (const OperandBox* box : boxes_) {
        connect(box, &OperandBox::changed, this, refresh);
    }
    connect(swap, &QToolButton::clicked, this, [this] {
        const std::vector<Page::Operand> both = operands();
        boxes_[0]->offer(both[1], true);
        boxes_[1]->offer(both[0], true);
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    refresh();
}

std::vector<Page::Operand> OperandDialog::operands() const {
    return {boxes_[0]->operand().value(), boxes_[1]->operand().value()};
}

bool OperandDialog::showsSteps() const {
    return steps_->isChecked();
}

} // namespace quintuple
