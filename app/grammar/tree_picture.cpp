#include "app/grammar/tree_picture.h"
#include "app/canvas/geometry.h"
#include "app/common/strings.h"
#include "core/base/text.h"
#include "core/regex/printer.h"
#include <QPainter>

namespace quintuple {

namespace {

constexpr std::size_t kMostDrawnNodes = 12'000;
constexpr double kLevelHeight = 56;
constexpr double kSiblingGap = 10;

MathText nodeLabel(const std::string& text) {
    return {toQt(abridged(text, 32)), 19};
}

} // namespace

QRectF TreeLayout::Node::rect() const {
    return rectAround(centre, {std::max(28.0, label.size().width() + 14), 28});
}

TreeLayout::TreeLayout(const Grammar& grammar, const DerivationTree& tree, Notation notation) {
    if (tree.nodes.size() > kMostDrawnNodes) {
        return;
    }
    std::vector<Node> nodes;
    for (const DerivationTree::Node& node : tree.nodes) {
        nodes.push_back({.label = nodeLabel(grammar.display(Form{node.item})), .isAtom = isTerminal(node.item)});
    }
    for (std::size_t index = 0; index < tree.nodes.size(); ++index) {
        const DerivationTree::Node& node = tree.nodes[index];
        if (node.rule == DerivationTree::kUnexpanded) {
            continue;
        }
        nodes[index].expanded = node.step;
        const std::size_t count = grammar.rules[node.rule].right.size();
        for (Node& child : std::span(nodes).subspan(count == 0 ? 0 : node.firstChild, count)) {
            child.parent = index;
            child.since = node.step;
        }
        if (count == 0) {
            nodes.push_back(
                {.label = nodeLabel(notation.emptyWord()), .parent = index, .since = node.step, .isEmptyWord = true});
        }
    }
    place(std::move(nodes));
}

TreeLayout::TreeLayout(const Regex& regex, Notation notation) {
    std::vector<Node> nodes(1);
    std::vector<Regex::Index> sources{regex.root};
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        const Regex::Node& node = regex.nodes[sources[index]];
        if (nodes.size() > kMostDrawnNodes) {
            return;
        }
        nodes[index].label = nodeLabel(signOf(regex, sources[index], notation));
        nodes[index].isAtom = node.children.empty();
        nodes.resize(nodes.size() + node.children.size(), {.parent = index});
        sources.insert(sources.end(), node.children.begin(), node.children.end());
    }
    place(std::move(nodes));
}

void TreeLayout::place(std::vector<Node> nodes) {
    // Each subtree gets a strip of its own, and a parent stands midway between its outer children.
    std::vector<double> childrenWidth(nodes.size());
    const auto widthOf = [&](std::size_t index) {
        return std::max(childrenWidth[index], nodes[index].rect().width() + kSiblingGap);
    };
    for (std::size_t index = nodes.size() - 1; index > 0; --index) {
        childrenWidth[nodes[index].parent] += widthOf(index);
    }
    std::vector<double> nextLeft(nodes.size());
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        Node& node = nodes[index];
        const double left =
            index == 0 ? 0 : std::exchange(nextLeft[node.parent], nextLeft[node.parent] + widthOf(index));
        nextLeft[index] = left + (widthOf(index) - childrenWidth[index]) / 2;
        node.centre = {left + widthOf(index) / 2, index == 0 ? 0 : nodes[node.parent].centre.y() + kLevelHeight};
    }
    std::vector<std::optional<double>> lastChildX(nodes.size());
    for (std::size_t index = nodes.size() - 1; index > 0; --index) {
        const std::size_t parent = nodes[index].parent;
        lastChildX[parent] = lastChildX[parent].value_or(nodes[index].centre.x());
        nodes[parent].centre.setX((nodes[index].centre.x() + *lastChildX[parent]) / 2);
    }
    for (const Node& node : nodes) {
        bounds_ |= grown(node.rect(), 2);
    }
    nodes_ = std::make_shared<const std::vector<Node>>(std::move(nodes));
}

void TreeLayout::paint(QPainter& painter, const Colors& colors, const std::vector<Node>& nodes, std::size_t step) {
    for (const Node& node : std::span(nodes).subspan(1)) {
        if (node.since <= step) {
            painter.setPen(QPen(node.since == step ? colors.active : colors.muted, node.since == step ? 2.4 : 1.3,
                                Qt::SolidLine, Qt::RoundCap));
            painter.drawLine(nodes[node.parent].centre + QPointF(0, 14), node.centre - QPointF(0, 14));
        }
    }
    for (const Node& node : nodes) {
        if (node.since > step) {
            continue;
        }
        const bool isRewritten = step != kAllSteps && node.expanded == step;
        if (node.isAtom || isRewritten) {
            painter.setPen(QPen(isRewritten ? colors.active : colors.accent, 1.3));
            painter.setBrush(isRewritten ? colors.activeSoft : colors.accentSoft);
            painter.drawRoundedRect(node.rect(), isRewritten ? 5 : 14, isRewritten ? 5 : 14);
        }
        painter.setPen(node.isEmptyWord ? colors.muted : colors.ink);
        node.label.draw(painter, node.centre);
    }
}

Picture TreeLayout::picture(std::size_t step) const {
    return {bounds_,
            [nodes = nodes_, step](QPainter& painter, const Colors& colors) { paint(painter, colors, *nodes, step); }};
}

QRectF TreeLayout::areaOf(std::size_t step) const {
    const auto node = std::ranges::find(*nodes_, step, &Node::expanded);
    return node == nodes_->end() ? QRectF() : node->rect().adjusted(-40, 0, 40, kLevelHeight);
}

std::optional<std::size_t> TreeLayout::leafAt(QPointF point, std::size_t step) const {
    const auto isLeaf = [step](const Node& node) {
        return node.since <= step && node.expanded > step && !node.isEmptyWord;
    };
    const auto hit = std::ranges::find_if(
        *nodes_, [&](const Node& node) { return isLeaf(node) && grown(node.rect(), 3).contains(point); });
    if (hit == nodes_->end()) {
        return std::nullopt;
    }
    return std::ranges::count_if(*nodes_,
                                 [&](const Node& node) { return isLeaf(node) && node.centre.x() < hit->centre.x(); });
}

} // namespace quintuple
