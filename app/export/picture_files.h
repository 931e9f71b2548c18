#pragma once

#include "app/ui/picture.h"
#include <QImage>
#include <string>

class QPagedPaintDevice;

namespace quintuple {

// A picture in the forms that leave the program: tightly cropped, and in print colours whatever the theme.
// All of these may run on a worker thread.

enum class PictureFormat { Svg, Png, Pdf, Latex };

/// Without dots, in the order of the enumeration.
inline constexpr std::array kPictureExtensions{"svg", "png", "pdf", "tex"};

[[nodiscard]] std::optional<PictureFormat> pictureFormatOf(std::string_view extension);

struct PictureOptions {
    /// Pixels of a PNG for each of the screen's.
    double scale = 2;
    bool transparent = false;
};

/// Black on white.
[[nodiscard]] const Colors& printColors();

/// Throws LimitReached if it would have too many pixels.
[[nodiscard]] QImage imageOf(const Picture& picture, PictureOptions options);
/// LaTeX is a document that compiles. Throws InputError for an empty picture, and if it has no LaTeX form.
[[nodiscard]] std::string fileOf(const Picture& picture, PictureFormat format, PictureOptions options = {});
/// On one page, shrunk if it is too large for that. Throws Error if the device cannot be written.
void printPicture(const Picture& picture, QPagedPaintDevice& device);

/// Paints the picture with its top left corner at `corner`.
void paintForPrint(QPainter& painter, const Picture& picture, QPointF corner = {}, double scale = 1);

} // namespace quintuple
