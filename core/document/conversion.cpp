#include "core/document/conversion.h"

#include "core/document/edits.h"
#include "core/document/placement.h"

#include <algorithm>
#include <unordered_map>

namespace quintuple {

AutomatonDocument automatonOf(const Document& document, Budget& /*budget*/) {
    return std::get<AutomatonDocument>(document);
}

AutomatonDocument drawnLike(const NamedAutomaton& result, const AutomatonDocument& source) {
    const State count = result.automaton.stateCount();
    const auto isPlaced = [](const std::optional<Point>& position) { return position.has_value(); };
    if (count > source.drawing.positions.size() + 1 || source.drawing.positions.empty() ||
        !std::ranges::all_of(source.drawing.positions, isPlaced)) {
        return AutomatonDocument(result);
    }
    std::unordered_map<std::string, State> old;
    for (State state = 0; state < source.names.size(); ++state) {
        old.emplace(source.names[state], state);
    }
    const std::vector<std::string> names = result.names.all();
    if (count == 1 ||
        !std::all_of(names.begin(), names.end() - 1, [&](const std::string& name) { return old.contains(name); })) {
        return AutomatonDocument(result);
    }

    AutomatonDocument drawn = source;
    edits::replaceAutomaton(drawn, result);
    AutomatonDocument document(result);
    document.drawing.positions = drawn.drawing.positions;
    const auto wasThere = [&](Edge edge) {
        const auto from = old.find(names[edge.source]);
        const auto to = old.find(names[edge.target]);
        return from != old.end() && to != old.end() && edits::hasEdge(source.automaton, {from->second, to->second});
    };
    if (std::ranges::all_of(edits::edgesOf(result.automaton),
                            wasThere)) { // beside new edges, old shapes may be in the way
        document.drawing.edges = drawn.drawing.edges;
    }
    if (old.contains(names.back())) {
        return document;
    }

    // A new start goes to the left of the others, and a dead state below them.
    const auto& positions = source.drawing.positions;
    const auto [left, right] = std::ranges::minmax(positions, {}, [](const auto& position) { return position->x; });
    const auto [top, bottom] = std::ranges::minmax(positions, {}, [](const auto& position) { return position->y; });
    document.drawing.place(count - 1, result.automaton.isInitial(count - 1)
                                          ? shifted({left->x, (top->y + bottom->y) / 2}, {-130, 0})
                                          : shifted({(left->x + right->x) / 2, bottom->y}, {0, 140}));
    return document;
}

} // namespace quintuple
