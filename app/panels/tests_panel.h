#pragma once

#include "app/ui/job.h"
#include "core/automaton/state_names.h"

#include <QWidget>

#include <functional>
#include <optional>

class QLineEdit;
class QTableView;
class QTabWidget;

namespace quintuple {

class OpenDocument;
class Preferences;
class TestsModel;

/// What a document says of one word.
struct Judgement {
    /// Nothing if the word cannot be judged.
    std::optional<bool> accepted;
    Message reason;
};

/// Judges words on a worker thread, so it owns what it reads. May throw Error for a word.
using WordJudge = std::function<Judgement(const std::string& word, Budget& budget)>;

/// A judge that runs words on an automaton.
[[nodiscard]] WordJudge judgeBy(const NamedAutomaton& automaton);

/// The document's test words, checked again whenever they or the judge change.
class TestsPanel : public QWidget {
    Q_OBJECT

public:
    TestsPanel(OpenDocument& document, Preferences& preferences, QWidget* parent = nullptr);

    void setJudge(WordJudge judge);

    /// "Tests", or with how many pass.
    [[nodiscard]] QString title() const;

    /// Keeps the panel's tab in `tabs` up to date with the results.
    void labelTabIn(QTabWidget& tabs);

signals:
    void titleChanged();
    void runRequested(const QString& word);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QIcon titleIcon() const;
    void recheck();
    void addTyped(bool accept);
    void addLines(const QString& text);
    void runCurrent();
    void removeSelected();
    void copySelected() const;
    bool handleListKey(const QKeyEvent& event);

    OpenDocument& document_;
    TestsModel* model_;
    QLineEdit* word_;
    QTableView* list_;
    WordJudge judge_;
    Job job_{this};
};

} // namespace quintuple
