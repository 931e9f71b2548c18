#pragma once

#include "core/base/message.h"
#include <QElapsedTimer>
#include <QPlainTextEdit>

namespace quintuple {

class OpenDocument;

/// The text of an expression or a grammar, coloured, with its fault underlined. Typing goes into the document's
/// undo history, a burst at a time.
class SourceEditor : public QPlainTextEdit {
    Q_OBJECT
public:
    explicit SourceEditor(OpenDocument& document, QWidget* parent = nullptr);

    /// Makes the editor as tall as its text, within these bounds.
    void setShownLines(int least, int most);

    /// Underlines what stands at `position`; with none, nothing.
    void markFault(std::optional<Position> position);
    void goToFault();
    /// A row of buttons that type these signs, each with its explanation.
    [[nodiscard]] QWidget* paletteOf(const QList<std::pair<QString, QString>>& signs);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void store();
    void follow();
    void colour();
    [[nodiscard]] QTextCursor cursorOver(Position position, std::size_t length) const;

    OpenDocument& document_;
    std::optional<Position> fault_;
    QElapsedTimer sinceTyping_;
    int burst_ = 0;
    bool isFollowing_ = false;
};

} // namespace quintuple
