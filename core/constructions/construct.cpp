#include "core/constructions/construct.h"

#include "core/automaton/symbol_classes.h"
#include "core/constructions/completion.h"
#include "core/constructions/determinize.h"
#include "core/constructions/minimize.h"
#include "core/constructions/naming.h"
#include "core/constructions/regular_operations.h"
#include "core/decisions/properties.h"

#include <stdexcept>

namespace quintuple {

namespace {

/// `result` under the source's names, with `added` for a state after those.
NamedAutomaton namedLike(const StateNames& names, const Automaton& result, const char* added) {
    return {result, result.stateCount() > names.size() ? names.with(added) : names};
}

class Constructor {
public:
    Constructor(const ConstructionOptions& options, Budget& budget) : options_(options), budget_(budget) {}

    [[nodiscard]] NamedAutomaton subsets(const NamedAutomaton& source, DeterminizeOptions options) const {
        const Determinized result = determinize(source.automaton, budget_, options);
        return {result.dfa, options_.letterNames ? StateNames::lettered(result.dfa.stateCount())
                                                 : subsetNames(source.names, result)};
    }

    [[nodiscard]] NamedAutomaton complete(const NamedAutomaton& source) const {
        return namedLike(source.names, completed(source.automaton, budget_), kDeadStateName);
    }

    [[nodiscard]] NamedAutomaton completeDfa(const NamedAutomaton& source) const {
        return source.automaton.isDeterministic() ? complete(source) : subsets(source, {});
    }

    [[nodiscard]] NamedAutomaton minimal(const NamedAutomaton& source) const {
        if (source.automaton.isDeterministic()) {
            return quotient(source);
        }
        // The DFA in between can be far larger than the result, so it is never spelled out over the whole alphabet.
        const SymbolClasses classes(source.automaton);
        // The empty subset can be skipped only where it would take no letter and be in no class that stays.
        const bool skipsDead = options_.partial && !options_.letterNames && !isEmpty(source.automaton);
        const NamedAutomaton result = quotient(subsets({classes.merged(), source.names}, {.partial = skipsDead}));
        return {classes.expanded(result.automaton, budget_), result.names};
    }

    [[nodiscard]] NamedAutomaton quotient(const NamedAutomaton& dfa) const {
        Minimized result = minimize(dfa.automaton, budget_, {options_.partial, options_.keepInaccessible});
        const State count = dfa.names.size();
        const StateNames members(count + 1, [names = dfa.names](State state) {
            return state < names.size() ? names[state] : names.fresh(kDeadStateName);
        });
        return {result.dfa, classNames(members, std::move(result.classes))};
    }

    [[nodiscard]] NamedAutomaton pairs(NamedAutomaton first, NamedAutomaton second, ProductRule rule) const {
        const Alphabet alphabet = first.automaton.alphabet().united(second.automaton.alphabet());
        const bool bothDeterministic = first.automaton.isDeterministic() && second.automaton.isDeterministic();
        for (NamedAutomaton* operand : {&first, &second}) {
            operand->automaton = operand->automaton.over(alphabet);
            if (rule != ProductRule::Both || (bothDeterministic && !options_.partial)) {
                *operand = completeDfa(*operand);
            } else {
                operand->automaton = removeEpsilon(operand->automaton, EpsilonMethod::Forward, budget_);
            }
        }
        Product result = product(first.automaton, second.automaton, rule, budget_);
        return {result.automaton, pairNames(first.names, second.names, std::move(result.pairs))};
    }

private:
    const ConstructionOptions& options_;
    Budget& budget_;
};

} // namespace

ProductRule ruleOf(Construction construction) {
    if (construction == Construction::Intersect) {
        return ProductRule::Both;
    }
    return construction == Construction::Union ? ProductRule::Either : ProductRule::FirstOnly;
}

NamedAutomaton construct(Construction construction, std::span<const NamedAutomaton> operands,
                         const ConstructionOptions& options, Budget& budget) {
    if (operands.size() != operandCount(construction)) {
        throw std::invalid_argument("the construction has another number of operands");
    }
    for (const NamedAutomaton& operand : operands) {
        operand.automaton.requireInitialState();
    }
    const Constructor make(options, budget);
    const NamedAutomaton& first = operands.front();
    const NamedAutomaton& second = operands.back();
    switch (construction) {
    case Construction::Determinize: return make.subsets(first, {options.partial, options.allSubsets});
    case Construction::Minimize: return make.minimal(first);
    case Construction::RemoveEpsilon:
        return {removeEpsilon(first.automaton, options.epsilonMethod, budget), first.names};
    case Construction::Complete: return make.complete(first);
    case Construction::Trim: {
        Trimmed result = trim(first.automaton);
        return {result.automaton, first.names.select(std::move(result.kept))};
    }
    case Construction::Complement: {
        const NamedAutomaton dfa = make.completeDfa(first);
        return {withAcceptanceFlipped(dfa.automaton), dfa.names};
    }
    case Construction::Reverse: return namedLike(first.names, reversal(first.automaton), "s");
    case Construction::Star: return namedLike(first.names, kleeneStar(first.automaton, budget), "s");
    case Construction::Plus: return {kleenePlus(first.automaton, budget), first.names};
    case Construction::Power: {
        const Automaton result = power(first.automaton, options.exponent, budget);
        return {result, options.exponent == 0 ? StateNames().with("s")
                                              : copyNames(first.names, static_cast<State>(options.exponent))};
    }
    case Construction::UnionByEpsilon:
        return namedLike(disjointNames(first.names, second.names),
                         unionByEpsilon(first.automaton, second.automaton, budget), "s");
    case Construction::Concatenate:
        return {concatenation(first.automaton, second.automaton, budget), disjointNames(first.names, second.names)};
    case Construction::Intersect:
    case Construction::Union:
    case Construction::Difference: break;
    }
    return make.pairs(first, second, ruleOf(construction));
}

} // namespace quintuple
