#include "core/formats/clean_text.h"

#include "core/base/text.h"
#include <algorithm>

namespace quintuple {
namespace {

constexpr std::size_t kScannedAtOnce = 64;

/// Whether a block is ASCII without the control characters that decoding acts on. The compiler makes vector code of it.
bool isPlainBlock(const char* block) {
    unsigned char found = 0;
    for (std::size_t i = 0; i < kScannedAtOnce; ++i) {
        const auto byte = static_cast<signed char>(block[i]);
        found |= static_cast<unsigned char>(static_cast<int>(byte < '\t') | static_cast<int>(byte == '\r'));
    }
    return found == 0;
}

/// Latin, Greek and Cyrillic letters in two bytes, which normal form C neither changes nor joins to what precedes.
bool startsWithStableLetter(std::string_view text) {
    if (text.size() < 2 || (text[0] & 0xE0) != 0xC0 || (text[1] & 0xC0) != 0x80) {
        return false;
    }
    const int character = (text[0] & 0x1F) << 6 | (text[1] & 0x3F);
    return (character >= 0x80 && character < 0x300) || (character >= 0x388 && character < 0x483);
}

bool isCleanLine(std::string_view line) {
    return isUtf8(line) && line.find_first_of(std::string_view("\r\0", 2)) == std::string_view::npos &&
           !contains(line, "\uFEFF") && !contains(line, "\u200B") && normalized(line) == line;
}

} // namespace

bool isCleanText(std::string_view bytes) {
    for (std::size_t at = 0; at < bytes.size();) {
        const std::size_t end = std::min(at + kScannedAtOnce, bytes.size());
        if (end - at == kScannedAtOnce && isPlainBlock(bytes.data() + at)) {
            at = end;
        }
        while (at < end) {
            if (static_cast<signed char>(bytes[at]) >= '\t' && bytes[at] != '\r') {
                ++at;
            } else if (startsWithStableLetter(bytes.substr(at))) {
                at += 2;
            } else {
                const std::size_t start = bytes.rfind('\n', at) + 1; // npos + 1 is 0
                at = std::min(bytes.find('\n', at), bytes.size());
                if (!isCleanLine(bytes.substr(start, at - start))) {
                    return false;
                }
            }
        }
    }
    return !bytes.ends_with('\x1A');
}

} // namespace quintuple
