#include "app/practice/grade_page.h"

#include "app/common/strings.h"
#include "app/export/diagram_picture.h"
#include "app/ui/icons.h"
#include "app/ui/live_panel.h"
#include "app/ui/picture_view.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"
#include "core/document/conversion.h"

#include <QDir>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>
#include <QTreeWidget>
#include <atomic>

namespace quintuple {
namespace {

enum GradeColumn { FileColumn, ReasonColumn, StatesColumn, AgreementColumn, WarningsColumn };

QIcon signOf(Verdict verdict) {
    switch (verdict) {
    case Verdict::Correct: return icon("check", &Colors::good);
    case Verdict::Wrong: return icon("cross", &Colors::bad);
    case Verdict::Unmet: return icon("warning", &Colors::warning);
    default: return icon("error", &Colors::muted);
    }
}

QStringList reasonLines(const Submission& row, const Wording& wording) {
    QStringList lines;
    for (const std::string& reason : reasonsFor(row.grade, wording)) {
        lines << toQt(reason);
    }
    return lines;
}

QStringList warningLines(const Submission& row, const Wording& wording) {
    QStringList lines;
    for (const Message& warning : row.warnings) {
        lines << toQt(withLine(warning, wording));
    }
    return lines;
}

QTreeWidgetItem* itemFor(const Submission& row, const Wording& wording) {
    const Grade& grade = row.grade;
    auto* item = new QTreeWidgetItem(
        {toQt(row.name), reasonLines(row, wording).join(' '), grade.states ? QString::number(*grade.states) : QString(),
         grade.agreement ? GradePage::tr("%1%").arg(QLocale().toString(percentOf(*grade.agreement), 'f', 1))
                         : QString(),
         row.warnings.empty() ? QString() : QString::number(row.warnings.size())});
    item->setIcon(FileColumn, signOf(grade.verdict));
    item->setToolTip(FileColumn, plainToolTip(item->text(FileColumn)));
    item->setToolTip(WarningsColumn,
                     row.warnings.empty() ? QString() : plainToolTip(warningLines(row, wording).join('\n')));
    for (const int column : {StatesColumn, AgreementColumn, WarningsColumn}) {
        item->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
    return item;
}

} // namespace

GradePage::GradePage(GradingTask task, Preferences& preferences)
    : task_(std::move(task)), preferences_(preferences), summary_(new ElidedLabel),
      export_(textButton(tr("Export"), "export")), rows_(new QTreeWidget),
      diagram_(new PictureView(tr("Diagram of the submission"))), reasons_(paragraph()),
      compare_(new QPushButton(tr("Compare with the Reference"))), open_(new QPushButton(tr("Open"))) {
    rows_->setAccessibleName(tr("Submissions"));
    rows_->setHeaderLabels({tr("File"), tr("Reason"), tr("States"), tr("Agreement"), tr("Warnings")});
    rows_->headerItem()->setToolTip(
        AgreementColumn,
        tr("The share of the words up to length %1 on which it agrees with the reference").arg(task_.agreementLength));
    rows_->setUniformRowHeights(true);

    rows_->header()->setStretchLastSection(false);
    rows_->header()->setSectionResizeMode(ReasonColumn, QHeaderView::Stretch);
    rows_->setColumnWidth(FileColumn, 240);
    for (const int column : {StatesColumn, AgreementColumn, WarningsColumn}) {
        rows_->headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        rows_->resizeColumnToContents(column);
    }
    connect(rows_, &QTreeWidget::currentItemChanged, this, &GradePage::showCurrentRow);
    connect(rows_, &QTreeWidget::itemActivated, this, &GradePage::compareCurrentRow);
    connect(&preferences, &Preferences::notationChanged, this, &GradePage::listRows);

    QVBoxLayout* layout =
        column({&banner(), buildHeader(), rule(Qt::Horizontal),
                rememberedSplitter(Qt::Horizontal, rows_, buildDetail(), 430, preferences.store(), "grading/side")});
    layout->setStretch(3, 1);
    setLayout(layout);
    setFocusProxy(rows_);
    showCurrentRow();
    grade();
}

QString GradePage::title() const {
    return tr("Grades: %1").arg(QDir(task_.folder).dirName());
}

QWidget* GradePage::buildHeader() {
    summary_->setObjectName("summary");
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    export_->setMenu(new QMenu(export_));
    export_->setPopupMode(QToolButton::InstantPopup);
    export_->setEnabled(false);
    export_->setObjectName("exportReport");
    for (const auto& [format, text] : {std::pair(ReportFormat::Csv, tr("As CSV, for a Spreadsheet…")),
                                       std::pair(ReportFormat::Html, tr("As HTML, with Diagrams…")),
                                       std::pair(ReportFormat::Json, tr("As JSON…"))}) {
        export_->menu()->addAction(text, this, [this, chosen = format] { emit exportRequested(chosen); });
    }
    QToolButton* again = textButton(tr("Grade Again"), "redo");
    connect(again, &QToolButton::clicked, this, &GradePage::grade);
    QHBoxLayout* layout = row({summary_, again, export_}, {14, 6, 10, 6}, 8);
    layout->setStretch(0, 1);
    return boxed(layout, "surface");
}

QWidget* GradePage::buildDetail() {
    reasons_->setObjectName("reasons");
    reasons_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setRole(compare_, "primary");
    connect(compare_, &QPushButton::clicked, this, &GradePage::compareCurrentRow);
    connect(open_, &QPushButton::clicked, this,
            [this] { emit fileRequested(QString::fromStdString(currentRow()->path.string())); });
    QVBoxLayout* layout =
        column({diagram_, rule(Qt::Horizontal),
                boxed(column({reasons_, boxed(row({compare_, open_, nullptr}))}, {12, 10, 12, 10}, 10))});
    layout->setStretch(0, 1);
    return boxed(layout);
}

void GradePage::grade() {
    const auto total = std::make_shared<std::atomic<std::size_t>>(0);
    grading_.disconnect(this);
    connect(&grading_, &Job::progressed, this, [this, total](std::size_t done) {
        banner().setProgress(tr("Grading: %L1 of %L2…").arg(done).arg(total->load()));
    });
    banner().sayBusy(tr("Grading…"), [this] { grading_.cancel(); });
    grading_.start(
        [task = task_, total](Budget& budget) {
            const Judge judge(task.reference.content, task.requirements, budget, task.agreementLength);
            const std::array folder{std::filesystem::path(task.folder.toStdString())};
            const auto progress = [&](std::size_t done, std::size_t all) {
                *total = all;
                budget.report(done);
            };
            return std::make_shared<const Report>(
                Report{task.reference.name.toStdString(), judge,
                       gradeFiles(judge, findSubmissions(folder), {.root = folder.front(), .progress = progress})});
        },
        [this](std::shared_ptr<const Report> report) {
            banner().dismiss();
            rows_->clear();
            report_ = std::move(report);
            listRows();
            if (report_->rows.empty()) {
                banner().say(Banner::Kind::Information,
                             tr("There are no files in %1.").arg(QDir::toNativeSeparators(task_.folder)));
            }
        },
        [this](const Message& problem) {
            banner().say(Banner::Kind::Error,
                         tr("Nothing was graded. %1: %2").arg(task_.reference.name, preferences_.say(problem)));
        });
}

void GradePage::listRows() {
    if (!report_) {
        return;
    }
    rows_->clear();
    export_->setEnabled(true);
    summary_->setText(tr("Reference: %1").arg(task_.reference.name) + " · " +
                      toQt(report_->summary(localWording(preferences_.notation()))));
    std::size_t groups = 0;
    for (const Submission& row : report_->rows) {
        groups = std::max(groups, row.group);
    }
    for (std::size_t group = 1; group <= groups; ++group) {
        addGroup(tr("Wrong in the same way, group %1").arg(group),
                 [group](const Submission& row) { return row.group == group; });
    }
    for (const Verdict verdict : {Verdict::Wrong, Verdict::Unmet, Verdict::Invalid, Verdict::Limit, Verdict::Correct}) {
        addGroup(preferences_.say(titleOf(verdict)),
                 [verdict](const Submission& row) { return row.grade.verdict == verdict && row.group == 0; });
    }
    if (rows_->topLevelItemCount() > 0) {
        rows_->setCurrentItem(rows_->topLevelItem(0)->child(0));
    }
}

void GradePage::addGroup(const QString& title, const std::function<bool(const Submission&)>& belongs) {
    const Wording wording = localWording(preferences_.notation());
    QList<QTreeWidgetItem*> items;
    for (std::size_t index = 0; index < report_->rows.size(); ++index) {
        if (belongs(report_->rows[index])) {
            items << itemFor(report_->rows[index], wording);
            items.last()->setData(FileColumn, Qt::UserRole, QVariant::fromValue(index));
        }
    }
    if (!items.isEmpty()) {
        auto* heading = new QTreeWidgetItem({QString("%1 (%2)").arg(title).arg(items.size())});
        heading->setFont(FileColumn, scaledFont(font(), 1, QFont::DemiBold));

        heading->setSizeHint(FileColumn, {0, fontMetrics().height() + 12}); // which all rows follow
        rows_->addTopLevelItem(heading);
        heading->setFirstColumnSpanned(true);
        heading->addChildren(items);
        heading->setExpanded(true);
    }
}

const Submission* GradePage::currentRow() const {
    const QTreeWidgetItem* item = rows_->currentItem();
    return item == nullptr || item->parent() == nullptr
               ? nullptr
               : &report_->rows[item->data(FileColumn, Qt::UserRole).value<std::size_t>()];
}

void GradePage::showCurrentRow() {
    constexpr qsizetype kMostLines = 8;
    const Submission* row = currentRow();
    drawing_.cancel();
    compare_->setEnabled(row != nullptr && row->grade.problem.empty());
    open_->setEnabled(row != nullptr);
    if (row == nullptr) {
        reasons_->clear();
        diagram_->setNotice(tr("Choose a file to see it here."));
        return;
    }
    const Wording wording = localWording(preferences_.notation());
    const QStringList lines = QStringList{preferences_.say(titleOf(row->grade.verdict))} + reasonLines(*row, wording) +
                              warningLines(*row, wording);
    reasons_->setText(lines.mid(0, kMostLines).join('\n'));
    const auto noDiagram = [this](const Message& /*problem*/) {
        diagram_->setNotice(tr("There is no diagram to show."));
    };
    if (const std::optional<Document>& content = row->content) {
        drawing_.start(
            [report = report_, answer = *content, notation = wording.notation()](Budget& budget) {
                return diagramPicture(textOf(answer) == nullptr ? automatonOf(answer, budget)
                                                                : report->judge.automatonFor(answer, budget),
                                      notation);
            },
            [this](Picture picture) { diagram_->setPicture(std::move(picture)); }, noDiagram, kLiveLimits);
    } else {
        noDiagram({});
    }
}

void GradePage::compareCurrentRow() {
    const Submission* row = currentRow();
    if (row == nullptr) {
        return;
    }
    if (!row->grade.problem.empty()) {
        open_->click();
        return;
    }
    reading_.start(
        [report = report_, path = row->path](Budget& budget) {
            return report->judge.automatonFor(readSubmission(path, {}, budget).document, budget);
        },
        [this, name = toQt(row->name)](const AutomatonDocument& answer) {
            emit comparisonRequested({answer, name}, {report_->judge.reference(), task_.reference.name});
        },
        [this](const Message& problem) { banner().say(Banner::Kind::Error, preferences_.say(problem)); });
}

} // namespace quintuple
