// quintuple-cli with the means to draw. See app/cli/renderer.h.

#include "app/cli/cli.h"
#include "app/common/strings.h"
#include "app/render/picture_renderer.h"

#include <QGuiApplication>
#include <QLoggingCategory>

#include <iostream>

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", "");
    QLoggingCategory::setFilterRules(
        "default.warning=false\nqt.*=false"); // standard error is for messages about the input
    // Qt would take an operand such as -title for one of its own options, so it is shown none.
    QStringList arguments;
    for (int index = 1; index < argc; ++index) {
        arguments << QString::fromLocal8Bit(argv[index]);
    }
    int programOnly = 1;
    const QGuiApplication application(programOnly, argv);
    quintuple::installTranslations();
    return quintuple::runCli(arguments, {stdin, std::cout, std::cerr, quintuple::pictureRenderer()});
}
