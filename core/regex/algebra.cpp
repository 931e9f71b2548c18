#include "core/regex/algebra.h"

#include "core/base/text.h"

#include <algorithm>
#include <set>
#include <utility>

namespace quintuple {

namespace {

/// The laws that compare every two alternatives are skipped in a longer union.
constexpr std::size_t kMostCompared = 24;

} // namespace

Algebra::Algebra(Alphabet alphabet, Budget& budget) : regex_{std::move(alphabet)}, budget_(budget) {
    verbatim({Kind::Nothing});
    verbatim({Kind::EmptyWord});
}

Algebra::Term Algebra::verbatim(const Regex::Node& node) {
    constexpr std::size_t kBytesPerPrintedAtom = 16;
    constexpr std::size_t kBytesPerTerm = 256;
    budget_.tick(node.children.size() + 8);
    if (const auto found = known_.find(node); found != known_.end()) {
        return found->second;
    }
    Facts facts{node.children.empty() ? 1U : 0U};
    std::size_t nullable = 0;
    for (const Term child : node.children) {
        facts.size += facts_[child].size;
        // As the parser counts levels: a unary operator is one, and so is an operand that needs brackets.
        const bool nests = node.children.size() == 1 || (kindOf(child) >= Kind::Union && kindOf(child) <= node.kind);
        facts.depth = std::max(facts.depth, facts_[child].depth + (nests ? 1 : 0));
        nullable += facts_[child].nullable ? 1U : 0U;
    }
    switch (node.kind) {
    case Kind::Nothing:
    case Kind::Symbols:
    case Kind::AnySymbol: break;
    case Kind::EmptyWord:
    case Kind::Star:
    case Kind::Optional: facts.nullable = true; break;
    case Kind::Union: facts.nullable = nullable > 0; break;
    case Kind::Complement: facts.nullable = nullable == 0; break;
    default: facts.nullable = nullable == node.children.size() || (node.kind == Kind::Repeat && node.least == 0);
    }
    if (facts.depth > kMaxNesting) {
        failOnNesting({});
    }
    bytes_ += kBytesPerTerm + 2 * sizeof(Term) * node.children.size();
    budget_.checkMemory(bytes_ + facts.size * kBytesPerPrintedAtom);
    facts_.push_back(facts);
    return known_[node] = regex_.add(node);
}

void Algebra::note(std::string_view law) {
    if (std::ranges::find(laws_, law) == laws_.end()) {
        laws_.push_back(law);
    }
}

Algebra::Terms Algebra::partsOf(Term term, Kind kind) const {
    if (term == (kind == Kind::Union ? kNothing : kEmptyWord)) {
        return {};
    }
    return kindOf(term) == kind ? regex_.nodes[term].children : Terms{term};
}

Algebra::Term Algebra::join(Kind kind, Terms parts) {
    if (parts.empty()) {
        return kind == Kind::Union ? kNothing : kEmptyWord;
    }
    return parts.size() == 1 ? parts.front() : verbatim({kind, std::move(parts)});
}

Algebra::Term Algebra::oneOf(const std::vector<Symbol>& symbols) {
    constexpr std::size_t kSmallestClass = 4;
    std::vector<Symbol> characters;
    std::ranges::copy_if(symbols, std::back_inserter(characters), [&](Symbol symbol) {
        const std::string& name = regex_.alphabet.name(symbol);
        return characterCount(name) == 1 && trimmed(name) == name;
    });
    Terms alternatives;
    if (characters.size() < kSmallestClass) {
        characters.clear();
    } else {
        alternatives.push_back(verbatim({.kind = Kind::Symbols, .symbols = characters}));
    }
    for (const Symbol symbol : symbols) {
        if (std::ranges::find(characters, symbol) == characters.end()) {
            alternatives.push_back(symbol == kEpsilon ? kEmptyWord
                                                      : verbatim({.kind = Kind::Symbols, .symbols = {symbol}}));
        }
    }
    return unite(alternatives);
}

bool Algebra::covers(Term whole, Term part, int effort) const {
    if (whole == part || part == kNothing || (part == kEmptyWord && facts_[whole].nullable)) {
        return true;
    }
    const Terms& inWhole = regex_.nodes[whole].children;
    const Terms& inPart = regex_.nodes[part].children;
    if (effort == 0 || inWhole.size() > kMostCompared || inPart.size() > kMostCompared) {
        return false;
    }
    const auto coversEach = [&] {
        return std::ranges::all_of(inPart, [&](Term piece) { return covers(whole, piece, effort - 1); });
    };
    const auto coversPart = [&](Term piece) { return covers(piece, part, effort - 1); };
    if (kindOf(part) == Kind::Union) {
        return coversEach();
    }
    if (kindOf(whole) == Kind::Star) {
        const bool staysInside =
            kindOf(part) == Kind::Concatenation || kindOf(part) == Kind::Star || kindOf(part) == Kind::Plus;
        return coversPart(inWhole.front()) || (staysInside && coversEach());
    }
    return kindOf(whole) == Kind::Union && std::ranges::any_of(inWhole, coversPart);
}

std::optional<Algebra::Term> Algebra::starUnderPlus(Term term) {
    if (kindOf(term) == Kind::Plus) {
        return star(operandOf(term));
    }
    const Terms factors = partsOf(term, Kind::Concatenation);
    for (std::size_t i = 0; i < factors.size() && factors.size() > 1; i += factors.size() - 1) {
        Terms rest = factors;
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
        if (kindOf(factors[i]) == Kind::Star && partsOf(operandOf(factors[i]), Kind::Concatenation) == rest) {
            return factors[i];
        }
    }
    return std::nullopt;
}

std::optional<Algebra::Term> Algebra::mergeNeighbours(Term left, Term right) {
    for (const bool mirrored : {false, true}) {
        const auto [loop, other] = mirrored ? std::pair(right, left) : std::pair(left, right);
        if (kindOf(loop) != Kind::Star) {
            continue;
        }
        if (facts_[other].nullable && covers(loop, other)) {
            note(other == loop ? "r*r* = r*" : "r*(λ + r) = r*");
            return loop;
        }
        if (kindOf(other) == Kind::Star) {
            Terms inside = partsOf(operandOf(other), Kind::Concatenation);
            if (const auto end = mirrored ? inside.begin() : inside.end() - 1; inside.size() > 1 && *end == loop) {
                inside.erase(end);
                note(mirrored ? "(r*s)*r* = (r + s)*" : "r*(sr*)* = (r + s)*");
                return star(unite({operandOf(loop), join(Kind::Concatenation, inside)}));
            }
        }
    }
    return std::nullopt;
}

Algebra::Term Algebra::concatenate(const Terms& factors) {
    Terms result;
    for (const Term factor : factors) {
        if (factor == kNothing) {
            note("r∅ = ∅");
            return kNothing;
        }
        if (factor == kEmptyWord) {
            note("rλ = r");
        }
        for (Term next : partsOf(factor, Kind::Concatenation)) {
            while (const auto merged = result.empty() ? std::nullopt : mergeNeighbours(result.back(), next)) {
                next = *merged;
                result.pop_back();
            }
            result.push_back(next);
        }
    }
    return join(Kind::Concatenation, std::move(result));
}

bool Algebra::absorbEmptyWord(Terms& alternatives) {
    if (std::ranges::find(alternatives, kEmptyWord) == alternatives.end()) {
        return false;
    }
    for (Term& alternative : alternatives) {
        if (const auto loop = starUnderPlus(alternative)) {
            note("λ + rr* = r*");
            alternative = *loop;
            std::erase(alternatives, kEmptyWord);
            return true;
        }
    }
    return false;
}

bool Algebra::dropCovered(Terms& alternatives) {
    for (std::size_t i = alternatives.size(); i-- > 0;) {
        for (std::size_t j = 0; j < alternatives.size(); ++j) {
            if (i != j && covers(alternatives[j], alternatives[i])) {
                note("r + s = s (r ⊆ s)");
                alternatives.erase(alternatives.begin() + static_cast<std::ptrdiff_t>(i));
                return true;
            }
        }
    }
    return false;
}

std::optional<Algebra::Term> Algebra::factored(Term first, Term second) {
    const Terms a = partsOf(first, Kind::Concatenation);
    const Terms b = partsOf(second, Kind::Concatenation);
    const auto prefix = std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
    const auto suffix = std::mismatch(a.rbegin(), a.rend() - prefix, b.rbegin(), b.rend() - prefix).first - a.rbegin();
    if (prefix + suffix == 0) {
        return std::nullopt;
    }
    const auto middleOf = [&](const Terms& factors) {
        return join(Kind::Concatenation, {factors.begin() + prefix, factors.end() - suffix});
    };
    const std::vector<std::string_view> earlier = laws_;
    note(prefix > 0 ? "rs + rt = r(s + t)" : "rt + st = (r + s)t");
    ++factoring_;
    Terms factors(a.begin(), a.begin() + prefix);
    factors.push_back(unite({middleOf(a), middleOf(b)}));
    factors.insert(factors.end(), a.end() - suffix, a.end());
    const Term result = concatenate(factors);
    --factoring_;
    if (sizeOf(result) < sizeOf(first) + sizeOf(second)) {
        return result;
    }
    laws_ = earlier;
    return std::nullopt;
}

bool Algebra::factorOnce(Terms& alternatives) {
    constexpr int kDeepestFactoring = 6;
    for (std::size_t i = 0; i < alternatives.size() && factoring_ < kDeepestFactoring; ++i) {
        for (std::size_t j = i + 1; j < alternatives.size(); ++j) {
            if (const auto both = factored(alternatives[i], alternatives[j])) {
                alternatives[i] = *both;
                alternatives.erase(alternatives.begin() + static_cast<std::ptrdiff_t>(j));
                return true;
            }
        }
    }
    return false;
}

Algebra::Term Algebra::unite(const Terms& alternatives) {
    Terms result;
    std::set<Term> seen;
    for (const Term alternative : alternatives) {
        if (alternative == kNothing) {
            note("r + ∅ = r");
        }
        for (const Term part : partsOf(alternative, Kind::Union)) {
            if (seen.insert(part).second) {
                result.push_back(part);
            } else {
                note("r + r = r");
            }
        }
    }
    // Each of these takes one alternative away.
    while (result.size() > 1 && result.size() <= kMostCompared &&
           (absorbEmptyWord(result) || dropCovered(result) || factorOnce(result))) {
        budget_.tick(result.size() * result.size());
    }
    std::ranges::stable_partition(result, [](Term term) { return term == kEmptyWord; });
    return join(Kind::Union, std::move(result));
}

Algebra::Term Algebra::star(Term operand) {
    if (operand == kNothing || operand == kEmptyWord) {
        note(operand == kNothing ? "∅* = λ" : "λ* = λ");
        return kEmptyWord;
    }
    // Under a star, an alternative loses a star of its own, and a row of optional factors is a choice among them.
    Terms inside;
    for (const Term alternative : partsOf(operand, Kind::Union)) {
        const Term loop = starUnderPlus(alternative).value_or(alternative);
        if (alternative == kEmptyWord) {
            note("(λ + r)* = r*");
        } else if (kindOf(loop) == Kind::Star) {
            note(loop != alternative ? "(rr*)* = r*"
                                     : (alternative == operand ? "(r*)* = r*" : "(r* + s)* = (r + s)*"));
            inside.push_back(operandOf(loop));
        } else if (kindOf(alternative) == Kind::Concatenation && facts_[alternative].nullable) {
            note("(r*s*)* = (r + s)*");
            std::ranges::copy(partsOf(alternative, Kind::Concatenation), std::back_inserter(inside));
        } else {
            inside.push_back(alternative);
        }
    }
    return inside == partsOf(operand, Kind::Union) ? verbatim({Kind::Star, {operand}}) : star(unite(inside));
}

Algebra::Term Algebra::simplified(const Regex::Node& node) {
    switch (node.kind) {
    case Kind::Union: return unite(node.children);
    case Kind::Concatenation: return concatenate(node.children);
    case Kind::Star: return star(node.children.front());
    case Kind::Plus:
    case Kind::Optional:
        if (node.children.front() == kNothing) {
            note(node.kind == Kind::Plus ? "∅⁺ = ∅" : "∅? = λ");
            return node.kind == Kind::Plus ? kNothing : kEmptyWord;
        }
        if (facts_[node.children.front()].nullable) {
            note(node.kind == Kind::Plus ? "r⁺ = r* (λ ∈ r)" : "r? = r (λ ∈ r)");
            return node.kind == Kind::Plus ? star(node.children.front()) : node.children.front();
        }
        [[fallthrough]];
    default: return verbatim(node);
    }
}

Regex Algebra::extract(Term term) const {
    std::vector<bool> needed(term + 1);
    needed[term] = true;
    for (Term index = term + 1; index-- > 0;) {
        if (needed[index]) {
            std::ranges::for_each(regex_.nodes[index].children, [&](Term child) { needed[child] = true; });
        }
    }
    Regex result{regex_.alphabet};
    Terms renumbered(term + 1);
    for (Term index = 0; index <= term; ++index) {
        if (needed[index]) {
            Regex::Node node = regex_.nodes[index];
            std::ranges::transform(node.children, node.children.begin(), [&](Term child) { return renumbered[child]; });
            renumbered[index] = result.add(std::move(node));
        }
    }
    return result;
}

Regex simplified(const Regex& regex, Budget& budget, const SimplificationObserver& observe) {
    Algebra algebra(regex.alphabet, budget);
    Algebra::Terms terms;
    for (Regex::Node node : regex.nodes) {
        std::ranges::transform(node.children, node.children.begin(), [&](Regex::Index child) { return terms[child]; });
        terms.push_back(algebra.simplified(node));
        if (const std::vector<std::string_view> laws = algebra.takeLaws(); observe && !laws.empty()) {
            observe(algebra, algebra.verbatim(node), terms.back(), laws);
        }
    }
    return algebra.extract(terms[regex.root]);
}

} // namespace quintuple
