#pragma once

#include "app/ui/frozen_table.h"
#include "core/base/wording.h"
#include "core/worked/solution.h"

#include <set>

namespace quintuple {

class WorkingModel;

/// Shows one table of a stage, which must outlive it. Its columns are as wide as the finished table needs.
class WorkingTable : public FrozenTable {
    Q_OBJECT

public:
    WorkingTable(const Stage& stage, std::size_t table, const Wording& wording, QWidget* parent = nullptr);

    /// The cells that the steps from `first` to `step` filled stand out, and those in `reads` are framed.
    void showStep(StepIndex first, StepIndex step, const std::vector<CellRef>& reads);

    /// Tints the cells that are about any of these states.
    void point(const std::set<StateRef>& states);

    /// The size at which the finished table needs no scrolling.
    [[nodiscard]] QSize sizeHint() const override;

signals:
    /// The states of the cell under the pointer and of its row; none when it leaves.
    void hovered(const std::vector<quintuple::StateRef>& states);

    /// Only for a cell that is filled.
    void cellClicked(quintuple::CellRef cell);
    void copyRequested(QPoint globalPosition);

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    const Stage& stage_;
    std::size_t table_;
    WorkingModel* model_;
    QSize fullSize_;
};

} // namespace quintuple
