#include "app/shell/text_page.h"

#include "app/common/strings.h"
#include "app/grammar/live_diagram.h"
#include "app/grammar/source_editor.h"
#include "app/panels/tests_panel.h"
#include "app/shell/file_commands.h"
#include "app/ui/live_panel.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"
#include "core/base/text.h"

namespace quintuple {

TextPage::TextPage(Document content, const QString& name, const QString& directName, Preferences& preferences,
                   QWidget* parent)
    : EditorPage(std::move(content), name, preferences, parent), editor_(new SourceEditor(*document())),
      status_(paragraph()), showFault_(textButton(tr("Go There"))), statusLine_(boxed(row({status_, showFault_}))),
      diagram_(new LiveDiagram(directName, preferences)), tests_(new TestsPanel(*document(), preferences)) {
    status_->setObjectName("reading");
    status_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    status_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    status_->setMinimumHeight(showFault_->sizeHint().height()); // so that nothing jumps when the button comes
    setFocusProxy(editor_);
    connect(showFault_, &QToolButton::clicked, editor_, &SourceEditor::goToFault);
    connect(tests_, &TestsPanel::runRequested, this, &EditorPage::runWord);
}

void TextPage::follow(Reader reader, const QList<QWidget*>& views, const QString& advice) {
    reader_ = std::move(reader);
    views_ = views;
    advice_ = advice;
    connect(document(), &OpenDocument::changed, this, [this](OpenDocument::Changes changes) {
        if (changes.testFlag(OpenDocument::Language)) {
            reread();
        }
    });
    connect(&preferences(), &Preferences::notationChanged, this, &TextPage::reread);
    diagram_->setSource(ExpressionDocument());
    showNothing();
    reread();
}

PanZoomView* TextPage::view() {
    const QList<PictureView*> all = findChildren<PictureView*>();
    const auto shown = std::ranges::find_if(all, &QWidget::isVisible);
    return shown == all.end() ? diagram_ : *shown;
}

std::vector<Illustration> TextPage::illustrations() {
    return picturesShownIn(*this);
}

void TextPage::showStatus(const char* role, const QString& text, std::optional<Position> fault) {
    setRole(status_, role);
    status_->setText(text);
    showFault_->setVisible(fault.has_value());
    editor_->markFault(fault);
    for (QWidget* each : views_) {
        each->setEnabled(std::string_view(role) != "error");
    }
}

void TextPage::judgeNothing(const Message& reason) {
    tests_->setJudge([reason](const std::string&, Budget&) { return Judgement{std::nullopt, reason}; });
}

void TextPage::reread() {
    const Notation notation = preferences().notation();
    job_.cancel();
    if (trimmed(textOf(document()->content())->text).empty()) {
        showStatus("muted", preferences().respell(advice_));
        diagram_->setSource(ExpressionDocument());
        judgeNothing(Message::tr("Nothing is written yet."));
        showNothing();
        return;
    }
    job_.start([reader = reader_, content = document()->content(),
                notation](Budget& budget) { return reader(content, notation, budget); },
               [this, notation](const Reading& reading) {
                   showStatus(reading.warnings.empty() ? "" : "warning",
                              reading.warnings.empty() ? reading.remark
                                                       : withPlace(reading.warnings.front(), notation));
                   diagram_->setSource(document()->content());
                   reading.show();
               },
               [this, notation](const Message& problem) {
                   showStatus("error", withPlace(problem, notation),
                              problem.position().line == 0 ? std::nullopt : std::optional(problem.position()));
                   judgeNothing(Message::tr("The text has a mistake."));
               });
}

} // namespace quintuple
