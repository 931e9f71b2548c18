#include "app/ui/preferences.h"

#include "app/common/strings.h"

#include <array>

namespace quintuple {

namespace {

constexpr std::array<std::pair<const char*, bool Notation::*>, 4> kNotationKeys{
    {{"notation/epsilon", &Notation::epsilon},
     {"notation/unionBar", &Notation::unionBar},
     {"notation/showDeadState", &Notation::showDeadState},
     {"notation/letterNames", &Notation::letterNames}}};

QStringList themeNames() {
    return {"system", "light", "dark"};
}

} // namespace

Preferences::Preferences(const QString& file)
    : settings_(file.isEmpty() ? new QSettings(this) : new QSettings(file, QSettings::IniFormat, this)) {
    for (const auto& [key, member] : kNotationKeys) {
        notation_.*member = settings_->value(key, notation_.*member).toBool();
    }
}

void Preferences::setNotation(const Notation& notation) {
    if (notation == notation_) {
        return;
    }
    notation_ = notation;
    for (const auto& [key, member] : kNotationKeys) {
        settings_->setValue(key, notation_.*member);
    }
    emit notationChanged();
}

Theme Preferences::theme() const {
    return static_cast<Theme>(std::max<qsizetype>(0, themeNames().indexOf(settings_->value("theme").toString())));
}

void Preferences::setTheme(Theme theme) {
    settings_->setValue("theme", themeNames().at(static_cast<int>(theme)));
    applyTheme(theme);
}

QStringList Preferences::recentFiles() const {
    return settings_->value("recentFiles").toStringList();
}

void Preferences::setRecentFiles(const QStringList& paths) {
    settings_->setValue("recentFiles", paths);
    emit recentFilesChanged();
}

void Preferences::addRecentFile(const QString& path) {
    constexpr int kMostRecent = 10;
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    setRecentFiles(paths.mid(0, kMostRecent));
}

QString Preferences::say(const Message& message) const {
    return toQt(message, notation_);
}

QString Preferences::respell(const QString& text) const {
    return toQt(notation_.respell(text.toStdString()));
}

} // namespace quintuple
