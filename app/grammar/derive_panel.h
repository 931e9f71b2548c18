#pragma once

#include "app/grammar/tree_picture.h"
#include "app/ui/job.h"
#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QTableView;

namespace quintuple {

class FormulaTable;
class PictureView;
class Preferences;
class StepControls;

/// Derives a word step by step while its tree grows; or lets the user derive, picking each rule and its place.
class DerivePanel : public QWidget {
    Q_OBJECT
public:
    explicit DerivePanel(Preferences& preferences, QWidget* parent = nullptr);

    /// Null derives nothing.
    void setGrammar(std::shared_ptr<const Grammar> grammar);
    [[nodiscard]] StepControls& controls() const { return *controls_; }
    void focusWord();
    /// Derives `word`, and shows the last step.
    void run(const QString& word);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] bool isByHand() const;
    [[nodiscard]] std::size_t step() const;
    void restart();
    void adopt(Derivation derivation, std::vector<Form> forms, int step);
    void showStep();
    void showStatus(const char* role, const QString& text);
    void offerChoices();
    void judgeProgress();
    void offerRulesAt(QPointF point);
    void choose(Application application);
    [[nodiscard]] QString ruleText(std::size_t rule) const;

    Preferences& preferences_;
    std::shared_ptr<const Grammar> grammar_;
    Derivation derivation_;
    std::vector<Form> forms_;
    std::optional<TreeLayout> layout_;
    std::vector<Application> choices_;
    /// Whether an empty field stands for the empty word.
    bool isEngaged_ = false;
    QLineEdit* word_;
    QComboBox* order_;
    StepControls* controls_;
    QLabel* status_;
    FormulaTable* formList_;
    FormulaTable* choiceList_;
    QWidget* choiceBox_;
    PictureView* tree_;
    Job job_{this};
};

} // namespace quintuple
