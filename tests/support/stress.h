#pragma once

// What the fuzzers ask of every input, and the tests of every input that they once found.
#include "core/formats/formats.h"
#include <optional>
#include <string>
#include <string_view>

namespace quintuple::test {

/// Reads any bytes under small limits, and writes what they give in every format. Returns "" unless a promise is
/// broken: a message is UTF-8, what was written opens again, and without a warning it has the same language.
/// Only Quintuple's own errors are caught.
[[nodiscard]] std::string faultOnReading(std::string_view bytes, std::optional<Format> format);

} // namespace quintuple::test
