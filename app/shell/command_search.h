#pragma once

#include <QDialog>

class QLineEdit;
class QMainWindow;
class QMenu;
class QTreeWidget;

namespace quintuple {

/// Finds an item of the menus by some words of its name.
class CommandSearch : public QDialog {
    Q_OBJECT

public:
    /// Asks, and triggers what is chosen.
    static void runIn(QMainWindow& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    explicit CommandSearch(QMainWindow& window);

    void collect(const QMenu& menu, const QString& path);
    void filter();

    QLineEdit* query_;
    QTreeWidget* list_;
    QList<QAction*> actions_;
};

} // namespace quintuple
