// Small makers for the widgets that every panel needs, set up so that users' text stays text.
#pragma once

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

class QSettings;
class QSpinBox;
class QSplitter;

namespace quintuple {

/// Hands the focus of a group of controls to one of them, also when it comes by a label's mnemonic.
void focusGoesTo(QWidget& group, QWidget* control);

/// A label that never takes its text for HTML.
[[nodiscard]] QLabel* plainLabel(const QString& text = {}, const char* role = "");

/// The same, wrapping at the width that it is given.
[[nodiscard]] QLabel* paragraph(const QString& text = {}, const char* role = "");

/// `text` as a tooltip that shows it as it is.
[[nodiscard]] QString plainToolTip(const QString& text);

/// `text` for a menu, tab or button, where `&` would mark a shortcut.
[[nodiscard]] QString withoutMnemonics(QString text);

/// A flat button with an icon. `label` is its tooltip and accessible name.
[[nodiscard]] QToolButton* iconButton(const QString& iconName, const QString& label);

/// A flat button with text, and an icon if one is named.
[[nodiscard]] QToolButton* textButton(const QString& text, const QString& iconName = {});

/// A small field for a whole number.
[[nodiscard]] QSpinBox* numberField(const QString& accessibleName, int least, int most, int value);
/// A hairline between two areas.
[[nodiscard]] QWidget* rule(Qt::Orientation orientation);

/// Lays `items` out with no margins, unless some are given. A null item is a stretch.
QHBoxLayout* row(std::initializer_list<QWidget*> items, QMargins margins = {}, int spacing = 6);
QVBoxLayout* column(std::initializer_list<QWidget*> items, QMargins margins = {}, int spacing = 0);

/// A plain widget around a layout.
[[nodiscard]] QWidget* boxed(QLayout* layout, const char* role = "");

/// Two widgets, of which the first takes up any change in size. The second is `secondSize` across until the user
/// drags the divider, which is remembered under `key`.
[[nodiscard]] QSplitter* rememberedSplitter(Qt::Orientation orientation, QWidget* first, QWidget* second,
                                            int secondSize, QSettings& settings, const QString& key);

/// Gives more room to the lower pane of a rememberedSplitter(), unless the user has chosen its size.
void enlargeBottomPane(QWidget& pane);

/// A line of plain text that gives way with an ellipsis when there is no room, and shows itself whole as a tooltip.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;
};

} // namespace quintuple
