#include "app/panels/computation_view.h"

#include "app/canvas/painter.h"
#include "app/common/strings.h"
#include "core/base/text.h"
#include "core/formats/symbol_list.h"

#include <QPainter>

#include <algorithm>

namespace quintuple {

namespace {

using Fate = ComputationTree::Fate;

constexpr double kNodeHeight = 26;
constexpr double kRowPitch = 36;
constexpr double kFateWidth = 84;

} // namespace

ComputationView::ComputationView(QWidget* parent) : PanZoomView(parent) {
    setAccessibleName(tr("Tree of computations"));
    setFitRange(0.7, 1);
}

void ComputationView::setTree(ComputationTree tree, const StateNames& names, const Alphabet& spelling,
                              Notation notation) {
    drawing_ = ComputationDrawing(std::move(tree), names, spelling, notation);
    fit();
}

void ComputationView::setFrame(Frame frame, bool isLast) {
    if (const QRectF current = drawing_.setFrame(frame, isLast);
        !current.isNull() && !visibleContent().contains(current)) {
        reveal(current);
    }
    update();
}

void ComputationView::paintContent(QPainter& painter) {
    drawing_.paint(painter, Colors::current(), grown(visibleContent(), kFateWidth));
}

Picture ComputationView::picture() const {
    return {drawing_.bounds().isEmpty() ? QRectF() : grown(drawing_.bounds(), 4),
            [drawing = drawing_](QPainter& painter, const Colors& colors) {
                drawing.paint(painter, colors, drawing.bounds());
            }};
}

ComputationDrawing::ComputationDrawing(ComputationTree tree, const StateNames& names, const Alphabet& spelling,
                                       Notation notation)
    : tree_(std::move(tree)), hasChildren_(tree_.nodes.size(), false) {
    for (const ComputationTree::Node& node : tree_.nodes) {
        const bool isRoot = node.parent == ComputationTree::kNoNode;
        items_.push_back({.name = MathText(toQt(abridged(names.display(node.state), 20)), 16),
                          .symbol = MathText(toQt(spellSymbol(spelling.name(node.symbol), notation)), 15),
                          .byClosure = !isRoot && node.symbol == kEpsilon});
        if (!isRoot) {
            hasChildren_[node.parent] = true;
        }
    }
    layOut();
}

void ComputationDrawing::layOut() {
    // A position takes a column, and one more for each λ-move in its longest chain.
    const std::size_t count = items_.size();
    std::vector<std::size_t> column(count);
    std::vector<std::vector<std::size_t>> children(count + 1); // the last entry holds the roots
    std::size_t base = 0;
    std::size_t lastColumn = 0;
    double nodeWidth = kNodeHeight;
    double linkWidth = 34;
    for (std::size_t i = 0; i < count; ++i) {
        const ComputationTree::Node& node = tree_.nodes[i];
        if (i > 0 && node.position != tree_.nodes[i - 1].position) {
            base = lastColumn + 1;
        }
        column[i] = items_[i].byClosure ? column[node.parent] + 1 : base;
        lastColumn = std::max(lastColumn, column[i]);
        children[std::min(node.parent, count)].push_back(i);
        nodeWidth = std::max(nodeWidth, items_[i].name.size().width() + 12);
        linkWidth = std::max(linkWidth, items_[i].symbol.size().width() + 26);
    }

    // A first child stays in its parent's row. Any other takes the first row below that is free from its parent's
    // column on. Later children are placed from the right to the left, so no link crosses another.
    const double pitch = nodeWidth + linkWidth;
    const auto fateColumns = static_cast<std::size_t>(std::ceil(kFateWidth / pitch));
    std::vector<std::size_t> lastOfChain(count);
    for (std::size_t i = count; i-- > 0;) {
        lastOfChain[i] = children[i].empty() ? column[i] + fateColumns : lastOfChain[children[i].front()];
    }
    std::vector<int> nextFreeRow(lastColumn + fateColumns + 1, 0);
    std::vector<int> row(count);
    std::vector<std::size_t> pending(children[count].rbegin(), children[count].rend());
    bounds_ = {};
    while (!pending.empty()) {
        const std::size_t i = pending.back();
        pending.pop_back();
        const std::size_t parent = tree_.nodes[i].parent;
        if (parent != ComputationTree::kNoNode && children[parent].front() == i) {
            row[i] = row[parent];
        } else {
            const auto first = nextFreeRow.begin() +
                               static_cast<std::ptrdiff_t>(parent == ComputationTree::kNoNode ? 0 : column[parent] + 1);
            const auto end = nextFreeRow.begin() + static_cast<std::ptrdiff_t>(lastOfChain[i] + 1);
            row[i] = *std::max_element(first, end);
            std::fill(first, end, row[i] + 1);
        }
        items_[i].rect = {static_cast<double>(column[i]) * pitch, row[i] * kRowPitch, nodeWidth, kNodeHeight};
        bounds_ |= items_[i].rect.adjusted(0, -6, children[i].empty() ? kFateWidth : 0, 0);
        pending.insert(pending.end(), children[i].rbegin(), children[i].rend());
    }
}

bool ComputationDrawing::isReached(std::size_t node) const {
    const std::size_t position = tree_.nodes[node].position;
    return position < frame_.position || (position == frame_.position && (frame_.closure || !items_[node].byClosure));
}

bool ComputationDrawing::isCurrent(std::size_t node) const {
    return isReached(node) && tree_.nodes[node].position == frame_.position && tree_.nodes[node].fate != Fate::Merged;
}

QRectF ComputationDrawing::setFrame(Frame frame, bool isLast) {
    frame_ = frame;
    isLast_ = isLast;
    QRectF current;
    for (std::size_t i = 0; i < items_.size(); ++i) {
        if (isCurrent(i) && (!isLast || current.isNull() || tree_.nodes[i].onAcceptingPath)) {
            current = (isLast ? QRectF() : current) | items_[i].rect.adjusted(0, 0, kFateWidth, 0);
        }
    }
    return current;
}

QString ComputationDrawing::fateOf(std::size_t node) const {
    switch (tree_.nodes[node].fate) {
    case Fate::Accepted: return tr("accepted");
    case Fate::Rejected: return tr("rejected");
    case Fate::Aborted: return tr("aborted");
    case Fate::Merged: return tr("merged");
    case Fate::Continues: break;
    }
    return tr("goes on…");
}

void ComputationDrawing::paintLink(QPainter& painter, const Colors& colors, std::size_t node) const {
    const Item& item = items_[node];
    const QRectF& parent = items_[tree_.nodes[node].parent].rect;
    const QPointF from(parent.right(), parent.center().y());
    const QPointF to(item.rect.left(), item.rect.center().y());
    QPainterPath path(from);
    if (to.y() > from.y()) {
        const double trunk = from.x() + 9;
        path.quadTo({trunk, from.y()}, {trunk, from.y() + 9});
        path.lineTo(trunk, to.y() - 9);
        path.quadTo({trunk, to.y()}, {trunk + 9, to.y()});
    }
    path.lineTo(to);
    const bool picked = isLast_ && tree_.nodes[node].onAcceptingPath;
    painter.strokePath(path, QPen(picked ? colors.good : colors.faint, picked ? 3 : 1.3));
    painter.setPen(picked ? colors.good : colors.ink);
    item.symbol.draw(painter, to - QPointF(item.symbol.size().width() / 2 + 8, 11));
}

void ComputationDrawing::paintNode(QPainter& painter, const Colors& colors, std::size_t node) const {
    const Item& item = items_[node];
    const Fate fate = tree_.nodes[node].fate;
    const bool picked = isLast_ && tree_.nodes[node].onAcceptingPath;
    ToneColors look{colors.muted, colors.surface};
    if (picked || (isLast_ && fate == Fate::Accepted)) {
        look = colorsOf(Tone::Accepted, colors);
    } else if (isCurrent(node) && !isLast_) {
        look = colorsOf(Tone::Active, colors);
    }
    painter.setPen(
        QPen(look.line, look.line == colors.muted ? 1.2 : 2.2, fate == Fate::Merged ? Qt::DashLine : Qt::SolidLine));
    painter.setBrush(look.fill);
    painter.drawRoundedRect(item.rect, kNodeHeight / 2, kNodeHeight / 2);
    painter.setPen(colors.ink);
    item.name.draw(painter, item.rect.center() - QPointF(0, 1));
    if (!isReached(node)) {
        return;
    }
    if (fate == Fate::Accepted || fate == Fate::Rejected) {
        paintVerdictBadge(painter, item.rect.topRight() + QPointF(-1, 2), fate == Fate::Accepted, colors);
    }
    if (!hasChildren_[node]) {
        painter.setPen(fate == Fate::Accepted ? colors.good : (fate == Fate::Rejected ? colors.bad : colors.muted));
        painter.setFont(noteFont());
        painter.drawText(QRectF(item.rect.topRight() + QPointF(10, 0), QSizeF(kFateWidth, kNodeHeight)),
                         Qt::AlignVCenter | Qt::TextDontClip, fateOf(node));
    }
}

void ComputationDrawing::paint(QPainter& painter, const Colors& colors, const QRectF& area) const {
    for (const bool links : {true, false}) {
        for (std::size_t i = 0; i < items_.size(); ++i) {
            const std::size_t parent = tree_.nodes[i].parent;
            painter.setOpacity(isReached(i) ? 1 : 0.22);
            if (!links && area.intersects(items_[i].rect)) {
                paintNode(painter, colors, i);
            } else if (links && parent != ComputationTree::kNoNode &&
                       area.intersects(items_[i].rect | items_[parent].rect)) {
                paintLink(painter, colors, i);
            }
        }
    }
}

} // namespace quintuple
