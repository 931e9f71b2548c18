#include "core/base/message.h"

#include <utility>

namespace quintuple {

Message Message::tr(const char* pattern) {
    Message message;
    message.pattern_ = pattern;
    return message;
}

Message Message::verbatim(std::string text) {
    Message message;
    message.text_ = std::move(text);
    return message;
}

Message Message::arg(Message message) && {
    arguments_.push_back(std::move(message));
    return std::move(*this);
}

Message Message::arg(std::string_view text) && {
    return std::move(*this).arg(verbatim(std::string(text)));
}

Message Message::arg(std::size_t number) && {
    return std::move(*this).arg(verbatim(std::to_string(number)));
}

Message Message::at(Position position) && {
    position_ = position;
    return std::move(*this);
}

} // namespace quintuple
