#pragma once

#include "app/ui/job.h"
#include "app/ui/page.h"

class QComboBox;
class QLabel;

namespace quintuple {

class MainWindow;

/// Chooses a language among the open tabs, or from a file.
class OperandBox : public QWidget {
    Q_OBJECT

public:
    /// The current tab is chosen to begin with. With `nothing`, the first item has that text, stands for no choice, and
    /// is chosen instead.
    explicit OperandBox(MainWindow& window, const QString& nothing = {});

    void offer(const Page::Operand& operand, bool choose);
    /// Chooses the last tab that is not the current one.
    void chooseOtherTab();
    [[nodiscard]] std::optional<Page::Operand> operand() const;

signals:
    void changed();

private:
    void pickFile();

    MainWindow& window_;
    std::vector<std::optional<Page::Operand>> offered_;
    int otherTab_ = -1;
    QComboBox* box_;
    QLabel* remark_;
    Job reading_{this};
};

} // namespace quintuple
