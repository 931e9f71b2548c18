#include "app/cli/cli.h"
#include "app/common/strings.h"

#include <QCoreApplication>

#include <QProcess>
#include <iostream>

namespace {

int runRenderer(const QStringList& arguments) {
    using namespace quintuple;
    QProcess process;
    process.setProcessChannelMode(QProcess::ForwardedChannels);
    process.setInputChannelMode(QProcess::ForwardedInputChannel);
    process.start(QCoreApplication::applicationDirPath() + "/quintuple-render", arguments);
    if (process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit) {
        return process.exitCode();
    }
    std::cerr << localWording().located(process.program().toStdString(),
                                        Message::verbatim(process.errorString().toStdString()))
              << '\n';
    return 2;
}

} // namespace

int main(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    const QCoreApplication application(argc, argv);
    quintuple::installTranslations();
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    try {
        return quintuple::runCli(arguments, {stdin, std::cout, std::cerr});
    } catch (const quintuple::NeedsRenderer&) {
        return runRenderer(arguments);
    }
}
