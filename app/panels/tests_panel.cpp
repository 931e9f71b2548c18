#include "app/panels/tests_panel.h"

#include "app/common/strings.h"
#include "app/document/open_document.h"
#include "app/ui/icons.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/simulation/narration.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>

namespace quintuple {

class TestsModel : public QAbstractTableModel {
public:
    enum Column { WordColumn, ExpectedColumn, ResultColumn, ReasonColumn, ColumnCount };

    TestsModel(OpenDocument& document, Preferences& preferences, QObject* parent)
        : QAbstractTableModel(parent), document_(document), preferences_(preferences) {}

    [[nodiscard]] const std::vector<TestWord>& tests() const { return baseOf(document_.content()).tests; }

    /// One for each test, or none while they are being checked.
    void setJudgements(std::vector<Judgement> judgements) {
        judgements_ = std::move(judgements);
        if (rows_ != std::ssize(tests())) {
            beginResetModel();
            rows_ = static_cast<int>(tests().size());
            endResetModel();
        } else if (rows_ > 0) {
            emit dataChanged(index(0, 0), index(rows_ - 1, ColumnCount - 1));
        }
    }

    [[nodiscard]] bool isChecked() const { return judgements_.size() == tests().size(); }
    [[nodiscard]] bool passes(std::size_t test) const { return judgements_[test].accepted == tests()[test].accept; }

    [[nodiscard]] std::size_t passCount() const {
        std::size_t count = 0;
        for (std::size_t test = 0; test < judgements_.size(); ++test) {
            count += passes(test) ? 1U : 0U;
        }
        return count;
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : rows_; }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        const QStringList titles{TestsPanel::tr("Word"), TestsPanel::tr("Should be"), TestsPanel::tr("Result"),
                                 TestsPanel::tr("Why")};
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles.at(section) : QVariant();
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index) |
               (index.column() == WordColumn ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const auto row = static_cast<std::size_t>(index.row());
        if (row >= tests().size()) {
            return {};
        }
        const TestWord& test = tests()[row];
        if (index.column() == WordColumn && (role == Qt::DisplayRole || role == Qt::EditRole)) {
            return toQt(test.word.empty() && role == Qt::DisplayRole ? preferences_.notation().emptyWord() : test.word);
        }
        if (index.column() == ExpectedColumn && role == Qt::DisplayRole) {
            return test.accept ? TestsPanel::tr("accepted") : TestsPanel::tr("rejected");
        }
        if (index.column() == ExpectedColumn && role == Qt::ToolTipRole) {
            return TestsPanel::tr("Double-click or press Space to switch");
        }
        return index.column() >= ResultColumn && isChecked() ? resultData(row, index.column(), role) : QVariant();
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        document_.edit<DocumentBase>(TestsPanel::tr("Change Test"), [&](DocumentBase& document, Selection&) {
            TestWord& test = document.tests[static_cast<std::size_t>(index.row())];
            if (index.column() == WordColumn) {
                test.word = fromUser(value.toString());
            } else {
                test.accept = value.toBool();
            }
        });
        return true;
    }

    void switchExpected(int row) {
        setData(index(row, ExpectedColumn), !tests()[static_cast<std::size_t>(row)].accept, Qt::EditRole);
    }

private:
    [[nodiscard]] QVariant resultData(std::size_t row, int column, int role) const {
        const Judgement& judgement = judgements_[row];
        if (column == ReasonColumn) {
            return role == Qt::DisplayRole ? preferences_.say(judgement.reason) : QVariant();
        }
        switch (role) {
        case Qt::DisplayRole:
            if (!judgement.accepted) {
                return TestsPanel::tr("no verdict");
            }
            if (passes(row)) {
                return TestsPanel::tr("as it should");
            }
            return *judgement.accepted ? TestsPanel::tr("wrongly accepted") : TestsPanel::tr("wrongly rejected");
        case Qt::DecorationRole: return passes(row) ? icon("check", &Colors::good) : icon("cross", &Colors::bad);
        case Qt::ForegroundRole: return passes(row) ? Colors::current().good : Colors::current().bad;
        default: return {};
        }
    }

    OpenDocument& document_;
    Preferences& preferences_;
    std::vector<Judgement> judgements_;
    int rows_ = 0;
};

namespace {

/// A word has one test, so adding it again only changes what is expected.
void addTest(std::vector<TestWord>& tests, const QString& typed, bool accept) {
    const std::string word = isOneOf(fromUser(typed), {"λ", "ε"}) ? "" : fromUser(typed);
    const auto known = std::ranges::find(tests, word, &TestWord::word);
    (known == tests.end() ? tests.emplace_back(TestWord{word}) : *known).accept = accept;
}

} // namespace

WordJudge judgeBy(const NamedAutomaton& automaton) {
    return [automaton](const std::string& word, Budget& budget) {
        const Narration narration(automaton, parseWord(word, automaton.automaton.alphabet()), {}, budget);
        return Judgement{narration.run().accepted(), narration.reason()};
    };
}

TestsPanel::TestsPanel(OpenDocument& document, Preferences& preferences, QWidget* parent)
    : QWidget(parent), document_(document), model_(new TestsModel(document, preferences, this)), word_(new QLineEdit),
      list_(new QTableView) {
    auto* accept = new QPushButton(tr("Should be accepted"));
    auto* reject = new QPushButton(tr("Should be rejected"));
    QToolButton* step = textButton(tr("Step through"), "play");
    QToolButton* remove = textButton(tr("Remove"), "trash");
    accept->setToolTip(tr("Add the word as a test (Enter)"));
    reject->setToolTip(tr("Add the word as a test (Shift+Enter)"));
    word_->setObjectName("testWord");
    word_->setAccessibleName(tr("New test word"));
    word_->setPlaceholderText(tr("New test word"));
    word_->setFixedWidth(200);
    word_->installEventFilter(this);
    list_->setModel(model_);
    list_->setObjectName("tests");
    list_->setAccessibleName(tr("Test words"));
    list_->setSelectionBehavior(QAbstractItemView::SelectRows);
    list_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    list_->setTabKeyNavigation(false);
    list_->setShowGrid(false);
    list_->setWordWrap(false);
    list_->verticalHeader()->hide();
    list_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    list_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    list_->horizontalHeader()->setDefaultSectionSize(fontMetrics().averageCharWidth() * 23);
    list_->horizontalHeader()->setStretchLastSection(true);
    list_->horizontalHeader()->setHighlightSections(false);
    list_->installEventFilter(this);
    setLayout(
        column({boxed(row({word_, accept, reject, nullptr, step, remove}, {0, 12, 0, 2})), list_}, {12, 0, 12, 0}));

    const auto enableButtons = [=, this] {
        step->setEnabled(list_->selectionModel()->hasSelection());
        remove->setEnabled(list_->selectionModel()->hasSelection());
    };
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this, enableButtons);
    connect(model_, &QAbstractItemModel::modelReset, this, enableButtons);
    connect(accept, &QPushButton::clicked, this, [this] { addTyped(true); });
    connect(reject, &QPushButton::clicked, this, [this] { addTyped(false); });
    connect(step, &QToolButton::clicked, this, &TestsPanel::runCurrent);
    connect(remove, &QToolButton::clicked, this, &TestsPanel::removeSelected);
    connect(list_, &QTableView::doubleClicked, this, [this](const QModelIndex& index) {
        if (index.column() == TestsModel::ExpectedColumn) {
            model_->switchExpected(index.row());
        } else if (index.column() != TestsModel::WordColumn) {
            runCurrent();
        }
    });
    connect(&document, &OpenDocument::changed, this, [this](OpenDocument::Changes changes) {
        if (changes.testFlag(OpenDocument::Tests)) {
            recheck();
        }
    });
    connect(&preferences, &Preferences::notationChanged, list_->viewport(), qOverload<>(&QWidget::update));
    enableButtons();
    setFocusProxy(word_);
}

void TestsPanel::setJudge(WordJudge judge) {
    judge_ = std::move(judge);
    recheck();
}

void TestsPanel::recheck() {
    const auto show = [this](std::vector<Judgement> judgements) {
        model_->setJudgements(std::move(judgements));
        emit titleChanged();
    };
    job_.cancel();
    show({});
    if (model_->tests().empty() || !judge_) {
        return;
    }
    job_.start(
        [judge = judge_, tests = model_->tests()](Budget& budget) {
            std::vector<Judgement> judgements;
            for (const TestWord& test : tests) {
                try {
                    judgements.push_back(judge(test.word, budget));
                } catch (const InputError& error) {
                    judgements.push_back({std::nullopt, error.message()});
                }
            }
            return judgements;
        },
        show,
        [=, this](const Message& problem) {
            show(std::vector(model_->tests().size(), Judgement{std::nullopt, problem}));
        });
}

QString TestsPanel::title() const {
    const std::size_t count = model_->tests().size();
    return count == 0 || !model_->isChecked() ? tr("Tests") : tr("Tests %1/%2").arg(model_->passCount()).arg(count);
}

void TestsPanel::labelTabIn(QTabWidget& tabs) {
    connect(this, &TestsPanel::titleChanged, &tabs, [this, &tabs] {
        tabs.setTabText(tabs.indexOf(this), title());
        tabs.setTabIcon(tabs.indexOf(this), titleIcon());
    });
}

QIcon TestsPanel::titleIcon() const {
    if (model_->tests().empty() || !model_->isChecked()) {
        return {};
    }
    return model_->passCount() == model_->tests().size() ? icon("check", &Colors::good) : icon("cross", &Colors::bad);
}

void TestsPanel::addTyped(bool accept) {
    document_.edit<DocumentBase>(
        tr("Add Test"), [&](DocumentBase& document, Selection&) { addTest(document.tests, word_->text(), accept); });
    word_->clear();
    word_->setFocus();
    list_->scrollToBottom();
}

void TestsPanel::addLines(const QString& text) {
    // A word, then perhaps a tab and a verdict; or as quintuple-cli prints it, the verdict first.
    const QStringList accepts{"accept", "accepted", tr("accepted")};
    const QStringList rejects{"reject", "rejected", tr("rejected")};
    document_.edit<DocumentBase>(tr("Add Tests"), [&](DocumentBase& document, Selection&) {
        for (const QString& line : QString(text).remove('\r').split('\n', Qt::SkipEmptyParts)) {
            QStringList cells = line.split('\t');
            if (cells.size() > 1 && (accepts + rejects).contains(cells[0], Qt::CaseInsensitive)) {
                cells.swapItemsAt(0, 1);
            }
            addTest(document.tests, cells[0], !rejects.contains(cells.value(1).trimmed(), Qt::CaseInsensitive));
        }
    });
}

void TestsPanel::runCurrent() {
    if (const QModelIndex current = list_->currentIndex(); current.isValid()) {
        emit runRequested(toQt(model_->tests()[static_cast<std::size_t>(current.row())].word));
    }
}

void TestsPanel::removeSelected() {
    document_.edit<DocumentBase>(tr("Remove Tests"), [&](DocumentBase& document, Selection&) {
        int row = 0;
        std::erase_if(document.tests, [&](const TestWord&) { return list_->selectionModel()->isRowSelected(row++); });
    });
}

void TestsPanel::copySelected() const {
    QString text;
    int row = 0;
    for (const TestWord& test : model_->tests()) {
        if (list_->selectionModel()->isRowSelected(row++)) {
            text += toQt(test.word) + (test.accept ? "\taccept\n" : "\treject\n");
        }
    }
    QGuiApplication::clipboard()->setText(text);
}

bool TestsPanel::handleListKey(const QKeyEvent& event) {
    const int key = event.key();
    if (event.matches(QKeySequence::Copy)) {
        copySelected();
    } else if (event.matches(QKeySequence::Cut)) {
        copySelected();
        removeSelected();
    } else if (event.matches(QKeySequence::Paste)) {
        addLines(QGuiApplication::clipboard()->text());
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        removeSelected();
    } else if (key == Qt::Key_Space && list_->currentIndex().isValid()) {
        model_->switchExpected(list_->currentIndex().row());
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && list_->hasFocus()) {
        runCurrent();
    } else {
        return false;
    }
    return true;
}

bool TestsPanel::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress) {
        return false;
    }
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (watched == list_) {
        return handleListKey(key);
    }
    if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter) {
        if (!word_->text().isEmpty()) { // the buttons add the empty word
            addTyped(!key.modifiers().testFlag(Qt::ShiftModifier));
        }
        return true;
    }
    if (key.matches(QKeySequence::Paste) && QGuiApplication::clipboard()->text().trimmed().contains('\n')) {
        addLines(QGuiApplication::clipboard()->text());
        return true;
    }
    return false;
}

} // namespace quintuple
