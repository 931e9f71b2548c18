#pragma once

#include "app/cli/renderer.h"

namespace quintuple {

/// It needs a QGuiApplication, on any platform.
[[nodiscard]] Renderer pictureRenderer();

} // namespace quintuple
