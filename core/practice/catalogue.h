#pragma once

#include "core/base/wording.h"
#include "core/document/document.h"
#include <span>

namespace quintuple {

// The exercises that come with the program.

enum class Difficulty { FirstSteps, Easy, Medium, Hard };

[[nodiscard]] Message titleOf(Difficulty difficulty);

struct ShippedExercise {
    /// The key under which progress is kept. It never changes.
    std::string_view id;
    Difficulty difficulty;
    Message title;
    Message statement;
    /// As after --alphabet.
    std::string_view alphabet;
    /// An expression, in which `|` is union.
    std::string_view reference;
    /// As after --require.
    std::string_view requirements;
    /// A transition table to repair, if any.
    std::string_view start;

    [[nodiscard]] ExerciseDocument document(const Wording& wording) const;
};

/// The easiest first.
[[nodiscard]] std::span<const ShippedExercise> shippedExercises();

} // namespace quintuple
