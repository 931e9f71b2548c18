#pragma once

#include "app/ui/math_text.h"
#include "app/ui/picture.h"
#include "core/grammar/derivation.h"
#include "core/regex/regex.h"
#include <memory>

namespace quintuple {

/// A tree laid out from the top down. It is laid out whole, so that nothing moves as it is shown step by step.
class TreeLayout {
public:
    static constexpr std::size_t kAllSteps = std::numeric_limits<std::size_t>::max();

    /// Empty if the tree has too many nodes to draw.
    TreeLayout(const Grammar& grammar, const DerivationTree& tree, Notation notation);
    TreeLayout(const Regex& regex, Notation notation);

    /// As it stands after `step`, with what that step added lit.
    [[nodiscard]] Picture picture(std::size_t step = kAllSteps) const;
    /// Where the step's rule was applied.
    [[nodiscard]] QRectF areaOf(std::size_t step) const;
    /// The place in the form after `step` of the leaf at `point`, if there is one.
    [[nodiscard]] std::optional<std::size_t> leafAt(QPointF point, std::size_t step) const;

private:
    struct Node {
        MathText label;
        /// Parents come before their children, and siblings in order.
        std::size_t parent = 0;
        /// The step that adds it, and the one that gives it children.
        std::size_t since = 0;
        std::size_t expanded = kAllSteps;
        bool isAtom = false;
        bool isEmptyWord = false;
        QPointF centre;

        [[nodiscard]] QRectF rect() const;
    };

    void place(std::vector<Node> nodes);
    static void paint(QPainter& painter, const Colors& colors, const std::vector<Node>& nodes, std::size_t step);

    std::shared_ptr<const std::vector<Node>> nodes_ = std::make_shared<const std::vector<Node>>();
    QRectF bounds_;
};

} // namespace quintuple
