#include "app/shell/main_window.h"

#include "app/shell/automaton_page.h"
#include "app/shell/file_commands.h"
#include "app/shell/menus.h"
#include "app/shell/solution_commands.h"
#include "app/shell/welcome_page.h"
#include "app/ui/icons.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"

#include <QCloseEvent>
#include <QDir>
#include <QMimeData>
#include <QScreen>
#include <QStackedWidget>
#include <QTabBar>

namespace quintuple {

namespace {

QStringList localFilesIn(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

QToolButton* buttonFor(QAction* action) {
    QToolButton* button = iconButton("plus", {});
    button->setDefaultAction(action);
    return button;
}

} // namespace

MainWindow::MainWindow(Preferences& preferences)
    : preferences_(preferences), tabs_(new QTabBar), banner_(new Banner), stack_(new QStackedWidget),
      files_(new FileCommands(*this)), solutions_(new SolutionCommands(*this)) {
    const Menus* menus = new Menus(*this);
    welcome_ = new WelcomePage(menus->starters(), preferences);
    stack_->addWidget(welcome_);
    tabs_->setObjectName("documentTabs");
    tabs_->setMovable(true);
    tabs_->setExpanding(false);
    tabs_->setFocusPolicy(Qt::NoFocus);
    tabs_->setSelectionBehaviorOnRemove(QTabBar::SelectPreviousTab);
    tabs_->installEventFilter(this);
    tabRow_ = boxed(row({tabs_, buttonFor(menus->starters().first()), nullptr, buttonFor(menus->undoAction()),
                         buttonFor(menus->redoAction())},
                        {8, 0, 8, 0}, 2));
    setCentralWidget(boxed(column({tabRow_, rule(Qt::Horizontal), banner_, stack_})));
    setWindowIcon(icon("quintuple"));
    setAcceptDrops(true);
    if (!restoreGeometry(preferences.store().value("window/geometry").toByteArray())) {
        resize(QSize(1280, 820).boundedTo(screen()->availableSize() - QSize(20, 50)));
    }

    connect(tabs_, &QTabBar::currentChanged, this, &MainWindow::showCurrentPage);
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
}

Page* MainWindow::openDocument(const Document& content, const QString& name) {
    Page* page = new AutomatonPage(std::get<AutomatonDocument>(content), name, preferences_);
    addPage(page);
    return page;
}

void MainWindow::openUntitled(const Document& content) {
    openDocument(content, ++untitledCount_ == 1 ? tr("Untitled") : tr("Untitled %1").arg(untitledCount_));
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
        tabs_->setTabText(index, withoutMnemonics(fontMetrics().elidedText(page->title(), Qt::ElideMiddle, 250)) +
                                     (isModified(page) ? " •" : ""));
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
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFilesIn(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_->open(localFilesIn(*event->mimeData()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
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
