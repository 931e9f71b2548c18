#include "core/document/text_documents.h"

#include "core/grammar/syntax.h"
#include "core/regex/parser.h"
#include "core/regex/printer.h"

namespace quintuple {

namespace {

std::vector<std::string> unusedIn(const Alphabet& alphabet, const std::vector<bool>& used) {
    std::vector<std::string> names;
    for (const Symbol symbol : alphabet.symbols()) {
        if (!used[indexOf(symbol)]) {
            names.push_back(alphabet.name(symbol));
        }
    }
    return names;
}

} // namespace

Regex ExpressionDocument::parse(Warnings* warnings) const {
    Warnings ignored;
    return parseRegex(text, plus, alphabet, warnings != nullptr ? *warnings : ignored);
}

Grammar GrammarDocument::parse(Warnings* warnings) const {
    Warnings ignored;
    return parseGrammar(text, alphabet, warnings != nullptr ? *warnings : ignored);
}

ExpressionDocument documentOf(const Regex& regex, Notation notation) {
    ExpressionDocument document(printRegex(regex, notation));
    std::vector<bool> used(regex.alphabet.size());
    for (const Regex::Node& node : regex.nodes) {
        for (const Symbol symbol : node.symbols) {
            used[indexOf(symbol)] = true;
        }
    }
    document.alphabet = unusedIn(regex.alphabet, used);
    return document;
}

GrammarDocument documentOf(const Grammar& grammar, Notation notation) {
    GrammarDocument document(printGrammar(grammar, GrammarStyle::Arrows, notation));
    std::vector<bool> used(grammar.terminals.size());
    for (const Rule& rule : grammar.rules) {
        for (const GrammarItem item : rule.left + rule.right) {
            if (isTerminal(item)) {
                used[item] = true;
            }
        }
    }
    document.alphabet = unusedIn(grammar.terminals, used);
    return document;
}

} // namespace quintuple
