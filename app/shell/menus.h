#pragma once

#include "app/ui/page.h"
#include "core/base/notation.h"

#include <QKeySequence>
#include <QObject>

#include <functional>
#include <vector>

class QAction;
class QMenu;

namespace quintuple {

class MainWindow;

/// Builds the menu bar, and keeps each item enabled only while it would do something.
class Menus : public QObject {
    Q_OBJECT

public:
    explicit Menus(MainWindow& window);

    /// The ways to begin, for the welcome page: new documents, Open, and the exercises.
    [[nodiscard]] const QList<QAction*>& starters() const { return starters_; }
    [[nodiscard]] QAction* undoAction() const { return undo_; }
    [[nodiscard]] QAction* redoAction() const { return redo_; }

private:
    using Condition = std::function<bool(Page&)>;

    /// An item that acts on the current page, while there is one for which `applies` holds.
    QAction* add(QMenu* menu, const QString& text, const QList<QKeySequence>& keys, Condition applies,
                 std::function<void(Page&)> action);

    /// An item that acts on the language that the current page offers.
    QAction* addOnOperand(QMenu* menu, const QString& text, const char* key,
                          std::function<void(const Page::Operand&)> action);

    /// Keeps the λ in an item's text in the user's notation.
    void followNotation(QAction* item);

    /// An item that stands for a key which the focused widget handles itself.
    void addKeyItem(QMenu* menu, const QString& text, const QKeySequence& key);

    /// Two items, of which one is ticked, for a choice of notation.
    void addNotationChoice(QMenu* menu, bool Notation::*choice, const QString& whenFalse, const QString& whenTrue);

    void addFileMenu();
    void addRecentMenu(QMenu* menu);
    void addExportItems(QMenu* menu);
    void addLanguageMenu(QMenu* menu);
    void addEditMenu();
    void addViewMenu();
    void addRunMenu();
    void addConvertMenu();
    void addConstructions(QMenu* menu, bool withSteps);
    void addConversions(QMenu* menu, bool withSteps);
    void addCombineMenu();
    void addPracticeMenu();
    void addHelpMenu();
    void refresh();

    MainWindow& window_;
    QList<QAction*> starters_;
    QAction* undo_ = nullptr;
    QAction* redo_ = nullptr;
    std::vector<std::pair<QAction*, Condition>> conditions_;
    QList<QMetaObject::Connection> watches_;
};

} // namespace quintuple
