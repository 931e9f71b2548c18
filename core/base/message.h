// Everything that the core says to a person is a Message: a template, its arguments and a place in the
// input. It stays in that form until a Wording turns it into text, so that it follows the reader's
// language and notation.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

/// Marks a class as a translation context for Qt's `lupdate`, which reads the sources as text.
#define QUINTUPLE_TRANSLATION_CONTEXT(name)

namespace quintuple {

/// A place in a text, counted in characters from 1. Zero stands for "not known".
struct Position {
    std::size_t line = 0;
    std::size_t column = 0;

    bool operator==(const Position&) const = default;
};

class Message {
    QUINTUPLE_TRANSLATION_CONTEXT(Message)

public:
    /// An empty message.
    Message() = default;

    /// A translatable template with places %1 to %9. `pattern` must be a string literal.
    [[nodiscard]] static Message tr(const char* pattern);

    /// Text that is shown as it is: a name, a word or a formula.
    [[nodiscard]] static Message verbatim(std::string text);

    /// Each call fills the next place. An argument is never searched for further places.
    [[nodiscard]] Message arg(Message message) &&;
    [[nodiscard]] Message arg(std::string_view text) &&;
    [[nodiscard]] Message arg(std::size_t number) &&;

    [[nodiscard]] Message at(Position position) &&;

    [[nodiscard]] bool empty() const { return pattern_ == nullptr && text_.empty(); }
    [[nodiscard]] Position position() const { return position_; }

private:
    friend class Wording;

    const char* pattern_ = nullptr;
    std::string text_;
    std::vector<Message> arguments_;
    Position position_;
};

using Warnings = std::vector<Message>;

} // namespace quintuple
