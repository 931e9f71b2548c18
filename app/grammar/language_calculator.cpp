#include "app/grammar/language_calculator.h"

#include "app/common/strings.h"
#include "app/ui/math_text.h"
#include "app/ui/rich_text.h"
#include "app/ui/widgets.h"
#include "core/base/error.h"
#include "core/constructions/canonical.h"
#include "core/constructions/construct.h"
#include "core/decisions/properties.h"
#include "core/decisions/words.h"
#include "core/document/conversion.h"
#include "core/formats/word_list.h"
#include <QButtonGroup>
#include <QGridLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QTextBrowser>
#include <QToolButton>

namespace quintuple {
namespace {

constexpr std::size_t kMostCalculatedWords = 300;

struct LanguageOperation {
    QString formula;
    QString name;
    Construction construction;
    /// Whether it acts on the alphabet of the languages, and not on them.
    bool onAlphabet = false;
};

std::vector<LanguageOperation> languageOperations() {
    using enum Construction;
    return {{"L₁ ∪ L₂", LanguageCalculator::tr("Union"), UnionByEpsilon},
            {"L₁ ∩ L₂", LanguageCalculator::tr("Intersection"), Intersect},
            {"L₁ − L₂", LanguageCalculator::tr("Difference"), Difference},
            {"L₁·L₂", LanguageCalculator::tr("Product"), Concatenate},
            {"L₁ⁿ", LanguageCalculator::tr("Power"), Power},
            {"L₁*", LanguageCalculator::tr("Star closure"), Star},
            {"L₁⁺", LanguageCalculator::tr("Positive closure"), Plus},
            {"L₁ᴿ", LanguageCalculator::tr("Reverse"), Reverse},
            {"Σ* − L₁", LanguageCalculator::tr("Complement"), Complement},
            {"Σⁿ", LanguageCalculator::tr("All words of length n"), Power, true}};
}

/// The words of one symbol.
NamedAutomaton anySymbolOf(const Alphabet& alphabet) {
    Automaton::Parts parts{.stateCount = 2, .alphabet = alphabet, .initial = {0}, .accepting = {1}};
    for (const Symbol symbol : alphabet.symbols()) {
        parts.transitions.push_back({0, symbol, 1});
    }
    return {Automaton(parts), StateNames::numbered(2)};
}

NamedAutomaton languageIn(const std::optional<Document>& document, const std::string& text, const char* name,
                          Budget& budget) {
    try {
        const bool isExpression =
            text.find_first_of("{,") == std::string::npos && text.find_first_of("*+|(") != std::string::npos;
        NamedAutomaton language = document || isExpression
                                      ? automatonOf(document.value_or(ExpressionDocument(text)), budget).named()
                                      : readWordSet(text, budget);
        language.automaton.requireInitialState();
        return language;
    } catch (const InputError& error) {
        throw InputError(Message::tr("%1: %2").arg(name).arg(error.message()));
    }
}

NamedAutomaton calculate(const LanguageOperation& operation, std::array<NamedAutomaton, 2> operands,
                         std::size_t exponent, Budget& budget) {
    const Alphabet alphabet = operands[0].automaton.alphabet().united(operands[1].automaton.alphabet());
    operands[0] = operation.onAlphabet ? anySymbolOf(alphabet)
                                       : NamedAutomaton{operands[0].automaton.over(alphabet), operands[0].names};
    const NamedAutomaton result =
        construct(operation.construction, std::span(operands).first(operandCount(operation.construction)),
                  {.exponent = exponent}, budget);
    return canonicalDfa(result.automaton, true, budget);
}

} // namespace

struct LanguageCalculator::Result {
    NamedAutomaton dfa;
    /// One more than is shown, if there are so many.
    std::vector<Word> words;
    bool finite = false;
};

LanguageCalculator::LanguageCalculator(OpenLanguages openLanguages, Preferences& preferences)
    : LivePanel(preferences), openLanguages_(std::move(openLanguages)),
      fields_{new QLineEdit(preferences.respell("{a, ab, λ}")), new QLineEdit("{b, ab}")},
      operations_(new QButtonGroup(this)), exponent_(numberField(tr("Exponent"), 0, 999, 2)),
      view_(richTextView("languageResult", tr("Resulting language"))), open_(new QPushButton(tr("Open as Automaton"))) {
    setRole(open_, "primary");
    setLayout(column({boxed(column({buildOperand(0), buildOperand(1), buildOperations()}, {14, 12, 14, 4}, 8)), view_,
                      boxed(row({nullptr, open_}, {14, 8, 14, 12}))}));
    connect(exponent_, &QSpinBox::valueChanged, this, &LivePanel::invalidate);
    connect(operations_, &QButtonGroup::idToggled, this, &LivePanel::invalidate);
    connect(open_, &QPushButton::clicked, this,
            [this] { emit openRequested(AutomatonDocument(result_), operations_->checkedButton()->text()); });
}

QWidget* LanguageCalculator::buildOperand(std::size_t index) {
    const QString name = 'L' + toQt(subscript(index + 1));
    QLineEdit* field = fields_.at(index);
    field->setObjectName(QString("L%1").arg(index + 1));
    field->setAccessibleName(tr("The language %1").arg(name));
    QToolButton* pick = textButton(tr("From a Tab"), "drop-down");
    pick->setObjectName(QString("pick%1").arg(index + 1));
    pick->setMenu(new QMenu(pick));
    pick->setPopupMode(QToolButton::InstantPopup);
    connect(pick->menu(), &QMenu::aboutToShow, this, [this, index, pick] { offerDocuments(index, *pick->menu()); });
    connect(field, &QLineEdit::textEdited, this, [this, index] {
        documents_.at(index).reset();
        invalidate();
    });
    return boxed(row({plainLabel(name + " ="), field, pick}, {}, 8));
}

void LanguageCalculator::offerDocuments(std::size_t index, QMenu& menu) {
    menu.clear();
    for (const Page::Operand& operand : openLanguages_()) {
        menu.addAction(withoutMnemonics(operand.name), this, [this, index, operand] {
            documents_.at(index) = operand.content;
            fields_.at(index)->setText("L(" + operand.name + ')');
            invalidate();
        });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("No document is open"))->setEnabled(false);
    }
}

QWidget* LanguageCalculator::buildOperations() {
    constexpr int kColumns = 5;
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setSpacing(4);
    int index = 0;
    for (const LanguageOperation& operation : languageOperations()) {
        QToolButton* button = textButton(operation.formula);
        setRole(button, "choice");
        button->setCheckable(true);
        button->setChecked(index == 0);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        button->setToolTip(plainToolTip(operation.name));
        button->setAccessibleName(operation.name);
        operations_->addButton(button, index);
        grid->addWidget(button, index / kColumns, index % kColumns);
        ++index;
    }
    grid->addWidget(boxed(row({plainLabel("n ="), exponent_}, {10, 0, 0, 0})), 0, kColumns, 2, 1);
    return boxed(grid);
}

void LanguageCalculator::refresh() {
    const LanguageOperation operation = languageOperations().at(static_cast<std::size_t>(operations_->checkedId()));
    exponent_->setEnabled(operation.construction == Construction::Power);
    open_->setEnabled(false);
    job().start(
        [operation, documents = documents_, first = fromUser(fields_[0]->text()), second = fromUser(fields_[1]->text()),
         exponent = static_cast<std::size_t>(exponent_->value())](Budget& budget) {
            const NamedAutomaton dfa = calculate(
                operation,
                {languageIn(documents[0], first, "L₁", budget), languageIn(documents[1], second, "L₂", budget)},
                exponent, budget);
            const bool finite = isFinite(dfa.automaton);
            return Result{dfa,
                          firstWords(dfa.automaton,
                                     {.limit = (finite ? kMostCalculatedWords : kMostCalculatedWords / 10) + 1},
                                     budget),
                          finite};
        },
        [this](const Result& result) { show(result); },
        [this](const Message& problem) { updateHtml(*view_, paragraphHtml(preferences().say(problem))); }, kLiveLimits);
}

void LanguageCalculator::show(const Result& result) {
    const bool isWhole = result.finite && result.words.size() <= kMostCalculatedWords;
    QStringList words;
    for (const Word& word : result.words) {
        words << toQt(word.empty() ? preferences().notation().emptyWord()
                                   : result.dfa.automaton.alphabet().spell(word));
    }
    QString size = words.size() == 1 ? tr("1 word") : tr("%1 words").arg(words.size());
    if (!isWhole) {
        words.last() = "…";
        size = result.finite ? tr("finite, with more than %1 words").arg(kMostCalculatedWords) : tr("infinite");
    }
    const QAbstractButton& chosen = *operations_->checkedButton();
    updateHtml(*view_,
               captionHtml(tr("%1: %2").arg(chosen.accessibleName(), size)) +
                   mathHtml(chosen.text() + " = " + (words.isEmpty() ? "∅" : '{' + words.join(", ") + '}'), font()));
    result_ = result.dfa;
    open_->setEnabled(true);
}

} // namespace quintuple
