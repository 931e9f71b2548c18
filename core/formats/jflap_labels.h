// JFLAP 7 reads a label as a string to consume, so `0,1` is three characters there. Its authors nearly always
// meant something else. This file holds the three readings.
#pragma once

#include "core/base/message.h"

#include <string>
#include <string_view>
#include <vector>

namespace quintuple {

enum class JflapLabels {
    Intent,  ///< Lists and ranges are alternatives, a typed λ is the empty word, and other long labels are strings.
    Literal, ///< Exactly as JFLAP 7.
    Symbols, ///< As Intent, but a long label is one symbol.
};

struct LabelReading {
    /// The strings of symbols that the label stands for. An empty one is a λ-move.
    std::vector<std::vector<std::string>> alternatives;
    /// Says how the label was read, if JFLAP 7 would differ or states have to be added.
    Message remark;
};

/// Throws InputError for a label that JFLAP 7 itself fails on, in the literal reading.
[[nodiscard]] LabelReading readJflapLabel(std::string_view label, JflapLabels mode);

} // namespace quintuple
