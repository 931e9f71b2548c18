#include "core/document/document.h"

#include <type_traits>

namespace quintuple {

Document asDocument(const LanguageDocument& language) {
    return std::visit([](const auto& content) { return Document(content); }, language);
}

LanguageDocument languageOf(const Document& document) {
    return std::visit(
        []<class Kind>(const Kind& content) -> LanguageDocument {
            if constexpr (std::is_same_v<Kind, ExerciseDocument>) {
                return content.reference;
            } else {
                return content;
            }
        },
        document);
}

} // namespace quintuple
