#pragma once

#include "app/canvas/painter.h"
#include "app/ui/pan_zoom_view.h"

#include <QTimer>
#include <QVariantAnimation>

#include <memory>
#include <optional>

namespace quintuple {

class CanvasCommands;
class Gesture;
class OpenDocument;
class Preferences;

/// What the palette offers.
enum class Stencil { State, Initial, Accepting, Note };

/// The diagram that the user draws in. It has no modes: what a drag does depends on where it starts. This class
/// shows the document and routes the input; gestures.h holds the drags and canvas_commands.h the rest.
class Canvas : public PanZoomView {
    Q_OBJECT

public:
    Canvas(OpenDocument& document, Spotlight& spotlight, Preferences& preferences, QWidget* parent = nullptr);
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;
    ~Canvas() override;

    [[nodiscard]] OpenDocument& document() const { return document_; }
    [[nodiscard]] CanvasCommands& commands() const { return *commands_; }
    [[nodiscard]] const Scene& scene() const { return scene_; }
    [[nodiscard]] SceneStyle sceneStyle() const;
    [[nodiscard]] Hit hitAt(QPointF contentPoint) const;
    [[nodiscard]] bool isAnimating() const { return animation_.state() == QAbstractAnimation::Running; }

    /// Shows an edit that is not made yet, in place of the document.
    void showDraft(const AutomatonDocument& draft);
    void dropDraft();

    /// The palette drags with the mouse grabbed, and reports here. Positions are global.
    void hoverStencil(Stencil stencil, QPointF globalPosition);
    void dropStencil(Stencil stencil, QPointF globalPosition);

signals:
    /// A command could not be done, for this reason.
    void refused(const QString& reason);

protected:
    [[nodiscard]] QRectF contentBounds() const override;
    void paintContent(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void followDocument(bool animated);
    void showAnimationAt(double share);
    void scrollAtEdge();
    void endGesture();
    void hover(std::optional<QPointF> contentPoint);
    void paintGrid(QPainter& painter) const;
    void paintHover(QPainter& painter) const;
    void paintAdvice(QPainter& painter) const;

    OpenDocument& document_;
    Spotlight& spotlight_;
    Preferences& preferences_;
    CanvasCommands* commands_;
    Scene scene_;
    /// The scene of the document itself, while a draft is shown in its place.
    std::optional<Scene> settled_;
    QVariantAnimation animation_;
    std::vector<QPointF> animationStart_;

    std::unique_ptr<Gesture> gesture_;
    QPointF pressedAt_;
    QPointF pointer_;
    bool dragging_ = false;
    QTimer edgeScroll_;
    Hit hovered_;
};

} // namespace quintuple
