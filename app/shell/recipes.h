// The recipe behind each item of the Convert and Combine menus.
#pragma once

#include "app/ui/page.h"
#include "app/worked/recipe.h"
#include "core/constructions/construct.h"
#include "core/decisions/comparison.h"
#include "core/worked/conversions.h"

namespace quintuple {

using Operands = std::vector<Page::Operand>;

/// `options` sets what the player has no checkbox for, and where its checkboxes start.
[[nodiscard]] Recipe recipeFor(Construction construction, const Operands& operands, ConstructionOptions options = {});
[[nodiscard]] Recipe recipeFor(Relation relation, const Operands& operands);
[[nodiscard]] Recipe closuresRecipe(const Page::Operand& operand);
/// It has only a problem, and no work.
[[nodiscard]] Recipe runRecipe(const Page::Operand& operand, const std::string& word);
[[nodiscard]] Recipe recipeFor(Conversion conversion, const Page::Operand& operand);
/// It has no steps, and names the states q0, q1…
[[nodiscard]] Recipe minimalDfaRecipe(const Page::Operand& operand);

} // namespace quintuple
