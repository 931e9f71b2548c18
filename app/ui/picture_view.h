#pragma once

#include "app/ui/pan_zoom_view.h"
#include "app/ui/picture.h"

namespace quintuple {

/// Shows a picture, or in its place a line that says why there is none.
class PictureView : public PanZoomView {
    Q_OBJECT
public:
    explicit PictureView(const QString& name, QWidget* parent = nullptr);

    /// The view is fitted again if the picture's bounds differ.
    void setPicture(Picture picture);
    void setNotice(const QString& notice);
    /// fit() shrinks no further than this, so that text stays legible.
    void setLeastFit(double zoom);

    [[nodiscard]] const Picture& picture() const { return picture_; }
    [[nodiscard]] const QString& notice() const { return notice_; }

signals:
    /// In the picture's coordinates.
    void clicked(QPointF point);

protected:
    [[nodiscard]] QRectF contentBounds() const override { return picture_.bounds; }
    void paintContent(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    Picture picture_;
    QString notice_;
    QPointF pressedAt_;
};

/// The pictures of the views that are in sight within `page`, the one with the focus first.
[[nodiscard]] std::vector<Illustration> picturesShownIn(const QWidget& page);

} // namespace quintuple
