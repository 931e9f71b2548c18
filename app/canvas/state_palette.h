#pragma once

#include <QWidget>

namespace quintuple {

class Canvas;

/// The strip beside the canvas. Its items are dragged onto the canvas, or clicked to add one in a free place.
class StatePalette : public QWidget {
    Q_OBJECT

public:
    explicit StatePalette(Canvas& canvas, QWidget* parent = nullptr);
};

} // namespace quintuple
