#include "app/canvas/canvas.h"

#include "app/canvas/canvas_commands.h"
#include "app/canvas/gestures.h"
#include "app/document/open_document.h"
#include "app/ui/preferences.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace quintuple {

Canvas::Canvas(OpenDocument& document, Spotlight& spotlight, Preferences& preferences, QWidget* parent)
    : PanZoomView(parent), document_(document), spotlight_(spotlight), preferences_(preferences),
      commands_(new CanvasCommands(*this, preferences)) {
    setAccessibleName(tr("Diagram"));
    setAttribute(Qt::WA_InputMethodEnabled);
    animation_.setStartValue(0.0);
    animation_.setEndValue(1.0);
    animation_.setDuration(380);
    animation_.setEasingCurve(QEasingCurve::InOutCubic);
    edgeScroll_.setInterval(25);

    connect(&animation_, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& share) { showAnimationAt(share.toDouble()); });
    connect(&edgeScroll_, &QTimer::timeout, this, &Canvas::scrollAtEdge);
    connect(&document, &OpenDocument::changed, this, [this](OpenDocument::Changes changes) {
        if (changes.testAnyFlags(OpenDocument::Language | OpenDocument::Geometry)) {
            followDocument(changes.testFlag(OpenDocument::Arranged));
        }
    });
    connect(&document, &OpenDocument::selectionChanged, this, qOverload<>(&QWidget::update));
    connect(&spotlight, &Spotlight::changed, this, qOverload<>(&QWidget::update));
    connect(&preferences, &Preferences::notationChanged, this, [this] { followDocument(false); });
    scene_ = Scene::of(document.automaton(), sceneStyle());
}

Canvas::~Canvas() {
    commands_->cancelTyping();
}

SceneStyle Canvas::sceneStyle() const {
    return {preferences_.notation()};
}

Hit Canvas::hitAt(QPointF contentPoint) const {
    constexpr double kSlackOnScreen = 7;
    return scene_.hitAt(contentPoint, kSlackOnScreen / zoom());
}

void Canvas::showDraft(const AutomatonDocument& draft) {
    constexpr std::size_t kMostEdgesRedone = 150;
    const Scene& settled = settled_ ? *settled_ : settled_.emplace(std::move(scene_));
    const AutomatonDocument& content = document_.automaton();
    const bool onlyMoves = settled.edges.size() > kMostEdgesRedone && draft.named() == content.named();
    scene_ = onlyMoves ? settled.redrawn(content.drawing, draft.drawing) : Scene::of(draft, sceneStyle());
    hovered_ = {};
    update();
}

void Canvas::dropDraft() {
    animation_.stop();
    if (settled_) {
        scene_ = std::move(*settled_);
        settled_.reset();
    }
    hovered_ = {};
    update();
}

void Canvas::followDocument(bool animated) {
    constexpr std::size_t kMostAnimated = 300;
    endGesture();
    commands_->cancelTyping();
    animationStart_.clear();
    for (const StateItem& state : scene_.states) {
        animationStart_.push_back(toWidget(state.shape.centre));
    }
    settled_ = Scene::of(document_.automaton(), sceneStyle());
    dropDraft();
    // While the user draws here the view holds still; it follows changes that come from elsewhere.
    if (animated || (isFitting() && !hasFocus())) {
        fit();
    }
    if (animated && animationStart_.size() == scene_.states.size() && scene_.states.size() <= kMostAnimated) {
        std::ranges::transform(animationStart_, animationStart_.begin(),
                               [this](QPointF point) { return toContent(point); });
        animation_.start();
        showAnimationAt(0);
    }
}

void Canvas::showAnimationAt(double share) {
    AutomatonDocument frame = document_.automaton();
    if (share < 1 && isAnimating()) {
        frame.drawing.edges.clear();
        for (State state = 0; state < animationStart_.size(); ++state) {
            frame.drawing.place(state, toPoint(animationStart_[state] * (1 - share) +
                                               toQt(frame.drawing.position(state).value_or(Point{})) * share));
        }
    }
    showDraft(frame);
}

QRectF Canvas::contentBounds() const {
    return scene_.bounds;
}

void Canvas::paintContent(QPainter& painter) {
    paintGrid(painter);
    paintScene(painter, scene_, {.selection = document_.selection(), .highlight = spotlight_.current()},
               Colors::current(), visibleContent());
    if (gesture_ && dragging_) {
        gesture_->paint(painter);
    } else {
        paintHover(painter);
    }
    paintAdvice(painter);
}

void Canvas::paintGrid(QPainter& painter) const {
    double step = 24;
    while (step * zoom() < 18) {
        step *= 2;
    }
    const QRectF area = visibleContent();
    QPolygonF dots;
    for (int column = qCeil(area.left() / step); column * step < area.right(); ++column) {
        for (int row = qCeil(area.top() / step); row * step < area.bottom(); ++row) {
            dots << toWidget(QPointF(column, row) * step);
        }
    }
    painter.save();
    painter.resetTransform();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(QPen(Colors::current().border, 1));
    painter.drawPoints(dots);
    painter.restore();
}

void Canvas::paintHover(QPainter& painter) const {
    const Colors& colors = Colors::current();
    QColor glow = colors.accent;
    glow.setAlpha(hovered_.part == Hit::Part::Rim ? 90 : 45);
    if (hovered_.onState()) {
        // The ring shows where a transition can be pulled from.
        const StateShape& shape = scene_.states[hovered_.index].shape;
        paintStateOutline(painter, shape, 2, QPen(glow, 9));
        if (hovered_.part == Hit::Part::Rim) {
            const QPointF handle = shape.nearestOnRim(toContent(pointer_));
            painter.setPen(QPen(colors.surface, 1.5));
            painter.setBrush(colors.accent);
            painter.drawEllipse(handle, 6, 6);
        }
    } else if (hovered_.onEdge()) {
        painter.strokePath(scene_.edges[hovered_.index].arrow.line.path(), QPen(glow, 7, Qt::SolidLine, Qt::RoundCap));
    }
}

void Canvas::paintAdvice(QPainter& painter) const {
    painter.resetTransform();
    painter.setPen(Colors::current().muted);
    const auto sayInMiddle = [&](const QString& heading, const QString& advice) {
        const int middle = height() / 2 - 16;
        painter.setFont(scaledFont(font(), 1.45, QFont::Medium));
        painter.drawText(QRect(20, 0, width() - 40, middle), Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap,
                         heading);
        painter.setFont(scaledFont(font(), 1.05));
        painter.drawText(QRect(20, middle + 10, width() - 40, middle), Qt::AlignHCenter | Qt::TextWordWrap, advice);
    };
    if (scene_.states.empty() && scene_.notes.empty()) {
        sayInMiddle(tr("Double-click to add a state"),
                    tr("Or drag one from the palette on the left, or type in the table on the right."));
    } else if (scene_.edges.empty() && !scene_.states.empty() && !commands_->isTyping()) {
        painter.setFont(font());
        painter.drawText(
            rect().adjusted(20, 16, -20, 0), Qt::AlignHCenter | Qt::TextWordWrap,
            tr("Drag from a state’s rim to draw a transition. Double-click a state to make it accepting."));
    }
}

void Canvas::hover(std::optional<QPointF> contentPoint) {
    const Hit hit = contentPoint ? hitAt(*contentPoint) : Hit{};
    if (hit != hovered_ || hit.part == Hit::Part::Rim) {
        hovered_ = hit;
        update();
    }
    if (isSpaceHeld()) {
        return;
    }
    if (hit.part == Hit::Part::Rim) {
        setCursor(Qt::CrossCursor);
    } else {
        setCursor(hit.part == Hit::Part::Nothing ? Qt::ArrowCursor : Qt::OpenHandCursor);
    }
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    commands_->finishTyping();
    if (gesture_) { // a second button calls the drag off
        endGesture();
        dropDraft();
    } else if (event->button() == Qt::MiddleButton || isSpaceHeld()) {
        PanZoomView::mousePressEvent(event);
    } else if (event->button() == Qt::LeftButton) {
        if (isAnimating()) {
            dropDraft();
        }
        stopFitting();
        pressedAt_ = event->position();
        gesture_ = beginGesture(*this, toContent(pressedAt_), event->modifiers());
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    if (isPanning()) {
        PanZoomView::mouseMoveEvent(event);
    } else if (!gesture_) {
        hover(toContent(pointer_));
    } else if (dragging_ || (pointer_ - pressedAt_).manhattanLength() >= 5) {
        dragging_ = true;
        edgeScroll_.start();
        gesture_->drag(toContent(pointer_), event->modifiers());
        update();
    }
}

void Canvas::scrollAtEdge() {
    const QPointF inside(std::clamp<double>(pointer_.x(), 0, width()), std::clamp<double>(pointer_.y(), 0, height()));
    if (gesture_ && inside != pointer_) {
        panBy(unit(inside - pointer_) * std::min(20.0, lengthOf(inside - pointer_)));
        gesture_->drag(toContent(pointer_), QGuiApplication::keyboardModifiers());
    }
}

void Canvas::endGesture() {
    gesture_.reset();
    dragging_ = false;
    edgeScroll_.stop();
    update();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (!gesture_) {
        PanZoomView::mouseReleaseEvent(event);
        return;
    }
    const std::unique_ptr<Gesture> gesture = std::move(gesture_);
    const bool dragged = dragging_;
    endGesture();
    if (dragged) {
        dropDraft();
        gesture->drop();
    } else {
        gesture->click();
    }
    hover(toContent(event->position()));
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && !isSpaceHeld()) {
        commands_->activate(toContent(event->position()));
    }
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    commands_->finishTyping();
    commands_->showMenu(toContent(event->pos()), event->reason() == QContextMenuEvent::Mouse);
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (gesture_ && event->key() == Qt::Key_Escape) {
        endGesture();
        dropDraft();
    } else if (gesture_ || event->key() == Qt::Key_Space || !commands_->handleKey(*event)) {
        PanZoomView::keyPressEvent(event);
    }
}

void Canvas::inputMethodEvent(QInputMethodEvent* event) {
    // Accented letters arrive this way, from a dead key.
    if (!gesture_ && !event->commitString().isEmpty()) {
        commands_->editSelected(event->commitString());
    }
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    hover(std::nullopt);
}

void Canvas::hoverStencil(Stencil stencil, QPointF globalPosition) {
    const QPointF position = mapFromGlobal(globalPosition);
    if (!QRectF(rect()).contains(position)) {
        dropDraft();
        return;
    }
    AutomatonDocument draft = document_.automaton();
    applyStencil(draft, settled_ ? *settled_ : scene_, stencil, toContent(position));
    showDraft(draft);
}

void Canvas::dropStencil(Stencil stencil, QPointF globalPosition) {
    dropDraft();
    if (const QPointF position = mapFromGlobal(globalPosition); QRectF(rect()).contains(position)) {
        stopFitting();
        commands_->add(stencil, toContent(position));
    }
}

} // namespace quintuple
