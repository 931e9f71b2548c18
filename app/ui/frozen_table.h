#pragma once

#include <QTableView>

namespace quintuple {

/// A table of mathematics whose first columns stay in sight while the others scroll under them.
class FrozenTable : public QTableView {
public:
    explicit FrozenTable(int frozenColumns, QWidget* parent = nullptr);

    [[nodiscard]] QRect visualRect(const QModelIndex& index) const override;
    [[nodiscard]] QModelIndex indexAt(const QPoint& point) const override;
    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;

protected:
    /// For working that is pointed at, but never selected or typed into. Without a header it has no grid either.
    void makeDisplayOnly(bool hasHeader);

    void paintEvent(QPaintEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    /// 0 if they would leave no room for the others.
    [[nodiscard]] int frozenWidth() const;

    int frozenColumns_;
};

} // namespace quintuple
