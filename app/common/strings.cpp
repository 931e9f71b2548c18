#include "app/common/strings.h"

#include "core/base/text.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace quintuple {

std::string fromUser(const QString& text) {
    return normalized(text.trimmed().toStdString());
}

Wording localWording(Notation notation) {
    return Wording(notation,
                   [](const char* pattern) { return QCoreApplication::translate("Message", pattern).toStdString(); });
}

QString toQt(const Message& message, Notation notation) {
    return toQt(localWording(notation)(message));
}

void installTranslations(const QString& language) {
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    QLocale::setDefault(language.isEmpty() ? QLocale::system() : QLocale(language));
    if (QLocale locale; locale.toString(1'000'000).count(locale.groupSeparator()) == 1) { // Qt 6.4's Spanish: 1000.000
        locale.setNumberOptions(QLocale::OmitGroupSeparator);
        QLocale::setDefault(locale);
    }
    // The first of the user's languages that the program speaks. English has no catalogue.
    const QStringList wanted = QLocale().uiLanguages();
    const auto spoken = std::ranges::find_if(wanted, [](const QString& name) {
        return QStringList{"ca", "en", "es"}.contains(name.section('-', 0, 0));
    });
    auto* own = new QTranslator(QCoreApplication::instance());
    if (spoken == wanted.end() || !own->load(":/i18n/quintuple_" + spoken->section('-', 0, 0))) {
        return;
    }
    QCoreApplication::installTranslator(own);
    auto* dialogs = new QTranslator(QCoreApplication::instance());
    if (dialogs->load(QLocale(own->language()), "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(dialogs);
    }
}

} // namespace quintuple
