#pragma once

#include "app/canvas/geometry.h"
#include "app/ui/math_text.h"
#include "app/ui/pan_zoom_view.h"
#include "core/simulation/computation_tree.h"
#include "core/simulation/narration.h"

namespace quintuple {

/// The tree of computations, from left to right. What lies beyond the current frame is faint.
class ComputationView : public PanZoomView {
    Q_OBJECT

public:
    explicit ComputationView(QWidget* parent = nullptr);

    void setTree(ComputationTree tree, const StateNames& names, const Alphabet& spelling, Notation notation);
    void setFrame(Frame frame, bool isLast);

    [[nodiscard]] const ComputationTree& tree() const { return tree_; }

protected:
    [[nodiscard]] QRectF contentBounds() const override { return bounds_; }
    void paintContent(QPainter& painter) override;

private:
    struct Item {
        QRectF rect;
        MathText name;
        MathText symbol;
        /// Whether a λ-move leads to it.
        bool byClosure = false;
    };

    void layOut();
    [[nodiscard]] QString fateOf(std::size_t node) const;
    [[nodiscard]] bool isReached(std::size_t node) const;
    [[nodiscard]] bool isCurrent(std::size_t node) const;
    void paintLink(QPainter& painter, std::size_t node) const;
    void paintNode(QPainter& painter, std::size_t node) const;

    ComputationTree tree_;
    std::vector<Item> items_;
    std::vector<bool> hasChildren_;
    QRectF bounds_;
    Frame frame_;
    bool isLast_ = false;
};

} // namespace quintuple
