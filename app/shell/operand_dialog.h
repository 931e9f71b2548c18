#pragma once

#include "app/ui/job.h"
#include "app/ui/page.h"

#include <QDialog>

#include <array>

class QCheckBox;
class QComboBox;
class QLabel;

namespace quintuple {

class MainWindow;

/// Asks for the two operands of a construction, from the open tabs or from files.
class OperandDialog : public QDialog {
    Q_OBJECT

public:
    OperandDialog(MainWindow& window, const QString& title, const QString& explanation);

    [[nodiscard]] std::vector<Page::Operand> operands() const;
    [[nodiscard]] bool showsSteps() const;

private:
    void offer(const Page::Operand& operand);
    void pickFile(QComboBox& box);
    void refresh();

    MainWindow& window_;
    std::vector<Page::Operand> offered_;
    std::array<QComboBox*, 2> boxes_;
    QCheckBox* steps_;
    QLabel* remark_;
    QPushButton* go_ = nullptr;
    Job reading_{this};
};

} // namespace quintuple
