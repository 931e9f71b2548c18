#include "app/shell/main_window.h"

#include "app/shell/automaton_page.h"
#include "app/shell/file_commands.h"
#include "app/shell/menus.h"
#include "app/shell/solution_commands.h"
#include "app/shell/welcome_page.h"
#include "app/ui/icons.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"

#include "app/grammar/calculator_page.h"
#include "app/shell/export_commands.h"
#include "app/shell/expression_page.h"
#include "app/shell/file_watch.h"
#include "app/shell/grammar_page.h"
#include "app/shell/practice_commands.h"
#include <QClipboard>
#include <QCloseEvent>
#include <QDir>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QStackedWidget>
#include <QTabBar>

namespace quintuple {

namespace {

QToolButton* buttonFor(QAction* action) {
    QToolButton* button = iconButton("plus", {});
    button->setDefaultAction(action);
    return button;
}

QToolButton* newTabButton(const QList<QAction*>& starters) {
    QToolButton* button = iconButton("plus", MainWindow::tr("New tab"));
    button->setMenu(new QMenu(button));
    button->menu()->addActions(starters);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

} // namespace

MainWindow::MainWindow(Preferences& preferences)
    : preferences_(preferences), tabs_(new QTabBar), banner_(new Banner), stack_(new QStackedWidget),
      files_(new FileCommands(*this)), exports_(new ExportCommands(*this)), solutions_(new SolutionCommands(*this)),
      practice_(new PracticeCommands(*this)) {
    const Menus* menus = new Menus(*this);
    welcome_ = new WelcomePage(menus->starters(), preferences);
    stack_->addWidget(welcome_);
    tabs_->setObjectName("documentTabs");
    tabs_->setMovable(true);
    tabs_->setExpanding(false);
    tabs_->setFocusPolicy(Qt::NoFocus);
    tabs_->setSelectionBehaviorOnRemove(QTabBar::SelectPreviousTab);
    tabs_->installEventFilter(this);
    tabRow_ = boxed(row({tabs_, newTabButton(menus->starters()), nullptr, buttonFor(menus->undoAction()),
                         buttonFor(menus->redoAction())},
                        {8, 0, 8, 0}, 2));
    setCentralWidget(boxed(column({tabRow_, rule(Qt::Horizontal), banner_, stack_})));
    setWindowIcon(icon("quintuple"));
    setAcceptDrops(true);
    if (!restoreGeometry(preferences.store().value("window/geometry").toByteArray())) {
        resize(QSize(1280, 820).boundedTo(screen()->availableSize() - QSize(20, 50)));
    }

    connect(tabs_, &QTabBar::currentChanged, this, &MainWindow::showCurrentPage);
    connect(tabs_, &QTabBar::tabMoved, this, &MainWindow::pagesChanged);
    connect(welcome_, &WelcomePage::exampleChosen, this,
            [this](const Example& example) { openDocument(example.load(), example.title); });
    connect(welcome_, &WelcomePage::fileChosen, this, [this](const QString& path) { files_->open({path}); });
    showCurrentPage();
}

MainWindow::~MainWindow() {
    tabs_->disconnect(this);
    qDeleteAll(pages());
}

Page* MainWindow::pageAt(int index) const {
    return tabs_->tabData(index).value<Page*>();
}

QList<Page*> MainWindow::pages() const {
    QList<Page*> all;
    for (int index = 0; index < tabs_->count(); ++index) {
        all << pageAt(index);
    }
    return all;
}

Page* MainWindow::currentPage() const {
    return pageAt(tabs_->currentIndex());
}

void MainWindow::setCurrentPage(Page* page) {
    tabs_->setCurrentIndex(static_cast<int>(pages().indexOf(page)));
}

void MainWindow::cyclePages(int offset) {
    if (tabs_->count() > 0) {
        tabs_->setCurrentIndex((tabs_->currentIndex() + offset + tabs_->count()) % tabs_->count());
    }
}

void MainWindow::addPage(Page* page) {
    stack_->addWidget(page);
    if (OpenDocument* document = page->document()) {
        undoGroup_.addStack(&document->undoStack());
        new FileWatch(*page, *this);
    }
    QToolButton* close = iconButton("close", tr("Close tab"));
    close->setIconSize({14, 14});
    close->setFocusPolicy(Qt::NoFocus);
    setRole(close, "close");
    connect(close, &QToolButton::clicked, this, [this, page] { closePage(page); });
    connect(page, &Page::titleChanged, this, &MainWindow::refreshTitles);
    connect(page, &Page::openRequested, this, &MainWindow::openDocument);
    {
        const QSignalBlocker untilComplete(tabs_);
        const int index = tabs_->addTab({});
        tabs_->setTabData(index, QVariant::fromValue(page));
        tabs_->setTabButton(index, QTabBar::RightSide, close);
        tabs_->setCurrentIndex(index);
    }
    showCurrentPage();
    emit pagesChanged();
}

Page* MainWindow::openDocument(const Document& content, const QString& name) {
    if (const auto* exercise = std::get_if<ExerciseDocument>(&content)) {
        return practice_->openExercise(*exercise, {});
    }
    EditorPage* page = openEditor(content, name);
    practice_->resumeExercise(*page);
    return page;
}

EditorPage* MainWindow::openEditor(const Document& content, const QString& name) {
    EditorPage* page = nullptr;
    if (const auto* expression = std::get_if<ExpressionDocument>(&content)) {
        page = new ExpressionPage(*expression, name, preferences_);
    } else if (const auto* grammar = std::get_if<GrammarDocument>(&content)) {
        page = new GrammarPage(*grammar, name, preferences_);
    } else {
        page = new AutomatonPage(std::get<AutomatonDocument>(content), name, preferences_);
    }
    connect(page, &EditorPage::resultRequested, this,
            [this](const Recipe& recipe) { solutions_->start(recipe, false); });
    addPage(page);
    return page;
}

void MainWindow::openUntitled(const Document& content) {
    QString name;
    do {
        name = ++untitledCount_ == 1 ? tr("Untitled") : tr("Untitled %1").arg(untitledCount_);
    } while (std::ranges::any_of(pages(), [&](const Page* page) { return page->title() == name; }));
    openDocument(content, name);
}

void MainWindow::openCalculator() {
    if (auto* open = findChild<CalculatorPage*>(); pages().contains(open)) {
        setCurrentPage(open);
        return;
    }
    const auto openLanguages = [this] {
        std::vector<Page::Operand> operands;
        for (const Page* page : pages()) {
            if (const std::optional<Page::Operand> operand = page->operand()) {
                operands.push_back(*operand);
            }
        }
        return operands;
    };
    addPage(new CalculatorPage(openLanguages, preferences_));
}

bool MainWindow::closePage(Page* page) {
    const bool mayClose = files_->confirmClose(*page);
    if (mayClose) {
        removePage(page);
    }
    return mayClose;
}

void MainWindow::removePage(Page* page) {
    tabs_->removeTab(static_cast<int>(pages().indexOf(page)));
    stack_->removeWidget(page);
    page->disconnect(this);
    page->deleteLater();
    emit pagesChanged();
}

void MainWindow::showCurrentPage() {
    if (auto* leaving = qobject_cast<Page*>(stack_->currentWidget())) {
        leaving->finishEditing();
    }
    banner_->dropNews();
    Page* page = currentPage();
    OpenDocument* document = page == nullptr ? nullptr : page->document();
    stack_->setCurrentWidget(page == nullptr ? static_cast<QWidget*>(welcome_) : page);
    stack_->currentWidget()->setFocus();
    tabRow_->setVisible(page != nullptr);
    undoGroup_.setActiveStack(document == nullptr ? nullptr : &document->undoStack());
    refreshTitles();
    emit currentPageChanged();
}

void MainWindow::refreshTitles() {
    const auto isModified = [](Page* page) {
        return page != nullptr && page->document() != nullptr && page->document()->isModified();
    };
    for (int index = 0; index < tabs_->count(); ++index) {
        Page* page = pageAt(index);
        const QString path = page->document() == nullptr ? QString() : page->document()->path();
        const QString text = withoutMnemonics(fontMetrics().elidedText(page->title(), Qt::ElideMiddle, 250)) +
                             (isModified(page) ? " •" : "");
        if (text != tabs_->tabText(index)) { // or the strip would be laid out again, and scroll
            tabs_->setTabText(index, text);
        }
        tabs_->setTabToolTip(index, plainToolTip(path.isEmpty() ? page->title() : QDir::toNativeSeparators(path)));
    }
    Page* page = currentPage();
    // Qt takes [*] for the place of the unsaved mark, and a doubled one for the text itself.
    setWindowTitle(page == nullptr ? "Quintuple[*]" : page->title().replace("[*]", "[*][*]") + "[*] — Quintuple");
    setWindowModified(isModified(page));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    for (Page* page : pages()) {
        if (!files_->confirmClose(*page)) {
            event->ignore();
            return;
        }
    }
    preferences_.store().setValue("window/geometry", saveGeometry());
    emit closed();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->source() == nullptr && (event->mimeData()->hasUrls() || event->mimeData()->hasText())) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_->openData(*event->mimeData());
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Paste) && currentPage() == nullptr) {
        openClipboard();
    } else {
        QMainWindow::keyPressEvent(event);
    }
}

void MainWindow::openClipboard() {
    if (const QMimeData* data = QGuiApplication::clipboard()->mimeData();
        data != nullptr && !data->formats().isEmpty()) {
        files_->openData(*data);
    } else {
        banner_->say(Banner::Kind::Information,
                     tr("The clipboard is empty. Copy a table, an expression or a grammar first."));
    }
}

void MainWindow::addNotice(QWidget* notice) {
    static_cast<QVBoxLayout*>(centralWidget()->layout())->insertWidget(0, notice);
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (watched == tabs_ && event->type() == QEvent::MouseButtonRelease) {
        const auto* click = static_cast<QMouseEvent*>(event);
        if (Page* page = pageAt(tabs_->tabAt(click->pos())); page != nullptr && click->button() == Qt::MiddleButton) {
            closePage(page);
            return true;
        }
    }
    return QMainWindow::eventFilter(watched, event);
}

} // namespace quintuple
