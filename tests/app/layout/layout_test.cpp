#include "app/common/files.h"
#include "tests/support/window_test.h"

#include <QFile>
#include <QTest>

namespace quintuple::test {

using namespace std::chrono_literals;

class LayoutTest : public WindowTest {
protected:
    /// Puts a shell script in the place of quintuple-layout. It finds the real one in $real.
    void useWorker(const std::string& script, std::chrono::milliseconds patience) {
        const QString path = scratch("worker");
        writeFile(path, "#!/bin/sh\nreal='" + QApplication::applicationDirPath().toStdString() +
                            "/quintuple-layout'\n" + script + '\n');
        QFile::setPermissions(path, QFile::ReadOwner | QFile::ExeOwner);
        editor().layoutRunner().setWorker(path, patience);
    }

    [[nodiscard]] bool statesOverlap() const {
        const std::vector<StateItem>& states = canvas().scene().states;
        return std::ranges::any_of(states, [&](const StateItem& one) {
            return std::ranges::any_of(states, [&](const StateItem& other) {
                return &one != &other && other.shape.distanceTo(one.shape.centre) < kStateRadius;
            });
        });
    }

    [[nodiscard]] QPointF centre(State state) const { return canvas().scene().states[state].shape.centre; }
};

TEST_F(LayoutTest, ATableIsLaidOutOnOpeningWithoutCountingAsAnEdit) {
    open("eight-states.txt");
    EXPECT_FALSE(window().isWindowModified());
    EXPECT_FALSE(statesOverlap());
    EXPECT_LT(centre(0).x(), centre(1).x());
    EXPECT_TRUE(std::ranges::any_of(
        content().drawing.edges, [](const auto& entry) { return !entry.second.route.empty() && entry.second.label; }));
}

TEST_F(LayoutTest, EachStyleIsOneAnimatedUndoStep) {
    open("decimal.txt");
    const AutomatonDocument before = content();
    bool animated = false;
    QObject::connect(page().document(), &OpenDocument::changed, [&] { animated = canvas().isAnimating(); });
    choose("Arrange in a Circle");
    EXPECT_TRUE(animated);
    QPointF middle;
    for (State state = 0; state < 6; ++state) {
        middle += centre(state) / 6;
    }
    for (State state = 1; state < 6; ++state) {
        EXPECT_NEAR(lengthOf(centre(state) - middle), lengthOf(centre(0) - middle), 4);
    }
    choose("Arrange by Forces");
    EXPECT_FALSE(statesOverlap());
    press("Ctrl+Z", 2);
    EXPECT_EQ(content(), before);
}

TEST_F(LayoutTest, AFasterEngineTakesWhatDotWouldBeSlowOn) {
    Random random(9);
    const AutomatonDocument large({randomDfa(random, 300, 2, 100), StateNames::numbered(300)});
    EXPECT_EQ(LayoutProblem(large, {}).enginesFor(LayoutStyle::LeftToRight), QStringList{"sfdp"});
    window().openDocument(large, "large");
    settle();
    EXPECT_EQ(page().banner().text(), "");
    EXPECT_FALSE(statesOverlap());
}

TEST_F(LayoutTest, ACrashLeavesTheDiagramAsItWas) {
    open("abc.txt");
    for (const char* script : {"kill -SEGV $$", "echo 1 2 nonsense"}) {
        useWorker(script, 60s);
        clickButton("Arrange");
        EXPECT_THAT(page().banner().text().toStdString(), HasSubstr("could not be laid out"));
    }
    editor().layoutRunner().setWorker(scratch("missing"), 60s);
    clickButton("Arrange");
    EXPECT_THAT(page().banner().text().toStdString(), HasSubstr("could not be started"));
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(LayoutTest, AnEngineThatHangsGivesWayToTheNext) {
    open("abc.txt");
    useWorker(R"(request=$(cat); case $request in dot*) exec sleep 600;; esac; echo "$request" | "$real")", 1s);
    clickButton("Arrange");
    EXPECT_EQ(undoSteps(), 1);
    EXPECT_THAT(page().banner().text().toStdString(), HasSubstr("force-directed"));
}

TEST_F(LayoutTest, CancelEndsIt) {
    open("abc.txt");
    useWorker("exec sleep 600", 600s);
    editor().arrange(LayoutStyle::LeftToRight);
    waitFor([this] { return page().banner().isVisible(); });
    QApplication::processEvents();
    clickButton("Cancel");
    EXPECT_FALSE(editor().layoutRunner().isRunning());
    EXPECT_EQ(undoSteps(), 0);
}

} // namespace quintuple::test
