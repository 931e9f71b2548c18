#include "tests/support/window_driver.h"

#include "app/shell/file_commands.h"
#include "app/ui/job.h"
#include "tests/support/automata.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenuBar>
#include <QStandardPaths>
#include <QTabBar>
#include <QTest>
#include <QToolButton>

namespace quintuple::test {

namespace {

QAction* itemIn(const QList<QAction*>& actions, const QString& text) {
    for (QAction* action : actions) {
        const QString name = action->text().remove('&');
        QAction* found = name == text ? action : nullptr;
        if (action->menu() != nullptr) {
            found = itemIn(action->menu()->actions(), text.startsWith(name + '/') ? text.mid(name.size() + 1) : text);
        }
        if (action->isEnabled() && found != nullptr) {
            return found;
        }
    }
    return nullptr;
}

} // namespace

void startApplication(int& argc, char** argv) {
    qputenv("QT_QPA_PLATFORM",
            qgetenv("QUINTUPLE_TEST_PLATFORM").isEmpty() ? "offscreen" : qgetenv("QUINTUPLE_TEST_PLATFORM"));
    QStandardPaths::setTestModeEnabled(true);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    new QApplication(argc, argv); // NOLINT(bugprone-unused-raii): it is reached through qApp
    applyTheme(Theme::Light);
}

WindowDriver::WindowDriver() : preferences_(folder_.filePath("settings.ini")), window_(preferences_) {
    window_.resize(1280, 800);
    window_.show();
    window_.activateWindow();
    waitFor([this] { return window_.isActiveWindow(); });
}

Page& WindowDriver::page() const {
    if (window_.currentPage() == nullptr) {
        throw std::runtime_error("no page is open");
    }
    return *window_.currentPage();
}

std::string WindowDriver::described() const {
    return describe(content().named());
}

void WindowDriver::open(const QString& name) {
    window_.files().open({QFileInfo(name).isAbsolute() ? name : QString::fromStdString(dataPath(name.toStdString()))});
    settle();
}

void WindowDriver::waitFor(const std::function<bool()>& condition) {
    if (!QTest::qWaitFor(condition, 120'000)) {
        throw std::runtime_error("waited in vain");
    }
}

void WindowDriver::settle() {
    QApplication::processEvents();
    waitFor([this] {
        return std::ranges::none_of(window_.findChildren<Job*>(), &Job::isRunning) &&
               std::ranges::none_of(window_.findChildren<LayoutRunner*>(), &LayoutRunner::isRunning) &&
               std::ranges::none_of(window_.findChildren<Canvas*>(), &Canvas::isAnimating);
    });
    QApplication::processEvents();
}

QPoint WindowDriver::at(const QWidget& widget, QPointF point) const {
    return widget.mapTo(&window_, point).toPoint();
}

QPoint WindowDriver::cell(QAbstractItemView& view, int row, int column) const {
    const QModelIndex index = view.model()->index(row, column);
    view.scrollTo(index);
    return at(*view.viewport(), view.visualRect(index).center());
}

QPoint WindowDriver::body(State state) const {
    return onCanvas(canvas().scene().states.at(state).shape.centre);
}

QPoint WindowDriver::rim(State state, double angle) const {
    return onCanvas(canvas().scene().states.at(state).shape.hubTowards(angle) + towards(angle) * kStateRadius);
}

QPoint WindowDriver::middleOf(Edge edge) const {
    return onCanvas(canvas().scene().find(edge)->arrow.line.at(0.5));
}

QPoint WindowDriver::labelOf(Edge edge) const {
    return onCanvas(canvas().scene().find(edge)->labelCentre);
}

void WindowDriver::hover(QPoint point) {
    QTest::mouseMove(window_.windowHandle(), point);
    QApplication::processEvents();
}

void WindowDriver::click(QPoint point, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    hover(point);
    QTest::mouseClick(window_.windowHandle(), button, modifiers, point);
    settle();
}

void WindowDriver::doubleClick(QPoint point) {
    hover(point);
    QTest::mouseDClick(window_.windowHandle(), Qt::LeftButton, {}, point);
    settle();
}

void WindowDriver::drag(QPoint from, QPoint to, const std::function<void()>& midway) {
    constexpr int kMoves = 6;
    hover(from);
    QTest::mousePress(window_.windowHandle(), Qt::LeftButton, {}, from);
    for (int i = 1; i <= kMoves; ++i) {
        hover(from + (to - from) * i / kMoves);
    }
    if (midway) {
        midway();
    }
    QTest::mouseRelease(window_.windowHandle(), Qt::LeftButton, {}, to);
    settle();
}

void WindowDriver::wheel(QPoint point, int notches, Qt::KeyboardModifiers modifiers) {
    QWheelEvent event(point, window_.mapToGlobal(point), {}, {0, notches * QWheelEvent::DefaultDeltasPerStep},
                      Qt::NoButton, modifiers, Qt::NoScrollPhase, false);
    QApplication::sendEvent(window_.windowHandle(), &event);
}

void WindowDriver::type(const QString& text) {
    for (const QChar character : text) {
        if (character == '\n' || character == '\t') {
            press(character == '\n' ? "Return" : "Tab");
        } else {
            QTest::sendKeyEvent(QTest::Click, window_.windowHandle(),
                                static_cast<Qt::Key>(character.toUpper().unicode()), character, {});
        }
    }
    settle();
}

void WindowDriver::press(const char* key, int times) {
    const QKeyCombination combination = QKeySequence(key)[0];
    for (int i = 0; i < times; ++i) {
        QTest::sendKeyEvent(QTest::Click, window_.windowHandle(), combination.key(),
                            combination.key() == Qt::Key_Space ? " " : "", combination.keyboardModifiers());
        settle();
    }
}

void WindowDriver::clickButton(const QString& text) {
    for (const QAbstractButton* button : window_.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->isEnabled() && button->text().startsWith(text)) {
            click(at(*button, QPoint(std::min(12, button->width() / 2), button->height() / 2)));
            return;
        }
    }
    throw std::runtime_error("no button " + text.toStdString());
}

void WindowDriver::clickTab(const QString& text) {
    for (const QTabBar* tabs : window_.findChildren<QTabBar*>()) {
        for (int i = 0; i < tabs->count() && tabs->isVisible(); ++i) {
            if (tabs->tabText(i).startsWith(text)) {
                click(at(*tabs, tabs->tabRect(i).center()));
                return;
            }
        }
    }
    throw std::runtime_error("no tab " + text.toStdString());
}

void WindowDriver::choose(const QString& text) {
    auto* popup = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QAction* item = itemIn(popup != nullptr ? popup->actions() : window_.menuBar()->actions(), text);
    if (item == nullptr) {
        throw std::runtime_error("no menu item " + text.toStdString());
    }
    if (popup != nullptr) {
        QTest::mouseClick(popup, Qt::LeftButton, {}, popup->actionGeometry(item).center());
    } else {
        item->trigger();
    }
    window_.activateWindow();
    settle();
}

void WindowDriver::onDialog(std::function<void(QWidget&)> answer) {
    auto* poll = new QTimer(&window_);
    QObject::connect(poll, &QTimer::timeout, &window_,
                     [this, poll, before = QApplication::activeModalWidget(), answer = std::move(answer)] {
                         if (QWidget* dialog = QApplication::activeModalWidget();
                             dialog != before && dialog != nullptr) {
                             poll->stop();
                             answer(*dialog);
                             window_.activateWindow();
                         }
                     });
    poll->start(5);
}

void WindowDriver::answerFileDialog(const QString& path) {
    onDialog([path](QWidget& dialog) {
        auto* name = dynamic_cast<QFileDialog&>(dialog).findChild<QLineEdit*>("fileNameEdit");
        name->setFocus();
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

} // namespace quintuple::test
