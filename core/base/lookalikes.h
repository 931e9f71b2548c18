#pragma once

// Text that is copied from a slide or a PDF has mathematical italics for its letters, and spaces and bars of many
// kinds. In an expression or a grammar each would silently be a symbol of its own.
#include <string>
#include <string_view>

namespace quintuple {

/// The plain character that this one stands for, or itself.
[[nodiscard]] char32_t plainFormOf(char32_t character);

/// Each character in its plain form, but for those in double quotes or after a backslash. Columns stay as they are.
[[nodiscard]] std::string withPlainForms(std::string_view text);

} // namespace quintuple
