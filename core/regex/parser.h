#pragma once

#include "core/base/token.h"
#include "core/regex/regex.h"

#include <string_view>

namespace quintuple {

/// The alphabet is the expression's symbols and `declared`, sorted. An expression in which `+` has both readings
/// gets a warning. Throws InputError with the place of a fault, and LimitReached for nesting past kMaxNesting.
[[nodiscard]] Regex parseRegex(std::string_view text, PlusReading plus, std::span<const std::string> declared,
                               Warnings& warnings);

/// As far as the text can be read.
[[nodiscard]] std::vector<Token> regexTokens(std::string_view text);

/// Whether a character needs a backslash to stand for itself.
[[nodiscard]] bool isSpecialInRegex(char32_t character);

} // namespace quintuple
