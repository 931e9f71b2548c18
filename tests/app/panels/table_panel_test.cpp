#include "app/panels/definition_panel.h"
#include "app/panels/transition_table.h"
#include "tests/support/window_test.h"

#include <QHeaderView>

namespace quintuple::test {

class TableTest : public WindowTest {
protected:
    [[nodiscard]] TransitionTable& table() const { return find<TransitionTable>(); }
    [[nodiscard]] QPoint cellAt(int row, int column) const { return cell(table(), row, column); }

    [[nodiscard]] QPoint headerAt(int column) const {
        return at(*table().horizontalHeader(),
                  QPoint(table().columnViewportPosition(column) + table().columnWidth(column) / 2, 10));
    }

    [[nodiscard]] QString headers() const {
        QStringList texts;
        for (int column = TransitionModel::FirstSymbolColumn; column < table().transitions().addingColumn(); ++column) {
            texts << table().model()->headerData(column, Qt::Horizontal).toString();
        }
        return texts.join(" | ");
    }
};

TEST_F(TableTest, AnAutomatonIsBuiltByKeyboardAlone) {
    press("Ctrl+N");
    press("Ctrl+T");
    press("Up");
    type("0,1\n");
    type("q0\t{q0,q1}\tq0\t");
    type("\t\tq2\t");
    type("*q2\n");
    EXPECT_EQ(described(), describe(automatonIn("ends-in-01.txt").named()));
    EXPECT_EQ(canvas().scene().states.size(), 3);
}

TEST_F(TableTest, TabAfterTheFirstNameAsksForASymbolAndANewNameIsAnnounced) {
    press("Ctrl+N");
    press("Ctrl+T");
    type("q0\ta\nQ0\n");
    EXPECT_EQ(described(), "Σ a | →q0 Q0 | q0-a-Q0");
    EXPECT_THAT(textOf("hint"), HasSubstr("New in the table: Q₀"));
}

TEST_F(TableTest, TheNamesStayInSightInAWideTable) {
    open("decimal.txt");
    clickButton("Group equal columns");
    const QPoint name = cellAt(1, TransitionModel::NameColumn);
    click(cellAt(1, 16));
    EXPECT_GT(table().horizontalHeader()->offset(), 100);
    click(name);
    EXPECT_EQ(selection(), Selection{.states = {1}});
}

TEST_F(TableTest, MarksToggleByClickAndBySpace) {
    open("odd-ones.txt");
    click(cellAt(1, TransitionModel::InitialColumn));
    press("Right");
    press("Space");
    EXPECT_THAT(described(), HasSubstr("| →q0 →q1 |"));
}

TEST_F(TableTest, SymbolsAreAddedRenamedAndDeletedInTheHeader) {
    open("odd-ones.txt");
    click(headerAt(5));
    type("x,λ\n");
    EXPECT_EQ(headers(), "0 | 1 | x | λ");
    doubleClick(headerAt(3));
    type("1\n");
    EXPECT_EQ(textOf("problem"), "There is already a column for “1”.");
    press("Backspace");
    type("zero\n");
    click(headerAt(4), {}, Qt::RightButton);
    choose("Delete Symbol");
    EXPECT_EQ(described(), "Σ zero x | →q0 *q1 | q0-zero-q0 q1-zero-q1");
}

TEST_F(TableTest, DeleteEmptiesACellAndRemovesANamedState) {
    open("ends-in-01.txt");
    click(cellAt(0, 3));
    press("Delete");
    click(cellAt(2, TransitionModel::NameColumn));
    press("Delete");
    EXPECT_EQ(described(), "Σ 0 1 | →q0 q1 | q0-1-q0");
}

TEST_F(TableTest, ATakenNameIsRefusedInPlace) {
    open("odd-ones.txt");
    click(cellAt(0, TransitionModel::NameColumn));
    type("q1\n");
    EXPECT_EQ(textOf("problem"), "There is already a state named “q1”.");
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(TableTest, TheLambdaColumnTakesMoves) {
    open("odd-ones.txt");
    clickButton("λ column");
    click(cellAt(0, 5));
    type("q1\n");
    EXPECT_THAT(described(), HasSubstr("q0--q1"));
}

TEST_F(TableTest, AGroupedCellStandsForAllItsSymbols) {
    open("decimal.txt");
    EXPECT_EQ(headers(), "+, - | 0,…,9 | . | λ");
    click(cellAt(5, 4));
    type("q5\n");
    EXPECT_EQ(content().automaton.moves(5).size(), 10);
    clickButton("Group equal columns");
    EXPECT_EQ(headers().count('|'), 13);
}

TEST_F(TableTest, SelectionFollowsTheCanvasAndLeadsIt) {
    open("ends-in-01.txt");
    click(body(1));
    EXPECT_TRUE(table().selectionModel()->isSelected(table().model()->index(1, TransitionModel::NameColumn)));
    click(labelOf({1, 2}));
    EXPECT_EQ(table().selectionModel()->selectedIndexes(), QModelIndexList{table().model()->index(1, 4)});
    click(cellAt(0, 3));
    EXPECT_THAT(selection().edges, ElementsAre(Edge{0, 0}, Edge{0, 1}));
    click(cellAt(2, TransitionModel::NameColumn));
    EXPECT_EQ(selection(), Selection{.states = {2}});
}

TEST_F(TableTest, GoesToASpreadsheetAndBack) {
    open("abc.txt");
    const std::string original = described();
    press("Ctrl+T");
    press("Ctrl+A");
    press("Ctrl+C");
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(),
                ::testing::StartsWith("δ\ta\tb\tc\tλ\n→q0\t{q0}\t∅\t∅\t{q1}\n"));
    press("Ctrl+N");
    press("Ctrl+T");
    press("Ctrl+V");
    EXPECT_EQ(described(), original);
}

TEST_F(TableTest, ABlockOfCellsIsPastedFromTheCurrentCell) {
    open("odd-ones.txt");
    QApplication::clipboard()->setText("q1\tq1\r\nq0,q1\t\r\n");
    click(cellAt(0, 3));
    press("Ctrl+V");
    EXPECT_EQ(described(), "Σ 0 1 | →q0 *q1 | q0-0-q1 q0-1-q1 q1-0-q0 q1-0-q1");
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(TableTest, ADamagedTableOnTheClipboardNamesItsLine) {
    open("odd-ones.txt");
    QApplication::clipboard()->setText("δ\ta\np\tp\nq\tr\n");
    press("Ctrl+T");
    press("Ctrl+V");
    EXPECT_EQ(textOf("problem"), "Line 3 of the clipboard: There is no row for the state “r”.");
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(TableTest, TheDefinitionShowsTheTupleAndKeepsNamesAsText) {
    open("saved/odd-names.quintuple");
    clickTab("Definition");
    const std::string text = find<DefinitionPanel>().toPlainText().toStdString();
    EXPECT_THAT(text, HasSubstr(R"(Q = {<b>"x", =1+1, a\, 50%_#})"));
    EXPECT_THAT(text, HasSubstr("F = {50%_#}"));
}

} // namespace quintuple::test
