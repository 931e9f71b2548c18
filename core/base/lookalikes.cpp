#include "core/base/lookalikes.h"

#include "core/base/text.h"
#include <utf8proc.h>

namespace quintuple {

char32_t plainFormOf(char32_t character) {
    constexpr std::u32string_view kOthers = U"∣⋆−ℎɛ";
    constexpr std::u32string_view kPlain = U"|*-hε";
    if (const std::size_t index = kOthers.find(character); index != std::u32string_view::npos) {
        return kPlain[index];
    }
    const auto code = static_cast<utf8proc_int32_t>(character);
    if (character >= 0x1D400 && character <= 0x1D7FF) { // Unicode's mathematical letters and digits
        utf8proc_int32_t plain = 0;
        const auto options = static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT);
        return utf8proc_decompose_char(code, &plain, 1, options, nullptr) == 1 ? static_cast<char32_t>(plain)
                                                                               : character;
    }
    return utf8proc_category(code) == UTF8PROC_CATEGORY_ZS ? U' ' : character;
}

std::string withPlainForms(std::string_view text) {
    if (isAscii(text)) {
        return std::string(text);
    }
    std::string plain;
    bool quoted = false;
    bool escaped = false;
    for (const char32_t character : toCodePoints(text)) {
        appendUtf8(plain, quoted || escaped ? character : plainFormOf(character));
        quoted = character != U'\n' && quoted != (character == U'"' && !escaped);
        escaped = character == U'\\' && !escaped;
    }
    return plain;
}

} // namespace quintuple
