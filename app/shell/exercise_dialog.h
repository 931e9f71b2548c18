#pragma once

#include "app/ui/job.h"
#include "core/document/document.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace quintuple {

class MainWindow;
class OperandBox;
class RequirementsBox;

/// A teacher's form for an exercise. It accepts only one whose reference has a language.
class ExerciseDialog : public QDialog {
    Q_OBJECT

public:
    /// Without `earlier`, the reference is the current tab.
    ExerciseDialog(MainWindow& window, const std::optional<ExerciseDocument>& earlier);

    [[nodiscard]] ExerciseDocument exercise() const;

private:
    void acceptIfSound();

    ExerciseDocument earlier_;
    QLineEdit* title_;
    QPlainTextEdit* statement_;
    OperandBox* reference_;
    OperandBox* start_;
    RequirementsBox* requirements_;
    QLabel* problem_;
    Job job_{this};
};

} // namespace quintuple
