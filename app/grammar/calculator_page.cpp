#include "app/grammar/calculator_page.h"

#include "app/grammar/word_calculator.h"
#include "app/ui/widgets.h"
#include <QSplitter>
#include <QTabWidget>

namespace quintuple {

CalculatorPage::CalculatorPage(LanguageCalculator::OpenLanguages openLanguages, Preferences& preferences,
                               QWidget* parent)
    : Page(parent) {
    const auto titled = [](QWidget* panel, const QString& name) {
        auto* tabs = new QTabWidget;
        tabs->addTab(panel, name);
        return tabs;
    };
    auto* words = new WordCalculator(preferences);
    auto* languages = new LanguageCalculator(std::move(openLanguages), preferences);
    QVBoxLayout* layout = column(
        {&banner(), rememberedSplitter(Qt::Horizontal, titled(words, tr("Words")), titled(languages, tr("Languages")),
                                       680, preferences.store(), "calculator/side")});
    layout->setStretch(1, 1);
    setLayout(layout);
    setFocusProxy(words);
    connect(languages, &LanguageCalculator::openRequested, this, &Page::openRequested);
}

} // namespace quintuple
