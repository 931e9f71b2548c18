#include "core/base/text.h"
#include "core/base/wording.h"
#include "tests/support/automata.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::HasSubstr;
using ::testing::StartsWith;

namespace {

std::string jflapWithLabel(const std::string& label) {
    return replaceAll(dataBytes("saved/comma-label.jff"), "0,1", label);
}

std::string transitionsFor(const std::string& label, JflapLabels mode = JflapLabels::Intent) {
    const std::string text = describe(automatonFrom(jflapWithLabel(label), {.jflapLabels = mode}).named());
    return text.substr(text.rfind('|') + 2);
}

} // namespace

TEST(Jflap, ReadsVersion4WithoutNamesOrAnAutomatonElement) {
    const AutomatonDocument document = automatonFrom(R"(<?xml version="1.0"?><structure><type> fa </type>
        <state id="3"><x>10.0</x><y>-20.5</y><initial/></state><state id="7"><x>90</x><y>5</y><final>false</final></state>
        <transition><from>3</from><to>7</to><read/></transition></structure>)");
    EXPECT_EQ(describe(document.named()), "Σ | →q3 *q7 | q3--q7");
    EXPECT_EQ(document.drawing.position(0), (Point{10, -20.5}));
}

TEST(Jflap, KeepsBendsLabelsAndNotes) {
    const AutomatonDocument document = automatonFrom(R"(<structure><type>fa</type><automaton>
        <state id="0" name="p"><x>100</x><y>100</y><label>even</label></state><state id="1" name="q"><x>300</x><y>100</y></state>
        <transition><from>0</from><to>1</to><controlx>200</controlx><controly>20</controly><read>a</read></transition>
        <note><text>a &lt; b</text><x>5</x><y>6</y></note></automaton></structure>)");
    EXPECT_EQ(document.drawing.edges.at({0, 1}).bend, 40);
    ASSERT_EQ(document.drawing.notes.size(), 2);
    EXPECT_EQ(document.drawing.notes[0].text, "even");
    EXPECT_EQ(document.drawing.notes[1], (Note{"a < b", {5, 6}}));

    Budget budget;
    EXPECT_EQ(automatonFrom(writeDocument(document, {Format::Jflap}, budget).text), document);
}

TEST(Jflap, ReadsVersion8) {
    const AutomatonDocument document =
        automatonFrom(R"(<structure type="editor_panel"><structure type="transition_graph">
        <structure type="fsa">
          <structure type="final_states"><state><name>b</name><id>5</id></state></structure>
          <structure type="start_state"><state><name>a</name><id>2</id></state></structure>
          <structure type="state_set"><state><name>a</name><id>2</id></state><state><name>b</name><id>5</id></state></structure>
          <structure type="transition_set"><fsa_trans><input>1..2</input><from><id>2</id></from><to><id>5</id></to></fsa_trans></structure>
        </structure>
        <state_point_map><state_point><state>5</state><point><x>8.0</x><y>9.0</y></point></state_point></state_point_map>
        </structure></structure>)");
    EXPECT_EQ(describe(document.named()), "Σ 1 2 | →a *b | a-1-b a-2-b");
    EXPECT_EQ(document.drawing.position(1), (Point{8, 9}));
}

TEST(Jflap, ReadsLabelsAsTheirAuthorsMeantThem) {
    for (const char* label : {"0,1", " 0, 1 ", "[0-1]", "0..1", "0-1"}) {
        EXPECT_EQ(transitionsFor(label), "q0-0-q1 q0-1-q1") << label;
    }
    EXPECT_EQ(transitionsFor("λ"), "q0--q1");
    EXPECT_EQ(transitionsFor(","), "q0-,-q1");
    EXPECT_EQ(transitionsFor("if"), "q0-i-q0.1 q0.1-f-q1");
    EXPECT_EQ(transitionsFor("if,x", JflapLabels::Symbols), "q0-if-q1 q0-x-q1");
}

TEST(Jflap, ReadsLabelsLiterallyOnRequest) {
    EXPECT_EQ(transitionsFor("0,1", JflapLabels::Literal), "q0-0-q0.1 q0.1-,-q0.2 q0.2-1-q1");
    EXPECT_EQ(transitionsFor("x[a-b0-9]", JflapLabels::Literal), "q0-a-q1 q0-b-q1");
}

TEST(Jflap, WarnsOnlyWhereJflapWouldDiffer) {
    EXPECT_THAT(Wording()(readText(jflapWithLabel("0,1")).warnings.at(0)),
                HasSubstr("“0,1” was read as a choice among 0, 1. JFLAP 7"));
    EXPECT_EQ(readText(jflapWithLabel("a ")).warnings.size(), 1);
    for (const char* label : {"a", "", "[a-z]"}) {
        EXPECT_TRUE(readText(jflapWithLabel(label)).warnings.empty()) << label;
    }
}

TEST(Jflap, KeepsStatesOfOneNameApart) {
    EXPECT_EQ(describe(automatonIn("saved/same-names.jff").named()), "Σ a | →q0 *q0' | q0-a-q0'");
}

TEST(Jflap, NamesThePlaceAndCauseOfAFault) {
    EXPECT_THAT(errorReading(dataBytes("bad/dangling-id.jff")), HasSubstr("no state with the id 97"));
    EXPECT_THAT(errorReading("<structure>\n<type>fa</typo>\n</structure>"), StartsWith("2:11: The XML is damaged"));
    EXPECT_THAT(errorReading("<structure>\n<type>fa</type><automa"), HasSubstr("cut short"));
    for (const auto& [type, name] :
         {std::pair("pda", "pushdown"), {"turing", "Turing"}, {"mealy", "Mealy"}, {"moore", "Moore"}}) {
        EXPECT_THAT(errorReading(replaceAll(dataBytes("bad/other-machine.jff"), "pda", type)), HasSubstr(name));
    }
}

TEST(Jflap, LeavesEntitiesUnexpanded) {
    const std::string text = R"(<!DOCTYPE structure [<!ENTITY e "expanded">]>)" + jflapWithLabel("&e;");
    EXPECT_EQ(automatonFrom(text, {.jflapLabels = JflapLabels::Symbols}).automaton.alphabet().names(),
              std::vector<std::string>{"&e;"});
}

TEST(Jflap, WritesOneInitialStateAndABracketAsARange) {
    Budget budget;
    const WriteResult two = writeDocument(automatonIn("two-initial.txt"), {Format::Jflap}, budget);
    EXPECT_EQ(automatonFrom(two.text).automaton.initialStates().size(), 1);
    EXPECT_EQ(two.warnings.size(), 1);
    const std::string bracket = writeDocument(automatonFrom("δ [\np p"), {Format::Jflap}, budget).text;
    EXPECT_EQ(describe(automatonFrom(bracket, {.jflapLabels = JflapLabels::Literal}).named()), "Σ [ | →p | p-[-p");
}

} // namespace quintuple::test
