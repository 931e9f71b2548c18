#pragma once

#include "app/shell/examples.h"

#include <QScrollArea>

class QGridLayout;
class QHBoxLayout;

namespace quintuple {

class Preferences;

/// What the window shows while no tab is open.
class WelcomePage : public QScrollArea {
    Q_OBJECT

public:
    /// `starters` become the buttons at the top, the first of them the main one.
    WelcomePage(const QList<QAction*>& starters, Preferences& preferences, QWidget* parent = nullptr);

signals:
    void exampleChosen(const quintuple::Example& example);
    void fileChosen(const QString& path);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void listRecentFiles();

    Preferences& preferences_;
    QGridLayout* gallery_;
    QList<QWidget*> cards_;
    QWidget* recentBox_;
    QHBoxLayout* recent_;
};

} // namespace quintuple
