#include "app/shell/menus.h"

#include "app/canvas/canvas_commands.h"
#include "app/common/strings.h"
#include "app/shell/automaton_page.h"
#include "app/shell/examples.h"
#include "app/shell/file_commands.h"
#include "app/shell/help.h"
#include "app/shell/main_window.h"
#include "app/ui/icons.h"
#include "app/ui/preferences.h"
#include "app/ui/step_controls.h"
#include "app/ui/widgets.h"
#include "app/worked/worked_page.h"

#include "app/shell/command_search.h"
#include "app/shell/export_commands.h"
#include "app/shell/manual_window.h"
#include "app/ui/large_type.h"
#include <QActionGroup>
#include <QApplication>
#include <QDir>
#include <QKeyEvent>
#include <QMenuBar>

namespace quintuple {

namespace {

bool anyPage(Page& /*page*/) {
    return true;
}
bool hasDocument(Page& page) {
    return page.document() != nullptr;
}
bool hasView(Page& page) {
    return page.view() != nullptr;
}
bool isAutomaton(Page& page) {
    return qobject_cast<AutomatonPage*>(&page) != nullptr;
}
bool isEditor(Page& page) {
    return qobject_cast<EditorPage*>(&page) != nullptr;
}

bool isWorked(Page& page) {
    return qobject_cast<WorkedPage*>(&page) != nullptr;
}
bool hasStates(Page& page) {
    return isAutomaton(page) && page.document()->automaton().automaton.stateCount() > 0;
}
bool hasSelectedStates(Page& page) {
    return isAutomaton(page) && !page.document()->selection().states.empty();
}

AutomatonPage& editorOf(Page& page) {
    return static_cast<AutomatonPage&>(page);
}
CanvasCommands& drawingOf(Page& page) {
    return editorOf(page).canvas().commands();
}

QList<QKeySequence> keys(std::initializer_list<const char*> spellings) {
    QList<QKeySequence> sequences;
    for (const char* spelling : spellings) {
        sequences << QKeySequence(spelling);
    }
    return sequences;
}

} // namespace

Menus::Menus(MainWindow& window) : QObject(&window), window_(window) {
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addRunMenu();
    addConvertMenu();
    addCombineMenu();
    addPracticeMenu();
    addHelpMenu();
    connect(&window, &MainWindow::currentPageChanged, this, [this] {
        for (const QMetaObject::Connection& watch : std::exchange(watches_, {})) {
            disconnect(watch);
        }
        if (Page* page = window_.currentPage(); page != nullptr && hasDocument(*page)) {
            watches_ << connect(page->document(), &OpenDocument::changed, this, &Menus::refresh)
                     << connect(page->document(), &OpenDocument::selectionChanged, this, &Menus::refresh);
        } else if (page != nullptr) {
            watches_ << connect(page, &Page::titleChanged, this, &Menus::refresh); // it has new content
        }
        refresh();
    });
}

void Menus::refresh() {
    Page* page = window_.currentPage();
    for (const auto& [action, applies] : conditions_) {
        action->setEnabled(page != nullptr && applies(*page));
    }
}

QAction* Menus::add(QMenu* menu, const QString& text, const QList<QKeySequence>& keys, Condition applies,
                    std::function<void(Page&)> action) {
    QAction* item = menu->addAction(text, this, [this, action = std::move(action)] { action(*window_.currentPage()); });
    item->setShortcuts(keys);
    conditions_.emplace_back(item, std::move(applies));
    return item;
}

void Menus::addKeyItem(QMenu* menu, const QString& text, const QKeySequence& key) {
    QAction* item = add(menu, text, {key}, key == QKeySequence("Ctrl+C") ? anyPage : hasDocument,
                        [combination = key[0]](Page& page) {
                            QKeyEvent press(QEvent::KeyPress, combination.key(), combination.keyboardModifiers());
                            QApplication::sendEvent(page.focusWidget() == nullptr ? &page : page.focusWidget(), &press);
                        });
    item->setShortcutContext(Qt::WidgetShortcut); // shown, but never taken from the focused widget
}

void Menus::addFileMenu() {
    FileCommands& files = window_.files();
    QMenu* menu = window_.menuBar()->addMenu(tr("&File"));
    const auto addNew = [&](const QString& text, const char* key, const Document& blank) {
        starters_ << menu->addAction(text, QKeySequence(key), this, [this, blank] { window_.openUntitled(blank); });
    };
    addNew(tr("&New Automaton"), "Ctrl+N", AutomatonDocument());
    addNew(tr("New Express&ion"), "Ctrl+Shift+E", ExpressionDocument());
    addNew(tr("New &Grammar"), "Ctrl+Shift+G", GrammarDocument());
    menu->addAction(tr("New from Clip&board"), QKeySequence("Ctrl+Shift+V"), &window_, &MainWindow::openClipboard);
    starters_ << menu->addAction(tr("&Open…"), QKeySequence::Open, &files, &FileCommands::askAndOpen);
    addRecentMenu(menu->addMenu(tr("Open &Recent")));
    QMenu* examples = menu->addMenu(tr("Open E&xample"));
    for (const Example& example : Example::all()) {
        examples->addAction(example.title, this,
                            [this, example] { window_.openDocument(example.load(), example.title); });
    }
    menu->addSeparator();
    add(menu, tr("&Save"), {QKeySequence::Save}, hasDocument, [&files](Page& page) { files.save(page); });
    add(menu, tr("Save &As…"), keys({"Ctrl+Shift+S"}), hasDocument, [&files](Page& page) { files.saveAs(page); });
    addExportItems(menu);
    menu->addSeparator();
    add(menu, tr("&Close Tab"), keys({"Ctrl+W"}), anyPage, [this](Page& page) { window_.closePage(&page); });
    menu->addAction(tr("&Quit"), QKeySequence("Ctrl+Q"), &window_, &QWidget::close);
}

void Menus::addExportItems(QMenu* menu) {
    ExportCommands& commands = window_.exports();
    QMenu* exports = menu->addMenu(tr("&Export"));
    conditions_.emplace_back(exports->menuAction(), anyPage);
    add(exports, tr("&Picture…"), keys({"Ctrl+Shift+P"}), hasView,
        [&commands](Page& page) { commands.exportPicture(page); });
    exports->addSeparator();
    for (const FormatInfo& info : allFormats()) {
        if (info.format != Format::Json && info.writable) {
            add(
                exports, tr("%1…").arg(withoutMnemonics(toQt(info.description))), {},
                [](Page& page) { return page.operand().has_value(); },
                [&commands, format = info.format](Page& page) { commands.exportAs(page, format); });
        }
    }
    exports->addSeparator();
    add(exports, tr("Worked solution as %1…").arg("PDF"), {}, isWorked,
        [&commands](Page& page) { commands.exportSolutionAsPdf(static_cast<WorkedPage&>(page)); });
    for (const StepsFormatInfo& info : stepsFormats()) {
        add(exports, tr("Worked solution as %1…").arg(info.name), {}, isWorked,
            [&commands, format = info.format](Page& page) {
                commands.exportSolution(static_cast<WorkedPage&>(page), format);
            });
    }
    add(menu, tr("&Print…"), {QKeySequence::Print}, hasView, [&commands](Page& page) { commands.print(page); });
}

void Menus::addRecentMenu(QMenu* menu) {
    const auto fill = [this, menu] {
        menu->clear();
        const QStringList paths = window_.preferences().recentFiles();
        for (const QString& path : paths) {
            const QString text = menu->fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideLeft, 480);
            menu->addAction(withoutMnemonics(text), this, [this, path] { window_.files().open({path}); });
        }
        menu->addSeparator();
        menu->addAction(tr("&Clear This List"), this, [this] { window_.preferences().setRecentFiles({}); });
        menu->setEnabled(!paths.isEmpty());
    };
    // Queued, since the list changes while one of its items is still at work.
    connect(&window_.preferences(), &Preferences::recentFilesChanged, this, fill, Qt::QueuedConnection);
    fill();
}

void Menus::addEditMenu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&Edit"));
    undo_ = window_.undoGroup().createUndoAction(this, tr("&Undo"));
    redo_ = window_.undoGroup().createRedoAction(this, tr("&Redo"));
    undo_->setShortcut(QKeySequence("Ctrl+Z"));
    redo_->setShortcuts(keys({"Ctrl+Shift+Z", "Ctrl+Y"}));
    undo_->setIcon(icon("undo"));
    redo_->setIcon(icon("redo"));
    for (QAction* action : {undo_, redo_}) {
        action->setIconVisibleInMenu(false);
        menu->addAction(action);
    }
    menu->addSeparator();
    addKeyItem(menu, tr("Cu&t"), QKeySequence("Ctrl+X"));
    addKeyItem(menu, tr("&Copy"), QKeySequence("Ctrl+C"));
    add(menu, tr("Copy as Picture"), keys({"Ctrl+Shift+C"}), hasView,
        [this](Page& page) { window_.exports().copyPictureOf(page); });
    addKeyItem(menu, tr("&Paste"), QKeySequence("Ctrl+V"));
    addKeyItem(menu, tr("&Delete"), Qt::Key_Delete);
    addKeyItem(menu, tr("Select &All"), QKeySequence("Ctrl+A"));
    add(menu, tr("&Find a State"), {QKeySequence::Find}, isAutomaton, [](Page& page) { editorOf(page).findState(); });
    menu->addSeparator();
    add(menu, tr("Add &State"), keys({"Ctrl+Shift+N"}), isAutomaton,
        [](Page& page) { drawingOf(page).add(Stencil::State); });
    add(
        menu, tr("Add Transitio&n"), keys({"Ctrl+J"}),
        [](Page& page) { return hasSelectedStates(page) && page.document()->selection().states.size() <= 2; },
        [](Page& page) { drawingOf(page).connectSelected(); });
    add(menu, tr("Add N&ote"), {}, isAutomaton, [](Page& page) { drawingOf(page).add(Stencil::Note); });
    add(
        menu, tr("R&ename or Edit"), keys({"F2"}),
        [](Page& page) { return isAutomaton(page) && page.document()->selection().size() == 1; },
        [](Page& page) { drawingOf(page).editSelected(); })
        ->setShortcutContext(Qt::WidgetShortcut);
    add(menu, tr("Toggle &Initial"), keys({"Ctrl+I"}), hasSelectedStates,
        [](Page& page) { drawingOf(page).toggleInitial(); });
    add(menu, tr("Toggle Acceptin&g"), keys({"Ctrl+Shift+A"}), hasSelectedStates,
        [](Page& page) { drawingOf(page).toggleAccepting(); });
}

void Menus::addNotationChoice(QMenu* menu, bool Notation::*choice, const QString& whenFalse, const QString& whenTrue) {
    Preferences& preferences = window_.preferences();
    auto* group = new QActionGroup(menu);
    menu->addSeparator();
    for (const bool value : {false, true}) {
        QAction* item =
            group->addAction(menu->addAction(value ? whenTrue : whenFalse, this, [&preferences, choice, value] {
                Notation notation = preferences.notation();
                notation.*choice = value;
                preferences.setNotation(notation);
            }));
        item->setCheckable(true);
        const auto follow = [&preferences, item, choice, value] {
            item->setChecked(preferences.notation().*choice == value);
        };
        connect(&preferences, &Preferences::notationChanged, item, follow);
        follow();
    }
}

void Menus::addViewMenu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&View"));
    add(menu, tr("Zoom &In"), keys({"Ctrl++", "Ctrl+="}), hasView, [](Page& page) { page.view()->zoomIn(); });
    add(menu, tr("Zoom &Out"), keys({"Ctrl+-"}), hasView, [](Page& page) { page.view()->zoomOut(); });
    add(menu, tr("Actual &Size"), keys({"Ctrl+1"}), hasView, [](Page& page) { page.view()->resetZoom(); });
    add(menu, tr("&Fit in Window"), keys({"Ctrl+0"}), hasView, [](Page& page) { page.view()->fit(); });
    menu->addSeparator();
    add(menu, tr("Arrange &Left to Right"), keys({"Ctrl+L"}), hasStates,
        [](Page& page) { editorOf(page).arrange(LayoutStyle::LeftToRight); });
    add(menu, tr("Arrange in a &Circle"), {}, hasStates,
        [](Page& page) { editorOf(page).arrange(LayoutStyle::Circular); });
    add(menu, tr("Arrange by Fo&rces"), {}, hasStates,
        [](Page& page) { editorOf(page).arrange(LayoutStyle::ForceDirected); });
    menu->addSeparator();
    add(menu, tr("Go to the &Diagram"), keys({"Ctrl+D"}), hasView, [](Page& page) { page.view()->setFocus(); });
    add(menu, tr("Go to the T&able"), keys({"Ctrl+T"}), isAutomaton, [](Page& page) { editorOf(page).focusTable(); });
    add(menu, tr("Ne&xt Tab"), keys({"Ctrl+Tab", "Ctrl+PgDown"}), anyPage, [this](Page&) { window_.cyclePages(1); });
    add(menu, tr("&Previous Tab"), keys({"Ctrl+Shift+Tab", "Ctrl+PgUp"}), anyPage,
        [this](Page&) { window_.cyclePages(-1); });
    menu->addSeparator();

    QMenu* notation = menu->addMenu(tr("&Notation"));
    addNotationChoice(notation, &Notation::epsilon, tr("The Empty Word Is λ"), tr("The Empty Word Is ε"));
    addNotationChoice(notation, &Notation::unionBar, tr("Union Is +"), tr("Union Is |"));
    addNotationChoice(notation, &Notation::showDeadState, tr("Leave the Dead State Out"), tr("Show the Dead State"));
    addNotationChoice(notation, &Notation::letterNames, tr("Name Subsets {q₀, q₁}"), tr("Name Subsets A, B, C"));

    QMenu* themes = menu->addMenu(tr("&Theme"));
    auto* group = new QActionGroup(themes);
    for (const auto& [theme, text] : {std::pair(Theme::System, tr("As the &System")),
                                      std::pair(Theme::Light, tr("&Light")), std::pair(Theme::Dark, tr("&Dark"))}) {
        QAction* item = group->addAction(
            themes->addAction(text, this, [this, chosen = theme] { window_.preferences().setTheme(chosen); }));
        item->setCheckable(true);
        item->setChecked(window_.preferences().theme() == theme);
    }
    addLanguageMenu(menu->addMenu(tr("Lan&guage")));
    QAction* present =
        menu->addAction(tr("Presentation &Mode"), QKeySequence("Shift+F5"), this, [](bool on) { setLargeType(on); });
    present->setCheckable(true);
    present->setChecked(typeScale() > 1);
    menu->addAction(tr("F&ull Screen"), QKeySequence("F11"), this,
                    [this] { window_.setWindowState(window_.windowState() ^ Qt::WindowFullScreen); });
}

void Menus::addLanguageMenu(QMenu* menu) {
    const auto choose = [this](const QString& code) {
        window_.preferences().setLanguage(code);
        window_.banner().say(Banner::Kind::Information,
                             tr("The language changes at the next start. Your documents will come back, but not worked "
                                "solutions, practice tables or grades."),
                             {}, {{tr("Restart Now"), [this] {
                                       if (window_.close()) {
                                           emit window_.restartRequested();
                                       }
                                   }}});
    };
    auto* group = new QActionGroup(menu);
    // Each language goes by its own name, so that it can be found from any other.
    const QList<std::pair<QString, QString>> languages{
        {"", tr("As the &System")}, {"ca", "Català"}, {"en", "English"}, {"es", "Español"}};
    for (const auto& [code, name] : languages) {
        QAction* item = group->addAction(menu->addAction(name, this, [choose, chosen = code] { choose(chosen); }));
        item->setCheckable(true);
        item->setChecked(window_.preferences().language() == code);
    }
}

void Menus::addRunMenu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&Run"));
    add(menu, tr("Run a &Word"), keys({"Ctrl+R"}), isEditor,
        [](Page& page) { static_cast<EditorPage&>(page).focusWord(); });
    add(menu, tr("Add a &Test"), keys({"Ctrl+Shift+R"}), isEditor,
        [](Page& page) { static_cast<EditorPage&>(page).focusTests(); });
    menu->addSeparator();
    const auto addStep = [&](const QString& text, const char* key, void (StepControls::*step)()) {
        add(menu, text, keys({key}), &Page::hasSteps, [step](Page& page) { (page.showSteps()->*step)(); });
    };
    addStep(tr("&Play or Pause"), "F5", &StepControls::togglePlay);
    addStep(tr("Step &Forward"), "F8", &StepControls::forward);
    addStep(tr("Step &Back"), "F7", &StepControls::back);
    addStep(tr("Go to the &Start"), "Shift+F7", &StepControls::first);
    addStep(tr("Go to the &End"), "Shift+F8", &StepControls::last);
}

void Menus::addHelpMenu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&Manual"), QKeySequence("F1"), this, [this] { (new ManualWindow(&window_))->show(); });
    menu->addAction(tr("&Gestures and Keys"), QKeySequence("Shift+F1"), this, [this] { Help::showGestures(window_); });
    menu->addAction(tr("&Search for a Command…"), QKeySequence("Ctrl+K"), this,
                    [this] { CommandSearch::runIn(window_); });
    menu->addAction(tr("&About Quintuple"), this, [this] { Help::showAbout(window_); });
}

} // namespace quintuple
