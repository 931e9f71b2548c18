#pragma once

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace quintuple {

/// The pages of docs/, which are installed with the program.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself when it is closed.
    explicit ManualWindow(QWidget* parent);

private:
    void showPage(const QString& file);
    void follow(const QUrl& link);

    QListWidget* contents_;
    QTextBrowser* page_;
};

} // namespace quintuple
