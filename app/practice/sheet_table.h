#pragma once

#include "app/ui/frozen_table.h"
#include "core/base/wording.h"
#include "core/practice/practice.h"

namespace quintuple {

/// The table that a student fills in. It only shows: the answers are typed elsewhere.
class SheetTable : public FrozenTable {
    Q_OBJECT

public:
    /// `practice` must outlive the table.
    SheetTable(const Practice& practice, const Wording& wording, QWidget* parent = nullptr);

    /// Frames `blank`, with what has been typed for it, and takes up whatever else has changed.
    void showWork(std::optional<std::size_t> blank, const QString& draft);
    /// The place of a blank whose row is there.
    [[nodiscard]] QModelIndex indexOf(std::size_t blank) const;
    /// The size at which the finished table needs no scrolling.
    [[nodiscard]] QSize sizeHint() const override { return fullSize_; }

signals:
    void blankClicked(std::size_t blank);
    void hovered(const std::vector<quintuple::StateRef>& states);

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    class Model;

    const Practice& practice_;
    Model* model_;
    QSize fullSize_;
};

} // namespace quintuple
