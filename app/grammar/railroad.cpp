#include "app/grammar/railroad.h"
#include "app/common/strings.h"
#include "app/ui/math_text.h"
#include "core/base/text.h"
#include "core/formats/symbol_list.h"
#include "core/regex/printer.h"
#include <QPainter>
#include <QPainterPath>

namespace quintuple {

namespace {

constexpr double kTurn = 10;
constexpr double kHalfBox = 15;
constexpr double kTrackGap = 10;
constexpr std::size_t kMostBoxes = 1500;

/// A piece of track that is entered at (0, 0) and left at (width, 0).
struct Track {
    struct Box {
        enum class Shape { Round, Square, Frame, Caption };
        Shape shape;
        QRectF rect;
        MathText label;
    };

    double width = 0;
    double above = 0;
    double below = 0;
    QPainterPath rails;
    std::vector<Box> boxes;

    void lay(const Track& piece, QPointF at) {
        rails.addPath(piece.rails.translated(at));
        for (const Box& box : piece.boxes) {
            boxes.push_back({box.shape, box.rect.translated(at), box.label});
        }
        above = std::max(above, piece.above - at.y());
        below = std::max(below, piece.below + at.y());
    }

    void line(QPointF from, QPointF to) {
        rails.moveTo(from);
        rails.lineTo(to);
    }

    /// From the main line at `x`, down to `y`. It sets out to the side `leaving`, and arrives heading `arriving`.
    void branch(double x, double y, double leaving, double arriving) {
        const double side = x + leaving * kTurn;
        rails.moveTo(x, 0);
        rails.quadTo({side, 0}, {side, kTurn});
        rails.lineTo(side, y - kTurn);
        rails.quadTo({side, y}, {side + arriving * kTurn, y});
    }

    void arrow(QPointF tip, double heading) {
        rails.moveTo(tip + QPointF(-5 * heading, -4));
        rails.lineTo(tip);
        rails.lineTo(tip + QPointF(-5 * heading, 4));
    }
};

using Shape = Track::Box::Shape;

Track station(const std::string& text, Shape shape) {
    const MathText label(toQt(abridged(text, 40)), 18);
    const double width = std::max(2 * kHalfBox, label.size().width() + 20);
    return {width, kHalfBox, kHalfBox, {}, {{shape, {0, -kHalfBox, width, 2 * kHalfBox}, label}}};
}

Track inRow(const std::vector<Track>& pieces) {
    Track row;
    for (const Track& piece : pieces) {
        if (row.width > 0) {
            row.line({row.width, 0}, {row.width + 16, 0});
            row.width += 16;
        }
        row.lay(piece, {row.width, 0});
        row.width += piece.width;
    }
    return row;
}

Track oneOf(const std::vector<Track>& ways) {
    if (ways.size() == 1) {
        return ways.front();
    }
    Track fork{.width = std::ranges::max_element(ways, {}, &Track::width)->width + 5 * kTurn};
    double y = 0;
    for (const Track& way : ways) {
        const bool isMain = &way == &ways.front();
        if (!isMain) {
            y = std::max(y + 2 * kTurn, fork.below + kTrackGap + way.above);
            fork.branch(0, y, 1, 1);
            fork.branch(fork.width, y, -1, -1);
        }
        const double left = (fork.width - way.width) / 2;
        const double inset = isMain ? 0 : 2 * kTurn;
        fork.line({inset, y}, {left, y});
        fork.line({left + way.width, y}, {fork.width - inset, y});
        fork.lay(way, {left, y});
    }
    return fork;
}

/// Once or more, by a way back below it.
Track looped(const Track& body, const std::string& caption = {}) {
    const MathText label(toQt(caption), 15);
    Track loop{.width = std::max(body.width, label.size().width()) + 3 * kTurn};
    const double left = (loop.width - body.width) / 2;
    const double y = std::max(2 * kTurn, body.below + kTrackGap);
    loop.lay(body, {left, 0});
    loop.line({0, 0}, {left, 0});
    loop.line({left + body.width, 0}, {loop.width, 0});
    loop.branch(kTurn, y, -1, 1);
    loop.branch(loop.width - kTurn, y, 1, -1);
    loop.line({kTurn, y}, {loop.width - kTurn, y});
    loop.arrow({loop.width / 2 - 2, y}, -1);
    loop.below = y + (caption.empty() ? 4 : 24);
    if (!caption.empty()) {
        loop.boxes.push_back({Shape::Caption, {0, y + 5, loop.width, 18}, label});
    }
    return loop;
}

/// For what no track can show, such as a complement: a dashed frame with the operator's sign.
Track framed(const Track& body, const std::string& sign) {
    Track frame{.width = body.width + 24, .above = body.above + 24, .below = body.below + 8};
    frame.line({0, 0}, {12, 0});
    frame.line({frame.width - 12, 0}, {frame.width, 0});
    frame.lay(body, {12, 0});
    frame.boxes.push_back({Shape::Frame, {0, -frame.above, frame.width, frame.above + frame.below}, {toQt(sign), 16}});
    return frame;
}

Track trackOf(const Regex& regex, Regex::Index index, Notation notation, std::size_t& visited) {
    using Kind = Regex::Kind;
    const Regex::Node& node = regex.nodes[index];
    if (++visited > kMostBoxes) {
        return {};
    }
    std::vector<Track> parts;
    for (const Regex::Index child : node.children) {
        parts.push_back(trackOf(regex, child, notation, visited));
    }
    const std::string sign = signOf(regex, index, notation);
    switch (node.kind) {
    case Kind::EmptyWord: return {};
    case Kind::Union: return oneOf(parts);
    case Kind::Concatenation: return inRow(parts);
    case Kind::Star: return oneOf({{}, looped(parts.front())});
    case Kind::Plus: return looped(parts.front());
    case Kind::Optional: return oneOf({{}, parts.front()});
    case Kind::Repeat: return node.least == 0 ? oneOf({{}, looped(parts.front(), sign)}) : looped(parts.front(), sign);
    case Kind::Complement: return framed(parts.front(), sign);
    case Kind::Intersection: return framed(oneOf(parts), sign);
    default: return station(sign, Shape::Round);
    }
}

/// The rules of one nonterminal. Many lone terminals share a box, so that the digits take one line.
Track trackOf(const Grammar& grammar, GrammarItem nonterminal, Notation notation) {
    constexpr std::size_t kFewTerminals = 3;
    std::vector<std::string> lone;
    for (const Rule& rule : grammar.rules) {
        if (rule.left.front() == nonterminal && rule.right.size() == 1 && isWord(rule.right)) {
            lone.push_back(grammar.nameOf(rule.right.front()));
        }
    }
    std::vector<Track> ways;
    if (lone.size() > kFewTerminals) {
        ways.push_back(station(displaySymbolList(lone, notation), Shape::Round));
    }
    for (const Rule& rule : grammar.rules) {
        if (rule.left.front() != nonterminal ||
            (lone.size() > kFewTerminals && rule.right.size() == 1 && isWord(rule.right))) {
            continue;
        }
        std::vector<Track> items;
        for (const GrammarItem item : rule.right) {
            items.push_back(station(grammar.display(Form{item}), isTerminal(item) ? Shape::Round : Shape::Square));
        }
        ways.push_back(inRow(items));
    }
    return ways.empty() ? station("∅", Shape::Round) : oneOf(ways);
}

Track withEnds(const Track& body) {
    Track whole{.width = body.width + 52, .above = 6, .below = 6};
    whole.rails.addEllipse({4, 0}, 4, 4);
    whole.line({8, 0}, {26, 0});
    whole.lay(body, {26, 0});
    whole.line({whole.width - 26, 0}, {whole.width, 0});
    whole.arrow({whole.width, 0}, 1);
    return whole;
}

void paintBox(QPainter& painter, const Colors& colors, const Track::Box& box) {
    const bool isRound = box.shape == Shape::Round;
    if (box.shape == Shape::Frame) {
        painter.setPen(QPen(colors.muted, 1, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(box.rect, 4, 4);
        box.label.drawFrom(painter, box.rect.topLeft() + QPointF(6, 11));
        return;
    }
    if (box.shape != Shape::Caption) {
        painter.setPen(QPen(isRound ? colors.accent : colors.ink, 1.4));
        painter.setBrush(isRound ? colors.accentSoft : colors.surface);
        painter.drawRoundedRect(box.rect, isRound ? kHalfBox : 2, isRound ? kHalfBox : 2);
    }
    painter.setPen(colors.ink);
    box.label.draw(painter, box.rect.center());
}

Picture pictureOf(const Track& track) {
    return {QRectF(0, -track.above, track.width, track.above + track.below).adjusted(-2, -2, 2, 2),
            [track](QPainter& painter, const Colors& colors) {
                painter.strokePath(track.rails, QPen(colors.ink, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
                for (const Track::Box& box : track.boxes) {
                    paintBox(painter, colors, box);
                }
            }};
}

} // namespace

Picture railroadOf(const Regex& regex, Notation notation) {
    std::size_t visited = 0;
    const Track track = trackOf(regex, regex.root, notation, visited);
    return visited > kMostBoxes ? Picture() : pictureOf(withEnds(track));
}

Picture railroadOf(const Grammar& grammar, Notation notation) {
    std::size_t items = 0;
    for (const Rule& rule : grammar.rules) {
        items += rule.right.size() + 1;
    }
    if (items > kMostBoxes) {
        return {};
    }
    Track sheet;
    for (std::size_t index = 0; index < grammar.nonterminals.size(); ++index) {
        const Track track = withEnds(trackOf(grammar, nonterminalAt(index), notation));
        const MathText name(toQt(grammar.display(Form{nonterminalAt(index)})), 19);
        const double top = index == 0 ? 0 : sheet.below + 18;
        sheet.boxes.push_back({Shape::Caption, {0, top, name.size().width(), 24}, name});
        sheet.lay(track, {0, top + 26 + track.above});
        sheet.width = std::max({sheet.width, track.width, name.size().width()});
    }
    return pictureOf(sheet);
}

} // namespace quintuple
