#include "app/common/strings.h"
#include "app/shell/file_commands.h"
#include "app/shell/main_window.h"
#include "app/ui/preferences.h"

#include "app/shell/tab_keeper.h"
#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>

int main(int argc, char** argv) {
    using namespace quintuple;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Quintuple");
    QApplication::setApplicationName("quintuple");
    QApplication::setApplicationVersion(QUINTUPLE_VERSION);
    QApplication::setDesktopFileName("quintuple");
    Preferences preferences;
    installTranslations(preferences.language());

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", MainWindow::tr("Files to open."), "[FILE...]");
    parser.process(application);

    applyTheme(preferences.theme());
    QStringList files = parser.positionalArguments();
    int status = 0;
    for (bool again = true; std::exchange(again, false); installTranslations(preferences.language())) {
        MainWindow window(preferences);
        TabKeeper keeper(window, QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/tabs");
        QObject::connect(&window, &MainWindow::restartRequested, &window, [&again] { again = true; });
        window.show();
        keeper.restore(std::exchange(files, {}));
        status = QApplication::exec();
    }
    return status;
}
