#pragma once

#include <QColor>
#include <QFont>
#include <QPalette>

class QWidget;

namespace quintuple {

enum class Theme { System, Light, Dark };

/// The program's colours by purpose. Each `…Soft` is a fill on which `ink` stays legible.
struct Colors {
    QColor window, surface, hover, line, border;
    QColor ink, muted, faint;
    QColor accent, accentSoft, onAccent;
    QColor active, activeSoft;
    QColor good, goodSoft, bad, badSoft, warning, warningSoft;
    QColor note;
    bool isDark = false;

    [[nodiscard]] static const Colors& light();
    [[nodiscard]] static const Colors& dark();

    /// Those of the theme that is in force.
    [[nodiscard]] static const Colors& current();

    /// The fill for the `index`-th class of a partition.
    [[nodiscard]] QColor group(int index) const;
};

/// Restyles the whole application.
void applyTheme(Theme theme);

/// Picks the widget's look from the style sheet: "muted", "surface", "primary" and so on.
void setRole(QWidget* widget, const char* role);

/// `font`, larger or smaller by `factor`.
[[nodiscard]] QFont scaledFont(QFont font, double factor, QFont::Weight weight = QFont::Normal);

} // namespace quintuple
