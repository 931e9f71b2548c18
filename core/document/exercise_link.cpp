#include "core/document/exercise_link.h"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace quintuple {
namespace {

constexpr std::string_view kLinkKey = "exercise";

} // namespace

std::string linkedExercise(const DocumentBase& answer) {
    const auto member = std::ranges::find(answer.unknown, kLinkKey, &UnknownKeys::value_type::first);
    if (member == answer.unknown.end()) {
        return {};
    }
    const auto value = nlohmann::json::parse(member->second, nullptr, false);
    return value.is_string() ? value.get<std::string>() : std::string();
}

void linkToExercise(DocumentBase& answer, std::string_view name) {
    std::erase_if(answer.unknown, [](const auto& member) { return member.first == kLinkKey; });
    if (!name.empty()) {
        answer.unknown.emplace_back(kLinkKey, nlohmann::json(name).dump());
    }
}

} // namespace quintuple
