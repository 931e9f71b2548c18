#pragma once

#include <QWidget>

namespace quintuple {

class PanZoomView;

/// Zoom buttons that float in the bottom right corner of a view.
class ZoomBar : public QWidget {
    Q_OBJECT

public:
    /// It becomes a child of `view`. `extra`, if any, goes at its left end.
    explicit ZoomBar(PanZoomView& view, QWidget* extra = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace quintuple
