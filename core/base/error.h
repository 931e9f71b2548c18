#pragma once

#include "core/base/message.h"

#include <stdexcept>

namespace quintuple {

/// A failure that a user can understand and act on. `what()` is the message in English.
class Error : public std::runtime_error {
public:
    explicit Error(Message message);

    [[nodiscard]] const Message& message() const { return message_; }

private:
    Message message_;
};

/// The input is damaged or ambiguous, or lacks something that the operation needs.
class InputError : public Error {
public:
    using Error::Error;
};

enum class Limit { States, Memory, Time, FileSize, Nesting, Steps };

/// The input is fine, but the work would pass one of the limits.
class LimitReached : public Error {
public:
    LimitReached(Limit limit, Message message);

    [[nodiscard]] Limit limit() const { return limit_; }

private:
    Limit limit_;
};

/// The caller asked for the work to stop.
class Cancelled : public Error {
public:
    Cancelled();
};

} // namespace quintuple
