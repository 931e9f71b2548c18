#pragma once

#include "app/ui/theme.h"
#include <QRectF>
#include <QString>
#include <functional>
#include <string>

class QPainter;

namespace quintuple {

/// A drawing that owns what it shows. The same one serves the screen, a file and the printer.
struct Picture {
    QRectF bounds;
    std::function<void(QPainter&, const Colors&)> paint;
    /// The same as LaTeX source, where there is such a form.
    std::function<std::string()> latex;

    [[nodiscard]] bool isEmpty() const { return !paint || bounds.isEmpty(); }
};

/// One of the pictures that a page can export.
struct Illustration {
    QString name;
    Picture picture;
};

} // namespace quintuple
