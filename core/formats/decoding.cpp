#include "core/formats/decoding.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include "core/formats/clean_text.h"
#include <algorithm>
#include <array>

namespace quintuple {

namespace {

using namespace std::string_view_literals;

[[noreturn]] void failAtEndOf(std::string_view decoded, Message message) {
    throw InputError(std::move(message).at(positionAt(decoded, decoded.size())));
}

std::string fromWide(std::string_view bytes, std::size_t width, bool bigEndian) {
    const auto unitAt = [&](std::size_t at) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width; ++i) {
            unit = unit << 8U | static_cast<unsigned char>(bytes[at + (bigEndian ? i : width - 1 - i)]);
        }
        return unit;
    };
    std::string text;
    std::size_t at = 0;
    for (; at + width <= bytes.size(); at += width) {
        char32_t character = unitAt(at);
        if (width == 2 && (character & 0xFC00U) == 0xD800U && at + 4 <= bytes.size() &&
            (unitAt(at + 2) & 0xFC00U) == 0xDC00U) {
            at += 2;
            character = 0x10000 + ((character & 0x3FFU) << 10U) + (unitAt(at) & 0x3FFU);
        }
        if (character > 0x10FFFF || (character & ~0x7FFU) == 0xD800U) {
            break;
        }
        appendUtf8(text, character);
    }
    if (at != bytes.size()) {
        failAtEndOf(text, Message::tr("The text is damaged or cut short here: it is not valid %1.")
                              .arg(width == 2 ? "UTF-16" : "UTF-32"));
    }
    return text;
}

std::string fromWindows1252(std::string_view bytes, Warnings& warnings) {
    // Bytes 0x80 to 0x9F; the rest are Latin-1.
    constexpr std::u32string_view kUpperControls = U"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    std::string text;
    std::size_t firstGuess = std::string::npos;
    for (const char c : bytes) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte >= 0x80) {
            firstGuess = std::min(firstGuess, text.size());
        }
        appendUtf8(text, byte >= 0x80 && byte < 0xA0 ? kUpperControls[byte - 0x80U] : byte);
    }
    warnings.push_back(Message::tr("The file is not UTF-8, so it was read as Windows-1252. If “%1” is the wrong "
                                   "letter, save the file as UTF-8.")
                           .arg(firstCharacter(std::string_view(text).substr(firstGuess)))
                           .at(positionAt(text, firstGuess)));
    return text;
}

/// For bytes that are not all UTF-8: refuses them if parts are, since no one reading is right for the whole.
void refuseMixedEncodings(std::string_view bytes, bool marked) {
    std::size_t firstBad = std::string_view::npos;
    bool someUtf8 = marked;
    for (std::size_t at = 0; at < bytes.size();) {
        const std::string_view character = firstCharacter(bytes.substr(at));
        if (!isUtf8(character)) {
            firstBad = std::min(firstBad, at);
        } else if (character.size() > 1) {
            someUtf8 = true;
        }
        at += character.size();
    }
    if (someUtf8) {
        failAtEndOf(
            bytes.substr(0, firstBad),
            Message::tr(
                "The file mixes UTF-8 with another encoding here. Retype this place and save the file as UTF-8."));
    }
}

std::string toUnicode(std::string_view bytes, Warnings& warnings) {
    if (bytes.starts_with("PK\3\4"sv) || bytes.starts_with("\xD0\xCF\x11\xE0"sv)) {
        throw InputError(Message::tr("This is an archive or an office document, not text. Save a spreadsheet as CSV, "
                                     "or copy its cells and paste them."));
    }
    if (consume(bytes, "\xFF\xFE\0\0"sv)) {
        return fromWide(bytes, 4, false);
    }
    if (consume(bytes, "\0\0\xFE\xFF"sv)) {
        return fromWide(bytes, 4, true);
    }
    if (consume(bytes, "\xFF\xFE"sv)) {
        return fromWide(bytes, 2, false);
    }
    if (consume(bytes, "\xFE\xFF"sv)) {
        return fromWide(bytes, 2, true);
    }

    // UTF-16 without a mark shows itself by the zero halves of its ASCII characters.
    const std::string_view sample = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < sample.size(); ++i) {
        zeros.at(i % 2) += sample[i] == '\0' ? 1U : 0U;
    }
    if (std::max(zeros[0], zeros[1]) * 6 > sample.size() && std::min(zeros[0], zeros[1]) * 20 < sample.size()) {
        return fromWide(bytes, 2, zeros[0] > zeros[1]);
    }
    if (zeros[0] + zeros[1] > 0) {
        throw InputError(Message::tr("This is not a text file."));
    }

    const bool marked = consume(bytes, "\xEF\xBB\xBF"sv);
    if (isUtf8(bytes)) {
        return std::string(bytes);
    }
    refuseMixedEncodings(bytes, marked);
    return fromWindows1252(bytes, warnings);
}

} // namespace

std::string decodeText(std::string_view bytes, Warnings& warnings) {
    std::string text = toUnicode(bytes, warnings);
    if (contains(text, "\r")) {
        text = replaceAll(replaceAll(replaceAll(text, "\r\r\n", "\n"), "\r\n", "\n"), "\r", "\n");
    }
    if (text.ends_with('\x1A')) { // the end-of-file mark of DOS
        text.pop_back();
    }
    if (const std::size_t zero = text.find('\0'); zero != std::string::npos) {
        failAtEndOf(std::string_view(text).substr(0, zero), Message::tr("This is not a text file."));
    }
    if (isAscii(text) || isCleanText(text)) {
        return text;
    }
    // A second mark, or a zero-width space from a web page, would silently become part of a name.
    return normalized(replaceAll(replaceAll(text, "\uFEFF", ""), "\u200B", ""));
}

} // namespace quintuple
