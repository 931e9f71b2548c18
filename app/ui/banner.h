#pragma once

#include <QTimer>
#include <QWidget>

#include <functional>
#include <vector>

class QHBoxLayout;
class QLabel;
class QPlainTextEdit;
class QProgressBar;
class QToolButton;

namespace quintuple {

/// A strip that says what happened or is happening, without stopping the user as a dialog would.
class Banner : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Information, Warning, Error };

    /// A button, which closes the banner before it acts.
    struct Choice {
        QString label;
        std::function<void()> action;
    };

    explicit Banner(QWidget* parent = nullptr);

    void say(Kind kind, const QString& text, const QStringList& details = {}, const std::vector<Choice>& choices = {});

    /// Appears only if the work lasts long enough to be noticed.
    void sayBusy(const QString& text, const std::function<void()>& cancel);

    /// Dismisses the banner, unless something else has been said since sayBusy().
    void endBusy();

    /// Dismisses news that needs no answer, once the user has moved on.
    void dropNews();

    /// Replaces the text of the busy banner.
    void setProgress(const QString& text);

    void dismiss();

    /// The text with its details, or nothing if the banner is not shown.
    [[nodiscard]] QString text() const;

private:
    void fill(Kind kind, const QString& text, const QStringList& details, const std::vector<Choice>& choices,
              bool busy);

    QToolButton* icon_;
    QLabel* text_;
    QPlainTextEdit* details_;
    QProgressBar* progress_;
    QHBoxLayout* buttons_;
    QToolButton* close_;
    QTimer delay_;
};

} // namespace quintuple
