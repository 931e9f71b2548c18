#pragma once

#include "core/grammar/derivation.h"

namespace quintuple {

/// Whether a derivation that has come to `form` can still end in `word`.
[[nodiscard]] DeriveResult::Verdict canLeadTo(Grammar grammar, const Form& form, const Word& word, Budget& budget);

/// The verdict in a sentence.
[[nodiscard]] Message explain(const DeriveResult& result);

} // namespace quintuple
