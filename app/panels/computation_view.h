#pragma once

#include "app/canvas/geometry.h"
#include "app/ui/math_text.h"
#include "app/ui/pan_zoom_view.h"
#include "app/ui/picture.h"
#include "core/simulation/computation_tree.h"
#include "core/simulation/narration.h"
#include <QCoreApplication>

namespace quintuple {

/// The tree of computations, laid out from left to right. What lies beyond the current frame is faint.
class ComputationDrawing {
    Q_DECLARE_TR_FUNCTIONS(ComputationDrawing)

public:
    ComputationDrawing() = default;
    ComputationDrawing(ComputationTree tree, const StateNames& names, const Alphabet& spelling, Notation notation);

    /// Returns the area that is worth looking at then.
    QRectF setFrame(Frame frame, bool isLast);
    /// Paints what `area` touches.
    void paint(QPainter& painter, const Colors& colors, const QRectF& area) const;

    [[nodiscard]] const ComputationTree& tree() const { return tree_; }
    [[nodiscard]] const QRectF& bounds() const { return bounds_; }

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
    void paintLink(QPainter& painter, const Colors& colors, std::size_t node) const;
    void paintNode(QPainter& painter, const Colors& colors, std::size_t node) const;

    ComputationTree tree_;
    std::vector<Item> items_;
    std::vector<bool> hasChildren_;
    QRectF bounds_;
    Frame frame_;
    bool isLast_ = false;
};

class ComputationView : public PanZoomView {
    Q_OBJECT

public:
    explicit ComputationView(QWidget* parent = nullptr);

    void setTree(ComputationTree tree, const StateNames& names, const Alphabet& spelling, Notation notation);
    void setFrame(Frame frame, bool isLast);

    [[nodiscard]] const ComputationTree& tree() const { return drawing_.tree(); }
    /// As it stands now.
    [[nodiscard]] Picture picture() const;

protected:
    [[nodiscard]] QRectF contentBounds() const override { return drawing_.bounds(); }
    void paintContent(QPainter& painter) override;

private:
    ComputationDrawing drawing_;
};

} // namespace quintuple
