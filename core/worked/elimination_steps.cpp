#include "core/base/text.h"
#include "core/document/placement.h"
#include "core/regex/elimination.h"
#include "core/regex/printer.h"
#include "core/worked/textbook.h"

#include <algorithm>

namespace quintuple::textbook {

namespace {

class EliminationStage {
public:
    EliminationStage(Worksheet& sheet, const AutomatonDocument& source)
        : sheet_(sheet), source_(source), elimination_(source.automaton, sheet.budget),
          names_(source.names.with("s").with("f")), stage_(sheet, Message::tr("State elimination")),
          parts_{.stateCount = names_.size()} {
        stage_.figure(stage_.addFigure(Message::tr("Automaton with expressions on its edges"))).formulaLabels = true;
        stage_.addTable({}, Table::Shape::Grid,
                        {proseCell(Message::tr("taken out")), proseCell(Message::tr("from")),
                         proseCell(Message::tr("to")), proseCell(Message::tr("expression"))});
    }

    ExpressionDocument work(const std::vector<State>& wanted) && {
        begin();
        for (std::size_t turn = 0; elimination_.cheapest() != kNoState; ++turn) {
            const StateSet remaining = elimination_.remaining();
            const State next = turn < wanted.size() && std::ranges::binary_search(remaining, wanted[turn])
                                   ? wanted[turn]
                                   : elimination_.cheapest();
            stage_.say((remaining.size() == 1 ? Message::tr("Only %1 is left to take out.")
                                              : Message::tr("The next state to take out is %1."))
                           .arg(names_.display(next)));
            stage_.light(0, {next});
            if (remaining.size() > 1) {
                stage_.step().offer = Offer{order_, remaining};
            }
            takeOut(next);
        }
        const Algebra::Term whole = elimination_.label(elimination_.start(), elimination_.end());
        stage_.say(whole == Algebra::kNothing ? Message::tr("No edge is left, so the language is empty.")
                                              : Message::tr("One edge is left, and its label is the expression."),
                   textOf(whole));
        finishFigure();
        std::move(stage_).finish();
        return documentOf(elimination_.algebra().extract(whole), sheet_.notation);
    }

private:
    [[nodiscard]] std::string textOf(Algebra::Term term) {
        constexpr std::size_t kMostAtomsShown = 3000;
        requireShowable(elimination_.algebra().sizeOf(term), kMostAtomsShown);
        return printRegex(elimination_.algebra().terms(), term, sheet_.notation);
    }

    /// From this step on, the edge has this label.
    Transition relabel(State source, State target, Algebra::Term term) {
        const Transition transition{source, parts_.alphabet.add(textOf(term)), target};
        const auto [shown, isNew] = shown_.try_emplace({source, target}, transition);
        if (!isNew && shown->second != transition) {
            stage_.figure(0).transitions[std::exchange(shown->second, transition)].until = stage_.now();
        }
        stage_.reveal(0, {&transition, 1});
        stage_.figure(0).transitions[transition].until = kNever; // it may have had this label before
        parts_.transitions.push_back(transition);
        return transition;
    }

    void begin() {
        const State start = elimination_.start();
        const State end = elimination_.end();
        stage_.say(Message::tr("Each edge gets one expression for all of its symbols."));
        std::vector<std::pair<State, State>> outer;
        for (State state = 0; state < names_.size(); ++state) {
            for (const auto& [target, term] : elimination_.edgesFrom(state)) {
                if (state == start || target == end) {
                    outer.emplace_back(state, target);
                } else {
                    relabel(state, target, term);
                }
            }
        }
        stage_.say(Message::tr("A new initial state %1 and a new final state %2 are joined to the old ones by λ.")
                       .arg(names_.display(start))
                       .arg(names_.display(end)));
        std::vector<Transition> added;
        std::ranges::transform(outer, std::back_inserter(added),
                               [this](auto edge) { return relabel(edge.first, edge.second, Algebra::kEmptyWord); });
        stage_.reveal(0, start);
        stage_.reveal(0, end);
        stage_.light(0, {start, end}, {}, added);
        for (State state = 0; state < start; ++state) {
            stage_.figure(0).initial[state] = stage_.figure(0).accepting[state] = {0, stage_.now()};
        }
    }

    /// `before + into loop* outOf`, as it stands before any law is used.
    std::string unsimplified(const Elimination::Bypass& bypass) {
        using Kind = Regex::Kind;
        Algebra& algebra = elimination_.algebra();
        Algebra::Terms factors{bypass.into, bypass.outOf};
        if (bypass.loop != Algebra::kNothing) {
            factors.insert(factors.begin() + 1, algebra.verbatim({Kind::Star, {bypass.loop}}));
        }
        const Algebra::Term path = algebra.verbatim({Kind::Concatenation, factors});
        return textOf(bypass.before == Algebra::kNothing ? path
                                                         : algebra.verbatim({Kind::Union, {bypass.before, path}}));
    }

    void takeOut(State state) {
        order_.push_back(state);
        const std::vector<Elimination::Bypass> bypasses = elimination_.eliminate(state);
        for (const Elimination::Bypass& bypass : bypasses) {
            const std::string raw = unsimplified(bypass);
            const std::string text = textOf(bypass.after);
            Message sentence = bypass.before == Algebra::kNothing
                                   ? Message::tr("The way from %1 through %2 to %3 becomes an edge.")
                                   : Message::tr("The way from %1 through %2 to %3 joins the edge that is there.");
            sentence = std::move(sentence)
                           .arg(names_.display(bypass.source))
                           .arg(names_.display(state))
                           .arg(names_.display(bypass.target));
            stage_.sayOfCell(
                raw == text
                    ? sentence
                    : Message::tr("%1 It is simplified by %2.").arg(sentence).arg(lawsIn(bypass.laws, sheet_.notation)),
                raw == text ? text : raw + " = " + text);
            std::vector<Transition> lit{relabel(bypass.source, bypass.target, bypass.after),
                                        shown_.at({bypass.source, state}), shown_.at({state, bypass.target})};
            if (bypass.loop != Algebra::kNothing) {
                lit.push_back(shown_.at({state, state}));
            }
            stage_.light(0, {state}, {bypass.source, bypass.target}, std::move(lit));
            const std::size_t row = stage_.addRow(0);
            std::size_t column = 0;
            for (const State each : {state, bypass.source, bypass.target}) {
                stage_.fill({0, row, column++}, names_.display(each), {{0, each}});
            }
            stage_.fill({0, row, column}, text);
        }
        if (bypasses.empty()) {
            stage_.say(Message::tr("No way leads through %1, so it just goes.").arg(names_.display(state)));
        }
        stage_.step().endsRow = true;
        stage_.figure(0).states[state].until = stage_.now() + 1;
    }

    void finishFigure() {
        parts_.initial = source_.automaton.initialStates();
        parts_.initial.push_back(elimination_.start());
        parts_.accepting = source_.automaton.acceptingStates();
        parts_.accepting.push_back(elimination_.end());
        AutomatonDocument document({Automaton(parts_), names_});
        if (source_.drawing.positions.size() == source_.automaton.stateCount()) {
            // The user's layout, widened for the labels, with the new states at its ends.
            Point left{kMaxCoordinate, 0};
            Point right{-kMaxCoordinate, 0};
            for (State state = 0; state < source_.automaton.stateCount(); ++state) {
                const Point old = source_.drawing.position(state).value_or(Point{});
                const Point place = shifted({old.x * 1.35, old.y * 1.2}, {});
                document.drawing.place(state, place);
                left = {std::min(left.x, place.x), source_.automaton.isInitial(state) ? place.y : left.y};
                right = {std::max(right.x, place.x), source_.automaton.isAccepting(state) ? place.y : right.y};
            }
            document.drawing.place(elimination_.start(), shifted(left, {-150, 0}));
            document.drawing.place(elimination_.end(), shifted(right, {170, 0}));
        }
        stage_.setDocument(0, document);
    }

    Worksheet& sheet_;
    const AutomatonDocument& source_;
    Elimination elimination_;
    StateNames names_;
    StageBuilder stage_;
    Automaton::Parts parts_;
    std::map<std::pair<State, State>, Transition> shown_;
    std::vector<State> order_;
};

} // namespace

ExpressionDocument eliminateStates(Worksheet& sheet, const AutomatonDocument& source, const std::vector<State>& order) {
    requireShowable(source.automaton.stateCount(), kMostShownStates);
    return EliminationStage(sheet, source).work(order);
}

} // namespace quintuple::textbook
