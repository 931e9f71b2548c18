#pragma once

#include "app/ui/picture.h"
#include <string>
#include <vector>

namespace quintuple {

/// An `<svg>` element in print colours, which is a file by itself and can stand in HTML too. Text stays text.
[[nodiscard]] std::string svgOf(const Picture& picture, bool transparent = false);

/// The same in pieces, for a page that shows many pictures that are much alike. Each piece is a `<g>` element that
/// needs nothing round it but svgStart(), and is the same wherever the same thing is drawn.
[[nodiscard]] std::vector<std::string> svgPiecesOf(const Picture& picture);
[[nodiscard]] std::string svgStart(const QRectF& bounds);

} // namespace quintuple
