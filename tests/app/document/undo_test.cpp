#include "core/base/error.h"
#include "core/document/edits.h"
#include "core/formats/json.h"
#include "tests/support/window_test.h"

namespace quintuple::test {

namespace {

void editAtRandom(Random& random, AutomatonDocument& document, Selection& selection) {
    const State count = document.automaton.stateCount();
    const auto point = [&] { return Point{pick(random, 500) - 100.0, pick(random, 500) - 100.0}; };
    if (count == 0) {
        selection = {{edits::addState(document, point())}};
        return;
    }
    const std::vector<std::string> pool{"a", "b", "validar", "", "0"};
    const std::vector<std::string> symbols{pool[pick(random, pool.size())]};
    const Edge edge{pick(random, count), pick(random, count)};
    StateSet states{edge.source, edge.target};
    makeSet(states);
    switch (pick(random, 16)) {
    case 0: selection = {{edits::addState(document)}}; break;
    case 1: edits::renameState(document, edge.source, 'q' + std::to_string(pick(random, 9))); break;
    case 2: edits::toggleInitial(document, states); break;
    case 3: edits::toggleAccepting(document, states); break;
    case 4:
    case 5:
        edits::setEdgeSymbols(document, edge, symbols);
        (edge.isLoop() ? document.drawing.edges[edge].angle : document.drawing.edges[edge].bend) = pick(random, 90);
        selection = {.edges = {edge}};
        break;
    case 6:
        edits::setTargets(document, edge.source, document.automaton.alphabet().find(symbols[0]).value_or(kEpsilon),
                          states);
        break;
    case 7: edits::addSymbols(document, symbols); break;
    case 8: edits::replaceSymbols(document, symbols, {}); break;
    case 9: edits::replaceSymbols(document, std::vector<std::string>{"a"}, symbols); break;
    case 10: edits::remove(document, std::exchange(selection, {})); break;
    case 11: edits::move(document, {states}, point()); break;
    case 12: selection = edits::insert(document, edits::extract(document, {states}), point()); break;
    case 13:
        selection = {.notes = {document.drawing.notes.size()}};
        document.drawing.notes.push_back({"note", point()});
        break;
    case 14:
        edits::replaceAutomaton(document, randomAutomaton(random));
        selection = {};
        break;
    default: document.tests.push_back({symbols[0], true});
    }
}

} // namespace

using UndoProperty = WindowTest;

// In the real window, so that every view has to follow every step as well.
TEST_F(UndoProperty, AnySequenceOfEditsUndoneRestoresTheDocument) {
    Random random(8);
    for (int round = 0; round < 12; ++round) {
        window().openDocument(
            round % 2 == 0 ? AutomatonDocument() : automatonIn("versions/1-finite-automaton.quintuple"), "random");
        OpenDocument& document = *page().document();
        std::vector<AutomatonDocument> history{content()};
        for (int step = 0; step < 40; ++step) {
            try {
                document.edit("edit", [&](AutomatonDocument& next, Selection& selection) {
                    editAtRandom(random, next, selection);
                });
            } catch (const InputError&) {
                ASSERT_EQ(content(), history.back());
            }
            if (content() != history.back()) {
                history.push_back(content());
                ASSERT_EQ(writeJson(automatonFrom(writeJson(content()))), writeJson(content()));
            }
            QApplication::processEvents();
        }
        ASSERT_EQ(undoSteps() + 1, history.size());
        for (std::size_t i = history.size() - 1; i-- > 0;) {
            document.undoStack().undo();
            ASSERT_EQ(content(), history[i]);
        }
        EXPECT_FALSE(document.isModified());
        for (std::size_t i = 1; i < history.size(); ++i) {
            document.undoStack().redo();
            ASSERT_EQ(content(), history[i]);
        }
        window().removePage(&page());
    }
}

} // namespace quintuple::test
