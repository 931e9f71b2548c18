#pragma once

#include "app/canvas/figure_frame.h"
#include "app/ui/pan_zoom_view.h"

namespace quintuple {

/// Shows one figure of a stage, which must outlive it.
class FigureView : public PanZoomView {
    Q_OBJECT

public:
    FigureView(const Figure& figure, const QString& title, Notation notation, QWidget* parent = nullptr);

    /// Takes up the figure's drawing, once that has been laid out. Until then only the title shows.
    void reload();

    void showStep(StepIndex step, const Light* light);
    void point(StateSet states);

    [[nodiscard]] QSizeF naturalSize() const { return whole_.bounds.size(); }
    [[nodiscard]] const FigureFrame& frame() const { return frame_; }

signals:
    /// kNoState when the pointer leaves one.
    void stateHovered(quintuple::State state);
    void stateClicked(quintuple::State state);

protected:
    [[nodiscard]] QRectF contentBounds() const override;
    void paintContent(QPainter& painter) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    [[nodiscard]] State stateAt(QPointF widgetPoint) const;
    void setHovered(State state);

    const Figure& figure_;
    QString title_;
    Notation notation_;
    Scene whole_;
    FigureFrame frame_;
    State hovered_ = kNoState;
};

} // namespace quintuple
