#include "core/base/text.h"
#include "core/formats/att.h"
#include <charconv>

namespace quintuple {
namespace {

bool isAttEmptyWord(std::string_view field) {
    return isOneOf(field, {"@0@", "<eps>", "<epsilon>", "@_EPSILON_SYMBOL_@"});
}

/// `@_SPACE_@` and `@_TAB_@` are HFST's. Any other ASCII character goes by its decimal code: `@_10_@`.
std::string attEscape(char c) {
    if (c == ' ' || c == '\t') {
        return c == ' ' ? "@_SPACE_@" : "@_TAB_@";
    }
    return "@_" + std::to_string(static_cast<int>(c)) + "_@";
}

/// Takes an escape off the front of `field`, if one is there.
std::optional<char> takeAttEscape(std::string_view& field) {
    if (!field.starts_with("@_")) {
        return std::nullopt;
    }
    int code = field.starts_with("@_S") ? int{' '} : int{'\t'};
    std::from_chars(field.data() + 2, field.data() + field.size(), code);
    const auto c = static_cast<char>(code);
    return code > 0 && code < 0x80 && consume(field, attEscape(c)) ? std::optional(c) : std::nullopt;
}

} // namespace

std::string spellAttSymbol(std::string_view name) {
    if (name.empty()) {
        return "@0@";
    }
    std::string field;
    for (std::size_t at = 0; at < name.size(); ++at) {
        const char c = name[at];
        const bool misleads =
            static_cast<unsigned char>(c) <= ' ' || (c == '@' && name.size() > 1) || (at == 0 && isAttEmptyWord(name));
        field += misleads ? attEscape(c) : std::string(1, c);
    }
    return field;
}

std::string parseAttSymbol(std::string_view field) {
    std::string name;
    if (isAttEmptyWord(field)) {
        return name;
    }
    while (!field.empty()) {
        if (const std::optional<char> escaped = takeAttEscape(field)) {
            name += *escaped;
        } else {
            name += field.front();
            field.remove_prefix(1);
        }
    }
    return name;
}

} // namespace quintuple
