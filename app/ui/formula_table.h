#pragma once

#include <QTableView>
#include <functional>

namespace quintuple {

/// Rows of mathematics without a header, each cell made only when it is shown.
class FormulaTable : public QTableView {
    Q_OBJECT
public:
    using Cells = std::function<QString(int row, int column)>;

    /// The last column takes the spare width.
    FormulaTable(const QString& objectName, const QString& accessibleName, int columns, QWidget* parent = nullptr);
    void setRows(int count, Cells cells);

signals:
    /// By a click or by Enter.
    void picked(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;
    Model* model_;
};

} // namespace quintuple
