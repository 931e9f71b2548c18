#include "app/panels/words_panel.h"

#include "app/common/strings.h"
#include "app/panels/count_plot.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"
#include "core/base/text.h"
#include "core/decisions/language_summary.h"
#include "core/formats/symbol_list.h"

#include "app/ui/live_panel.h"
#include "app/ui/rich_text.h"
#include <QEvent>

namespace quintuple {

namespace {

constexpr std::size_t kWordsListed = 14;
constexpr std::size_t kLongestCounted = 12;

QString section(const QString& caption, const QString& html = {}) {
    return captionHtml(caption) + html;
}

} // namespace

struct WordsPanel::Report {
    NamedAutomaton source;
    LanguageSummary summary;
};

WordsPanel::WordsPanel(Preferences& preferences, bool aboutStates, QWidget* parent)
    : QScrollArea(parent), preferences_(preferences), aboutStates_(aboutStates), above_(paragraph()),
      plot_(new CountPlot), below_(paragraph()) {
    for (QLabel* label : {above_, below_}) {
        label->setTextFormat(Qt::RichText);
        label->setTextInteractionFlags(Qt::TextBrowserInteraction);
        connect(label, &QLabel::linkActivated, this,
                [this](const QString& link) { emit runRequested(linked_.value(link.toInt())); });
    }
    above_->setObjectName("words");
    below_->setObjectName("counts");
    setWidget(boxed(column({above_, plot_, below_, nullptr}, {14, 12, 14, 12}), "surface"));
    setWidgetResizable(true);
    connect(&preferences, &Preferences::notationChanged, this, &WordsPanel::refresh);
}

void WordsPanel::setSource(Source source) {
    source_ = std::move(source);
    refresh();
}

void WordsPanel::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    refresh();
}

void WordsPanel::changeEvent(QEvent* event) {
    QScrollArea::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void WordsPanel::refresh() {
    job_.cancel();
    if (!isVisible() || !source_) {
        return;
    }
    job_.start(
        [source = source_](Budget& budget) {
            const NamedAutomaton automaton = source(budget);
            return Report{automaton, summarize(automaton.automaton, kWordsListed + 1, kLongestCounted, budget)};
        },
        [this](const Report& report) { show(report); },
        [this](const Message& problem) { showOnly(preferences_.say(problem)); }, kLiveLimits);
    widget()->setEnabled(!job_.isRunning()); // greyed while it is out of date
}

void WordsPanel::showOnly(const QString& text) {
    widget()->setEnabled(true);
    above_->setText(section(text));
    plot_->hide();
    below_->clear();
}

QString WordsPanel::linkTo(const Alphabet& alphabet, const Word& word) {
    linked_ << toQt(alphabet.spell(word));
    return linkHtml(linked_.size() - 1, toQt(abridged(displayWord(alphabet, word, preferences_.notation()), 40)));
}

QString WordsPanel::listOf(const Alphabet& alphabet, const std::vector<Word>& words) {
    QStringList links;
    for (const Word& word : words) {
        links << (links.size() < qsizetype{kWordsListed} ? linkTo(alphabet, word) : "…");
    }
    return "<p style='margin: 0; line-height: 125%'>" + (links.isEmpty() ? tr("None.") : links.join(",&nbsp; ")) +
           "</p>";
}

QString WordsPanel::factsOf(const Report& report) const {
    const LanguageSummary& summary = report.summary;
    QStringList facts;
    if (summary.empty) {
        facts << tr("The language is empty.");
    } else if (summary.exact && summary.exact->universal) {
        facts << tr("The language is universal: it has every word over Σ.");
    } else if (summary.finite) {
        facts << tr("The language is finite, and not empty.");
    } else {
        facts << (summary.exact ? tr("The language is infinite, and not universal.") : tr("The language is infinite."));
    }
    if (!summary.exact) {
        facts << tr("Its DFA is too large to count words with while you edit.");
    } else if (aboutStates_ && summary.exact->minimal) {
        facts << (report.source.automaton.isComplete() ? tr("This DFA is minimal.")
                                                       : tr("This DFA is minimal, with the dead state left out."));
    } else {
        if (aboutStates_ && report.source.automaton.isDeterministic()) {
            facts << tr("This DFA is not minimal.");
        }
        facts << (summary.exact->minimalStates == 1
                      ? tr("Its minimal complete DFA has one state.")
                      : tr("Its minimal complete DFA has %L1 states.").arg(summary.exact->minimalStates));
    }
    return paragraphHtml(facts.join(' '));
}

void WordsPanel::show(const Report& report) {
    const LanguageSummary& summary = report.summary;
    const Alphabet& alphabet = report.source.automaton.alphabet();
    linked_.clear();
    QString above = factsOf(report) + section(tr("First accepted words"), listOf(alphabet, summary.accepted));
    QString below;
    if (summary.exact) {
        QStringList counts;
        for (const std::string& count : summary.exact->counts) {
            counts << toQt(count);
        }
        plot_->setCounts(counts);
        above += section(tr("First rejected words"), listOf(alphabet, summary.exact->rejected)) +
                 section(tr("Accepted words of each length"));
        below = "<p style='margin: 4px 0 0 0'>" + counts.join(",&nbsp; ") + ", …</p>";
    }
    if (aboutStates_) {
        QString rows;
        for (State state = 0; state < summary.shortestTo.size(); ++state) {
            const std::optional<Word>& word = summary.shortestTo[state];
            rows += QString("<tr><td style='padding-right: 16px'>%1</td><td>%2</td></tr>")
                        .arg(toQt(abridged(report.source.names.display(state), 24)).toHtmlEscaped(),
                             word ? linkTo(alphabet, *word) : tr("inaccessible"));
        }
        below += section(summary.shortestTo.size() < report.source.names.size()
                             ? tr("A shortest word to each of the first states")
                             : tr("A shortest word to each state"),
                         "<table>" + rows + "</table>");
    }
    above_->setText(above);
    plot_->setVisible(summary.exact.has_value());
    below_->setText(below);
    widget()->setEnabled(true);
}

} // namespace quintuple
