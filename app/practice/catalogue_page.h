#pragma once

#include "app/ui/page.h"
#include "core/practice/catalogue.h"
#include "core/practice/problem.h"

class QGridLayout;
class QLabel;
class QToolButton;

namespace quintuple {

class Preferences;

/// The shipped exercises, with those that are solved ticked, and the tables that can be practised.
class CataloguePage : public Page {
    Q_OBJECT

public:
    explicit CataloguePage(Preferences& preferences);

    [[nodiscard]] QString title() const override { return tr("Exercises"); }

signals:
    void exerciseChosen(const quintuple::ShippedExercise& exercise);
    void drillChosen(quintuple::Drill drill);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showProgress();

    Preferences& preferences_;
    QLabel* count_;
    QToolButton* forget_;
    std::vector<QToolButton*> cards_;
};

} // namespace quintuple
