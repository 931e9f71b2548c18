#pragma once

#include "app/cli/renderer.h"

namespace quintuple {

/// The Renderer. It needs a QGuiApplication, on any platform.
[[nodiscard]] std::string renderPicture(const Document& document, const RenderRequest& request, Budget& budget);

} // namespace quintuple
