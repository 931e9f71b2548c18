#pragma once

#include "core/base/message.h"

#include <string>
#include <string_view>

namespace quintuple {

/// A file's bytes as UTF-8 in normal form C, with `\n` line ends and no byte-order mark. Every reader starts here.
///
/// Reads UTF-8, and UTF-16 and UTF-32 in either byte order. Other bytes are taken as Windows-1252, with a warning.
/// Throws InputError for what is not text, or is UTF-8 with damage in it.
[[nodiscard]] std::string decodeText(std::string_view bytes, Warnings& warnings);

} // namespace quintuple
