#pragma once

#include "core/base/message.h"
#include "core/base/notation.h"

#include <functional>
#include <string>

namespace quintuple {

/// Turns messages into text in one language and notation.
class Wording {
public:
    /// Maps an English template to the reader's language.
    using Translator = std::function<std::string(const char*)>;

    /// English, with λ.
    Wording() = default;
    explicit Wording(Notation notation, Translator translator = {});

    [[nodiscard]] std::string operator()(const Message& message) const;

    /// `file:line:column: message`, without the parts that are not known.
    [[nodiscard]] std::string located(std::string_view file, const Message& message) const;

    [[nodiscard]] const Notation& notation() const { return notation_; }

private:
    Notation notation_;
    Translator translator_;
};

} // namespace quintuple
