#pragma once

#include "core/document/exercise_document.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace quintuple {

/// Chooses what an answer must be beside right. It offers no choice that contradicts itself.
class RequirementsBox : public QWidget {
    Q_OBJECT

public:
    explicit RequirementsBox(QWidget* parent = nullptr);

    [[nodiscard]] Requirements requirements() const;
    void setRequirements(const Requirements& requirements);

private:
    void refresh();

    QComboBox* kind_;
    QCheckBox* complete_;
    QCheckBox* minimal_;
    QCheckBox* few_;
    QSpinBox* most_;
};

} // namespace quintuple
