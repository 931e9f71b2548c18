#pragma once

#include <QStringList>
#include <QWidget>

namespace quintuple {

/// A bar for each length, as tall as the number of words. The scale is logarithmic once that shows more.
class CountPlot : public QWidget {
    Q_OBJECT

public:
    explicit CountPlot(QWidget* parent = nullptr);

    /// Decimal numbers, by length from 0.
    void setCounts(const QStringList& counts);

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    QStringList counts_;
};

} // namespace quintuple
