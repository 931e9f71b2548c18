#pragma once

#include <QTransform>
#include <QWidget>

#include <optional>

namespace quintuple {

/// A window onto an endless plane. The wheel scrolls; Ctrl+wheel and a pinch zoom; the middle button and Space+drag
/// pan, and so does a plain drag unless a subclass takes it.
class PanZoomView : public QWidget {
    Q_OBJECT

public:
    explicit PanZoomView(QWidget* parent = nullptr);

    [[nodiscard]] double zoom() const { return zoom_; }
    [[nodiscard]] QPointF toContent(QPointF widgetPoint) const { return (widgetPoint - origin_) / zoom_; }
    [[nodiscard]] QPointF toWidget(QPointF contentPoint) const { return contentPoint * zoom_ + origin_; }
    [[nodiscard]] QRectF visibleContent() const { return {toContent({0, 0}), toContent(QPointF(width(), height()))}; }

    void zoomIn();
    void zoomOut();
    void resetZoom();

    /// Shows all the content, and goes on doing so as the widget is resized, until the user pans or zooms.
    void fit();

    /// Keeps fit() clear of a strip along the bottom, where something floats.
    void reserveBottom(int height) { reservedBottom_ = height; }

    /// Scrolls as little as it takes to show `area`.
    void reveal(const QRectF& area);

signals:
    void viewChanged();

protected:
    [[nodiscard]] virtual QRectF contentBounds() const = 0;

    /// Paints in content coordinates.
    virtual void paintContent(QPainter& painter) = 0;

    /// fit() keeps between these. Where the least is not enough, it shows the top left.
    void setFitRange(double least, double most);

    /// Leaves the view where it is from now on.
    void stopFitting() { fitting_ = false; }
    [[nodiscard]] bool isFitting() const { return fitting_; }

    [[nodiscard]] bool isPanning() const { return panFrom_.has_value(); }
    [[nodiscard]] bool isSpaceHeld() const { return spaceHeld_; }
    void panBy(QPointF offset);

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void zoomAbout(QPointF widgetPoint, double factor);
    void setSpaceHeld(bool held);

    double zoom_ = 1;
    QPointF origin_;
    double leastFit_ = 0;
    double mostFit_ = 1.25;
    int reservedBottom_ = 0;
    bool fitting_ = true;
    bool spaceHeld_ = false;
    std::optional<QPointF> panFrom_;
};

} // namespace quintuple
