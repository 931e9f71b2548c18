// Small operations on UTF-8 text. None depends on the locale.
#pragma once

#include "core/base/message.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace quintuple {

/// Bytes that are not UTF-8 become U+FFFD.
[[nodiscard]] std::u32string toCodePoints(std::string_view text);
[[nodiscard]] std::string toUtf8(char32_t character);
[[nodiscard]] std::string toUtf8(std::u32string_view characters);
void appendUtf8(std::string& text, char32_t character);
[[nodiscard]] bool isUtf8(std::string_view text);
[[nodiscard]] bool isAscii(std::string_view text);

/// The bytes of the first character, or nothing for an empty text.
[[nodiscard]] std::string_view firstCharacter(std::string_view text);
[[nodiscard]] std::size_t characterCount(std::string_view text);

/// Normal form C, in which the program keeps all names and symbols.
[[nodiscard]] std::string normalized(std::string_view text);

[[nodiscard]] bool isLetter(char32_t character);
[[nodiscard]] bool isUppercase(char32_t character);
[[nodiscard]] constexpr bool isDigit(char32_t character) {
    return character >= U'0' && character <= U'9';
}
[[nodiscard]] constexpr bool isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r';
}

/// Without white space at either end, no-break spaces included.
[[nodiscard]] std::string_view trimmed(std::string_view text);
[[nodiscard]] std::string asciiLowercase(std::string_view text);
[[nodiscard]] bool contains(std::string_view text, std::string_view part);
[[nodiscard]] bool isOneOf(std::string_view text, std::initializer_list<std::string_view> choices);

/// If `text` starts with `prefix`, drops that and returns true.
bool consume(std::string_view& text, std::string_view prefix);

[[nodiscard]] std::string replaceAll(std::string_view text, std::string_view from, std::string_view to);
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);
[[nodiscard]] std::string join(std::span<const std::string> parts, std::string_view separator);

/// `text` cut to about `length` characters with an ellipsis, for quoting in a message.
[[nodiscard]] std::string abridged(std::string_view text, std::size_t length = 60);

/// A decimal number, rounded to two places and without trailing zeros.
[[nodiscard]] std::string formatNumber(double value);

/// The finite number that is the whole of `text`, if any.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// The line and column of a byte. Linear in `offset`.
[[nodiscard]] Position positionAt(std::string_view text, std::size_t offset);

} // namespace quintuple
