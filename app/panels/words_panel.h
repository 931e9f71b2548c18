#pragma once

#include "app/ui/job.h"
#include "core/automaton/state_names.h"

#include <QScrollArea>

#include <functional>

class QLabel;

namespace quintuple {

class CountPlot;
class Preferences;

/// What a language holds, worked out again after each edit for as long as the panel is in sight.
class WordsPanel : public QScrollArea {
    Q_OBJECT

public:
    /// Runs on a worker thread, so it owns what it reads. May throw Error.
    using Source = std::function<NamedAutomaton(Budget&)>;

    /// With `aboutStates`, the automaton is the user's own, and the panel speaks of its states too.
    WordsPanel(Preferences& preferences, bool aboutStates, QWidget* parent = nullptr);

    void setSource(Source source);

signals:
    /// A word was clicked.
    void runRequested(const QString& word);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Report;

    void refresh();
    void show(const Report& report);
    void showOnly(const QString& text);
    [[nodiscard]] QString factsOf(const Report& report) const;
    [[nodiscard]] QString linkTo(const Alphabet& alphabet, const Word& word);
    [[nodiscard]] QString listOf(const Alphabet& alphabet, const std::vector<Word>& words);

    Preferences& preferences_;
    bool aboutStates_;
    Source source_;
    Job job_{this};
    QLabel* above_;
    CountPlot* plot_;
    QLabel* below_;
    /// What the links stand for.
    QStringList linked_;
};

} // namespace quintuple
