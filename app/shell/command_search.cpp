#include "app/shell/command_search.h"

#include "app/ui/theme.h"
#include "app/ui/widgets.h"
#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenu>
#include <QMenuBar>
#include <QRegularExpression>
#include <QTreeWidget>

namespace quintuple {
namespace {

/// So that "minimo" finds "mínimo", and "lambda" finds λ.
QString searchable(const QString& text) {
    static const QRegularExpression kAccents(R"(\p{Mn})");
    return text.normalized(QString::NormalizationForm_D)
        .remove(kAccents)
        .toCaseFolded()
        .replace("λ", "lambda")
        .replace("ε", "epsilon");
}

} // namespace

void CommandSearch::runIn(QMainWindow& window) {
    QAction* chosen = nullptr;
    if (CommandSearch dialog(window); dialog.exec() == Accepted) {
        chosen = dialog.actions_.value(dialog.list_->currentIndex().row());
    }
    if (chosen != nullptr) {
        chosen->trigger();
    }
}

CommandSearch::CommandSearch(QMainWindow& window) : QDialog(&window), query_(new QLineEdit), list_(new QTreeWidget) {
    setWindowTitle(tr("Search for a Command"));
    query_->setPlaceholderText(tr("Type a few letters of a command"));
    query_->setAccessibleName(windowTitle());
    query_->installEventFilter(this);
    list_->setAccessibleName(tr("Commands"));
    list_->setColumnCount(3);
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (const QAction* title : window.menuBar()->actions()) {
        collect(*title->menu(), title->iconText());
    }
    setLayout(column({query_, list_}, {12, 12, 12, 12}, 8));
    resize(fontMetrics().height() * 46, fontMetrics().height() * 25);

    connect(query_, &QLineEdit::textChanged, this, &CommandSearch::filter);
    connect(query_, &QLineEdit::returnPressed, this, [this] {
        if (list_->currentItem() != nullptr) {
            accept();
        }
    });
    connect(list_, &QTreeWidget::itemClicked, this, &QDialog::accept);
    filter();
}

void CommandSearch::collect(const QMenu& menu, const QString& path) {
    for (QAction* action : menu.actions()) {
        if (!action->isEnabled() || action->isSeparator()) {
            continue;
        }
        if (action->menu() != nullptr) {
            collect(*action->menu(), path + " › " + action->iconText());
            continue;
        }
        auto* item = new QTreeWidgetItem(
            list_, {action->iconText(), path, action->shortcut().toString(QKeySequence::NativeText)});
        item->setSizeHint(0, {0, fontMetrics().height() + 10});
        item->setForeground(1, Colors::current().muted);
        item->setForeground(2, Colors::current().muted);
        actions_ << action;
    }
}

void CommandSearch::filter() {
    const QStringList words = searchable(query_->text()).split(' ', Qt::SkipEmptyParts);
    QTreeWidgetItem* first = nullptr;
    QTreeWidgetItem* firstByName = nullptr;
    for (int row = list_->topLevelItemCount() - 1; row >= 0; --row) {
        QTreeWidgetItem* item = list_->topLevelItem(row);
        const QString text = searchable(item->text(0) + ' ' + item->text(1));
        item->setHidden(!std::ranges::all_of(words, [&](const QString& word) { return text.contains(word); }));
        if (!item->isHidden()) {
            first = item;
            firstByName = text.startsWith(words.value(0)) ? item : firstByName;
        }
    }
    list_->setCurrentItem(firstByName != nullptr ? firstByName : first);
}

bool CommandSearch::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    return (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown) &&
           QApplication::sendEvent(list_, event);
}

} // namespace quintuple
