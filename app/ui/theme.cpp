#include "app/ui/theme.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QRegularExpression>
#include <QStyle>
#include <QWidget>

#include <array>

namespace quintuple {

namespace {

QPalette paletteOf(const Colors& colors) {
    QPalette palette(colors.window, colors.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colors.ink);
        palette.setColor(QPalette::Disabled, role, colors.faint);
    }
    palette.setColor(QPalette::Base, colors.surface);
    palette.setColor(QPalette::AlternateBase, colors.window);
    palette.setColor(QPalette::ToolTipBase, colors.surface);
    palette.setColor(QPalette::PlaceholderText, colors.faint);
    palette.setColor(QPalette::Highlight, colors.accent);
    palette.setColor(QPalette::HighlightedText, colors.onAccent);
    palette.setColor(QPalette::Link, colors.accent);
    return palette;
}

QString styleSheetOf(const Colors& c) {
    const QHash<QString, QColor> byName{{"window", c.window},     {"surface", c.surface},
                                        {"hover", c.hover},       {"line", c.line},
                                        {"border", c.border},     {"ink", c.ink},
                                        {"muted", c.muted},       {"faint", c.faint},
                                        {"accent", c.accent},     {"accentSoft", c.accentSoft},
                                        {"onAccent", c.onAccent}, {"good", c.good},
                                        {"bad", c.bad},           {"badSoft", c.badSoft},
                                        {"warning", c.warning},   {"warningSoft", c.warningSoft}};
    QFile file(":/style.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    for (const auto& [name, color] : byName.asKeyValueRange()) {
        sheet.replace(QRegularExpression('@' + name + "\\b"), color.name());
    }
    return sheet;
}

bool isDarkPalette(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

} // namespace

const Colors& Colors::light() {
    static const Colors kLight{.window = 0xf4f5f8,
                               .surface = 0xffffff,
                               .hover = 0xe9ebf1,
                               .line = 0xe0e3ea,
                               .border = 0xc8cdd8,
                               .ink = 0x1c2230,
                               .muted = 0x5c6577,
                               .faint = 0x939bab,
                               .accent = 0x3b63dd,
                               .accentSoft = 0xe3eafd,
                               .onAccent = 0xffffff,
                               .active = 0xb25e00,
                               .activeSoft = 0xffe3a8,
                               .good = 0x0b7a5b,
                               .goodSoft = 0xcdf1e3,
                               .bad = 0xc22f3a,
                               .badSoft = 0xfde3e3,
                               .warning = 0x935400,
                               .warningSoft = 0xfff3d6,
                               .note = 0xfff8dc};
    return kLight;
}

const Colors& Colors::dark() {
    static const Colors kDark{.window = 0x16181e,
                              .surface = 0x1e2129,
                              .hover = 0x2a2e39,
                              .line = 0x313643,
                              .border = 0x454b5b,
                              .ink = 0xe6e9f0,
                              .muted = 0xa2aab9,
                              .faint = 0x727a8b,
                              .accent = 0x84a3ff,
                              .accentSoft = 0x2b375c,
                              .onAccent = 0x10131a,
                              .active = 0xffbd52,
                              .activeSoft = 0x5c4415,
                              .good = 0x5fd6ad,
                              .goodSoft = 0x17483a,
                              .bad = 0xff8a8f,
                              .badSoft = 0x52252b,
                              .warning = 0xf2bc62,
                              .warningSoft = 0x40341a,
                              .note = 0x393623,
                              .isDark = true};
    return kDark;
}

const Colors& Colors::current() {
    return isDarkPalette(QGuiApplication::palette()) ? dark() : light();
}

QColor Colors::group(int index) const {
    // Neighbours in the list differ in lightness as well as hue.
    constexpr std::array kHues{205, 38, 155, 325, 58, 265, 12, 180, 95, 230};
    const int hue = kHues.at(static_cast<std::size_t>(index) % kHues.size());
    const int step = index % 2 * 14;
    return isDark ? QColor::fromHsl(hue, 105, 62 + step) : QColor::fromHsl(hue, 190, 222 - step);
}

void applyTheme(Theme theme) {
    // The system's palette can be read only until ours replaces it.
    static const bool kSystemIsDark = [] {
        const bool dark = isDarkPalette(QGuiApplication::palette());
        QApplication::setStyle("Fusion");
        if (QFontDatabase::hasFamily("Inter")) {
            QFont font("Inter", std::max(10, QApplication::font().pointSize()));
            font.setStyleStrategy(QFont::PreferNoShaping); // or it would show the word 0x1 as 0×1
            QApplication::setFont(font);
        }
        return dark;
    }();
    const Colors& colors =
        theme == Theme::Dark || (theme == Theme::System && kSystemIsDark) ? Colors::dark() : Colors::light();
    QApplication::setPalette(paletteOf(colors));
    qApp->setStyleSheet(styleSheetOf(colors));
}

void setRole(QWidget* widget, const char* role) {
    widget->setAttribute(Qt::WA_StyledBackground);
    widget->setProperty("role", role);
    if (widget->testAttribute(Qt::WA_WState_Polished)) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
    }
}

QFont scaledFont(QFont font, double factor, QFont::Weight weight) {
    if (font.pixelSize() > 0) {
        font.setPixelSize(qRound(font.pixelSize() * factor));
    } else {
        font.setPointSizeF(font.pointSizeF() * factor);
    }
    font.setWeight(weight);
    return font;
}

} // namespace quintuple
