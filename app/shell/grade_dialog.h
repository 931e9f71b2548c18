#pragma once

#include "app/practice/grade_page.h"

#include <QDialog>

class QLineEdit;
class QSpinBox;

namespace quintuple {

class MainWindow;
class OperandBox;
class RequirementsBox;

/// Asks which folder to grade, and against what.
class GradeDialog : public QDialog {
    Q_OBJECT

public:
    explicit GradeDialog(MainWindow& window);

    [[nodiscard]] GradingTask task() const;

private:
    OperandBox* reference_;
    QLineEdit* folder_;
    RequirementsBox* requirements_;
    QSpinBox* length_;
};

} // namespace quintuple
