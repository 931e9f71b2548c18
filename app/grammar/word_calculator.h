#pragma once

#include "app/ui/live_panel.h"

class QLineEdit;
class QSpinBox;
class QTextBrowser;

namespace quintuple {

/// Two words, and all that a first lecture does with them.
class WordCalculator : public LivePanel {
    Q_OBJECT

public:
    explicit WordCalculator(Preferences& preferences);

protected:
    void refresh() override;

private:
    QLineEdit* first_;
    QLineEdit* second_;
    QSpinBox* exponent_;
    QTextBrowser* view_;
};

} // namespace quintuple
