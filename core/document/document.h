#pragma once

#include "core/document/automaton_document.h"
#include "core/document/text_documents.h"

#include "core/document/exercise_document.h"
#include <variant>

namespace quintuple {

/// The content of a file, by kind. Later releases add kinds, so visit it with a default case.
using Document = std::variant<AutomatonDocument, ExpressionDocument, GrammarDocument, ExerciseDocument>;

[[nodiscard]] Document asDocument(const LanguageDocument& language);

/// The document itself, or an exercise's reference.
[[nodiscard]] LanguageDocument languageOf(const Document& document);

[[nodiscard]] inline DocumentBase& baseOf(Document& document) {
    return std::visit([](DocumentBase& base) -> DocumentBase& { return base; }, document);
}

[[nodiscard]] inline const DocumentBase& baseOf(const Document& document) {
    return std::visit([](const DocumentBase& base) -> const DocumentBase& { return base; }, document);
}

/// Null for an automaton or an exercise.
[[nodiscard]] inline TextDocument* textOf(Document& document) {
    if (auto* expression = std::get_if<ExpressionDocument>(&document)) {
        return expression;
    }
    return std::get_if<GrammarDocument>(&document);
}

[[nodiscard]] inline const TextDocument* textOf(const Document& document) {
    if (const auto* expression = std::get_if<ExpressionDocument>(&document)) {
        return expression;
    }
    return std::get_if<GrammarDocument>(&document);
}

} // namespace quintuple
