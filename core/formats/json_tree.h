// A parsed JSON text whose values know their place in it, so that a fault in the content gets a line number.
#pragma once

#include "core/base/error.h"
#include "core/document/drawing.h"

#include <nlohmann/json_fwd.hpp>

#include "core/base/budget.h"
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace quintuple {

/// A view of one value. Its accessors throw InputError, with the place, if the value is not of the asked type.
class JsonValue {
public:
    /// The member, unless it is missing or null.
    [[nodiscard]] std::optional<JsonValue> find(const char* key) const;
    [[nodiscard]] JsonValue require(const char* key) const;

    /// The elements of the list under `key`; none if there is no such member.
    [[nodiscard]] std::vector<JsonValue> list(const char* key) const;
    [[nodiscard]] std::vector<JsonValue> elements() const;

    /// In normal form C. A whole number counts as its digits.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::string text(const char* key, std::string_view fallback) const;
    [[nodiscard]] bool flag(const char* key, bool fallback = false) const;

    /// A number within kMaxCoordinate.
    [[nodiscard]] double number() const;
    [[nodiscard]] std::optional<double> number(const char* key) const;

    [[nodiscard]] UnknownKeys membersOtherThan(std::initializer_list<std::string_view> known) const;

    /// Linear in the length of the whole text.
    [[nodiscard]] Position position() const;
    [[noreturn]] void fail(Message message) const;

private:
    friend class JsonTree;
    struct Source;

    JsonValue(const Source* source, const nlohmann::ordered_json* value, const char* key)
        : source_(source), value_(value), key_(key) {}

    const Source* source_;
    const nlohmann::ordered_json* value_;
    const char* key_;
};

class JsonTree {
public:
    /// `text` must outlive the tree. Throws InputError for bad syntax, and LimitReached for deep nesting.
    explicit JsonTree(std::string_view text);

    /// The same, but the tree's size and the length of its `states` are held against the budget before it is built.
    JsonTree(std::string_view text, Budget& budget);

    [[nodiscard]] JsonValue root() const;

private:
    std::shared_ptr<const JsonValue::Source> source_;
};

/// Whether the outermost object has this key. It builds no tree.
[[nodiscard]] bool hasOuterKey(std::string_view json, std::string_view key);

/// `text` as a JSON string.
[[nodiscard]] std::string jsonString(std::string_view text);

/// Builds a JSON object on one line, its members in the order in which they are added.
class JsonObject {
public:
    JsonObject& raw(std::string_view key, std::string_view json);
    JsonObject& text(std::string_view key, std::string_view value) { return raw(key, jsonString(value)); }
    JsonObject& flag(std::string_view key, bool value) { return raw(key, value ? "true" : "false"); }
    JsonObject& count(std::string_view key, std::size_t value) { return raw(key, std::to_string(value)); }
    JsonObject& number(std::string_view key, std::optional<double> value);
    JsonObject& unknown(const UnknownKeys& keys);

    [[nodiscard]] std::string str() const { return '{' + members_ + '}'; }

private:
    std::string members_;
};

/// A JSON list on one line, of values that are JSON already.
[[nodiscard]] std::string jsonList(std::span<const std::string> values);

/// A JSON list of strings on one line.
[[nodiscard]] std::string jsonStrings(std::span<const std::string> texts);

/// A JSON list with a line for each value, its closing bracket after `indent`.
[[nodiscard]] std::string jsonLines(std::span<const std::string> values, std::string_view indent = "");

} // namespace quintuple
