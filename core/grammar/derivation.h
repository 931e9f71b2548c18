#pragma once

#include "core/base/budget.h"
#include "core/grammar/grammar.h"

#include <limits>
#include <optional>

namespace quintuple {

/// A rule, and where in a form its left side begins.
struct Application {
    std::size_t rule = 0;
    std::size_t position = 0;

    bool operator==(const Application&) const = default;
};

/// The steps from the start symbol on.
using Derivation = std::vector<Application>;

[[nodiscard]] Form applied(const Grammar& grammar, Form form, Application application);

/// The start symbol, and the form after each step.
[[nodiscard]] std::vector<Form> formsOf(const Grammar& grammar, const Derivation& derivation, Budget& budget);

/// Every way to go on from a form, by place and then by rule.
[[nodiscard]] std::vector<Application> applicationsIn(const Grammar& grammar, const Form& form);

/// The tree of a derivation in a context-free grammar, finished or not. Node 0 is the root.
struct DerivationTree {
    static constexpr std::size_t kUnexpanded = std::numeric_limits<std::size_t>::max();

    struct Node {
        GrammarItem item = kStartSymbol;
        std::size_t rule = kUnexpanded;
        /// The step that applied `rule`, from 1.
        std::size_t step = 0;
        /// The children, as many as the rule's right side has items, follow each other from here.
        std::size_t firstChild = 0;
    };

    std::vector<Node> nodes{Node()};

    /// Gives a node its rule and its children.
    void expand(const Grammar& grammar, std::size_t node, std::size_t rule);
};

[[nodiscard]] DerivationTree treeOf(const Grammar& grammar, const Derivation& derivation);

enum class DerivationOrder { Leftmost, Rightmost };

/// For a finished tree.
[[nodiscard]] Derivation derivationOf(const Grammar& grammar, const DerivationTree& tree, DerivationOrder order);

struct DeriveResult {
    enum class Verdict { Derived, NotDerivable, Undecided };

    Verdict verdict = Verdict::NotDerivable;
    Derivation derivation;
};

/// A parse for a context-free grammar, a complete search for a non-contracting one, and for any other a bounded
/// search that may stay undecided. `order` applies to the first only. `word` may have foreign symbols.
[[nodiscard]] DeriveResult derive(const Grammar& grammar, const Word& word, DerivationOrder order, Budget& budget);

} // namespace quintuple
