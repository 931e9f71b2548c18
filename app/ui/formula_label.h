#pragma once

#include <QWidget>

namespace quintuple {

/// One line of mathematics. It shrinks a little to fit, and past that is cut short and shown whole as a tooltip.
class FormulaLabel : public QWidget {
    Q_OBJECT

public:
    explicit FormulaLabel(QWidget* parent = nullptr);

    void setText(const QString& text);
    [[nodiscard]] const QString& text() const { return text_; }
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString text_;
};

} // namespace quintuple
