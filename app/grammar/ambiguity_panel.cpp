#include "app/grammar/ambiguity_panel.h"
#include "app/common/strings.h"
#include "app/grammar/tree_picture.h"
#include "app/ui/widgets.h"
#include "core/base/text.h"
#include "core/formats/symbol_list.h"
#include "core/grammar/earley.h"
#include "core/grammar/language.h"
#include "core/regex/ambiguity.h"
#include <QSpinBox>

namespace quintuple {

struct AmbiguityPanel::Witness {
    Grammar grammar;
    Word word;
    std::vector<DerivationTree> trees;
};

AmbiguityPanel::AmbiguityPanel(Preferences& preferences)
    : LivePanel(preferences), verdict_(paragraph()), length_(numberField(tr("Greatest length"), 0, 40, 8)),
      lengthRow_(boxed(row({plainLabel(tr("Up to length"), "muted"), length_}))),
      trees_{new PictureView(tr("First tree")), new PictureView(tr("Second tree"))} {
    verdict_->setObjectName("ambiguity");
    QHBoxLayout* top = row({verdict_, lengthRow_}, {14, 10, 14, 8}, 12);
    top->setStretch(0, 1);
    QVBoxLayout* layout = column({boxed(top), boxed(row({trees_[0], trees_[1]}, {}, 0))});
    layout->setStretch(1, 1);
    setLayout(layout);
    connect(length_, &QSpinBox::valueChanged, this, &LivePanel::invalidate);
}

void AmbiguityPanel::setSource(const Document& source) {
    source_ = source;
    lengthRow_->setVisible(std::holds_alternative<GrammarDocument>(source));
    invalidate();
}

void AmbiguityPanel::refresh() {
    if (textOf(source_) == nullptr || textOf(source_)->text.empty()) {
        showOnly({});
        return;
    }
    job().start(
        [source = source_, length = static_cast<std::size_t>(length_->value()),
         notation = preferences().notation()](Budget& budget) -> std::optional<Witness> {
            const auto* expression = std::get_if<ExpressionDocument>(&source);
            const Grammar grammar = expression != nullptr ? parseGrammarOf(expression->parse(), notation, budget)
                                                          : std::get<GrammarDocument>(source).parse();
            const std::optional<Word> word = expression != nullptr ? ambiguousWord(expression->parse(), budget)
                                                                   : ambiguousWord(grammar, length, budget);
            return word ? std::optional(Witness{grammar, *word, parseTrees(grammar, *word, 2, budget)}) : std::nullopt;
        },
        [this](const std::optional<Witness>& witness) { show(witness); },
        [this](const Message& problem) { showOnly(preferences().say(problem)); }, kLiveLimits);
    if (job().isRunning()) {
        showOnly(tr("Searching…"));
    }
}

void AmbiguityPanel::showOnly(const QString& text) {
    verdict_->setText(text);
    for (PictureView* view : trees_) {
        view->setPicture({});
    }
}

void AmbiguityPanel::show(const std::optional<Witness>& witness) {
    if (!witness) {
        showOnly(std::holds_alternative<ExpressionDocument>(source_)
                     ? tr("Unambiguous: no word matches in two ways.")
                     : tr("No word up to length %1 has two trees. A longer one still may.").arg(length_->value()));
        return;
    }
    const Notation notation = preferences().notation();
    showOnly(tr("Ambiguous: %1 is the shortest word with two trees.")
                 .arg(toQt(abridged(displayWord(witness->grammar.terminals, witness->word, notation)))));
    for (std::size_t index = 0; index < witness->trees.size(); ++index) {
        trees_.at(index)->setPicture(TreeLayout(witness->grammar, witness->trees[index], notation).picture());
    }
}

} // namespace quintuple
