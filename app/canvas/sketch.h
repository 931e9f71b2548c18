// Painting for diagrams of thousands of parts, on screen only. It gives up positions between pixels for speed.
#pragma once

#include "app/canvas/scene.h"
#include <QImage>
#include <QPainter>
#include <QTransform>
#include <map>
#include <vector>

namespace quintuple {

/// The pixels that an area of the scene covers on a raster device.
struct PixelGrid {
    PixelGrid(const QPainter& painter, const QRectF& area);

    /// Puts `image` on the device as it is, with its corner at a pixel of this grid.
    void put(QPainter& painter, QPoint corner, const QImage& image) const;

    QTransform fromScene;
    /// Pixels for each unit of the scene.
    double scale;
    double deviceRatio;
    QPoint origin;
    QSize size;
};

/// Arrows of one colour, gathered as the coverage of each pixel and painted at once. QPainter outlines and fills each
/// stroke on its own, which takes some fifty times as long.
class ArrowSketch {
public:
    ArrowSketch(const PixelGrid& grid, double lineWidth);

    void add(const Arrow& arrow);

    /// `painter` must have no transform.
    void paint(QPainter& painter, const QColor& color) const;

private:
    void addSegment(QPointF from, QPointF to);
    void addHead(QPointF tip, QPointF ahead);

    const PixelGrid& grid_;
    double lineWidth_;
    /// In pixels, and at least one; a thinner line is drawn fainter instead.
    double width_;
    int strength_;
    /// Room around the grid, so that a line that is clipped to it need not be clipped again for its width.
    int margin_;
    int stride_;
    std::vector<std::uint8_t> coverage_;
};

/// Paints each look once, and copies it to wherever it is needed again.
template <class Look>
class Stamps {
public:
    explicit Stamps(const PixelGrid& grid) : grid_(grid) {}

    /// `paint(QPainter&)` draws the look around the origin, within `size`. `painter` must have no transform.
    template <class Paint>
    void put(QPainter& painter, const Look& look, QPointF centre, QSizeF size, Paint paint) {
        QImage& image = images_[look];
        if (image.isNull()) {
            image = QImage((size * grid_.scale / 2).toSize() * 2 + QSize(4, 4), QImage::Format_ARGB32_Premultiplied);
            image.fill(0);
            QPainter own(&image);
            own.setRenderHint(QPainter::Antialiasing);
            own.translate(image.width() / 2.0, image.height() / 2.0);
            own.scale(grid_.scale, grid_.scale);
            paint(own);
            own.end();
            image.setDevicePixelRatio(grid_.deviceRatio);
        }
        grid_.put(painter, grid_.fromScene.map(centre).toPoint() - QPoint(image.width(), image.height()) / 2, image);
    }

private:
    const PixelGrid& grid_;
    std::map<Look, QImage> images_;
};

} // namespace quintuple
