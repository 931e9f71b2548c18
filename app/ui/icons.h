#pragma once

#include "app/ui/theme.h"

#include <QIcon>

namespace quintuple {

/// The icon `resources/icons/NAME.svg`, drawn sharp at any scale in one of the current theme's colours.
[[nodiscard]] QIcon icon(const QString& name, QColor Colors::*color = &Colors::ink);

} // namespace quintuple
