#pragma once

#include "app/shell/editor_page.h"
#include "app/ui/job.h"

class QLabel;
class QToolButton;

namespace quintuple {

class LiveDiagram;
class SourceEditor;
class TestsPanel;

/// What the editors of expressions and grammars share: the text is read again after each edit, and a fault is shown
/// in place while the views keep what was last read, greyed out.
class TextPage : public EditorPage {
    Q_OBJECT

public:
    [[nodiscard]] PanZoomView* view() override;
    [[nodiscard]] std::vector<Illustration> illustrations() override;

protected:
    /// `directName` is what to call the automaton that the text gives without determinizing.
    TextPage(Document content, const QString& name, const QString& directName, Preferences& preferences,
             QWidget* parent);

    /// What was made of the text, to be shown on the interface thread.
    struct Reading {
        /// For the line below the editor.
        QString remark;
        Warnings warnings;
        std::function<void()> show;
    };
    /// Runs on a worker thread, so it must not touch the page. Throws Error for a faulty text.
    using Reader = std::function<Reading(const Document&, Notation, Budget&)>;

    /// Starts following the text. `views` are greyed out while it has a fault; `advice` shows while there is none of
    /// it.
    void follow(Reader reader, const QList<QWidget*>& views, const QString& advice);
    virtual void showNothing() = 0;

    [[nodiscard]] SourceEditor& editor() const { return *editor_; }
    [[nodiscard]] QWidget* statusLine() const { return statusLine_; }
    [[nodiscard]] LiveDiagram& diagram() const { return *diagram_; }
    [[nodiscard]] TestsPanel& tests() const { return *tests_; }

private:
    void reread();
    void showStatus(const char* role, const QString& text, std::optional<Position> fault = {});
    void judgeNothing(const Message& reason);

    SourceEditor* editor_;
    QLabel* status_;
    QToolButton* showFault_;
    QWidget* statusLine_;
    LiveDiagram* diagram_;
    TestsPanel* tests_;
    Reader reader_;
    QList<QWidget*> views_;
    QString advice_;
    Job job_{this};
};

} // namespace quintuple
