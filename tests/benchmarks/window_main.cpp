#include "app/common/files.h"
#include "app/panels/neighbourhood_view.h"
#include "app/shell/file_commands.h"
#include "core/document/edits.h"
#include "tests/benchmarks/workloads.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QTest>
#include <QThreadPool>
#include <QTimer>
#include <QWindow>
#include <iostream>
#include <random>

namespace quintuple::test {
namespace {

/// Times the real widgets, off screen: each figure runs from the event to the end of the painting that it causes.
class WindowBenchmark : public WindowDriver {
public:
    void runAll() {
        largeDiagram();
        layouts();
        longWord();
        cancelling();
        millionStates();
    }

    static void report(const std::string& what, double milliseconds) {
        std::cout << "| " << what << " | " << std::round(milliseconds * 10) / 10 << " ms |" << std::endl;
    }

private:
    static double timed(const std::function<void()>& action) {
        QElapsedTimer clock;
        clock.start();
        action();
        QApplication::processEvents();
        return static_cast<double>(clock.nsecsElapsed()) / 1e6;
    }

    /// Reports the 95th percentile.
    static void repeat(const std::string& what, int count, const std::function<void(int)>& action) {
        std::vector<double> times;
        for (int index = 0; index < count; ++index) {
            times.push_back(timed([&] { action(index); }));
        }
        std::ranges::sort(times);
        report(what + ", 95th percentile", times[times.size() * 95 / 100]);
    }

    void key(Qt::Key code, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(window().windowHandle(), code, modifiers);
    }

    /// 50 by 40 states, each with moves to three of the twelve nearest.
    static AutomatonDocument gridDiagram() {
        constexpr int kColumns = 50;
        constexpr int kRows = 40;
        constexpr std::array<std::pair<int, int>, 12> kSteps{
            {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}, {2, 0}, {-2, 0}, {0, 2}, {0, -2}}};
        std::mt19937 random(1);
        Automaton::Parts parts{.stateCount = kColumns * kRows,
                               .alphabet = Alphabet(std::vector<std::string>{"a", "b", "c"}),
                               .initial = {0},
                               .accepting = {1}};
        Drawing drawing;
        for (int state = 0; state < kColumns * kRows; ++state) {
            const int x = state % kColumns;
            const int y = state / kColumns;
            drawing.place(state, {x * 150.0, y * 130.0});
            std::array steps = kSteps;
            std::ranges::shuffle(steps, random);
            for (std::size_t symbol = 0; symbol < 3; ++symbol) {
                const int target = std::clamp(y + steps.at(symbol).second, 0, kRows - 1) * kColumns +
                                   std::clamp(x + steps.at(symbol).first, 0, kColumns - 1);
                parts.transitions.push_back({static_cast<State>(state), symbolAt(symbol), static_cast<State>(target)});
            }
        }
        AutomatonDocument document({Automaton(parts), StateNames::numbered(kColumns * kRows)});
        document.drawing = drawing;
        return document;
    }

    void frames(const std::string& where) {
        constexpr State kMiddle = 1025;
        const QPoint from = body(kMiddle);
        click(from);
        QTest::mousePress(window().windowHandle(), Qt::LeftButton, {}, from);
        repeat("drag a state, " + where, 100,
               [&](int frame) { QTest::mouseMove(window().windowHandle(), from + QPoint(6 + frame, frame / 2)); });
        report("drop it, " + where, timed([&] {
                   QTest::mouseRelease(window().windowHandle(), Qt::LeftButton, {}, from + QPoint(105, 50));
               }));
        report("undo that, " + where, timed([&] { key(Qt::Key_Z, Qt::ControlModifier); }));
        repeat("pan, " + where, 100, [&](int frame) { wheel(from, frame % 2 == 0 ? 1 : -1); });
        repeat("zoom, " + where, 100, [&](int frame) { wheel(from, frame % 4 < 2 ? 1 : -1, Qt::ControlModifier); });
    }

    void largeDiagram() {
        report("open 2,000 states and 6,000 transitions", timed([&] { window().openDocument(gridDiagram(), "grid"); }));
        settle();
        frames("all in sight");
        press("Ctrl+1");
        frames("at 100%");
        click(body(1025));
        repeat("toggle accepting, or undo it", 40, [&](int index) {
            index % 2 == 0 ? key(Qt::Key_A, Qt::ControlModifier | Qt::ShiftModifier)
                           : key(Qt::Key_Z, Qt::ControlModifier);
        });
        window().removePage(&page());
    }

    void layouts() {
        for (const State count : {100, 1000}) {
            report("open and lay out a random DFA of " + std::to_string(count) + " states", timed([&] {
                       window().openDocument(AutomatonDocument({doubledDfa(count / 2), StateNames::numbered(count)}),
                                             "random");
                       settle();
                   }));
            window().removePage(&page());
        }
    }

    void longWord() {
        choose("Ends in 01");
        report("run a word of 100,000 symbols on an NFA", timed([&] {
                   editor().runWord(QString("01").repeated(50'000));
                   settle();
               }));
        repeat("step back through it", 100, [&](int) { key(Qt::Key_F7); });
    }

    void cancelling() {
        window().openDocument(ExpressionDocument("(a+b)*a(a+b)^21"), "huge");
        settle();
        key(Qt::Key_M, Qt::ControlModifier);
        waitFor([&] { return window().banner().isVisible(); });
        report("Cancel a construction, until its thread has ended", timed([&] {
                   clickButton("Cancel");
                   QThreadPool::globalInstance()->waitForDone();
               }));
    }

    void millionStates() {
        window().openDocument(ExpressionDocument("(a+b)*a(a+b)^19"), "million");
        settle();
        double longest = 0;
        QElapsedTimer sinceTick;
        QTimer ticker;
        QObject::connect(&ticker, &QTimer::timeout,
                         [&] { longest = std::max(longest, static_cast<double>(sinceTick.restart())); });
        sinceTick.start();
        ticker.start(5);
        report("`(a+b)*a(a+b)^19` to its minimal DFA in a tab", timed([&] { clickButton("To Minimal DFA"); }));
        report("find a state among the million", timed([&] {
                   press("Ctrl+F");
                   QTest::keyClicks(QApplication::focusWidget(), "q987654");
                   settle();
               }));
        if (find<NeighbourhoodView>().shownStates().at(0) != 987'654) {
            throw std::runtime_error("the state was not found");
        }
        report("run a word on it", timed([&] {
                   editor().runWord(QString("ab").repeated(50));
                   settle();
               }));
        page().document()->setFile(scratch("million.quintuple"), true);
        report("save it", timed([&] { window().files().save(page()); }));
        window().removePage(&page());
        report("open that file", timed([&] { open(scratch("million.quintuple")); }));
        if (content().automaton.stateCount() != 1U << 20U) {
            throw std::runtime_error("the file did not come back");
        }
        report("the longest that the window did not answer in these five", longest);
    }
};

/// From starting a process to the end of its first paint. The child is this program, which links what the editor does.
double startUpTime() {
    double best = std::numeric_limits<double>::max();
    for (int run = 0; run < 5; ++run) {
        QProcess child;
        QElapsedTimer clock;
        clock.start();
        child.start(QApplication::applicationFilePath(), {"--first-paint"});
        if (!child.waitForReadyRead()) {
            throw std::runtime_error("the window did not start");
        }
        best = std::min(best, static_cast<double>(clock.elapsed()));
        child.waitForFinished();
    }
    return best;
}

} // namespace
} // namespace quintuple::test

int main(int argc, char** argv) {
    using namespace quintuple::test;
    int status = 0;
    try {
        startApplication(argc, argv);
        if (QApplication::arguments().contains("--first-paint")) {
            WindowDriver driver;
            driver.window().repaint();
            std::cout << "painted" << std::endl;
        } else {
            std::cout << "\n## The window\n\n| what | took |\n|---|---|\n";
            WindowBenchmark::report("start to first paint", startUpTime());
            WindowBenchmark().runAll();
        }
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        status = 1;
    }
    delete qApp;
    return status;
}
