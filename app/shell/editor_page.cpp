#include "app/shell/editor_page.h"

#include "app/ui/widgets.h"

namespace quintuple {

EditorPage::EditorPage(Document content, const QString& name, Preferences& preferences, QWidget* parent)
    : Page(parent), preferences_(preferences), document_(std::move(content), name), layout_(column({&banner()})) {
    setLayout(layout_);
    connect(&document_, &OpenDocument::statusChanged, this, &Page::titleChanged);
}

EditorPage::~EditorPage() {
    deleteViews();
}

void EditorPage::deleteViews() {
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void EditorPage::setHeader(QWidget* header) {
    layout_->insertWidget(1, header);
}

void EditorPage::setBody(QWidget* body) {
    layout_->addWidget(body, 1);
}

} // namespace quintuple
