#include "core/formats/json_tree.h"

#include "core/base/budget.h"
#include "core/base/text.h"
#include "core/formats/items.h"

#include <nlohmann/json.hpp>
#include <utility>

namespace quintuple {

using Json = nlohmann::ordered_json;

struct JsonValue::Source {
    std::string_view text;
    Json root;
};

namespace {

/// Calls `visit(offset, depth, key)` at the start of each value in order, until it returns false. The key is in its
/// quotes, or empty for an element of a list. A list or an object counts in its own depth.
template <class Visit>
void scanValues(std::string_view text, Visit visit) {
    std::size_t depth = 0;
    std::string_view key;
    for (std::size_t at = 0; at < text.size();) {
        const char c = text[at];
        std::size_t end = at + 1;
        if (c == '}' || c == ']') {
            depth -= depth > 0 ? 1 : 0;
        } else if (c != ',' && c != ':' && !isBlank(c)) {
            if (c == '{' || c == '[') {
                ++depth;
            } else if (c == '"') {
                const std::size_t length = quotedLength(text.substr(at));
                end = length == 0 ? text.size() : at + length;
            } else {
                end = std::min(text.find_first_of(",:]} \t\n", at), text.size());
            }
            const std::size_t next = text.find_first_not_of(" \t\n", end);
            const bool isKey = c == '"' && next != std::string_view::npos && text[next] == ':';
            if (isKey) {
                key = text.substr(at, end - at);
            } else if (!visit(at, depth, std::exchange(key, {}))) {
                return;
            }
        }
        at = end;
    }
}

/// Counts in `before` the values that precede `wanted`, and says whether it is under `value`.
bool countUpTo(const Json& value, const Json* wanted, std::size_t& before) {
    if (&value == wanted) {
        return true;
    }
    ++before;
    return value.is_structured() &&
           std::any_of(value.begin(), value.end(), [&](const Json& child) { return countUpTo(child, wanted, before); });
}

bool opensAt(std::string_view text, std::size_t offset) {
    return text[offset] == '{' || text[offset] == '[';
}

void checkLimits(std::string_view text, Budget& budget) {
    constexpr std::size_t kBytesPerValue = 112;
    constexpr std::size_t kMostMembers = 10'000; // an ordered object searches them all for each new one
    std::vector<std::size_t> members(kMaxNesting + 2);
    std::size_t bytes = 0;
    bool inStates = false;
    scanValues(text, [&](std::size_t offset, std::size_t depth, std::string_view key) {
        if (depth > kMaxNesting) {
            failOnNesting(positionAt(text, offset));
        }
        const std::size_t outer = opensAt(text, offset) ? depth - 1 : depth;
        members[outer + 1] = 0;
        if (++members[outer] > kMostMembers && !key.empty()) {
            throw LimitReached(Limit::FileSize, Message::tr("This object has more than the limit of %1 keys.")
                                                    .arg(kMostMembers)
                                                    .at(positionAt(text, offset)));
        }
        inStates = outer == 1 ? key == "\"states\"" : inStates;
        if (inStates && outer == 2) {
            budget.checkStates(members[outer]);
        }
        budget.checkMemory(bytes += kBytesPerValue);
        budget.tick();
        return true;
    });
}

Json parseJson(std::string_view text, Budget& budget) {
    checkLimits(text, budget);
    try {
        return Json::parse(text);
    } catch (const Json::parse_error& error) {
        if (error.byte > text.size()) {
            throw InputError(Message::tr("The file ends in the middle of its JSON. It may have been cut short.")
                                 .at(positionAt(text, text.size())));
        }
        std::size_t offset = error.byte - 1;
        while (offset > 0 && !isUtf8(firstCharacter(text.substr(offset)))) {
            --offset;
        }
        throw InputError(Message::tr("This is not valid JSON: “%1” was not expected here.")
                             .arg(firstCharacter(text.substr(offset)))
                             .at(positionAt(text, offset)));
    } catch (const Json::out_of_range&) {
        throw InputError(Message::tr("A number in this JSON is too large."));
    }
}

} // namespace

JsonTree::JsonTree(std::string_view text) {
    Budget budget;
    *this = JsonTree(text, budget);
}

JsonTree::JsonTree(std::string_view text, Budget& budget)
    : source_(std::make_shared<JsonValue::Source>(JsonValue::Source{text, parseJson(text, budget)})) {}

bool hasOuterKey(std::string_view json, std::string_view key) {
    const std::string wanted = quote(key);
    bool found = false;
    scanValues(json, [&](std::size_t offset, std::size_t depth, std::string_view each) {
        found = each == wanted && depth == (opensAt(json, offset) ? 2 : 1);
        return !found && depth <= kMaxNesting;
    });
    return found;
}

JsonValue JsonTree::root() const {
    return {source_.get(), &source_->root, "document"};
}

Position JsonValue::position() const {
    std::size_t before = 0;
    countUpTo(source_->root, value_, before);
    std::size_t found = 0;
    scanValues(source_->text, [&](std::size_t offset, std::size_t, std::string_view) {
        found = offset;
        return before-- > 0;
    });
    return positionAt(source_->text, found);
}

void JsonValue::fail(Message message) const {
    throw InputError(std::move(message).at(position()));
}

std::optional<JsonValue> JsonValue::find(const char* key) const {
    if (!value_->is_object()) {
        fail(Message::tr("“%1” needs an object in { } here.").arg(key_));
    }
    const auto found = value_->find(key);
    return found == value_->end() || found->is_null() ? std::nullopt : std::optional(JsonValue(source_, &*found, key));
}

JsonValue JsonValue::require(const char* key) const {
    const auto member = find(key);
    if (!member) {
        fail(Message::tr("“%1” is missing here.").arg(key));
    }
    return *member;
}

std::vector<JsonValue> JsonValue::list(const char* key) const {
    const auto member = find(key);
    return member ? member->elements() : std::vector<JsonValue>();
}

std::vector<JsonValue> JsonValue::elements() const {
    if (!value_->is_array()) {
        fail(Message::tr("“%1” needs a list in [ ] here.").arg(key_));
    }
    std::vector<JsonValue> values;
    values.reserve(value_->size());
    for (const Json& element : *value_) {
        values.push_back({source_, &element, key_});
    }
    return values;
}

std::string JsonValue::text() const {
    if (value_->is_number_integer()) {
        return value_->dump();
    }
    if (!value_->is_string()) {
        fail(Message::tr("“%1” needs a text in quotes here.").arg(key_));
    }
    return normalized(value_->get_ref<const std::string&>());
}

std::string JsonValue::text(const char* key, std::string_view fallback) const {
    const auto member = find(key);
    return member ? member->text() : std::string(fallback);
}

bool JsonValue::flag(const char* key, bool fallback) const {
    const auto member = find(key);
    if (member && !member->value_->is_boolean()) {
        member->fail(Message::tr("“%1” must be true or false.").arg(key));
    }
    return member ? member->value_->get<bool>() : fallback;
}

double JsonValue::number() const {
    if (!value_->is_number() || std::abs(value_->get<double>()) > kMaxCoordinate) {
        fail(Message::tr("“%1” needs a number between -%2 and %2 here.").arg(key_).arg(formatNumber(kMaxCoordinate)));
    }
    return value_->get<double>();
}

std::optional<double> JsonValue::number(const char* key) const {
    const auto member = find(key);
    return member ? std::optional(member->number()) : std::nullopt;
}

UnknownKeys JsonValue::membersOtherThan(std::initializer_list<std::string_view> known) const {
    UnknownKeys keys;
    for (const auto& [key, value] : value_->items()) {
        if (!isOneOf(key, known)) {
            keys.emplace_back(key, value.dump());
        }
    }
    return keys;
}

std::string jsonString(std::string_view text) {
    if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; })) {
        return '"' + std::string(text) + '"';
    }
    // decodeText() drops these two where they stand bare.
    const std::string json = Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
    return replaceAll(replaceAll(json, "\uFEFF", "\\ufeff"), "\u200B", "\\u200b");
}

JsonObject& JsonObject::raw(std::string_view key, std::string_view json) {
    members_.append(members_.empty() ? "" : ", ").append(jsonString(key)).append(": ").append(json);
    return *this;
}

JsonObject& JsonObject::number(std::string_view key, std::optional<double> value) {
    return value ? raw(key, formatNumber(*value)) : *this;
}

JsonObject& JsonObject::unknown(const UnknownKeys& keys) {
    for (const auto& [key, json] : keys) {
        raw(key, json);
    }
    return *this;
}

std::string jsonList(std::span<const std::string> values) {
    return '[' + join(values, ", ") + ']';
}

std::string jsonStrings(std::span<const std::string> texts) {
    std::vector<std::string> values;
    for (const std::string& text : texts) {
        values.push_back(jsonString(text));
    }
    return jsonList(values);
}

std::string jsonLines(std::span<const std::string> values, std::string_view indent) {
    const std::string lineStart = '\n' + std::string(indent);
    return values.empty() ? "[]" : '[' + lineStart + "  " + join(values, ',' + lineStart + "  ") + lineStart + ']';
}

} // namespace quintuple
