#pragma once

#include "app/ui/theme.h"
#include "core/base/message.h"
#include "core/base/notation.h"

#include <QObject>
#include <QSettings>
#include <QStringList>

namespace quintuple {

/// What the user has chosen, kept between runs. Views observe it.
class Preferences : public QObject {
    Q_OBJECT

public:
    /// In the user's settings, or in `file` if one is given.
    explicit Preferences(const QString& file = {});

    [[nodiscard]] const Notation& notation() const { return notation_; }
    void setNotation(const Notation& notation);

    [[nodiscard]] Theme theme() const;
    void setTheme(Theme theme);
    /// A code such as "ca", or nothing for the system's. It takes effect at the next start.
    [[nodiscard]] QString language() const { return settings_->value("language").toString(); }
    void setLanguage(const QString& code) { settings_->setValue("language", code); }

    /// The latest first.
    [[nodiscard]] QStringList recentFiles() const;
    void setRecentFiles(const QStringList& paths);
    void addRecentFile(const QString& path);

    /// For what needs no observers, such as the window's size.
    [[nodiscard]] QSettings& store() { return *settings_; }

    /// A core message, in the user's language and notation.
    [[nodiscard]] QString say(const Message& message) const;

    /// One of the window's own texts, with its λ in the user's notation.
    [[nodiscard]] QString respell(const QString& text) const;

signals:
    void notationChanged();
    void recentFilesChanged();

private:
    QSettings* settings_;
    Notation notation_;
};

} // namespace quintuple
