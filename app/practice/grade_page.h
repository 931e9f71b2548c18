#pragma once

#include "app/ui/job.h"
#include "app/ui/page.h"
#include "core/grading/report.h"

class QLabel;
class QPushButton;
class QToolButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace quintuple {

class PictureView;
class Preferences;

struct GradingTask {
    Page::Operand reference;
    QString folder;
    Requirements requirements;
    std::size_t agreementLength = kDefaultAgreementLength;
};

/// Grades a folder, and lists its files by verdict, with those that are wrong in the same way together.
class GradePage : public Page {
    Q_OBJECT

public:
    GradePage(GradingTask task, Preferences& preferences);

    [[nodiscard]] QString title() const override;
    /// Null until the grading has finished.
    [[nodiscard]] std::shared_ptr<const Report> report() const { return report_; }

signals:
    void comparisonRequested(const quintuple::Page::Operand& submission, const quintuple::Page::Operand& reference);
    void fileRequested(const QString& path);
    void exportRequested(quintuple::ReportFormat format);

private:
    QWidget* buildHeader();
    QWidget* buildDetail();
    void grade();
    void listRows();
    void addGroup(const QString& title, const std::function<bool(const Submission&)>& belongs);
    [[nodiscard]] const Submission* currentRow() const;
    void showCurrentRow();
    void compareCurrentRow();

    GradingTask task_;
    Preferences& preferences_;
    std::shared_ptr<const Report> report_;
    QLabel* summary_;
    QToolButton* export_;
    QTreeWidget* rows_;
    PictureView* diagram_;
    QLabel* reasons_;
    QPushButton* compare_;
    QPushButton* open_;
    Job grading_{this};
    Job drawing_{this};
    Job reading_{this};
};

} // namespace quintuple
