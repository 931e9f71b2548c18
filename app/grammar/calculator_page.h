#pragma once

#include "app/grammar/language_calculator.h"

namespace quintuple {

/// The calculators for words and for languages, side by side.
class CalculatorPage : public Page {
    Q_OBJECT

public:
    CalculatorPage(LanguageCalculator::OpenLanguages openLanguages, Preferences& preferences,
                   QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Calculator"); }
};

} // namespace quintuple
