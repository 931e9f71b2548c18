#include "app/common/strings.h"
#include "app/shell/file_commands.h"
#include "app/shell/main_window.h"
#include "app/ui/preferences.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv) {
    using namespace quintuple;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Quintuple");
    QApplication::setApplicationName("quintuple");
    QApplication::setApplicationVersion(QUINTUPLE_VERSION);
    QApplication::setDesktopFileName("quintuple");
    installTranslations();

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", MainWindow::tr("Files to open."), "[FILE...]");
    parser.process(application);

    Preferences preferences;
    applyTheme(preferences.theme());
    MainWindow window(preferences);
    window.show();
    window.files().open(parser.positionalArguments());
    return QApplication::exec();
}
