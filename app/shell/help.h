#pragma once

#include <QCoreApplication>

namespace quintuple {

class MainWindow;

/// The dialogs of the Help menu.
class Help {
    Q_DECLARE_TR_FUNCTIONS(Help)

public:
    /// What the mouse does, then the shortcut of every menu item that has one.
    static void showGestures(MainWindow& window);
    static void showAbout(MainWindow& window);
};

} // namespace quintuple
