// What is said to quintuple-layout and what is made of its answer. worker_main.cpp describes the exchange.
#pragma once

#include "app/canvas/scene.h"

#include <QByteArray>

#include <optional>

namespace quintuple {

enum class LayoutStyle { LeftToRight, Circular, ForceDirected };

class LayoutProblem {
public:
    LayoutProblem(const AutomatonDocument& document, const SceneStyle& style);

    /// The Graphviz engines to try for a style, the best first. One that would be slow at this size is left out.
    [[nodiscard]] QStringList enginesFor(LayoutStyle style) const;

    [[nodiscard]] QByteArray request(const QString& engine) const;

    /// The document's drawing as the answer arranges it; nothing if the answer is not whole.
    [[nodiscard]] std::optional<Drawing> drawingFrom(const QByteArray& answer, const QString& engine) const;

private:
    void spread(std::vector<QPointF>& centres) const;
    void moveNotesAside(Drawing& drawing) const;

    AutomatonDocument document_;
    SceneStyle style_;
    std::vector<QSizeF> stateSizes_;
    std::vector<Edge> edges_;
};

} // namespace quintuple
