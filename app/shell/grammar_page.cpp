#include "app/shell/grammar_page.h"

#include "app/common/strings.h"
#include "app/grammar/ambiguity_panel.h"
#include "app/grammar/derive_panel.h"
#include "app/grammar/grammar_panels.h"
#include "app/grammar/live_diagram.h"
#include "app/grammar/picture_panel.h"
#include "app/grammar/railroad.h"
#include "app/grammar/source_editor.h"
#include "app/panels/tests_panel.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"
#include "core/base/text.h"
#include "core/grammar/classification.h"
#include "core/grammar/language.h"
#include "core/grammar/progress.h"
#include "core/simulation/typed_word.h"
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>

namespace quintuple {
namespace {

WordJudge judgeByGrammar(std::shared_ptr<const Grammar> grammar) {
    return [grammar = std::move(grammar)](const std::string& text, Budget& budget) {
        const DeriveResult result =
            derive(*grammar, parseWord(text, grammar->terminals).symbols, DerivationOrder::Leftmost, budget);
        return Judgement{result.verdict == DeriveResult::Verdict::Undecided
                             ? std::nullopt
                             : std::optional(result.verdict == DeriveResult::Verdict::Derived),
                         explain(result)};
    };
}

bool isInBnf(const Document& document) {
    return contains(textOf(document)->text, "::=");
}

} // namespace

GrammarPage::GrammarPage(const GrammarDocument& content, const QString& name, Preferences& preferences, QWidget* parent)
    : TextPage(content, name, tr("Master diagram"), preferences, parent), rewrite_(textButton({})),
      definition_(new GrammarDefinitionPanel(preferences)), derive_(new DerivePanel(preferences)),
      words_(new GrammarWordsPanel(preferences)), ambiguity_(new AmbiguityPanel(preferences)),
      railroad_(new PicturePanel(tr("Syntax diagrams"), preferences)), tabs_(new QTabWidget) {
    diagram().showDirect();
    tabs_->addTab(derive_, tr("Derive"));
    tabs_->addTab(words_, tr("Words"));
    tabs_->addTab(ambiguity_, tr("Ambiguity"));
    tabs_->addTab(railroad_, tr("Syntax Diagrams"));
    tabs_->addTab(&diagram(), tr("Automaton"));
    tabs_->addTab(&tests(), tests().title());
    tests().labelTabIn(*tabs_);

    QSplitter* left =
        rememberedSplitter(Qt::Vertical, buildEntry(), definition_, 340, preferences.store(), "grammar/definition");
    setBody(rememberedSplitter(Qt::Horizontal, left, tabs_, 800, preferences.store(), "grammar/side"));

    connect(words_, &GrammarWordsPanel::runRequested, this, &GrammarPage::runWord);
    follow(
        [this](const Document& source, Notation notation, Budget&) {
            Reading reading;
            const auto grammar =
                std::make_shared<const Grammar>(std::get<GrammarDocument>(source).parse(&reading.warnings));
            const int type = classify(*grammar, Convention::Modern).type;
            reading.remark = tr("Type %1, %2").arg(type).arg(toQt(typeName(type), notation));
            reading.show = [this, grammar] { showGrammar(grammar); };
            return reading;
        },
        {definition_, derive_, words_, ambiguity_, railroad_, &diagram(), rewrite_},
        tr("Write a rule a line, such as S -> aSb | λ"));
}

QWidget* GrammarPage::buildEntry() {
    editor().setAccessibleName(tr("Rules"));
    QWidget* signs = editor().paletteOf(
        {{" → ", tr("Derives")}, {" | ", tr("Or")}, {"λ", tr("The empty word")}, {"ε", tr("The empty word")}});
    connect(rewrite_, &QToolButton::clicked, this,
            [this] { rewriteAs(isInBnf(document()->content()) ? GrammarStyle::Arrows : GrammarStyle::Bnf); });
    return boxed(column({&editor(), boxed(row({signs, nullptr, rewrite_})), statusLine()}, {12, 10, 12, 4}, 2),
                 "surface");
}

void GrammarPage::rewriteAs(GrammarStyle style) {
    document()->edit<TextDocument>(rewrite_->text(), [&](TextDocument& content, Selection&) {
        content.text = printGrammar(*grammar_, style, preferences().notation());
    });
}

void GrammarPage::showGrammar(const std::shared_ptr<const Grammar>& grammar) {
    grammar_ = grammar;
    rewrite_->setText(isInBnf(document()->content()) ? tr("Rewrite with Arrows") : tr("Rewrite in BNF"));
    rewrite_->setEnabled(grammar != nullptr);
    definition_->setGrammar(grammar);
    derive_->setGrammar(grammar);
    words_->setGrammar(grammar);
    ambiguity_->setSource(grammar ? document()->content() : GrammarDocument());
    if (!grammar) {
        railroad_->setSource({});
        return;
    }
    railroad_->setSource([grammar](Notation notation, Budget&) {
        if (!grammar->isContextFree()) {
            failOnType(*grammar, 2);
        }
        return railroadOf(*grammar, notation);
    });
    tests().setJudge(judgeByGrammar(grammar));
}

void GrammarPage::showNothing() {
    showGrammar(nullptr);
}

StepControls* GrammarPage::showSteps() {
    tabs_->setCurrentWidget(derive_);
    return &derive_->controls();
}

void GrammarPage::focusWord() {
    tabs_->setCurrentWidget(derive_);
    derive_->focusWord();
}

void GrammarPage::focusTests() {
    tabs_->setCurrentWidget(&tests());
    tests().setFocus();
}

void GrammarPage::runWord(const QString& word) {
    derive_->run(word);
    focusWord();
}

} // namespace quintuple
