#pragma once

#include <QFrame>
#include <QPointer>

#include <functional>

class QLabel;

namespace quintuple {

/// Text typed in place over another widget. Enter or a click elsewhere accepts it, Esc leaves all as it was, and
/// text that is refused stays open with the reason beside it.
class InlineEditor : public QObject {
    Q_OBJECT

public:
    struct Request {
        QString text;
        QString placeholder;
        /// A line of help beside the field.
        QString hint;
        /// If set, what to say instead about the text so far; nothing for `hint`.
        std::function<QString(const QString&)> remarkOn;
        /// Whether a click elsewhere drops an empty text, which then only Enter accepts.
        bool emptyNeedsEnter = false;
        /// Whether typing replaces `text`, or follows it.
        bool selectAll = true;
        /// Shift+Enter starts a new line, and the field hangs from its top left corner.
        bool multiline = false;
        /// Where the field is, in the host's coordinates. It grows from there to hold its text.
        std::function<QRect()> place;
        /// Throws InputError to refuse the text.
        std::function<void(const QString&)> accept;
        /// Called after either ending, with the key that caused it or 0.
        std::function<void(int key)> closed;
    };

    /// The field and its hint are children of `host`.
    explicit InlineEditor(QWidget* host);

    void open(Request request);
    [[nodiscard]] bool isOpen() const { return field_ != nullptr; }

    /// Accepts the text, or if that is refused, drops it.
    void finish();
    void cancel() { close(Qt::Key_Escape); }

    /// Follows `place`, after the host has scrolled.
    void reposition();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QString text() const;
    bool tryAccept(int key);
    void close(int key);
    void showRemark(const QString& text, bool isProblem);
    bool handleKey(const QKeyEvent& event);

    QWidget* host_;
    QWidget* field_ = nullptr;
    QPointer<QLabel> remark_;
    Request request_;
    bool accepting_ = false;
};

} // namespace quintuple
