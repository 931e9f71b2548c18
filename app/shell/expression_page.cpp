#include "app/shell/expression_page.h"

#include "app/common/strings.h"
#include "app/grammar/ambiguity_panel.h"
#include "app/grammar/live_diagram.h"
#include "app/grammar/picture_panel.h"
#include "app/grammar/railroad.h"
#include "app/grammar/source_editor.h"
#include "app/grammar/tree_picture.h"
#include "app/panels/run_panel.h"
#include "app/panels/tests_panel.h"
#include "app/panels/words_panel.h"
#include "app/shell/recipes.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/symbol_list.h"
#include "core/regex/printer.h"
#include "core/regex/thompson.h"
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace quintuple {

ExpressionPage::ExpressionPage(const ExpressionDocument& content, const QString& name, Preferences& preferences,
                               QWidget* parent)
    : TextPage(content, name, tr("Thompson’s λ-NFA"), preferences, parent), plus_(new QComboBox),
      alphabet_(new QLineEdit), toMinimal_(new QPushButton(tr("To Minimal DFA"))),
      tree_(new PicturePanel(tr("Syntax tree"), preferences)),
      railroad_(new PicturePanel(tr("Syntax diagram"), preferences)), ambiguity_(new AmbiguityPanel(preferences)),
      words_(new WordsPanel(preferences, false)),
      run_(new RunPanel(diagram().automaton(), diagram().spotlight(), preferences)), pictures_(new QTabWidget),
      bottom_(new QTabWidget) {
    pictures_->addTab(&diagram(), tr("Diagram"));
    pictures_->addTab(tree_, tr("Syntax Tree"));
    pictures_->addTab(railroad_, tr("Syntax Diagram"));
    pictures_->addTab(ambiguity_, tr("Ambiguity"));
    auto* side = new QTabWidget;
    side->addTab(words_, tr("Words"));
    bottom_->addTab(run_, tr("Run"));
    bottom_->addTab(&tests(), tests().title());
    tests().labelTabIn(*bottom_);

    QWidget* left = boxed(column({buildEntry(), rule(Qt::Horizontal), pictures_}));
    QSplitter* top = rememberedSplitter(Qt::Horizontal, left, side, 340, preferences.store(), "expression/side");
    setBody(rememberedSplitter(Qt::Vertical, top, bottom_, 190, preferences.store(), "expression/bottom"));

    connect(words_, &WordsPanel::runRequested, this, &ExpressionPage::runWord);
    connect(run_, &RunPanel::engaged, this, [this] {
        pictures_->setCurrentWidget(&diagram());
        enlargeBottomPane(*bottom_);
    });
    connect(document(), &OpenDocument::changed, this, &ExpressionPage::showOptions);
    showOptions();
    follow(
        [this](const Document& source, Notation notation, Budget& budget) {
            Reading reading;
            const Regex regex = std::get<ExpressionDocument>(source).parse(&reading.warnings);
            const Automaton automaton = thompson(regex, budget);
            reading.remark = tr("Read as  %1").arg(toQt(abridged(explainRegex(regex, notation), 240)));
            reading.show = [this, regex, automaton] {
                showExpression(regex, {automaton, StateNames::numbered(automaton.stateCount())});
            };
            return reading;
        },
        {&diagram(), tree_, railroad_, ambiguity_, words_, run_, toMinimal_},
        tr("Type an expression, such as (a+b)*abb. The empty word is λ."));
}

ExpressionPage::~ExpressionPage() {
    delete run_; // it watches the diagram's automaton
}

QWidget* ExpressionPage::buildEntry() {
    editor().setAccessibleName(tr("Regular expression"));
    editor().setShownLines(1, 4);
    QWidget* signs = editor().paletteOf({{"λ", tr("The empty word")},
                                         {"ε", tr("The empty word")},
                                         {"∅", tr("The empty language")},
                                         {"Σ", tr("Any symbol")},
                                         {"∪", tr("Union")},
                                         {"∩", tr("Intersection")},
                                         {"⁺", tr("One or more")},
                                         {"~", tr("Complement")}});

    plus_->setObjectName("plus");
    plus_->setAccessibleName(tr("What + means"));
    plus_->setToolTip(plainToolTip(tr("Books write + for union, programmers for one or more. The guess is union "
                                      "between two operands, unless the expression has | or ∪.")));
    plus_->addItems({tr("Guess what + is"), tr("+ is union"), tr("+ is one or more")});
    alphabet_->setObjectName("alphabet");
    alphabet_->setAccessibleName(tr("More symbols"));
    alphabet_->setPlaceholderText(tr("More symbols"));
    alphabet_->setToolTip(plainToolTip(tr("Symbols of the alphabet that the expression does not name, such as c, d or "
                                          "0-9. They matter to Σ and to a complement.")));
    alphabet_->setMaximumWidth(fontMetrics().horizontalAdvance(alphabet_->placeholderText()) + 44);
    setRole(toMinimal_, "primary");

    connect(plus_, &QComboBox::activated, this, [this](int index) {
        document()->edit<ExpressionDocument>(
            tr("Change What + Means"),
            [index](ExpressionDocument& content, Selection&) { content.plus = static_cast<PlusReading>(index); });
    });
    connect(alphabet_, &QLineEdit::editingFinished, this, &ExpressionPage::storeAlphabet);
    connect(toMinimal_, &QPushButton::clicked, this, [this] { emit resultRequested(minimalDfaRecipe(*operand())); });

    QWidget* entry = boxed(column({&editor(), boxed(row({signs, nullptr, plus_, alphabet_, toMinimal_})), statusLine()},
                                  {12, 10, 12, 4}, 4),
                           "surface");
    entry->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    return entry;
}

void ExpressionPage::showOptions() {
    const auto& content = std::get<ExpressionDocument>(document()->content());
    plus_->setCurrentIndex(static_cast<int>(content.plus));
    alphabet_->setText(content.alphabet.empty() ? QString() : toQt(spellSymbolList(content.alphabet)));
}

void ExpressionPage::storeAlphabet() {
    if (!alphabet_->isModified()) {
        return;
    }
    alphabet_->setModified(false);
    try {
        std::vector<std::string> symbols = parseSymbolList(fromUser(alphabet_->text()));
        std::erase(symbols, "");
        document()->edit<TextDocument>(tr("Change the Alphabet"),
                                       [&](TextDocument& content, Selection&) { content.alphabet = symbols; });
    } catch (const Error& error) {
        banner().say(Banner::Kind::Warning, preferences().say(error.message()));
    }
}

void ExpressionPage::showExpression(const Regex& regex, const NamedAutomaton& automaton) {
    tree_->setSource([regex](Notation notation, Budget&) { return TreeLayout(regex, notation).picture(); });
    railroad_->setSource([regex](Notation notation, Budget&) { return railroadOf(regex, notation); });
    ambiguity_->setSource(document()->content());
    words_->setSource([automaton](Budget&) { return NamedAutomaton(automaton); });
    tests().setJudge(judgeBy(automaton));
}

void ExpressionPage::showNothing() {
    tree_->setSource({});
    railroad_->setSource({});
    ambiguity_->setSource(ExpressionDocument());
    words_->setSource(
        [](Budget&) -> NamedAutomaton { throw InputError(Message::tr("The words appear here as you type.")); });
    toMinimal_->setEnabled(false);
    run_->setEnabled(false);
}

StepControls* ExpressionPage::showSteps() {
    bottom_->setCurrentWidget(run_);
    return &run_->controls();
}

void ExpressionPage::focusWord() {
    bottom_->setCurrentWidget(run_);
    run_->focusWord();
}

void ExpressionPage::focusTests() {
    bottom_->setCurrentWidget(&tests());
    tests().setFocus();
}

void ExpressionPage::runWord(const QString& word) {
    run_->run(word);
    focusWord();
}

void ExpressionPage::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        run_->stop();
    } else {
        TextPage::keyPressEvent(event);
    }
}

} // namespace quintuple
