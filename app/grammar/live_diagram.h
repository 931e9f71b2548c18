#pragma once

#include "app/canvas/scene.h"
#include "app/document/open_document.h"
#include "app/layout/layout_runner.h"
#include "app/ui/highlight.h"
#include "app/ui/job.h"
#include "app/ui/picture_view.h"

class QComboBox;

namespace quintuple {

class Preferences;

/// The automaton of an expression or a regular grammar, made and laid out again as the text changes.
class LiveDiagram : public PictureView {
    Q_OBJECT
public:
    /// `directName` is what to call the automaton that the text gives without determinizing.
    LiveDiagram(const QString& directName, Preferences& preferences, QWidget* parent = nullptr);

    /// With an empty text, it shows nothing.
    void setSource(const Document& source);
    /// Picks that automaton in place of the minimal DFA.
    void showDirect();

    /// For a run panel.
    [[nodiscard]] OpenDocument& automaton() { return automaton_; }
    [[nodiscard]] Spotlight& spotlight() { return spotlight_; }

private:
    void rebuild();
    void layOut(const AutomatonDocument& automaton);
    void showScene();

    Preferences& preferences_;
    Document source_;
    OpenDocument automaton_{AutomatonDocument(), {}};
    Spotlight spotlight_;
    Scene scene_;
    QComboBox* kind_;
    Job job_{this};
    LayoutRunner layout_{this};
};

} // namespace quintuple
