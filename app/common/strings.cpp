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

void installTranslations() {
    auto* own = new QTranslator(QCoreApplication::instance());
    // Qt's dialogs follow only a language that the program itself speaks.
    if (!own->load(QLocale(), "quintuple", "_", ":/i18n") || own->isEmpty()) {
        return;
    }
    QCoreApplication::installTranslator(own);
    auto* dialogs = new QTranslator(QCoreApplication::instance());
    if (dialogs->load(QLocale(own->language()), "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(dialogs);
    }
}

} // namespace quintuple
