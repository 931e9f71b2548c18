#include "app/canvas/painter.h"

#include <QPainter>

#include "app/canvas/sketch.h"
#include <QPaintEngine>
#include <algorithm>

namespace quintuple {

namespace {

constexpr double kLineWidth = 1.5;
constexpr double kLitWidth = 2.8;
constexpr double kDimOpacity = 0.3;

/// On screen, a diagram with more parts than this is sketched, and its text is left out sooner.
constexpr std::size_t kMostPartsStroked = 300;

template <class Sorted, class Value>
bool has(const Sorted& sorted, const Value& value) {
    return std::ranges::binary_search(sorted, value);
}

QPen roundPen(const QColor& color, double width, Qt::PenStyle style = Qt::SolidLine) {
    return {color, width, style, Qt::RoundCap, Qt::RoundJoin};
}

QColor withAlpha(QColor color, int alpha) {
    color.setAlpha(alpha);
    return color;
}

class ScenePainter {
public:
    ScenePainter(QPainter& painter, const Emphasis& emphasis, const Colors& colors, const QRectF& area)
        : painter_(painter), emphasis_(emphasis), colors_(colors), area_(area),
          tone_(colorsOf(emphasis.highlight.tone, colors)),
          legible_(area.isNull() || painter.transform().m11() > 0.22) {
        for (const Transition& transition : emphasis.highlight.transitions) {
            litEdges_.insert({transition.source, transition.target});
        }
    }

    void paint(const Scene& scene) {
        for (std::size_t i = 0; i < scene.notes.size(); ++i) {
            paintNote(scene.notes[i], has(emphasis_.selection.notes, i));
        }
        if (isSketched(scene)) {
            sketch(scene);
            return;
        }
        for (const bool lit : {false, true}) {
            for (const EdgeItem& item : scene.edges) {
                if (litEdges_.contains(item.edge) == lit && isShown(item) && touches(item.arrow.line.hull())) {
                    paintEdge(item);
                }
            }
        }
        for (State state = 0; state < scene.states.size(); ++state) {
            if (const StateItem& item = scene.states[state]; isInSight(item, state)) {
                dimIf(has(emphasis_.dimmed, state));
                paintStart(item);
                paintBody(painter_, item.shape, lookOf(item, state));
                paintName(item, state);
            }
        }
        for (const EdgeItem& item : scene.edges) {
            if (legible_ && isShown(item) && touches(item.labelRect())) {
                dimIf(isDimmed(item.edge));
                painter_.setPen(colorOf(item.edge));
                labelOf(item).draw(painter_, item.labelCentre);
            }
        }
    }

private:
    /// All that decides how a state looks, apart from its shape and its name.
    struct Look {
        bool accepting;
        bool ringed;
        bool lit;
        bool trailed;
        int group;

        auto operator<=>(const Look&) const = default;
    };

    [[nodiscard]] bool isSketched(const Scene& scene) const {
        return !area_.isNull() && scene.states.size() + scene.edges.size() > kMostPartsStroked &&
               painter_.paintEngine()->type() == QPaintEngine::Raster;
    }

    void sketch(const Scene& scene) {
        constexpr double kLeastLegibleZoom = 0.36;
        const PixelGrid grid(painter_, area_);
        const QTransform transform = painter_.transform();
        legible_ = transform.m11() > kLeastLegibleZoom;
        painter_.resetTransform();
        sketchEdges(scene, grid);

        std::vector<State> inSight;
        Stamps<std::pair<Look, int>> bodies(grid);
        for (State state = 0; state < scene.states.size(); ++state) {
            if (const StateItem& item = scene.states[state]; isInSight(item, state)) {
                const Look look = lookOf(item, state);
                const QSizeF size = grown(item.shape.rect(), look.ringed ? 7 : kLitWidth / 2).size();
                dimIf(has(emphasis_.dimmed, state));
                bodies.put(painter_, {look, qRound(item.shape.stretch * grid.scale)}, item.shape.centre, size,
                           [&](QPainter& painter) {
                               paintBody(painter, {{}, item.shape.stretch}, look);
                           });
                inSight.push_back(state);
            }
        }
        sketchLabels(scene, grid);

        painter_.setTransform(transform);
        for (const State state : inSight) {
            dimIf(has(emphasis_.dimmed, state));
            paintStart(scene.states[state]);
            paintName(scene.states[state], state);
        }
    }

    void sketchEdges(const Scene& scene, const PixelGrid& grid) {
        ArrowSketch dimmed(grid, kLineWidth);
        ArrowSketch plain(grid, kLineWidth);
        // What is picked out must show at any zoom.
        const double boldWidth = std::max(kLitWidth, 1.5 * grid.deviceRatio / grid.scale);
        ArrowSketch selected(grid, boldWidth);
        ArrowSketch lit(grid, boldWidth);
        for (const EdgeItem& item : scene.edges) {
            if (!isShown(item) || !touches(item.arrow.line.hull())) {
                continue;
            }
            if (litEdges_.contains(item.edge)) {
                lit.add(item.arrow);
            } else if (has(emphasis_.selection.edges, item.edge)) {
                selected.add(item.arrow);
            } else {
                (isDimmed(item.edge) ? dimmed : plain).add(item.arrow);
            }
        }
        dimmed.paint(painter_, withAlpha(colors_.ink, qRound(255 * kDimOpacity)));
        // Thousands of lines in full ink would drown the states and the labels.
        plain.paint(painter_, scene.edges.size() > 4 * kMostPartsStroked ? withAlpha(colors_.ink, 130) : colors_.ink);
        selected.paint(painter_, colors_.accent);
        lit.paint(painter_, tone_.line);
    }

    void sketchLabels(const Scene& scene, const PixelGrid& grid) {
        Stamps<std::pair<QRgb, QString>> labels(grid);
        for (const EdgeItem& item : scene.edges) {
            if (legible_ && isShown(item) && touches(item.labelRect())) {
                const MathText& label = labelOf(item);
                const QColor color = colorOf(item.edge);
                dimIf(isDimmed(item.edge));
                labels.put(painter_, {color.rgba(), label.text()}, item.labelCentre, label.size() + QSizeF(6, 6),
                           [&](QPainter& painter) {
                               painter.setPen(color);
                               label.draw(painter, {});
                           });
            }
        }
    }

    [[nodiscard]] bool isInSight(const StateItem& item, State state) const {
        return !has(emphasis_.hidden, state) && touches(grown(item.shape.rect(), 30));
    }
    [[nodiscard]] bool touches(const QRectF& rect) const { return area_.isNull() || area_.intersects(grown(rect, 14)); }
    [[nodiscard]] bool isDimmed(Edge edge) const {
        return has(emphasis_.dimmed, edge.source) || has(emphasis_.dimmed, edge.target);
    }
    void dimIf(bool dimmed) { painter_.setOpacity(dimmed ? kDimOpacity : 1); }

    [[nodiscard]] const MathText& labelOf(const EdgeItem& item) const {
        const auto other = emphasis_.labels.find(item.edge);
        return other == emphasis_.labels.end() ? item.label : other->second;
    }

    [[nodiscard]] bool isShown(const EdgeItem& item) const {
        return !labelOf(item).text().isEmpty() && !has(emphasis_.hidden, item.edge.source) &&
               !has(emphasis_.hidden, item.edge.target);
    }

    [[nodiscard]] QColor colorOf(Edge edge) const {
        if (litEdges_.contains(edge)) {
            return tone_.line;
        }
        return has(emphasis_.selection.edges, edge) ? colors_.accent : colors_.ink;
    }

    void paintNote(const NoteItem& note, bool selected) {
        painter_.setPen(selected ? QPen(colors_.accent, 2) : QPen(withAlpha(colors_.warning, 60), 1));
        painter_.setBrush(colors_.note);
        painter_.drawRoundedRect(note.rect, 6, 6);
        painter_.setPen(colors_.ink);
        painter_.setFont(noteFont());
        painter_.drawText(note.rect.adjusted(kNotePadding, 0, -kNotePadding, 0),
                          Qt::TextWordWrap | Qt::AlignVCenter | Qt::TextDontClip, note.text);
    }

    void paintEdge(const EdgeItem& item) {
        dimIf(isDimmed(item.edge));
        if (has(emphasis_.selection.edges, item.edge)) {
            painter_.strokePath(item.arrow.line.path(), roundPen(withAlpha(colors_.accent, 55), 8));
        }
        const bool lit = litEdges_.contains(item.edge);
        paintArrow(painter_, item.arrow, roundPen(colorOf(item.edge), lit ? kLitWidth : kLineWidth));
    }

    [[nodiscard]] Look lookOf(const StateItem& item, State state) const {
        return {.accepting = item.accepting,
                .ringed = has(emphasis_.selection.states, state) || has(emphasis_.pointed, state),
                .lit = has(emphasis_.highlight.states, state),
                .trailed = has(emphasis_.highlight.trail, state),
                .group = state < emphasis_.groups.size() ? emphasis_.groups[state] : -1};
    }

    void paintStart(const StateItem& item) {
        if (item.start) {
            paintArrow(painter_, *item.start, roundPen(colors_.ink, kLineWidth));
        }
    }

    void paintBody(QPainter& painter, const StateShape& shape, const Look& look) const {
        if (look.ringed) {
            // A halo without a line, which could be taken for the ring of an accepting state.
            paintStateOutline(painter, shape, 7, Qt::NoPen, withAlpha(colors_.accent, 90));
        }
        QPen pen = look.lit ? roundPen(tone_.line, kLitWidth) : roundPen(colors_.ink, kLineWidth);
        if (!look.lit && look.trailed) {
            pen = roundPen(tone_.line, 2, Qt::DashLine);
            pen.setDashPattern({2, 2.4});
        }
        const QColor plainFill = look.lit ? tone_.fill : colors_.surface;
        paintStateOutline(painter, shape, 0, pen, look.group >= 0 ? colors_.group(look.group) : plainFill);
        if (look.accepting) {
            paintStateOutline(painter, shape, -4.5, QPen(pen.color(), 1.3));
        }
    }

    void paintName(const StateItem& item, State state) {
        if (!legible_) {
            return;
        }
        const Highlight& highlight = emphasis_.highlight;
        const Look look = lookOf(item, state);
        painter_.setPen(colors_.ink);
        item.name.draw(painter_, item.shape.centre - QPointF(0, 1));
        const QPointF corner = item.shape.hubTowards(-45) + towards(-45) * (kStateRadius + 1);
        if (look.group >= 0) {
            paintGroupBadge(corner, look.group);
        } else if (look.lit &&
                   (highlight.tone == Tone::Rejected || (highlight.tone == Tone::Accepted && item.accepting))) {
            paintVerdictBadge(painter_, corner, highlight.tone == Tone::Accepted, colors_);
        }
    }

    void paintGroupBadge(QPointF centre, int group) {
        QFont font = noteFont();
        font.setPixelSize(11);
        font.setWeight(QFont::DemiBold);
        painter_.setPen(QPen(colors_.muted, 1));
        painter_.setBrush(colors_.group(group));
        painter_.drawEllipse(centre, 8.5, 8.5);
        painter_.setPen(colors_.ink);
        painter_.setFont(font);
        painter_.drawText(rectAround(centre, {24, 18}), Qt::AlignCenter, QString::number(group + 1));
    }

    QPainter& painter_;
    const Emphasis& emphasis_;
    const Colors& colors_;
    QRectF area_;
    ToneColors tone_;
    bool legible_;
    std::set<Edge> litEdges_;
};

} // namespace

void paintArrow(QPainter& painter, const Arrow& arrow, const QPen& pen) {
    painter.strokePath(arrow.line.path(), pen);
    const QPointF ahead = unit(arrow.tip - arrow.line.points().back());
    const double length = 10 + pen.widthF() * 1.4;
    const QPointF side = leftOf(ahead) * (3.4 + pen.widthF() * 0.75);
    painter.setPen(Qt::NoPen);
    painter.setBrush(pen.color());
    painter.drawPolygon(QPolygonF{arrow.tip, arrow.tip - ahead * length + side, arrow.tip - ahead * (length - 3),
                                  arrow.tip - ahead * length - side});
}

void paintStateOutline(QPainter& painter, const StateShape& shape, double margin, const QPen& pen, const QBrush& fill) {
    painter.setPen(pen);
    painter.setBrush(fill);
    if (shape.stretch == 0) {
        painter.drawEllipse(grown(shape.rect(), margin));
    } else {
        painter.drawRoundedRect(grown(shape.rect(), margin), kStateRadius + margin, kStateRadius + margin);
    }
}

void paintVerdictBadge(QPainter& painter, QPointF centre, bool accepted, const Colors& colors) {
    painter.setPen(QPen(colors.surface, 1.5));
    painter.setBrush(accepted ? colors.good : colors.bad);
    painter.drawEllipse(centre, 9, 9);
    painter.setPen(roundPen(colors.surface, 1.9));
    if (accepted) {
        painter.drawPolyline(
            QPolygonF{centre + QPointF(-4, 0.2), centre + QPointF(-1.2, 3), centre + QPointF(4, -2.8)});
    } else {
        painter.drawLine(centre + QPointF(-3, -3), centre + QPointF(3, 3));
        painter.drawLine(centre + QPointF(-3, 3), centre + QPointF(3, -3));
    }
}

void paintScene(QPainter& painter, const Scene& scene, const Emphasis& emphasis, const Colors& colors,
                const QRectF& area) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    ScenePainter(painter, emphasis, colors, area).paint(scene);
    painter.restore();
}

} // namespace quintuple
