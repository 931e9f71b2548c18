#pragma once

#include "app/canvas/scene.h"
#include "app/ui/highlight.h"
#include "app/ui/job.h"
#include "app/ui/picture_view.h"
#include "core/automaton/neighbourhood.h"

namespace quintuple {

class OpenDocument;
class Preferences;

/// Stands in for the canvas where an automaton is too large to draw. It shows the selected state, or the one that a
/// run has reached, between the states that lead to it and those that it leads to.
class NeighbourhoodView : public PictureView {
    Q_OBJECT

public:
    NeighbourhoodView(OpenDocument& document, Spotlight& spotlight, Preferences& preferences);

    /// In the document's numbers, the one in the middle first.
    [[nodiscard]] const std::vector<State>& shownStates() const { return shown_.states; }
    /// Its states are in that order.
    [[nodiscard]] const Scene& scene() const { return scene_; }

protected:
    void paintContent(QPainter& painter) override;

private:
    void centreOn(const StateSet& states);
    void showNeighbourhood(Neighbourhood neighbourhood);

    OpenDocument& document_;
    Preferences& preferences_;
    State centre_ = 0;
    Neighbourhood shown_;
    Scene scene_;
    Job job_{this};
};

} // namespace quintuple
