#include "core/base/error.h"

#include "core/base/wording.h"

#include <utility>

namespace quintuple {

Error::Error(Message message) : std::runtime_error(Wording()(message)), message_(std::move(message)) {}

LimitReached::LimitReached(Limit limit, Message message) : Error(std::move(message)), limit_(limit) {}

Cancelled::Cancelled() : Error(Message::tr("Cancelled.")) {}

} // namespace quintuple
