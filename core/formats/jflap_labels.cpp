#include "core/formats/jflap_labels.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/symbol_list.h"

#include <algorithm>
#include <optional>

namespace quintuple {

namespace {

using Spelling = std::vector<std::string>;
using Alternatives = std::vector<Spelling>;

Spelling charactersOf(std::string_view text) {
    Spelling characters;
    for (const char32_t character : toCodePoints(text)) {
        characters.push_back(toUtf8(character));
    }
    return characters;
}

/// What JFLAP 7 does: after a `[`, the next character and the third are the ends of a range, whatever else stands
/// there. Nothing if it would fail for want of them.
std::optional<Alternatives> asJflap(std::string_view label) {
    const std::u32string characters = toCodePoints(label);
    const std::size_t bracket = characters.find(U'[');
    if (bracket == std::u32string::npos) {
        return Alternatives{charactersOf(label)};
    }
    if (bracket + 3 >= characters.size()) {
        return std::nullopt;
    }
    Alternatives range;
    for (const std::string& symbol :
         characterClass('[' + toUtf8(characters[bracket + 1]) + '-' + toUtf8(characters[bracket + 3]) + ']')
             .value_or(Spelling{})) {
        range.push_back({symbol});
    }
    return range;
}

/// The symbols of a range in one of its usual spellings, if `text` is one.
std::optional<Spelling> rangeIn(std::string_view text) {
    if (auto symbols = characterClass(text)) {
        return symbols;
    }
    for (const std::string_view dash : {"...", "..", "…", "-"}) {
        if (const std::size_t at = text.find(dash, 1); at != std::string_view::npos) {
            return symbolRange(trimmed(text.substr(0, at)), trimmed(text.substr(at + dash.size())));
        }
    }
    return std::nullopt;
}

Alternatives asMeant(std::string_view label, bool longSymbols) {
    const std::string_view text = label == " " ? label : trimmed(label);
    std::vector<std::string_view> items = split(text, ',');
    std::ranges::transform(items, items.begin(), trimmed);
    if (items.size() > 1 && items.back().empty()) {
        items.pop_back();
    }
    if (text == " " || (characterClass(text) && !contains(text, "],")) ||
        std::ranges::any_of(items, &std::string_view::empty)) {
        items = {text};
    }
    Alternatives alternatives;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const bool isGap = isOneOf(items[i], {"...", "…", ".."}) && i > 0 && i + 1 < items.size();
        if (const auto range = isGap ? symbolRange(items[i - 1], items[i + 1]) : rangeIn(items[i])) {
            for (const std::string& symbol : *range) {
                alternatives.push_back(longSymbols ? Spelling{symbol} : charactersOf(symbol));
            }
        } else if (items[i].empty() || isOneOf(items[i], {"λ", "ε", "ϵ"})) {
            alternatives.emplace_back();
        } else {
            alternatives.push_back(longSymbols ? Spelling{std::string(items[i])} : charactersOf(items[i]));
        }
    }
    std::ranges::sort(alternatives);
    alternatives.erase(std::unique(alternatives.begin(), alternatives.end()), alternatives.end());
    return alternatives;
}

Message remarkOn(std::string_view label, const Alternatives& alternatives, bool asInJflap) {
    const std::string shown = abridged(label, 30);
    if (label == " ") {
        return Message::tr("A label is a space. As in JFLAP, it was read as a symbol and not as the empty word.");
    }
    if (asInJflap) {
        const bool spelledOut = alternatives.size() == 1 && alternatives[0].size() > 1;
        return spelledOut
                   ? Message::tr(
                         "The label “%1” was read as in JFLAP, one character after another, through added states.")
                         .arg(shown)
                   : Message();
    }
    if (alternatives == Alternatives{{}}) {
        return Message::tr("The label “%1” was read as the empty word. JFLAP 7 reads it as input.").arg(shown);
    }
    Spelling words;
    for (const Spelling& alternative : alternatives) {
        words.push_back(join(alternative, ""));
    }
    if (words == Spelling{std::string(label)}) {
        return Message::tr("The label “%1” was read as it stands. JFLAP 7 takes “[” to start a range.").arg(shown);
    }
    if (words.size() == 1) {
        return Message::tr("The label “%1” was read as “%2”. JFLAP 7 reads each of its characters in turn, spaces too.")
            .arg(shown)
            .arg(abridged(words[0], 30));
    }
    return Message::tr("The label “%1” was read as a choice among %2. JFLAP 7 does not read it so.")
        .arg(shown)
        .arg(abridged(displaySymbolList(words)));
}

} // namespace

LabelReading readJflapLabel(std::string_view label, JflapLabels mode) {
    const std::optional<Alternatives> literal = asJflap(label);
    if (mode == JflapLabels::Literal) {
        if (!literal) {
            throw InputError(
                Message::tr("JFLAP 7 fails on the label “%1”: it takes “[” to start a range such as [a-z].")
                    .arg(abridged(label)));
        }
        return {*literal, {}};
    }
    Alternatives meant = asMeant(label, mode == JflapLabels::Symbols);
    const bool isLongSymbol = mode == JflapLabels::Symbols && meant == Alternatives{{std::string(label)}};
    Message remark = isLongSymbol ? Message() : remarkOn(label, meant, meant == literal);
    return {std::move(meant), std::move(remark)};
}

} // namespace quintuple
