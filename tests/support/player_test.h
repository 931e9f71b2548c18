#pragma once

#include "app/ui/step_controls.h"
#include "app/worked/figure_view.h"
#include "app/worked/stage_view.h"
#include "app/worked/worked_page.h"
#include "app/worked/working_table.h"
#include "tests/support/window_test.h"

namespace quintuple::test {

class PlayerTest : public WindowTest {
protected:
    [[nodiscard]] WorkedPage& player() const { return dynamic_cast<WorkedPage&>(page()); }
    [[nodiscard]] FigureView& figure(std::size_t index) const { return *player().stageView().figures().at(index); }
    [[nodiscard]] WorkingTable& table(std::size_t index) const { return *player().stageView().tables().at(index); }
    [[nodiscard]] std::string sentence() const { return textOf("sentence"); }

    [[nodiscard]] QPoint stateIn(std::size_t index, State state) const {
        return at(figure(index), figure(index).toWidget(figure(index).frame().scene.states.at(state).shape.centre));
    }

    /// The rows that show, their cells joined by bars.
    [[nodiscard]] std::vector<std::string> rowsOf(std::size_t index) const {
        const QAbstractItemModel& model = *table(index).model();
        std::vector<std::string> rows;
        for (int row = 0; row < model.rowCount(); ++row) {
            QStringList cells;
            for (int column = 0; column < model.columnCount(); ++column) {
                cells << model.index(row, column).data().toString();
            }
            if (!table(index).isRowHidden(row)) {
                rows.push_back(cells.join('|').toStdString());
            }
        }
        return rows;
    }

    /// Takes every step by key; each must have its own place in the count, a sentence and its figures.
    void playThrough() {
        const StepControls& controls = *player().showSteps();
        for (int step = 0; step < controls.count(); ++step) {
            ASSERT_EQ(controls.current(), step);
            ASSERT_NE(sentence(), "");
            for (const FigureView* view : player().stageView().figures()) {
                ASSERT_FALSE(view->frame().scene.states.empty());
            }
            press("Right");
        }
    }
};

} // namespace quintuple::test
