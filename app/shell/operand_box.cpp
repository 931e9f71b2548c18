#include "app/shell/operand_box.h"

#include "app/common/files.h"
#include "app/shell/file_commands.h"
#include "app/shell/main_window.h"
#include "app/ui/preferences.h"
#include "app/ui/theme.h"
#include "app/ui/widgets.h"
#include "core/formats/formats.h"

#include <QComboBox>
#include <QFileInfo>

namespace quintuple {

OperandBox::OperandBox(MainWindow& window, const QString& nothing)
    : window_(window), box_(new QComboBox), remark_(paragraph()) {
    auto* file = new QPushButton(tr("File…"));
    file->setAutoDefault(false);
    box_->setPlaceholderText(tr("Choose a tab or a file"));
    box_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QHBoxLayout* line = row({box_, file});
    line->setStretch(0, 1);
    setLayout(column({boxed(line), remark_}, {}, 4));
    focusGoesTo(*this, box_);
    remark_->hide();

    if (!nothing.isEmpty()) {
        offered_.emplace_back();
        box_->addItem(nothing);
        box_->setCurrentIndex(0);
    }
    for (const Page* page : window.pages()) {
        if (const std::optional<Page::Operand> operand = page->operand()) {
            otherTab_ = page == window.currentPage() ? otherTab_ : box_->count();
            offer(*operand, nothing.isEmpty() && page == window.currentPage());
        }
    }
    connect(file, &QPushButton::clicked, this, &OperandBox::pickFile);
    connect(box_, &QComboBox::currentIndexChanged, this, [this] {
        remark_->hide();
        emit changed();
    });
}

void OperandBox::offer(const Page::Operand& operand, bool choose) {
    const auto same = std::ranges::find_if(offered_, [&](const auto& each) {
        return each && each->name == operand.name && each->content == operand.content;
    });
    const auto index = static_cast<int>(same - offered_.begin());
    if (same == offered_.end() || !choose) {
        offered_.emplace_back(operand);
        box_->addItem(operand.name);
    }
    if (choose) {
        box_->setCurrentIndex(index);
    }
}

void OperandBox::chooseOtherTab() {
    box_->setCurrentIndex(otherTab_);
}

std::optional<Page::Operand> OperandBox::operand() const {
    return box_->currentIndex() < 0 ? std::nullopt : offered_[box_->currentIndex()];
}

void OperandBox::pickFile() {
    const QString path = window_.files().askForFiles(window()->windowTitle(), this).value(0);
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
        [=, this](const ReadResult& result) {
            offer({result.document, QFileInfo(path).completeBaseName()}, true);
            if (!result.warnings.empty()) {
                remark(result.warnings.front(), "muted");
            }
        },
        [remark](const Message& problem) { remark(problem, "error"); });
}

} // namespace quintuple
