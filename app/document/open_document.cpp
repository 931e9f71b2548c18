#include "app/document/open_document.h"

#include "app/common/files.h"
#include "core/document/edits.h"
#include "core/formats/json.h"

#include "core/base/text.h"
#include "core/formats/formats.h"
#include <QFileInfo>

namespace quintuple {

/// The only undo command: it swaps one whole value for another. Unchanged automata and names are shared between
/// the two, so a step costs little more than what it changed.
class SwapCommand : public QUndoCommand {
public:
    SwapCommand(OpenDocument& document, const QString& description, OpenDocument::Snapshot after, EditOptions options)
        : QUndoCommand(description), document_(document), before_{document.content_, document.selection_},
          after_(std::move(after)), options_(options) {}

    void undo() override { document_.restore(before_, options_.arranges); }
    void redo() override { document_.restore(after_, options_.arranges); }
    [[nodiscard]] int id() const override { return options_.mergeId; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = static_cast<const SwapCommand*>(other);
        if (next->before_.selection != after_.selection) {
            return false;
        }
        after_ = next->after_;
        setObsolete(*after_.content == *before_.content);
        return true;
    }

private:
    OpenDocument& document_;
    OpenDocument::Snapshot before_;
    OpenDocument::Snapshot after_;
    EditOptions options_;
};

namespace {

OpenDocument::Changes changesBetween(const Document& before, const Document& after) {
    OpenDocument::Changes changes;
    changes.setFlag(OpenDocument::Tests, baseOf(before).tests != baseOf(after).tests);
    const auto* first = std::get_if<AutomatonDocument>(&before);
    const auto* second = std::get_if<AutomatonDocument>(&after);
    if (first != nullptr && second != nullptr) {
        changes.setFlag(OpenDocument::Language, first->named() != second->named());
        changes.setFlag(OpenDocument::Geometry, first->drawing != second->drawing);
    } else {
        Document alike = before;
        baseOf(alike) = baseOf(after);
        changes.setFlag(OpenDocument::Language, alike != after);
    }
    return changes;
}

} // namespace

OpenDocument::OpenDocument(Document content, QString name)
    : content_(std::make_shared<const Document>(std::move(content))), name_(std::move(name)) {
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &OpenDocument::statusChanged);
}

OpenDocument::~OpenDocument() {
    // The stack clears itself as it goes, and nobody should hear of that.
    undoStack_.blockSignals(true);
}

void OpenDocument::push(const QString& description, Document next, Selection selection, EditOptions options) {
    if (const auto* after = std::get_if<AutomatonDocument>(&next)) {
        std::erase_if(selection.edges, [&](Edge edge) { return !edits::hasEdge(after->automaton, edge); });
    }
    if (next == *content_) {
        select(std::move(selection));
        return;
    }
    undoStack_.push(new SwapCommand(
        *this, description, {std::make_shared<const Document>(std::move(next)), std::move(selection)}, options));
}

void OpenDocument::restore(const Snapshot& snapshot, bool arranges) {
    Changes changes = changesBetween(*content_, *snapshot.content);
    changes.setFlag(Arranged, arranges);
    const bool selectionDiffers = selection_ != snapshot.selection;
    content_ = snapshot.content;
    selection_ = snapshot.selection;
    emit changed(changes);
    if (selectionDiffers) {
        emit selectionChanged();
    }
}

void OpenDocument::settle(Document content) {
    Q_ASSERT(undoStack_.count() == 0);
    restore({std::make_shared<const Document>(std::move(content)), selection_}, false);
}

void OpenDocument::select(Selection selection) {
    if (selection != selection_) {
        selection_ = std::move(selection);
        emit selectionChanged();
    }
}

void OpenDocument::setFile(const QString& path, bool savesInPlace) {
    path_ = QFileInfo(path).absoluteFilePath();
    savesInPlace_ = savesInPlace;
    emit fileSet();
    emit statusChanged();
}

bool OpenDocument::savesInPlace() const {
    // A plain text stays one only for as long as nothing else is kept with it.
    const std::optional<Format> named = formatOfFile(path_.toStdString());
    return savesInPlace_ && ((named != Format::Regex && named != Format::Grammar) || fitsPlainText(path_));
}

QString OpenDocument::name() const {
    return path_.isEmpty() ? name_ : QFileInfo(path_).fileName();
}

QString OpenDocument::baseName() const {
    return path_.isEmpty() ? name_ : QFileInfo(path_).completeBaseName();
}

bool OpenDocument::fitsPlainText(const QString& path) const {
    const TextDocument* text = textOf(*content_);
    const auto* expression = std::get_if<ExpressionDocument>(content_.get());
    return text != nullptr && text->tests.empty() && text->alphabet.empty() && !trimmed(text->text).empty() &&
           (expression == nullptr || expression->plus == PlusReading::Auto) &&
           formatOfFile(path.toStdString()) == (expression != nullptr ? Format::Regex : Format::Grammar);
}

std::function<void(Budget&)> OpenDocument::writerTo(const QString& path) const {
    return [path, content = content_, isPlain = fitsPlainText(path)](Budget& budget) {
        std::string bytes = isPlain ? textOf(*content)->text : writeJson(*content);
        if (!bytes.ends_with('\n')) {
            bytes += '\n';
        }
        budget.report(0); // the last moment to cancel
        writeFile(path, bytes);
    };
}

void OpenDocument::markSaved(const QString& path) {
    undoStack_.setClean();
    setFile(path, true);
}

} // namespace quintuple
