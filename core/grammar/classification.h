#pragma once

#include "core/base/message.h"
#include "core/grammar/grammar.h"

namespace quintuple {

enum class Convention {
    /// λ-rules are allowed in types 2 and 3, type 3 has A → wB for any word w, and type 1 is non-contracting.
    Modern,
    /// The only λ-rule is S → λ with S on no right side, type 3 has A → aB | a, and type 1 has αAβ → αγβ.
    Strict,
};

struct Classification {
    /// A rule that keeps the grammar from the next type, and why.
    struct Obstacle {
        std::size_t rule = 0;
        Message reason;
    };

    /// From 0 to 3.
    int type = 0;
    /// For type 3: whether its nonterminals stand at the left end of the right sides.
    bool leftLinear = false;
    std::vector<Obstacle> obstacles;
};

[[nodiscard]] Classification classify(const Grammar& grammar, Convention convention);

/// "regular", "context-free" and so on.
[[nodiscard]] Message typeName(int type);

/// Nonterminals that take part in the derivation of no word. Exact for a context-free grammar; of any other, only
/// those that plainly cannot.
struct UselessSymbols {
    /// No word derives from these.
    Form unproductive;
    /// The start symbol does not lead to these, or only beside an unproductive one.
    Form unreachable;

    [[nodiscard]] bool includes(GrammarItem item) const {
        return unproductive.find(item) != Form::npos || unreachable.find(item) != Form::npos;
    }
};

[[nodiscard]] UselessSymbols uselessSymbols(const Grammar& grammar);

} // namespace quintuple
