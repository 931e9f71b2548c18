#include "core/base/wording.h"

#include <utility>

namespace quintuple {

Wording::Wording(Notation notation, Translator translator) : notation_(notation), translator_(std::move(translator)) {}

std::string Wording::operator()(const Message& message) const {
    if (message.pattern_ == nullptr) {
        return message.text_;
    }
    const std::string pattern =
        notation_.respell(translator_ ? translator_(message.pattern_) : std::string(message.pattern_));
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const bool isPlace = pattern[i] == '%' && pattern[i + 1] >= '1' && pattern[i + 1] <= '9';
        if (!isPlace) {
            result += pattern[i];
        } else if (const auto place = static_cast<std::size_t>(pattern[++i] - '1'); place < message.arguments_.size()) {
            result += (*this)(message.arguments_[place]);
        }
    }
    return result;
}

std::string Wording::located(std::string_view file, const Message& message) const {
    std::string result(file);
    if (const Position position = message.position(); position.line > 0) {
        result += ':' + std::to_string(position.line);
        if (position.column > 0) {
            result += ':' + std::to_string(position.column);
        }
    }
    return result + ": " + (*this)(message);
}

} // namespace quintuple
