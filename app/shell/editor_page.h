#pragma once

#include "app/document/open_document.h"
#include "app/ui/page.h"
#include "app/worked/recipe.h"

class QVBoxLayout;

namespace quintuple {

class Preferences;

/// A page that edits one document, of whatever kind, and runs words on it.
class EditorPage : public Page {
    Q_OBJECT

public:
    EditorPage(Document content, const QString& name, Preferences& preferences, QWidget* parent);
    EditorPage(const EditorPage&) = delete;
    EditorPage& operator=(const EditorPage&) = delete;
    ~EditorPage() override;

    [[nodiscard]] QString title() const override { return document_.name(); }
    [[nodiscard]] OpenDocument* document() override { return &document_; }
    [[nodiscard]] std::optional<Operand> operand() const override {
        return Operand{document_.content(), document_.baseName()};
    }
    [[nodiscard]] bool hasSteps() const override { return true; }

    /// These bring their panel forward and put the cursor in it.
    virtual void focusWord() = 0;
    virtual void focusTests() = 0;
    virtual void runWord(const QString& word) = 0;

    /// Takes over a strip to show above the editor, such as the statement of an exercise.
    void setHeader(QWidget* header);

signals:
    /// Asks the window for the result of a recipe, in a tab of its own.
    void resultRequested(const quintuple::Recipe& recipe);

protected:
    [[nodiscard]] Preferences& preferences() const { return preferences_; }
    /// The editor itself, below the banner.
    void setBody(QWidget* body);
    /// For a subclass whose views watch its members, and so must go before those do.
    void deleteViews();

private:
    Preferences& preferences_;
    OpenDocument document_;
    QVBoxLayout* layout_;
};

} // namespace quintuple
