#pragma once

#include "core/document/automaton_document.h"

#include <variant>

namespace quintuple {

/// The content of a file, by kind. Later releases add kinds, so visit it with a default case.
using Document = std::variant<AutomatonDocument>;

[[nodiscard]] inline DocumentBase& baseOf(Document& document) {
    return std::visit([](DocumentBase& base) -> DocumentBase& { return base; }, document);
}

[[nodiscard]] inline const DocumentBase& baseOf(const Document& document) {
    return std::visit([](const DocumentBase& base) -> const DocumentBase& { return base; }, document);
}

} // namespace quintuple
