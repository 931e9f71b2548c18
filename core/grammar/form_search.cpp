#include "core/grammar/form_search.h"

#include "core/grammar/classification.h"

#include <algorithm>
#include <unordered_map>

namespace quintuple {

namespace {

/// How many forms a search of an unrestricted grammar looks at before it gives up.
constexpr std::size_t kMostFormsUndecided = 300'000;
constexpr std::size_t kMostSlack = 64;

class FormSearch {
public:
    FormSearch(const Grammar& grammar, const Form& origin, bool backward, std::size_t longest, Budget& budget)
        : grammar_(grammar), backward_(backward), longest_(longest), budget_(budget) {
        visit(origin, {});
    }

    [[nodiscard]] bool isFinished() const { return next_ == order_.size(); }

    /// Whether some form was passed over for its length.
    [[nodiscard]] bool wasCut() const { return cut_; }
    [[nodiscard]] const std::vector<const Form*>& forms() const { return order_; }
    [[nodiscard]] bool has(const Form& form) const { return arrivals_.contains(form); }

    /// Finds the neighbours of one more form, and returns that form.
    const Form& expandNext() {
        const Form& form = *order_[next_++];
        for (std::size_t index = 0; index < grammar_.rules.size(); ++index) {
            const Rule& rule = grammar_.rules[index];
            const auto [from, to] = backward_ ? std::tie(rule.right, rule.left) : std::tie(rule.left, rule.right);
            budget_.tick(form.size());
            for (std::size_t at = form.find(from); at != Form::npos; at = form.find(from, at + 1)) {
                if (form.size() - from.size() + to.size() > longest_) {
                    cut_ = true;
                    break;
                }
                visit(Form(form).replace(at, from.size(), to), {&form, {index, at}});
            }
        }
        return form;
    }

    /// The steps between the origin and `form`, in the order of a derivation.
    [[nodiscard]] Derivation pathTo(const Form& form) const {
        Derivation steps;
        for (Arrival arrival = arrivals_.at(form); arrival.from != nullptr; arrival = arrivals_.at(*arrival.from)) {
            steps.push_back(arrival.application);
        }
        if (!backward_) {
            std::ranges::reverse(steps);
        }
        return steps;
    }

private:
    struct Arrival {
        const Form* from = nullptr;
        Application application;
    };

    void visit(Form form, Arrival arrival) {
        if (const auto [entry, isNew] = arrivals_.try_emplace(std::move(form), arrival); isNew) {
            order_.push_back(&entry->first);
            budget_.checkStates(order_.size());
            budget_.checkMemory(bytes_ +=
                                2 * (112 + entry->first.capacity() * sizeof(GrammarItem))); // there may be two searches
        }
    }

    const Grammar& grammar_;
    bool backward_;
    std::size_t longest_;
    Budget& budget_;
    std::unordered_map<Form, Arrival> arrivals_;
    std::vector<const Form*> order_;
    std::size_t next_ = 0;
    std::size_t bytes_ = 0;
    bool cut_ = false;
};

bool neverShortens(const Grammar& grammar) {
    const auto shortens = [](const Rule& rule) { return rule.right.size() < rule.left.size(); };
    return std::ranges::none_of(grammar.rules, shortens) ||
           (!grammar.isContextFree() && classify(grammar, Convention::Modern).type == 1);
}

} // namespace

DeriveResult searchDerivation(const Grammar& grammar, const Word& word, Budget& budget) {
    const bool bounded = neverShortens(grammar);
    std::size_t spent = 0;
    for (std::size_t slack = 0; slack <= kMostSlack && spent < kMostFormsUndecided;
         slack = std::max<std::size_t>(2, slack * 2)) {
        const std::size_t longest = std::max<std::size_t>(1, word.size()) + slack;
        FormSearch forward(grammar, {kStartSymbol}, false, longest, budget);
        FormSearch backward(grammar, formOf(word), true, longest, budget);
        for (bool ahead = true;
             !forward.isFinished() && !backward.isFinished() && (bounded || ++spent < kMostFormsUndecided);
             ahead = !ahead) {
            if (const Form& form = (ahead ? forward : backward).expandNext(); (ahead ? backward : forward).has(form)) {
                Derivation derivation = forward.pathTo(form);
                std::ranges::copy(backward.pathTo(form), std::back_inserter(derivation));
                return {DeriveResult::Verdict::Derived, derivation};
            }
        }
        if (bounded || (forward.isFinished() && !forward.wasCut()) || (backward.isFinished() && !backward.wasCut())) {
            return {};
        }
    }
    return {DeriveResult::Verdict::Undecided};
}

FoundWords searchWords(const Grammar& grammar, std::size_t maxLength, Budget& budget) {
    constexpr std::size_t kSlack = 8;
    const bool bounded = neverShortens(grammar);
    FormSearch search(grammar, {kStartSymbol}, false, bounded ? maxLength : maxLength + kSlack, budget);
    while (!search.isFinished() && (bounded || search.forms().size() < kMostFormsUndecided)) {
        search.expandNext();
    }
    FoundWords found{.exhausted = search.isFinished() && !search.wasCut()};
    found.complete = bounded || found.exhausted;
    for (const Form* form : search.forms()) {
        if (isWord(*form) && form->size() <= maxLength) {
            found.words.push_back(*form);
        } else if (isWord(*form)) {
            found.exhausted = false;
        }
    }
    std::ranges::sort(found.words, [](const Form& a, const Form& b) {
        return std::pair(a.size(), std::u32string_view(a)) < std::pair(b.size(), std::u32string_view(b));
    });
    return found;
}

} // namespace quintuple
