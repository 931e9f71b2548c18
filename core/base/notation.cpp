#include "core/base/notation.h"

#include "core/base/text.h"

namespace quintuple {

namespace {

constexpr char32_t kSubscriptZero = U'₀';

} // namespace

std::string Notation::respell(std::string_view text) const {
    return epsilon ? replaceAll(text, "λ", "ε") : std::string(text);
}

std::string typeset(std::string_view name) {
    const std::u32string characters = toCodePoints(name);
    std::string result;
    std::size_t letters = 0; // in the word that ends here
    for (const char32_t character : characters) {
        if (isDigit(character) && letters == 1) {
            appendUtf8(result, kSubscriptZero + (character - U'0'));
            continue;
        }
        appendUtf8(result, character);
        if (isLetter(character)) {
            ++letters;
        } else if (!isDigit(character)) {
            letters = 0;
        }
    }
    return result;
}

std::string subscript(std::size_t number) {
    std::string result;
    for (const char digit : std::to_string(number)) {
        appendUtf8(result, kSubscriptZero + static_cast<char32_t>(digit - '0'));
    }
    return result;
}

std::string withoutSubscripts(std::string_view text) {
    std::string result;
    for (const char32_t character : toCodePoints(text)) {
        const bool lowered = character >= kSubscriptZero && character <= kSubscriptZero + 9;
        appendUtf8(result, lowered ? U'0' + (character - kSubscriptZero) : character);
    }
    return result;
}

} // namespace quintuple
