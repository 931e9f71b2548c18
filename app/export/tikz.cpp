#include "app/export/tikz.h"
#include "core/base/text.h"
#include "core/formats/markup.h"
#include <QtMath>
#include <cmath>

namespace quintuple {

namespace {

/// So that a state comes out 9 mm across.
constexpr double kPixelsPerCm = 2 * kStateRadius / 0.9;

std::string coordinates(QPointF point) {
    return '(' + formatNumber(point.x() / kPixelsPerCm) + ", " + formatNumber(0 - point.y() / kPixelsPerCm) + ')';
}

/// TikZ turns the other way.
std::string degrees(double angle) {
    return std::to_string((720 - qRound(angle)) % 360);
}

std::string sideAt(double angle) {
    constexpr std::array kSides{"right", "below", "left", "above"};
    return kSides.at(static_cast<std::size_t>(qRound((angle + 720) / 90) % 4));
}

std::string formula(const MathText& text) {
    return "{$" + latexMath(text.text().toStdString()) + "$}";
}

std::string nodeName(State state) {
    return "(s" + std::to_string(state) + ')';
}

std::string stateLine(const StateItem& item, State state, bool dimmed) {
    std::string options = "state";
    if (item.start) {
        const std::string side = sideAt(angleOf(item.start->line.at(0) - item.shape.centre));
        options += side == "left" ? ", initial" : ", initial " + side;
    }
    options += item.accepting ? ", accepting" : "";
    options += item.shape.stretch > 0 ? ", rounded rectangle" : "";
    options += dimmed ? ", opacity=0.3" : "";
    return "  \\node[" + options + "] " + nodeName(state) + " at " + coordinates(item.shape.centre) + ' ' +
           formula(item.name) + ";\n";
}

/// The label where the scene has it: how far along the edge, and on which side.
std::string labelNode(const EdgeItem& item, const MathText& label) {
    double along = 0.5;
    const auto distance = [&](double t) { return lengthOf(item.arrow.line.at(t) - item.labelCentre); };
    for (const double t : {0.35, 0.65, 0.2, 0.8}) {
        along = distance(t) < distance(along) - 4 ? t : along;
    }
    std::vector<std::string> options;
    if (along != 0.5) {
        options.push_back("pos=" + formatNumber(along));
    }
    if (QPointF::dotProduct(leftOf(item.arrow.line.directionAt(along)), item.labelCentre - item.arrow.line.at(along)) <
        0) {
        options.emplace_back("swap");
    }
    return "node" + (options.empty() ? "" : '[' + join(options, ", ") + ']') + ' ' + formula(label);
}

std::string edgeLine(const Scene& scene, const EdgeItem& item, const MathText& label) {
    const std::string from = nodeName(item.edge.source);
    const std::string to = nodeName(item.edge.target);
    const QPointF start = scene.states[item.edge.source].shape.centre;
    const QPointF end = scene.states[item.edge.target].shape.centre;
    const Curve& curve = item.arrow.line;
    if (item.edge.isLoop()) {
        const double angle = angleOf(curve.at(0.5) - start);
        const std::string loop =
            angleBetween(angle, 90.0 * qRound(angle / 90)) < 8
                ? "loop " + sideAt(angle)
                : "loop, out=" + degrees(angle - 18) + ", in=" + degrees(angle + 18) + ", looseness=7";
        return "  \\path " + from + " edge[" + loop + "] node " + formula(label) + " ();\n";
    }
    const double chord = lengthOf(end - start);
    const auto offsetAt = [&](double t) { return QPointF::dotProduct(leftOf(unit(end - start)), curve.at(t) - start); };
    const double bend = offsetAt(0.5);
    if (curve.points().size() > 4 && std::abs(offsetAt(0.25) - offsetAt(0.75)) > 12) { // a route that is no simple bend
        std::string points;
        for (const double t : {0.2, 0.4, 0.6, 0.8}) {
            points += coordinates(curve.at(t)) + " -- ";
        }
        return "  \\draw[rounded corners=4mm] " + from + " -- " + points + to + ";\n  \\node at " +
               coordinates(item.labelCentre) + ' ' + formula(label) + ";\n";
    }
    // The middle of TikZ's bend lies sin(angle) · (radius + 0.29 · looseness · the gap between the rims) off the chord.
    std::string options;
    if (std::abs(bend) > 3) {
        const double reach = 0.29 * std::max(chord - 2 * kStateRadius, 10.0);
        const double angle = std::asin(std::min(0.87, std::abs(bend) / (kStateRadius + reach)));
        const double looseness = (std::abs(bend) / std::sin(angle) - kStateRadius) / reach;
        options = std::string(bend > 0 ? "[bend left=" : "[bend right=") +
                  std::to_string(qRound(qRadiansToDegrees(angle))) +
                  (looseness > 1.05 ? ", looseness=" + formatNumber(looseness) : "") + ']';
    }
    return "  \\path " + from + " edge" + options + ' ' + labelNode(item, label) + ' ' + to + ";\n";
}

} // namespace

std::string shrunkToLine(const std::string& latex) {
    if (!latex.starts_with("\\begin{tikzpicture}")) {
        return latex; // a table sees to its own width
    }
    return "\\begin{center}\n\\sbox0{%\n" + latex +
           "}\n\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\n\\end{center}\n";
}

std::string tikzOf(const Scene& scene, const Emphasis& emphasis) {
    const auto isHidden = [&](State state) { return std::ranges::binary_search(emphasis.hidden, state); };
    std::string text = "\\begin{tikzpicture}[->, >={Stealth[round]}, auto, semithick, initial text=,\n"
                       "    every state/.style={minimum size=9mm, inner sep=2pt}]\n";
    for (State state = 0; state < scene.states.size(); ++state) {
        if (!isHidden(state)) {
            text += stateLine(scene.states[state], state, std::ranges::binary_search(emphasis.dimmed, state));
        }
    }
    for (const EdgeItem& item : scene.edges) {
        const auto other = emphasis.labels.find(item.edge);
        const MathText& label = other == emphasis.labels.end() ? item.label : other->second;
        if (!label.text().isEmpty() && !isHidden(item.edge.source) && !isHidden(item.edge.target)) {
            text += edgeLine(scene, item, label);
        }
    }
    for (const NoteItem& note : scene.notes) {
        std::vector<std::string> lines;
        for (const QString& line : note.text.split('\n')) {
            lines.push_back("\\strut{}" + latexText(line.toStdString()));
        }
        text += "  \\node[anchor=north west, align=left, font=\\footnotesize, text width=" +
                formatNumber(note.rect.width() / kPixelsPerCm + 0.4) + "cm] at " + coordinates(note.rect.topLeft()) +
                " {" + join(lines, "\\\\") + "};\n";
    }
    return text + "\\end{tikzpicture}\n";
}

} // namespace quintuple
