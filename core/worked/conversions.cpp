#include "core/worked/conversions.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/conversion.h"
#include "core/grammar/regular.h"
#include "core/regex/algebra.h"
#include "core/worked/textbook.h"

namespace quintuple {

namespace {

Message titleOf(Conversion conversion, const Document& source) {
    switch (conversion) {
    case Conversion::ToAutomaton:
        return std::holds_alternative<ExpressionDocument>(source) ? Message::tr("Thompson’s construction")
                                                                  : Message::tr("To an automaton");
    case Conversion::ToExpression: return Message::tr("State elimination");
    case Conversion::ToRightLinear: return Message::tr("To a right-linear grammar");
    case Conversion::ToLeftLinear: return Message::tr("To a left-linear grammar");
    case Conversion::Simplify: break;
    }
    return Message::tr("Simplification");
}

const ExpressionDocument& requiredExpression(const Document& source) {
    if (!std::holds_alternative<ExpressionDocument>(source)) {
        throw InputError(Message::tr("Only an expression can be simplified."));
    }
    return std::get<ExpressionDocument>(source);
}

Document convertWithSteps(Worksheet& sheet, Conversion conversion, const Document& source,
                          const std::vector<State>& order) {
    if (conversion == Conversion::Simplify) {
        return textbook::simplify(sheet, requiredExpression(source).parse());
    }
    AutomatonDocument automaton;
    if (const auto* expression = std::get_if<ExpressionDocument>(&source)) {
        automaton = textbook::thompson(sheet, expression->parse());
    } else if (const auto* grammar = std::get_if<GrammarDocument>(&source)) {
        automaton = textbook::fromGrammar(sheet, grammar->parse());
    } else {
        automaton = automatonOf(source, sheet.budget);
    }
    switch (conversion) {
    case Conversion::ToAutomaton: return automaton;
    case Conversion::ToExpression: return textbook::eliminateStates(sheet, automaton, order);
    default: return textbook::toGrammar(sheet, automaton, conversion == Conversion::ToLeftLinear);
    }
}

Document convertAtOnce(Conversion conversion, const Document& source, Notation notation, Budget& budget) {
    switch (conversion) {
    case Conversion::ToAutomaton: return automatonOf(source, budget);
    case Conversion::ToExpression: return expressionOf(automatonOf(source, budget), notation, budget);
    case Conversion::Simplify: return documentOf(simplified(requiredExpression(source).parse(), budget), notation);
    default:
        return documentOf(
            grammarOf(automatonOf(source, budget).automaton, conversion == Conversion::ToLeftLinear).grammar, notation);
    }
}

} // namespace

WorkedSolution solve(Conversion conversion, const Document& source, const ConversionOptions& options, Notation notation,
                     Budget& budget) {
    Worksheet sheet{notation, budget, {titleOf(conversion, source)}};
    Document result;
    if (!options.withSteps ||
        !sheet.attempt([&] { result = convertWithSteps(sheet, conversion, source, options.order); })) {
        sheet.solution.stages.clear();
        result = convertAtOnce(conversion, source, notation, budget);
    }
    if (const auto* expression = std::get_if<ExpressionDocument>(&result)) {
        sheet.solution.conclusion = Message::tr("The expression is %1").arg(abridged(expression->text, 400));
    }
    baseOf(result).tests = baseOf(source).tests; // the language is the same
    sheet.solution.result = std::move(result);
    return std::move(sheet.solution);
}

} // namespace quintuple
