#pragma once

#include "app/canvas/canvas.h"
#include "app/shell/automaton_page.h"
#include "app/shell/main_window.h"
#include "app/ui/preferences.h"

#include <QAbstractItemView>
#include <QTemporaryDir>

#include <functional>

namespace quintuple::test {

/// Makes a QApplication that needs no display and keeps clear of the user's settings.
void startApplication(int& argc, char** argv);

/// The real main window, worked as a person would: mouse and key events go to its native window, and Qt routes them.
/// Whatever is asked for and not there throws std::runtime_error.
class WindowDriver {
public:
    WindowDriver();

    [[nodiscard]] MainWindow& window() { return window_; }
    [[nodiscard]] Preferences& preferences() { return preferences_; }
    [[nodiscard]] Page& page() const;
    [[nodiscard]] AutomatonPage& editor() const { return dynamic_cast<AutomatonPage&>(page()); }
    [[nodiscard]] Canvas& canvas() const { return editor().canvas(); }
    [[nodiscard]] const AutomatonDocument& content() const { return page().document()->automaton(); }

    /// The current automaton, as test::describe() puts it.
    [[nodiscard]] std::string described() const;

    /// A path in a folder that goes when the test ends.
    [[nodiscard]] QString scratch(const QString& name) const { return folder_.filePath(name); }

    /// Opens a file of tests/data, or an absolute path, and waits for it and its layout.
    void open(const QString& name);

    /// A visible widget of the window, by type and perhaps by object name.
    template <class Widget>
    [[nodiscard]] Widget& find(const QString& name = {}) const {
        for (Widget* widget : window_.findChildren<Widget*>()) {
            if (widget->isVisible() && (name.isEmpty() || widget->objectName() == name)) {
                return *widget;
            }
        }
        throw std::runtime_error("no visible widget " + name.toStdString());
    }

    /// Points are in the window's coordinates.
    [[nodiscard]] QPoint at(const QWidget& widget, QPointF point) const;
    [[nodiscard]] QPoint centreOf(const QWidget& widget) const { return at(widget, widget.rect().center()); }
    [[nodiscard]] QPoint cell(QAbstractItemView& view, int row, int column) const;
    [[nodiscard]] QPoint onCanvas(QPointF scenePoint) const { return at(canvas(), canvas().toWidget(scenePoint)); }
    [[nodiscard]] QPoint body(State state) const;
    [[nodiscard]] QPoint rim(State state, double angle = 0) const;
    [[nodiscard]] QPoint middleOf(Edge edge) const;
    [[nodiscard]] QPoint labelOf(Edge edge) const;

    void hover(QPoint point);
    void click(QPoint point, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    void doubleClick(QPoint point);

    /// `midway` runs just before the release.
    void drag(QPoint from, QPoint to, const std::function<void()>& midway = {});
    void wheel(QPoint point, int notches, Qt::KeyboardModifiers modifiers = {});

    /// "\n" is Enter and "\t" is Tab.
    void type(const QString& text);

    /// A key as QKeySequence spells it, `times` times.
    void press(const char* key, int times = 1);

    /// Clicks the visible button, or the tab, whose text starts so.
    void clickButton(const QString& text);
    void clickTab(const QString& text);

    /// Triggers the enabled item of the menu bar, or of the open context menu, that has this text. "Submenu/Item" says
    /// which of two.
    void choose(const QString& text);

    /// Has `answer` called with the next modal dialog to come up.
    void onDialog(std::function<void(QWidget&)> answer);
    void answerFileDialog(const QString& path);

    static void waitFor(const std::function<bool()>& condition);

    /// Waits until no job, layout or animation is under way.
    void settle();

private:
    QTemporaryDir folder_;
    Preferences preferences_;
    MainWindow window_;
};

} // namespace quintuple::test
