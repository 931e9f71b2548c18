#pragma once

#include "app/ui/live_panel.h"
#include "core/grammar/language.h"
#include <memory>

class QSpinBox;
class QTextBrowser;

namespace quintuple {

/// The 4-tuple, the numbered rules, the type in both conventions, and the useless symbols.
class GrammarDefinitionPanel : public LivePanel {
    Q_OBJECT
public:
    explicit GrammarDefinitionPanel(Preferences& preferences);
    /// Null shows nothing.
    void setGrammar(std::shared_ptr<const Grammar> grammar);

protected:
    void refresh() override;

private:
    struct Facts;
    [[nodiscard]] QString typesHtml(const Facts& facts) const;
    [[nodiscard]] QString tupleHtml(const Facts& facts) const;

    std::shared_ptr<const Grammar> grammar_;
    QTextBrowser* view_;
};

/// The language, length by length.
class GrammarWordsPanel : public LivePanel {
    Q_OBJECT
public:
    explicit GrammarWordsPanel(Preferences& preferences);
    void setGrammar(std::shared_ptr<const Grammar> grammar);

signals:
    /// A word was clicked.
    void runRequested(const QString& word);

protected:
    void refresh() override;

private:
    void show(const GrammarWords& found);

    std::shared_ptr<const Grammar> grammar_;
    QSpinBox* length_;
    QTextBrowser* view_;
    QStringList linked_;
};

} // namespace quintuple
