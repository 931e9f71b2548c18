#include "app/ui/inline_editor.h"

#include "app/common/strings.h"
#include "app/ui/theme.h"
#include "app/ui/widgets.h"
#include "core/base/error.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScopedValueRollback>

namespace quintuple {

InlineEditor::InlineEditor(QWidget* host) : QObject(host), host_(host) {}

void InlineEditor::open(Request request) {
    finish();
    request_ = std::move(request);
    const auto edited = [this] {
        const QString remark = request_.remarkOn ? request_.remarkOn(text()) : QString();
        showRemark(remark.isEmpty() ? request_.hint : remark, false);
    };
    if (request_.multiline) {
        auto* area = new QPlainTextEdit(request_.text, host_);
        area->setPlaceholderText(request_.placeholder);
        area->document()->setDocumentMargin(1);
        area->moveCursor(QTextCursor::End);
        connect(area, &QPlainTextEdit::textChanged, this, edited);
        field_ = area;
    } else {
        auto* line = new QLineEdit(request_.text, host_);
        line->setPlaceholderText(request_.placeholder);
        line->setAlignment(Qt::AlignCenter);
        line->setFont(scaledFont(line->font(), 1.1));
        if (request_.selectAll) {
            line->selectAll();
        }
        connect(line, &QLineEdit::textEdited, this, edited);
        field_ = line;
    }
    field_->setObjectName("inlineEditor");
    field_->installEventFilter(this);
    field_->show();
    field_->setFocus();
    edited();
}

QString InlineEditor::text() const {
    const auto* line = qobject_cast<QLineEdit*>(field_);
    return line != nullptr ? line->text() : static_cast<QPlainTextEdit*>(field_)->toPlainText();
}

void InlineEditor::reposition() {
    if (!isOpen()) {
        return;
    }
    const QRect place = request_.place();
    const QFontMetrics metrics = field_->fontMetrics();
    QRect rect = place;
    if (request_.multiline) {
        rect.setSize({300, std::max(metrics.lineSpacing() * 2,
                                    metrics.boundingRect({0, 0, 276, 1000}, Qt::TextWordWrap, text() + ' ').height()) +
                               22});
    } else {
        rect.setSize(
            QSize(std::min(metrics.horizontalAdvance(text()) + 40, host_->width()), field_->sizeHint().height())
                .expandedTo(place.size()));
        rect.moveCenter(place.center());
    }
    const auto keepInside = [](QRect& inner, const QRect& outer) {
        inner.moveLeft(std::max(outer.left(), std::min(inner.left(), outer.right() + 1 - inner.width())));
        inner.moveTop(std::max(outer.top(), std::min(inner.top(), outer.bottom() + 1 - inner.height())));
    };
    keepInside(rect, host_->rect());
    field_->setGeometry(rect);
    if (remark_) {
        QRect note({}, remark_->size());
        note.moveCenter(rect.center());
        // Above, where it hides neither the edge that is being labelled nor the rows of a table.
        note.moveTop(rect.top() > note.height() + 6 ? rect.top() - 5 - note.height() : rect.bottom() + 6);
        keepInside(note, host_->rect());
        remark_->setGeometry(note);
    }
}

void InlineEditor::showRemark(const QString& text, bool isProblem) {
    delete remark_;
    setRole(field_, isProblem ? "error" : "");
    if (!text.isEmpty()) {
        remark_ = plainLabel(text);
        remark_->setObjectName(isProblem ? "problem" : "hint");
        remark_->setParent(host_);
        remark_->setAttribute(Qt::WA_TransparentForMouseEvents);
        remark_->ensurePolished();
        const int width = std::min({remark_->sizeHint().width() + 2, 380, host_->width()});
        remark_->setWordWrap(true);
        remark_->resize(width, remark_->heightForWidth(width));
        remark_->show();
    }
    reposition();
}

bool InlineEditor::tryAccept(int key) {
    try {
        const QScopedValueRollback guard(accepting_, true);
        request_.accept(text());
    } catch (const InputError& error) {
        showRemark(toQt(error.message()), true);
        return false;
    }
    close(key);
    return true;
}

void InlineEditor::finish() {
    if (isOpen() && !accepting_ && ((request_.emptyNeedsEnter && text().isEmpty()) || !tryAccept(0))) {
        close(0);
    }
}

void InlineEditor::close(int key) {
    // Accepting changes the document, and whoever hears of that may ask to cancel.
    if (!isOpen() || accepting_) {
        return;
    }
    QWidget* field = std::exchange(field_, nullptr);
    field->removeEventFilter(this);
    if (field->hasFocus()) {
        host_->setFocus();
    }
    field->hide();
    field->setObjectName({});
    field->deleteLater();
    delete remark_;
    if (const auto closed = std::exchange(request_, {}).closed) {
        closed(key);
    }
}

bool InlineEditor::handleKey(const QKeyEvent& event) {
    const int key = event.key();
    const bool isEnter = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (key == Qt::Key_Escape) {
        cancel();
    } else if (isEnter && request_.multiline && event.modifiers().testFlag(Qt::ShiftModifier)) {
        static_cast<QPlainTextEdit*>(field_)->insertPlainText("\n");
    } else if (isEnter || key == Qt::Key_Tab || key == Qt::Key_Backtab ||
               (!request_.multiline && (key == Qt::Key_Down || key == Qt::Key_Up))) {
        tryAccept(key);
    } else {
        return false;
    }
    return true;
}

bool InlineEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::KeyPress) {
        return handleKey(*static_cast<QKeyEvent*>(event));
    }
    if (event->type() == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason) {
            finish();
        }
    }
    return false;
}

} // namespace quintuple
