#include "core/base/text.h"
#include "core/document/edits.h"
#include "core/document/placement.h"
#include "core/formats/jflap.h"

#include <pugixml.hpp>

#include "core/base/error.h"
#include "core/document/conversion.h"
#include "core/formats/jflap_text.h"
#include "core/grammar/classification.h"
#include <algorithm>
#include <cmath>
#include <sstream>

namespace quintuple {

namespace {

void addText(pugi::xml_node parent, const char* name, const std::string& text) {
    pugi::xml_node child = parent.append_child(name);
    if (!text.empty()) {
        child.text().set(text.c_str());
    }
}

/// JFLAP keeps one initial state, so several get a new one before them.
void uniteInitialStates(AutomatonDocument& document, Warnings& warnings) {
    const StateSet initial = document.automaton.initialStates();
    if (initial.size() < 2) {
        return;
    }
    const std::string name = document.names.fresh("start");
    Point left = document.drawing.position(initial.front()).value_or(Point{});
    for (const std::optional<Point>& position : document.drawing.positions) {
        left.x = std::min(left.x, position.value_or(left).x);
    }
    const State start = edits::addState(document, shifted(left, {-120, 0}), name);
    edits::setInitial(document, initial, false);
    edits::setInitial(document, StateSet{start}, true);
    edits::setTargets(document, start, kEpsilon, initial);
    warnings.push_back(
        Message::tr("JFLAP keeps one initial state, so a new one, “%1”, leads to the %2 here by λ-moves.")
            .arg(name)
            .arg(initial.size()));
}

/// What to add to each position, since JFLAP cannot scroll to the left of its origin or above it.
Point offsetIntoView(const Drawing& drawing) {
    constexpr double kMargin = 60;
    Point least{kMargin, kMargin};
    const auto include = [&](Point point) { least = {std::min(least.x, point.x), std::min(least.y, point.y)}; };
    for (const std::optional<Point>& position : drawing.positions) {
        include(position.value_or(least));
    }
    for (const Note& note : drawing.notes) {
        include(note.position);
    }
    return {least.x <= 0 ? kMargin - least.x : 0, least.y <= 0 ? kMargin - least.y : 0};
}

Message unusedSymbolWarning(const std::string& symbol) {
    return Message::tr("This format has no declared alphabet, so the unused symbol “%1” is left out.").arg(symbol);
}

void warnOfLosses(const Automaton& automaton, Warnings& warnings) {
    std::vector<bool> used(automaton.alphabet().size());
    for (const Transition& transition : automaton.transitions()) {
        if (transition.symbol != kEpsilon) {
            used[indexOf(transition.symbol)] = true;
        }
    }
    for (const Symbol symbol : automaton.alphabet().symbols()) {
        const std::string& name = automaton.alphabet().name(symbol);
        if (!used[indexOf(symbol)]) {
            warnings.push_back(unusedSymbolWarning(name));
        } else if (characterCount(name) > 1) {
            warnings.push_back(
                Message::tr("JFLAP has no long symbols: it will read “%1” one character after another.").arg(name));
        }
    }
}

pugi::xml_node beginFile(pugi::xml_document& xml, const char* type) {
    pugi::xml_node declaration = xml.append_child(pugi::node_declaration);
    declaration.append_attribute("version") = "1.0";
    declaration.append_attribute("encoding") = "UTF-8";
    const pugi::xml_node structure = xml.append_child("structure");
    addText(structure, "type", type);
    return structure;
}

std::string finishFile(const pugi::xml_document& xml) {
    std::ostringstream text;
    xml.save(text, "\t", pugi::format_default, pugi::encoding_utf8);
    return std::move(text).str();
}

std::string automatonFile(AutomatonDocument copy, Warnings& warnings) {
    placeRemaining(copy.automaton, copy.drawing);
    uniteInitialStates(copy, warnings);
    warnOfLosses(copy.automaton, warnings);
    const Automaton& automaton = copy.automaton;
    const Point offset = offsetIntoView(copy.drawing);
    const auto centre = [&](State state) { return shifted(copy.drawing.position(state).value_or(Point{}), offset); };

    pugi::xml_document xml;
    pugi::xml_node body = beginFile(xml, "fa").append_child("automaton");
    for (State state = 0; state < automaton.stateCount(); ++state) {
        pugi::xml_node node = body.append_child("state");
        node.append_attribute("id") = state;
        node.append_attribute("name") = copy.names[state].c_str();
        addText(node, "x", formatNumber(centre(state).x));
        addText(node, "y", formatNumber(centre(state).y));
        if (automaton.isInitial(state)) {
            node.append_child("initial");
        }
        if (automaton.isAccepting(state)) {
            node.append_child("final");
        }
    }
    for (const Transition& transition : automaton.transitions()) {
        const pugi::xml_node node = body.append_child("transition");
        addText(node, "from", std::to_string(transition.source));
        addText(node, "to", std::to_string(transition.target));
        if (const auto shape = copy.drawing.edges.find({transition.source, transition.target});
            shape != copy.drawing.edges.end()) {
            if (const std::optional<double> bend = shape->second.bend) {
                const Point control = middleOfBend(centre(transition.source), centre(transition.target), *bend * 2);
                addText(node, "controlx", std::to_string(std::lround(control.x)));
                addText(node, "controly", std::to_string(std::lround(control.y)));
            }
        }
        // JFLAP takes any `[` to start a range, so that symbol is written as a range of one.
        const std::string& symbol = automaton.alphabet().name(transition.symbol);
        addText(node, "read", symbol == "[" ? "[[-[]" : symbol);
    }
    for (const Note& note : copy.drawing.notes) {
        const pugi::xml_node node = body.append_child("note");
        addText(node, "text", note.text);
        addText(node, "x", formatNumber(note.position.x + offset.x));
        addText(node, "y", formatNumber(note.position.y + offset.y));
    }
    return finishFile(xml);
}

std::optional<std::string> expressionFile(const Regex& regex, Warnings& warnings, Budget& budget) {
    const std::optional<std::string> text = toJflapExpression(regex, budget);
    if (!text) {
        warnings.push_back(Message::tr("JFLAP’s expressions cannot spell this one, so the file holds its automaton."));
        return std::nullopt;
    }
    for (const std::string& symbol : regex.alphabet.names()) {
        if (!contains(*text, symbol)) {
            warnings.push_back(unusedSymbolWarning(symbol));
        }
    }
    pugi::xml_document xml;
    addText(beginFile(xml, "re"), "expression", *text);
    return finishFile(xml);
}

std::optional<std::string> grammarFile(const GrammarDocument& document, Warnings& warnings) {
    const Grammar grammar = document.parse();
    JflapGrammar spelled;
    try {
        Warnings remarks;
        spelled = toJflapGrammar(grammar, remarks);
        warnings.insert(warnings.end(), remarks.begin(), remarks.end());
    } catch (const InputError& error) {
        if (classify(grammar, Convention::Modern).type != 3) {
            throw;
        }
        warnings.push_back(Message::tr("%1 So the file holds the grammar’s automaton.").arg(error.message()));
        return std::nullopt;
    }
    std::ranges::transform(documentOf(grammar, {}).alphabet, std::back_inserter(warnings), unusedSymbolWarning);
    pugi::xml_document xml;
    pugi::xml_node structure = beginFile(xml, "grammar");
    for (const auto& [left, right] : spelled.rules) {
        const pugi::xml_node node = structure.append_child("production");
        addText(node, "left", left);
        addText(node, "right", right);
    }
    return finishFile(xml);
}

} // namespace

std::string writeJflap(const Document& document, Warnings& warnings, Budget& budget) {
    std::optional<std::string> text;
    if (const auto* expression = std::get_if<ExpressionDocument>(&document)) {
        text = expressionFile(expression->parse(), warnings, budget);
    } else if (const auto* grammar = std::get_if<GrammarDocument>(&document)) {
        text = grammarFile(*grammar, warnings);
    }
    return text ? std::move(*text) : automatonFile(automatonOf(document, budget), warnings);
}

} // namespace quintuple
