#include "app/grammar/live_diagram.h"
#include "app/export/diagram_picture.h"
#include "app/ui/live_panel.h"
#include "app/ui/zoom_bar.h"
#include "core/constructions/canonical.h"
#include "core/document/conversion.h"
#include "core/document/placement.h"
#include <QComboBox>

namespace quintuple {

LiveDiagram::LiveDiagram(const QString& directName, Preferences& preferences, QWidget* parent)
    : PictureView(tr("Diagram"), parent), preferences_(preferences), kind_(new QComboBox) {
    kind_->setObjectName("diagramKind");
    kind_->setAccessibleName(tr("Automaton to show"));
    kind_->addItems({tr("Minimal DFA"), preferences.respell(directName)});
    new ZoomBar(*this, kind_);
    connect(kind_, &QComboBox::currentIndexChanged, this, &LiveDiagram::rebuild);
    connect(&preferences, &Preferences::notationChanged, this, [this, directName] {
        kind_->setItemText(1, preferences_.respell(directName));
        rebuild();
    });
    connect(&spotlight_, &Spotlight::changed, this, &LiveDiagram::showScene);
}

void LiveDiagram::setSource(const Document& source) {
    source_ = source;
    rebuild();
}

void LiveDiagram::showDirect() {
    kind_->setCurrentIndex(1);
}

void LiveDiagram::rebuild() {
    const auto showOnly = [this](const QString& notice) {
        scene_ = {};
        automaton_.settle(AutomatonDocument());
        setNotice(notice);
    };
    layout_.cancel();
    job_.cancel();
    if (textOf(source_) == nullptr || textOf(source_)->text.empty()) {
        showOnly(tr("The automaton appears here as you type."));
        return;
    }
    job_.start(
        [source = source_, minimal = kind_->currentIndex() == 0,
         partial = !preferences_.notation().showDeadState](Budget& budget) {
            const NamedAutomaton direct = automatonOf(source, budget).named();
            return AutomatonDocument(minimal ? canonicalDfa(direct.automaton, partial, budget) : direct);
        },
        [this](const AutomatonDocument& automaton) { layOut(automaton); },
        [this, showOnly](const Message& problem) { showOnly(preferences_.say(problem)); }, kLiveLimits);
}

void LiveDiagram::layOut(const AutomatonDocument& automaton) {
    constexpr State kMostLiveStates = 200;
    if (automaton.automaton.stateCount() > kMostLiveStates || !isDrawable(automaton.automaton)) {
        scene_ = {};
        automaton_.settle(automaton);
        setNotice(tr("This automaton has %L1 states, too many to draw while you type.")
                      .arg(automaton.automaton.stateCount()));
        return;
    }
    const SceneStyle style{preferences_.notation()};
    layout_.start(automaton, style, LayoutStyle::LeftToRight,
                  [this, automaton, style](const LayoutRunner::Outcome& outcome) {
                      AutomatonDocument drawn = automaton;
                      drawn.drawing = outcome.drawing.value_or(Drawing());
                      placeRemaining(drawn.automaton, drawn.drawing);
                      scene_ = Scene::of(drawn, style);
                      automaton_.settle(drawn);
                      showScene();
                  });
}

void LiveDiagram::showScene() {
    if (!scene_.states.empty()) {
        Picture picture = diagramPicture(scene_, {.highlight = spotlight_.current()});
        picture.bounds = grown(scene_.bounds, 6); // the same whether or not something is lit
        setPicture(std::move(picture));
    }
}

} // namespace quintuple
