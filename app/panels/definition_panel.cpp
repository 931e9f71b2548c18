#include "app/panels/definition_panel.h"

#include "app/common/strings.h"
#include "app/document/open_document.h"
#include "app/ui/math_text.h"
#include "app/ui/preferences.h"
#include "core/formats/symbol_list.h"

#include <QEvent>
#include <QScrollBar>

#include "app/ui/rich_text.h"
#include <numeric>

namespace quintuple {

namespace {

/// δ at each state and symbol that has a move, as far as anyone would read.
QStringList transitionLines(const NamedAutomaton& source, Notation notation) {
    constexpr qsizetype kMostLines = 400;
    const auto& [automaton, names] = source;
    QStringList lines;
    for (State state = 0; state < automaton.stateCount(); ++state) {
        for (std::span<const Move> moves = automaton.moves(state); !moves.empty();) {
            if (lines.size() == kMostLines) {
                return lines << "…";
            }
            const Symbol symbol = moves.front().symbol;
            const StateSet targets = automaton.targets(state, symbol);
            lines << toQt(
                "δ(" + names.display(state) + ", " + spellSymbol(automaton.alphabet().name(symbol), notation) +
                ") = " + (automaton.isDeterministic() ? names.display(targets.front()) : names.display(targets)));
            moves = moves.subspan(targets.size());
        }
    }
    return lines;
}

} // namespace

DefinitionPanel::DefinitionPanel(OpenDocument& document, Preferences& preferences, QWidget* parent)
    : QTextBrowser(parent), document_(document), preferences_(preferences) {
    setAccessibleName(tr("Formal definition"));
    QTextBrowser::document()->setDocumentMargin(14);
    connect(&document, &OpenDocument::changed, this, &DefinitionPanel::refresh);
    connect(&preferences, &Preferences::notationChanged, this, &DefinitionPanel::refresh);
}

void DefinitionPanel::showEvent(QShowEvent* event) {
    QTextBrowser::showEvent(event);
    refresh();
}

void DefinitionPanel::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void DefinitionPanel::refresh() {
    if (!isVisible()) {
        return;
    }
    const NamedAutomaton source = document_.automaton().named();
    const auto& [automaton, names] = source;
    const auto math = [this](const QString& text) { return mathHtml(text, font()); };
    QString html;
    const auto add = [&](const QString& caption, const QString& formula) {
        html += captionHtml(caption) + "<p style='margin: 0'>" + math(formula) + "</p>";
    };

    StateSet all(automaton.stateCount());
    std::iota(all.begin(), all.end(), 0);
    const StateSet& initial = automaton.initialStates();
    const QString start = initial.size() == 1 ? toQt(names.display(initial.front())) : "I";
    const QString symbols = toQt(displaySymbolList(automaton.alphabet().names()));
    const QString input = automaton.hasEpsilonMoves() ? preferences_.respell("(Σ ∪ {λ})") : "Σ";
    html += "<p style='margin: 0'>" + math(QString("M = (Q, Σ, δ, %1, F)").arg(start)) + "</p>";
    add(tr("States"), "Q = " + toQt(names.display(all)));
    add(tr("Alphabet"), symbols.isEmpty() ? "Σ = ∅" : "Σ = {" + symbols + '}');
    add(initial.size() == 1 ? tr("Initial state") : tr("Initial states"),
        initial.size() == 1 ? start : "I = " + toQt(names.display(initial)));
    add(tr("Accepting states"), "F = " + toQt(names.display(automaton.acceptingStates())));
    add(automaton.isDeterministic() && !automaton.isComplete() ? tr("Transition function (partial)")
                                                               : tr("Transition function"),
        QString("δ : Q × %1 → %2").arg(input, automaton.isDeterministic() ? "Q" : "P(Q)"));
    for (const QString& line : transitionLines(source, preferences_.notation())) {
        html += "<p style='margin: 2px 0 0 14px'>" + math(line) + "</p>";
    }
    updateHtml(*this, html);
}

} // namespace quintuple
