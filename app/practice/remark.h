#pragma once

#include <QWidget>

class QLabel;

namespace quintuple {

/// A sentence about an answer, with a sign that tells right from wrong without colour.
class Remark : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Plain, Right, Wrong, Caution };

    explicit Remark(QWidget* parent = nullptr);

    void say(Kind kind, const QString& text);
    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] QString text() const;

protected:
    void changeEvent(QEvent* event) override;

private:
    void showSign();

    Kind kind_ = Kind::Plain;
    QLabel* sign_;
    QLabel* text_;
};

} // namespace quintuple
