#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/document/edits.h"
#include "tests/support/automata.h"
#include <thread>

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::StartsWith;

namespace {

std::string graphWith(const std::string& statements) {
    return describe(automatonFrom("digraph {\n" + statements + "\n}").named());
}

/// The transitions of one arrow from p to q.
std::string arrowWith(const std::string& attributes) {
    const std::string text = graphWith("p -> q [" + attributes + "]");
    return text.substr(text.rfind('|') + 2);
}

std::vector<std::string> dotWarnings(const std::string& statements) {
    std::vector<std::string> texts;
    for (const Message& warning : readText("digraph {\n" + statements + "\n}").warnings) {
        texts.push_back(Wording().located("g", warning));
    }
    return texts;
}

} // namespace

TEST(Dot, ReadsTheUsualPicture) {
    const ReadResult result = readText(dataBytes("saved/graphviz.dot"));
    EXPECT_EQ(result.format, Format::Dot);
    EXPECT_THAT(result.warnings, IsEmpty());
    EXPECT_EQ(describe(std::get<AutomatonDocument>(result.document).named()),
              "Σ 0 1 | *q2 →q0 q1 | q0-0-q0 q0-0-q1 q0-1-q0 q1-1-q2");
}

TEST(Dot, IsFoundAfterCommentsInAnyCase) {
    EXPECT_EQ(
        readText("// S -> a\n# note\n/* { */ Strict DiGraph \"an automaton\" { p }", {.fileName = "x.txt"}).format,
        Format::Dot);
    EXPECT_EQ(readText("graph a b\n→p p p").format, Format::Table);
}

TEST(Dot, KnowsEveryWayToDrawAStartArrow) {
    for (const char* start : {"s [shape=point]; s -> q", "s [shape=none, label=\"\"] s -> q", "s [style=invis] s -> q",
                              "\"\" -> q", "s [shape=plaintext] s -> q [label=Start]", "s [label=\"\", width=0] s -> q",
                              "s [shape=point] q -> s [dir=back]"}) {
        EXPECT_EQ(graphWith(std::string("p; q -> p [label=a]\n") + start), "Σ a | p →q | q-a-p") << start;
        EXPECT_THAT(dotWarnings(std::string("p; q -> p [label=a]\n") + start), IsEmpty()) << start;
    }
    EXPECT_EQ(graphWith("s [shape=point] s -> {p q}"), "Σ | →p →q |");
}

TEST(Dot, KnowsEveryWayToDrawAnAcceptingState) {
    for (const char* mark :
         {"q [shape=doublecircle]", "q [peripheries=2]", "{node [shape=DoubleOctagon] q}", "e [shape=point] q -> e"}) {
        EXPECT_EQ(graphWith(std::string("p\n") + mark + "\np -> q [label=a]"), "Σ a | →p *q | p-a-q") << mark;
    }
}

TEST(Dot, SaysWhichStateItTookForTheInitialOne) {
    EXPECT_EQ(graphWith("node [shape=doublecircle] z; node [shape=circle]\ny -> z [label=a]"), "Σ a | *z →y | y-a-z");
    EXPECT_THAT(dotWarnings("y -> z [label=a]\nz [style=bold]"), ElementsAre(HasSubstr("so “z” was taken for it")));
}

TEST(Dot, ReadsLabelsAsListsOfSymbols) {
    for (const char* label : {"\"a,b\"", "\"a, b\"", "\"a b\"", "\"a | b\"", R"("a\nb")", "\"a-b\"", R"("a," + "b")",
                              "<<i>a</i><br/>b>", "\"a:a,b:b\""}) {
        EXPECT_EQ(arrowWith(std::string("label=") + label), "p-a-q p-b-q") << label;
    }
    for (const char* label : {"ε", "\"&epsilon;\"", "<&#955;>", "eps", "\"<eps>\"", "\"\""}) {
        EXPECT_EQ(arrowWith(std::string("label=") + label), "p--q") << label;
    }
    EXPECT_EQ(arrowWith("label=\"insert coin\""), "p-insert coin-q");
    EXPECT_EQ(arrowWith("label=a, dir=both"), "p-a-q q-a-p");
    EXPECT_EQ(graphWith("p -> q [label=a] q -> q [label=Σ] q -> p [label=b] p -> p [style=invis]"),
              "Σ a b | →p q | p-a-q q-a-q q-b-p q-b-q");
}

TEST(Dot, WarnsWhereItGuesses) {
    EXPECT_THAT(dotWarnings("s [shape=point] s -> p\np -> q [label=ab]\nq -> p\nr [label=p]"),
                ElementsAre(StartsWith("g:3:15: “ab” was read as one symbol"),
                            HasSubstr("from “q” to “p” has no label"),
                            StartsWith("g:5:1: Several states are named “p”")));
}

TEST(Dot, TakesNamesFromLabels) {
    EXPECT_EQ(graphWith(R"(1 [label=<q<SUB>0</SUB>>] 2 [label="\N\\"] 3 [label=""])"), R"(Σ | →q0 2\ 3 |)");
}

TEST(Dot, AppliesDefaultsListsAndChains) {
    EXPECT_EQ(graphWith("edge [label=a] p:e -> q -> r; subgraph s { edge [label=b] p, q -> r }"),
              "Σ a b | →p q r | p-a-q p-b-r q-a-r q-b-r");
}

TEST(Dot, KeepsPositionsTitleNotesAndDrafts) {
    AutomatonDocument document = automatonFrom("δ b a\n→start start -\n*note - -");
    document.title = "A \"title\"";
    document.drawing.place(0, {10, -20.5});
    document.drawing.place(1, {200, 40});
    document.drawing.notes = {{"two\nlines & <b>", {5, 60}}};
    Budget budget;
    for (int draft = 0; draft < 2; ++draft) {
        const WriteResult written = writeDocument(document, {Format::Dot}, budget);
        EXPECT_THAT(written.warnings, IsEmpty());
        EXPECT_EQ(automatonFrom(written.text), document) << written.text;
        edits::setInitial(document, StateSet{0}, false);
    }
    EXPECT_EQ(automatonFrom("digraph { p [pos=\"1,2!\"] }").drawing.position(0), (Point{96, -192}));
}

TEST(Dot, NamesThePlaceAndCauseOfAFault) {
    EXPECT_THAT(errorReading("digraph {\n  é -> ;\n}"), StartsWith("2:8: This is not valid DOT: “;”"));
    EXPECT_THAT(errorReading("digraph {\n  p -- q\n}"), StartsWith("2:5: This is not valid DOT: “--”"));
    EXPECT_THAT(errorReading("digraph {\n  p -> q [label=\"a]\n}"),
                StartsWith("2:17: This quotation mark is never closed"));
    EXPECT_THAT(errorReading("digraph {\n  p -> 1q\n}"), StartsWith("2:8: A name that starts with a digit"));
    EXPECT_THAT(errorReading("digraph {\n  p -> q [label=\"9-0\"]\n}"), StartsWith("2:17: There is no range"));
    EXPECT_THAT(errorReading("digraph { p -> q"), HasSubstr("may have been cut short"));
    EXPECT_THAT(errorReading("graph { p -- q }"), HasSubstr("An automaton is a “digraph”"));
    EXPECT_THAT(errorReading("digraph { p }\ndigraph { q }"), StartsWith("2:1: A second graph"));
    EXPECT_THAT(errorReading("digraf { p }", {.fileName = "x.gv"}), StartsWith("1:1: This is not valid DOT"));
    EXPECT_EQ(graphWith("p"), "Σ | →p |") << "a fault must leave nothing behind in cgraph";
}

TEST(Dot, IsReadFromSeveralThreadsAtOnce) {
    std::vector<std::jthread> threads(4);
    for (std::jthread& thread : threads) {
        thread = std::jthread([] {
            for (int round = 0; round < 50; ++round) {
                EXPECT_EQ(arrowWith("label=a"), "p-a-q");
            }
        });
    }
}

} // namespace quintuple::test
