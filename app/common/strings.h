// The bridge between the core's UTF-8 and messages and Qt's strings and translations.
#pragma once

#include "core/base/wording.h"

#include <QString>

#include <string>
#include <string_view>

namespace quintuple {

[[nodiscard]] inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// What a user typed, trimmed and in the normal form that names are kept in.
[[nodiscard]] std::string fromUser(const QString& text);

/// Words messages in the language of the installed translators.
[[nodiscard]] Wording localWording(Notation notation = {});

[[nodiscard]] QString toQt(const Message& message, Notation notation = {});

/// Installs the translations for a language such as "ca", or else for the system's, in place of any earlier ones.
void installTranslations(const QString& language = {});

} // namespace quintuple
