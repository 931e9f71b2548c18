// Takes the manual's pictures from the real window, worked with mouse and keys.
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QDir>

#include <QClipboard>
#include <QDialog>
#include <QLineEdit>
#include <iostream>

namespace quintuple::test {

namespace {

class Photographer : public WindowDriver {
public:
    explicit Photographer(const QString& folder) : folder_(folder) { folder_.mkpath("."); }

    void takeAll() {
        take("welcome");

        choose("Ends in 01");
        press("Ctrl+R");
        type("10101");
        press("Down", 4);
        take("editor");

        choose("Decimal numbers");
        press("Ctrl+Shift+D");
        press("Right", 9);
        take("subset-construction");

        choose("Eight states");
        clickTab("Words");
        take("words");
        press("Ctrl+M");
        clickTab("2.");
        press("Right", 20);
        take("minimization");

        closeAll();
        choose("Ends in abb");
        take("expression");
        choose("Sums and products");
        clickTab("Ambiguity");
        take("grammar");

        closeAll();
        choose("Ends in 01");
        choose("Fill In a Table for This Document/Subset construction");
        type("q0\nq0 q1\nq0\nno\nq0 q1\nq0\n");
        take("practice");
        press("Ctrl+Shift+L");
        clickButton("Starts with a");
        QGuiApplication::clipboard()->setText("\ta\tb\n>q0\tq1\tq0\n*q1\tq1\t\n");
        for (const char* key : {"Ctrl+T", "Ctrl+V", "F9", "Ctrl+L"}) {
            press(key);
        }
        take("exercise");

        closeAll();
        open("homework-key.regex");
        onDialog([](QWidget& dialog) {
            dialog.findChild<QLineEdit*>("folder")->setText(QUINTUPLE_SOURCE_DIR "/tests/data/homework");
            dynamic_cast<QDialog&>(dialog).accept();
        });
        choose("Grade a Folder…");
        take("grading");
    }

private:
    void closeAll() {
        for (Page* each : window().pages()) {
            window().removePage(each);
        }
    }

    void take(const QString& name) {
        settle();
        if (!window().grab().save(folder_.filePath(name + ".png"), nullptr, 0)) {
            throw std::runtime_error("cannot write " + name.toStdString());
        }
    }

    QDir folder_;
};

} // namespace

} // namespace quintuple::test

int main(int argc, char** argv) {
    int status = 0;
    try {
        qputenv("QT_SCALE_FACTOR", "1.5");
        quintuple::test::startApplication(argc, argv);
        quintuple::test::Photographer(QApplication::arguments().value(1, ".")).takeAll();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        status = 1;
    }
    delete qApp;
    return status;
}
