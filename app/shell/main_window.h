#pragma once

#include "core/document/document.h"

#include <QMainWindow>
#include <QUndoGroup>

class QStackedWidget;
class QTabBar;

namespace quintuple {

class Banner;
class EditorPage;
class ExportCommands;
class FileCommands;
class Page;
class PracticeCommands;
class Preferences;
class SolutionCommands;
class WelcomePage;

/// The tabs and their pages. Menus are in menus.h, and what is done with files in file_commands.h.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Preferences& preferences);
    MainWindow(const MainWindow&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;
    ~MainWindow() override;

    [[nodiscard]] Preferences& preferences() const { return preferences_; }
    [[nodiscard]] FileCommands& files() const { return *files_; }
    [[nodiscard]] ExportCommands& exports() const { return *exports_; }
    [[nodiscard]] SolutionCommands& solutions() const { return *solutions_; }
    [[nodiscard]] PracticeCommands& practice() const { return *practice_; }
    [[nodiscard]] QUndoGroup& undoGroup() { return undoGroup_; }

    /// For news that is about no open page.
    [[nodiscard]] Banner& banner() const { return *banner_; }
    /// Takes over a strip that stays above the tabs, whichever is current.
    void addNotice(QWidget* notice);

    /// In the order of their tabs.
    [[nodiscard]] QList<Page*> pages() const;

    /// Null while the welcome page shows.
    [[nodiscard]] Page* currentPage() const;
    void setCurrentPage(Page* page);

    /// Takes the page over, and shows it in a new tab.
    void addPage(Page* page);

    /// A new tab with the editor for the document's kind. An exercise gets one for its answer, and an answer gets its
    /// exercise.
    Page* openDocument(const Document& content, const QString& name);
    /// The editor alone, for a document that is no exercise.
    EditorPage* openEditor(const Document& content, const QString& name);
    /// As openDocument(), under a name such as "Untitled 2".
    void openUntitled(const Document& content);
    /// There is at most one.
    void openCalculator();
    void openClipboard();

    /// Asks first if there is unsaved work. Returns false if the page stays.
    bool closePage(Page* page);

    /// Closes without asking.
    void removePage(Page* page);

    /// Goes `offset` tabs to the right, round the ends.
    void cyclePages(int offset);

signals:
    void currentPageChanged();
    /// A tab has come, gone or moved.
    void pagesChanged();
    /// All unsaved work has been saved or given up.
    void closed();
    /// The user has asked for a new window in place of this one, which has closed.
    void restartRequested();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] Page* pageAt(int index) const;
    void showCurrentPage();
    void refreshTitles();

    Preferences& preferences_;
    QUndoGroup undoGroup_;
    QTabBar* tabs_;
    QWidget* tabRow_ = nullptr;
    Banner* banner_;
    QStackedWidget* stack_;
    WelcomePage* welcome_ = nullptr;
    FileCommands* files_;
    ExportCommands* exports_;
    SolutionCommands* solutions_;
    PracticeCommands* practice_;
    int untitledCount_ = 0;
};

} // namespace quintuple
