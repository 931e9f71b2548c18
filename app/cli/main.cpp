#include "app/cli/cli.h"
#include "app/common/strings.h"

#include <QCoreApplication>

#include <iostream>

int main(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    const QCoreApplication application(argc, argv);
    quintuple::installTranslations();
    return quintuple::runCli(QCoreApplication::arguments().mid(1), {stdin, std::cout, std::cerr});
}
