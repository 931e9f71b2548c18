#pragma once

#include "core/base/budget.h"
#include "core/document/document.h"

#include <QObject>
#include <QUndoStack>

#include <functional>
#include <memory>

namespace quintuple {

struct EditOptions {
    /// Consecutive edits with the same id and selection are one undo step. -1 merges with nothing.
    int mergeId = -1;
    bool arranges = false;
};

/// A document in a tab: its content, its file, its selection and its undo history. Views keep no copy of the
/// content. They read it here, change it through edit(), and redraw on changed().
class OpenDocument : public QObject {
    Q_OBJECT

public:
    enum Change {
        Language = 1, ///< The states, their names, the transitions, the alphabet or the text.
        Geometry = 2, ///< Positions, shapes or notes.
        Tests = 4,
        Arranged = 8, ///< With Geometry: a layout, which is worth animating.
    };
    Q_DECLARE_FLAGS(Changes, Change)

    /// `name` is shown until there is a file.
    OpenDocument(Document content, QString name);
    OpenDocument(const OpenDocument&) = delete;
    OpenDocument& operator=(const OpenDocument&) = delete;
    ~OpenDocument() override;

    [[nodiscard]] const Document& content() const { return *content_; }
    /// The same, to keep: it never changes, and is the same pointer until the next edit.
    [[nodiscard]] std::shared_ptr<const Document> snapshot() const { return content_; }
    [[nodiscard]] const AutomatonDocument& automaton() const { return std::get<AutomatonDocument>(*content_); }

    /// Runs `change(content, selection)` on copies, and makes the outcome one undo step if anything differs.
    /// If `change` throws, nothing has happened.
    template <class Kind = AutomatonDocument, class Function>
    void edit(const QString& description, Function change, EditOptions options = {}) {
        Document next = *content_;
        Selection selection = selection_;
        if constexpr (std::is_same_v<Kind, DocumentBase>) {
            change(baseOf(next), selection);
        } else if constexpr (std::is_same_v<Kind, TextDocument>) {
            change(*textOf(next), selection);
        } else if constexpr (std::is_same_v<Kind, Document>) {
            change(next, selection);
        } else {
            change(std::get<Kind>(next), selection);
        }
        push(description, std::move(next), std::move(selection), options);
    }

    /// Replaces the content outside the undo history, which must be empty: for the first layout of a file, or a derived
    /// automaton.
    void settle(Document content);

    [[nodiscard]] const Selection& selection() const { return selection_; }
    void select(Selection selection);

    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }
    [[nodiscard]] bool isModified() const { return !undoStack_.isClean(); }

    /// The file that it came from or was last saved to, if any.
    [[nodiscard]] const QString& path() const { return path_; }

    /// Whether Save may write to path(). It never overwrites a file of another format.
    [[nodiscard]] bool savesInPlace() const;
    void setFile(const QString& path, bool savesInPlace);

    [[nodiscard]] QString name() const;

    /// name() without its extension.
    [[nodiscard]] QString baseName() const;

    /// What writes the present content to `path` atomically, on any thread: a `.quintuple` file, or plain text if the
    /// name is that
    /// of an expression or grammar like this. It throws Error if it fails, and otherwise markSaved() is to follow.
    [[nodiscard]] std::function<void(Budget&)> writerTo(const QString& path) const;
    void markSaved(const QString& path);
    /// Whether a file of this name would hold all of the document as plain text.
    [[nodiscard]] bool fitsPlainText(const QString& path) const;

signals:
    void changed(quintuple::OpenDocument::Changes changes);
    void selectionChanged();

    /// The name or isModified() has changed.
    void statusChanged();
    /// The content is now that of the file at path().
    void fileSet();

private:
    friend class SwapCommand;

    struct Snapshot {
        std::shared_ptr<const Document> content;
        Selection selection;
    };

    void push(const QString& description, Document next, Selection selection, EditOptions options);
    void restore(const Snapshot& snapshot, bool arranges);

    std::shared_ptr<const Document> content_;
    Selection selection_;
    QString name_;
    QString path_;
    bool savesInPlace_ = false;
    QUndoStack undoStack_;
};

Q_DECLARE_OPERATORS_FOR_FLAGS(OpenDocument::Changes)

} // namespace quintuple
