#include "app/grammar/source_editor.h"
#include "app/common/strings.h"
#include "app/document/open_document.h"
#include "app/ui/theme.h"
#include "app/ui/widgets.h"
#include "core/base/text.h"
#include "core/grammar/syntax.h"
#include "core/regex/parser.h"
#include <QAbstractTextDocumentLayout>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QTextBlock>
#include <QTextLayout>
#include <map>

namespace quintuple {

namespace {

QColor colorOf(Token::Role role) {
    const Colors& colors = Colors::current();
    switch (role) {
    case Token::Role::Nonterminal: return colors.accent;
    case Token::Role::Operator: return colors.active;
    case Token::Role::Constant: return colors.good;
    case Token::Role::Bracket: return colors.muted;
    case Token::Role::Comment: return colors.faint;
    case Token::Role::Terminal: break;
    }
    return colors.ink;
}

/// The place in `line` that lies `count` characters after `start`.
int skipped(const QString& line, int start, std::size_t count) {
    for (; count > 0 && start < line.size(); --count) {
        start += line[start].isHighSurrogate() ? 2 : 1;
    }
    return start;
}

bool isHistoryKey(const QKeyEvent& event) {
    return event.matches(QKeySequence::Undo) || event.matches(QKeySequence::Redo);
}

} // namespace

SourceEditor::SourceEditor(OpenDocument& document, QWidget* parent) : QPlainTextEdit(parent), document_(document) {
    QFont face = scaledFont(font(), 1.4);
    face.setFamilies({"DejaVu Sans Mono", "monospace"});
    face.setStyleHint(QFont::Monospace);
    setFont(face);
    setObjectName("source");
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setWordWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    follow();
    connect(this, &QPlainTextEdit::textChanged, this, &SourceEditor::store);
    connect(&document, &OpenDocument::changed, this, &SourceEditor::follow);
}

void SourceEditor::setShownLines(int least, int most) {
    const auto fitHeight = [=, this] {
        const int lines =
            std::clamp(qRound(document()->size().height()), least, most); // a plain text's height is in lines
        setFixedHeight(lines * fontMetrics().lineSpacing() + 24);
    };
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this, fitHeight);
    fitHeight();
}

void SourceEditor::store() {
    constexpr int kPauseMs = 900;
    if (isFollowing_) {
        return;
    }
    burst_ += sinceTyping_.isValid() && sinceTyping_.elapsed() < kPauseMs ? 0 : 1;
    sinceTyping_.start();
    document_.edit<TextDocument>(
        tr("Typing"),
        [this](TextDocument& content, Selection&) { content.text = normalized(toPlainText().toStdString()); },
        {.mergeId = burst_});
}

void SourceEditor::follow() {
    const QString wanted = toQt(textOf(document_.content())->text);
    if (const QString shown = toPlainText(); shown != wanted) {
        // Only what differs is replaced, which leaves the cursor at the change.
        const auto head = std::ranges::mismatch(shown, wanted).in1 - shown.begin();
        const auto tail =
            std::mismatch(shown.rbegin(), shown.rend() - head, wanted.rbegin(), wanted.rend() - head).first -
            shown.rbegin();
        QTextCursor cursor = textCursor();
        cursor.setPosition(static_cast<int>(head));
        cursor.setPosition(static_cast<int>(shown.size() - tail), QTextCursor::KeepAnchor);
        isFollowing_ = true;
        cursor.insertText(wanted.mid(head, wanted.size() - head - tail));
        isFollowing_ = false;
        setTextCursor(cursor);
        sinceTyping_.invalidate();
    }
    colour();
}

QTextCursor SourceEditor::cursorOver(Position position, std::size_t length) const {
    const QTextBlock block =
        document()->findBlockByNumber(std::clamp(static_cast<int>(position.line), 1, blockCount()) - 1);
    const QString line = block.text();
    const int start = skipped(line, 0, std::max<std::size_t>(position.column, 1) - 1);
    QTextCursor cursor(block);
    cursor.setPosition(block.position() + std::max(0, std::min(start, static_cast<int>(line.size()) - 1)));
    cursor.setPosition(block.position() + skipped(line, start, length), QTextCursor::KeepAnchor);
    return cursor;
}

void SourceEditor::colour() {
    constexpr std::size_t kMostColouredBytes = 6000;
    const std::string_view text = std::string_view(textOf(document_.content())->text).substr(0, kMostColouredBytes);
    std::map<int, QList<QTextLayout::FormatRange>> byLine;
    for (const Token& token :
         std::holds_alternative<GrammarDocument>(document_.content()) ? grammarTokens(text) : regexTokens(text)) {
        const QTextCursor cursor = cursorOver(token.position, token.length);
        QTextCharFormat format;
        format.setForeground(colorOf(token.role));
        byLine[cursor.blockNumber()].append({cursor.selectionStart() - cursor.block().position(),
                                             cursor.selectionEnd() - cursor.selectionStart(), format});
    }
    const QScopedValueRollback guard(isFollowing_, true); // Qt reports new colours as a change of text
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        if (const auto& formats = byLine[block.blockNumber()]; formats != block.layout()->formats()) {
            block.layout()->setFormats(formats);
            document()->markContentsDirty(block.position(), block.length());
        }
    }
    QList<QTextEdit::ExtraSelection> marks;
    if (fault_) {
        marks.append({cursorOver(*fault_, 1), {}});
        QTextCharFormat& format = marks.last().format;
        format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        format.setUnderlineColor(Colors::current().bad);
        format.setForeground(Colors::current().bad);
        format.setBackground(Colors::current().badSoft);
    }
    setExtraSelections(marks);
}

void SourceEditor::markFault(std::optional<Position> position) {
    if (std::exchange(fault_, position) != position) {
        colour();
    }
}

void SourceEditor::goToFault() {
    if (fault_) {
        setTextCursor(cursorOver(*fault_, 1));
    }
    setFocus();
}

QWidget* SourceEditor::paletteOf(const QList<std::pair<QString, QString>>& signs) {
    QHBoxLayout* layout = row({}, {}, 2);
    for (const auto& [sign, meaning] : signs) {
        QToolButton* button = textButton(sign.trimmed());
        button->setFont(scaledFont(font(), 0.9));
        button->setToolTip(plainToolTip(meaning));
        button->setAccessibleName(meaning);
        connect(button, &QToolButton::clicked, this, [this, text = sign] {
            insertPlainText(text);
            setFocus();
        });
        layout->addWidget(button);
    }
    return boxed(layout);
}

bool SourceEditor::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && isHistoryKey(*static_cast<QKeyEvent*>(event))) {
        event->ignore(); // the window's Undo and Redo take it
        return true;
    }
    if (event->type() == QEvent::PaletteChange) {
        colour();
    }
    return QPlainTextEdit::event(event);
}

void SourceEditor::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        if (std::holds_alternative<ExpressionDocument>(document_.content())) {
            return; // an expression has no use for lines
        }
        sinceTyping_.invalidate();
    }
    QPlainTextEdit::keyPressEvent(event);
}

} // namespace quintuple
