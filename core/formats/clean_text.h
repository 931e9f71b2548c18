#pragma once

#include <string_view>

namespace quintuple {

/// True only if decodeText() would return `bytes` as they are, so that a large file can be read where it lies.
/// Many times faster than decoding.
[[nodiscard]] bool isCleanText(std::string_view bytes);

} // namespace quintuple
