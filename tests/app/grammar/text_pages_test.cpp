#include "app/common/files.h"
#include "app/grammar/live_diagram.h"
#include "app/ui/formula_table.h"
#include "app/ui/theme.h"
#include "tests/support/player_test.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTextBlock>
#include <QTextBrowser>

namespace quintuple::test {
namespace {

class TextPageTest : public PlayerTest {
protected:
    [[nodiscard]] std::string source() const { return quintuple::textOf(page().document()->content())->text; }
    [[nodiscard]] State liveStates() const {
        return find<LiveDiagram>().automaton().automaton().automaton.stateCount();
    }
    [[nodiscard]] QString lastForm() const {
        const QAbstractItemModel& forms = *find<FormulaTable>("forms").model();
        return forms.index(forms.rowCount() - 1, 1).data().toString();
    }
};

TEST_F(TextPageTest, AnExpressionIsEchoedDrawnAndTurnedIntoItsMinimalDfa) {
    press("Ctrl+Shift+E");
    type("(a+b)*abb");
    EXPECT_THAT(textOf("reading"), HasSubstr("Read as"));
    EXPECT_EQ(liveStates(), 4);
    press("Ctrl+R");
    type("babb\n");
    EXPECT_THAT(textOf("verdict"), HasSubstr("ccepted"));
    clickButton("To Minimal DFA");
    EXPECT_EQ(content().automaton.stateCount(), 4);
    EXPECT_TRUE(content().automaton.isDeterministic());
}

TEST_F(TextPageTest, NeighbouringTokensKeepTheirOwnColours) {
    press("Ctrl+Shift+E");
    type("(a)*b");
    std::vector<QColor> colours;
    for (const QTextLayout::FormatRange& range :
         find<QPlainTextEdit>("source").document()->begin().layout()->formats()) {
        colours.push_back(range.format.foreground().color());
    }
    const Colors& colors = Colors::current();
    EXPECT_THAT(colours, ::testing::ElementsAre(colors.muted, colors.ink, colors.muted, colors.active, colors.ink));
}

TEST_F(TextPageTest, AFaultIsPlacedAndTypingIsUndone) {
    press("Ctrl+Shift+E");
    type("a(b");
    EXPECT_THAT(textOf("reading"), HasSubstr("column 2"));
    EXPECT_FALSE(find<LiveDiagram>().isEnabled());
    type(")");
    EXPECT_TRUE(find<LiveDiagram>().isEnabled());
    press("Ctrl+Z", undoSteps());
    EXPECT_EQ(source(), "");
    press("Ctrl+Shift+Z", page().document()->undoStack().count());
    EXPECT_EQ(source(), "a(b)");
}

TEST_F(TextPageTest, UndoInADerivationByHandTakesBackAStepAndLeavesTheGrammar) {
    press("Ctrl+Shift+G");
    type("S -> aS | b");
    find<QComboBox>("order").setCurrentIndex(2);
    click(cell(find<FormulaTable>("choices"), 0, 0));
    EXPECT_THAT(lastForm().toStdString(), ::testing::EndsWith("aS"));
    press("Ctrl+Z");
    EXPECT_EQ(lastForm().trimmed(), "S");
    EXPECT_EQ(source(), "S -> aS | b");
}

TEST_F(TextPageTest, TheCalculatorReadsAnExpressionAsOne) {
    press("Ctrl+Shift+K");
    click(at(find<QLineEdit>("L1"), {20, 10}));
    press("Ctrl+A");
    type("a*b");
    EXPECT_THAT(find<QTextBrowser>("languageResult").toPlainText().toStdString(),
                ::testing::AllOf(HasSubstr("infinite"), HasSubstr("aaab")));
}

TEST_F(TextPageTest, PlainTextIsSavedAsItWasWritten) {
    writeFile(scratch("g.grammar"), "S -> aS | b\n");
    open(scratch("g.grammar"));
    press("Ctrl+End");
    type("\nS -> c");
    press("Ctrl+S");
    EXPECT_THAT(readFile(scratch("g.grammar")),
                ::testing::AllOf(::testing::StartsWith("S -> aS | b\n"), ::testing::EndsWith("S -> c\n")));
    EXPECT_FALSE(page().document()->isModified());
}

TEST_F(TextPageTest, AWordIsDerivedStepByStepInEitherOrder) {
    press("Ctrl+Shift+G");
    type("S -> AB\nA -> a\nB -> b");
    press("Ctrl+R");
    type("ab");
    EXPECT_EQ(lastForm(), "⇒ ab");
    press("Up");
    EXPECT_EQ(lastForm(), "⇒ aB");
    find<QComboBox>("order").setCurrentText("Rightmost");
    settle();
    press("Up");
    EXPECT_EQ(lastForm(), "⇒ Ab");
}

TEST_F(TextPageTest, ADerivationByHandIsToldWhenItGoesAstray) {
    press("Ctrl+Shift+G");
    type("S -> aSb | c");
    press("Ctrl+R");
    type("acb");
    find<QComboBox>("order").setCurrentText("By hand");
    const auto pick = [this](int row) { click(cell(find<FormulaTable>("choices"), row, 1)); };
    pick(0);
    pick(0);
    EXPECT_THAT(textOf("verdict"), HasSubstr("cannot be reached"));
    press("F7");
    pick(1);
    EXPECT_EQ(textOf("verdict"), "You have derived acb.");
}

TEST_F(TextPageTest, AnAmbiguousGrammarShowsItsTwoTrees) {
    press("Ctrl+Shift+G");
    type("E -> E+E | a");
    clickTab("Ambiguity");
    EXPECT_THAT(textOf("ambiguity"), HasSubstr("a+a+a"));
    EXPECT_EQ(page().illustrations().size(), 2U);
    choose("To an Automaton");
    EXPECT_THAT(window().banner().text().toStdString(), HasSubstr("E+E"));
}

TEST_F(TextPageTest, AGrammarIsRewrittenInBnfAsOneUndoStep) {
    press("Ctrl+Shift+G");
    type("S -> aS | b");
    clickButton("Rewrite in BNF");
    EXPECT_THAT(source(), HasSubstr("<S> ::="));
    press("Ctrl+Z");
    EXPECT_EQ(source(), "S -> aS | b");
}

TEST_F(TextPageTest, ConversionsPlayThroughAndAClickChoosesTheStateToEliminate) {
    choose("Ends in abb");
    choose("To an Automaton");
    playThrough();

    open("ends-in-01.txt");
    press("Ctrl+Shift+X");
    const Stage& stage = player().solution().stages.front();
    const auto offer = std::ranges::find_if(stage.steps, [](const Step& step) { return step.offer.has_value(); });
    ASSERT_NE(offer, stage.steps.end());
    press("Right", static_cast<int>(offer - stage.steps.begin()));
    click(stateIn(0, 0));
    EXPECT_THAT(sentence(), HasSubstr("q₀"));
    press("End");
    clickButton("Open Result");
    EXPECT_EQ(source(), "(0+1)*01");
}

TEST_F(TextPageTest, TheCalculatorListsAProductAndOpensIt) {
    press("Ctrl+Shift+K");
    clickButton("L₁·L₂");
    EXPECT_THAT(find<QTextBrowser>("languageResult").toPlainText().toStdString(), HasSubstr("{b, ab, aab, abb, abab}"));
    clickButton("Open as Automaton");
    EXPECT_TRUE(content().automaton.isDeterministic());
}

} // namespace
} // namespace quintuple::test
