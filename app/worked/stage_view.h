#pragma once

#include "core/base/wording.h"
#include "core/worked/solution.h"

#include <QSplitter>

namespace quintuple {

class FigureView;
class WorkingTable;

/// One stage: its figures side by side, and its tables below. Hovering in any of them lights up the counterparts in
/// all.
class StageView : public QSplitter {
    Q_OBJECT

public:
    /// `stage` must outlive the view. A table without header and rows is left out.
    StageView(const Stage& stage, const Wording& wording, QWidget* parent = nullptr);

    /// Shows the stage as it is after step `index`, lit as `shown` says. Cells filled since `first` stand out.
    void showStep(StepIndex first, StepIndex index, const Step& shown);

    /// Takes over one more table, which goes at the right and gets the room that its size hint asks for.
    void addTable(QWidget* view, const QString& title);
    /// Lights up these states and their counterparts.
    void point(const std::vector<StateRef>& states);
    /// After some figure has been laid out.
    void reloadFigures();

    [[nodiscard]] const std::vector<FigureView*>& figures() const { return figures_; }
    [[nodiscard]] const std::vector<WorkingTable*>& tables() const { return tables_; }

signals:
    void cellClicked(quintuple::CellRef cell);
    void stateClicked(quintuple::StateRef state);
    void copyRequested(std::size_t table, QPoint globalPosition);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void shareRoom();

    const Stage& stage_;
    QSplitter* figureRow_;
    QSplitter* tableRow_;
    std::vector<FigureView*> figures_;
    std::vector<WorkingTable*> tables_;
    std::vector<QWidget*> allTables_;
    bool userSized_ = false;
};

} // namespace quintuple
