#include "app/grammar/grammar_panels.h"
#include "app/common/strings.h"
#include "app/ui/rich_text.h"
#include "app/ui/theme.h"
#include "app/ui/widgets.h"
#include "core/base/text.h"
#include "core/formats/symbol_list.h"
#include "core/grammar/classification.h"
#include <QSpinBox>
#include <QTextBrowser>

namespace quintuple {

namespace {

constexpr std::size_t kMostListedRules = 300;
constexpr std::size_t kMostListedWords = 600;

QString namesIn(const Grammar& grammar, const Form& items) {
    std::vector<std::string> names;
    for (const GrammarItem item : items.substr(0, kMostListedRules)) {
        names.push_back(grammar.display(Form{item}));
    }
    return toQt(join(names, ", ")) + (items.size() > kMostListedRules ? ", …" : "");
}

} // namespace

struct GrammarDefinitionPanel::Facts {
    Classification modern;
    Classification strict;
    UselessSymbols useless;
};

GrammarDefinitionPanel::GrammarDefinitionPanel(Preferences& preferences)
    : LivePanel(preferences), view_(richTextView("definition", tr("Formal definition"))) {
    setLayout(column({view_}));
}

void GrammarDefinitionPanel::setGrammar(std::shared_ptr<const Grammar> grammar) {
    grammar_ = std::move(grammar);
    invalidate();
}

void GrammarDefinitionPanel::refresh() {
    if (!grammar_) {
        view_->clear();
        return;
    }
    job().start(
        [grammar = grammar_](Budget&) {
            return Facts{classify(*grammar, Convention::Modern), classify(*grammar, Convention::Strict),
                         uselessSymbols(*grammar)};
        },
        [this](const Facts& facts) { updateHtml(*view_, typesHtml(facts) + tupleHtml(facts)); },
        [this](const Message& problem) { view_->setPlainText(preferences().say(problem)); });
}

QString GrammarDefinitionPanel::typesHtml(const Facts& facts) const {
    static constexpr std::size_t kMostObstacles = 4;
    const auto describe = [this](const Classification& found, const QString& pattern) {
        const QString name = found.type < 3
                                 ? preferences().say(typeName(found.type))
                                 : (found.leftLinear ? tr("regular, left-linear") : tr("regular, right-linear"));
        QString html =
            "<p style='margin: 0 0 2px 0'><b>" + pattern.arg(found.type).arg(name).toHtmlEscaped() + "</b></p>";
        for (const auto& [rule, reason] :
             std::span(found.obstacles).first(std::min(kMostObstacles, found.obstacles.size()))) {
            html += paragraphHtml(
                preferences().say(Message::tr("Rule %1, %2, bars type %3: %4.")
                                      .arg(rule + 1)
                                      .arg(abridged(grammar_->display(grammar_->rules[rule], preferences().notation())))
                                      .arg(static_cast<std::size_t>(found.type) + 1)
                                      .arg(reason)));
        }
        return html + (found.obstacles.size() > kMostObstacles ? paragraphHtml("…") : "");
    };
    const QString either = tr("Type %1 in both conventions: %2");
    QString html = describe(facts.modern, either);
    if (html != describe(facts.strict, either)) {
        html = QString("<table width='100%' cellspacing=0><tr><td width='50%' style='padding-right: "
                       "10px'>%1</td><td style='color: %3'>%2</td></tr></table>")
                   .arg(describe(facts.modern, tr("Type %1: %2")),
                        describe(facts.strict, tr("In the strict convention, type %1: %2")),
                        Colors::current().muted.name());
    }
    const auto warn = [&](const Form& items, const QString& pattern) {
        if (!items.empty()) {
            html += QString("<p style='margin: 8px 0 0 0; color: %1'>%2</p>")
                        .arg(Colors::current().warning.name(), pattern.arg(namesIn(*grammar_, items)).toHtmlEscaped());
        }
    };
    warn(facts.useless.unproductive, tr("Useless, for deriving no word: %1."));
    warn(facts.useless.unreachable, tr("Useless, for being out of the start symbol’s reach: %1."));
    return html;
}

QString GrammarDefinitionPanel::tupleHtml(const Facts& facts) const {
    const auto line = [this](const QString& formula) {
        return "<p style='margin: 0'>" + mathHtml(formula, font()) + "</p>";
    };
    Form nonterminals;
    for (std::size_t index = 0; index < grammar_->nonterminals.size(); ++index) {
        nonterminals += nonterminalAt(index);
    }
    const QString terminals = toQt(displaySymbolList(grammar_->terminals.names()));
    QString html = captionHtml(tr("Nonterminals, terminals, rules and start symbol")) +
                   line("G = (N, Σ, P, " + namesIn(*grammar_, {kStartSymbol}) + ')') +
                   line("N = {" + namesIn(*grammar_, nonterminals) + '}') +
                   line(terminals.isEmpty() ? "Σ = ∅" : "Σ = {" + terminals + '}') + captionHtml(tr("The rules in P")) +
                   "<table>";
    for (std::size_t index = 0; index < std::min(kMostListedRules, grammar_->rules.size()); ++index) {
        const Rule& rule = grammar_->rules[index];
        const bool isUseless =
            std::ranges::any_of(rule.left + rule.right, [&](GrammarItem item) { return facts.useless.includes(item); });
        html += QString("<tr><td align=right valign=middle style='color: %1; padding-right: 8px'>%2</td><td>%3</td><td "
                        "valign=middle style='color: %4; padding-left: 12px'>%5</td></tr>")
                    .arg(Colors::current().muted.name(), QString::number(index + 1),
                         mathHtml(toQt(abridged(grammar_->display(rule, preferences().notation()), 200)), font()),
                         Colors::current().warning.name(), isUseless ? tr("useless").toHtmlEscaped() : QString());
    }
    return html + "</table>" + (grammar_->rules.size() > kMostListedRules ? paragraphHtml("…") : "");
}

GrammarWordsPanel::GrammarWordsPanel(Preferences& preferences)
    : LivePanel(preferences), length_(numberField(tr("Greatest length"), 0, 200, 8)),
      view_(richTextView("words", tr("Words"))) {
    setLayout(column({boxed(row({plainLabel(tr("Click a word to derive it."), "muted"), nullptr,
                                 plainLabel(tr("Up to length"), "muted"), length_},
                                {14, 10, 14, 0})),
                      view_}));
    connect(length_, &QSpinBox::valueChanged, this, &LivePanel::invalidate);
    connect(view_, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { emit runRequested(linked_.value(link.toString().toInt())); });
}

void GrammarWordsPanel::setGrammar(std::shared_ptr<const Grammar> grammar) {
    grammar_ = std::move(grammar);
    invalidate();
}

void GrammarWordsPanel::refresh() {
    if (!grammar_) {
        view_->clear();
        return;
    }
    job().start(
        [grammar = grammar_, length = static_cast<std::size_t>(length_->value())](Budget& budget) {
            return wordsOf(*grammar, {kMostListedWords, length}, budget);
        },
        [this](const GrammarWords& found) { show(found); },
        [this](const Message& problem) { view_->setPlainText(preferences().say(problem)); }, kLiveLimits);
    if (job().isRunning()) {
        view_->setPlainText(tr("Searching…"));
    }
}

void GrammarWordsPanel::show(const GrammarWords& found) {
    linked_.clear();
    std::map<std::size_t, QStringList> byLength;
    for (const Word& word : found.words) {
        byLength[word.size()] << linkHtml(linked_.size(),
                                          toQt(displayWord(grammar_->terminals, word, preferences().notation())));
        linked_ << toQt(grammar_->terminals.spell(word));
    }
    QString html = found.words.empty() ? paragraphHtml(tr("No word of these lengths derives.")) : QString();
    for (const auto& [length, links] : byLength) {
        html += captionHtml(tr("Length %1").arg(length)) + "<p style='margin: 0; line-height: 125%'>" +
                links.join(",&nbsp; ") + "</p>";
    }
    if (found.words.size() == kMostListedWords) {
        html += captionHtml(tr("The list stops after %1 words.").arg(kMostListedWords));
    }
    if (!found.complete) {
        html += captionHtml(tr("The grammar is unrestricted, so the search was bounded and may have missed words."));
    }
    updateHtml(*view_, html);
}

} // namespace quintuple
