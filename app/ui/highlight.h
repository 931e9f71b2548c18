#pragma once

#include "app/ui/theme.h"
#include "core/automaton/automaton.h"

#include <QObject>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace quintuple {

/// Why something is lit. Each tone has a shape of its own as well as a colour.
enum class Tone { Active, Accepted, Rejected, Finding };

/// States and transitions to light up, alike in every view of an automaton.
struct Highlight {
    Tone tone = Tone::Active;
    StateSet states;
    /// The states that it came from, lit faintly.
    StateSet trail;
    /// A target of kNoState lights only the cell in a table.
    std::vector<Transition> transitions;

    bool operator==(const Highlight&) const = default;
};

struct ToneColors {
    QColor line;
    QColor fill;
};

[[nodiscard]] inline ToneColors colorsOf(Tone tone, const Colors& colors) {
    switch (tone) {
    case Tone::Accepted: return {colors.good, colors.goodSoft};
    case Tone::Rejected: return {colors.bad, colors.badSoft};
    case Tone::Finding: return {colors.accent, colors.accentSoft};
    case Tone::Active: break;
    }
    return {colors.active, colors.activeSoft};
}

/// What is lit in the views of one document. Panels set it; canvas and table show it.
class Spotlight : public QObject {
    Q_OBJECT

public:
    /// A later layer hides the earlier ones while it is set.
    enum class Layer { Run, Finding, Hover };

    using QObject::QObject;

    void set(Layer layer, std::optional<Highlight> highlight) {
        std::optional<Highlight>& slot = layers_.at(static_cast<std::size_t>(layer));
        if (slot != highlight) {
            slot = std::move(highlight);
            emit changed();
        }
    }

    [[nodiscard]] const Highlight& current() const {
        const auto top =
            std::find_if(layers_.rbegin(), layers_.rend(), [](const auto& layer) { return layer.has_value(); });
        return top == layers_.rend() ? none_ : **top;
    }

signals:
    void changed();

private:
    std::array<std::optional<Highlight>, 3> layers_;
    Highlight none_;
};

} // namespace quintuple
