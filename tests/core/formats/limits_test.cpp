#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "tests/support/automata.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ResultOf;

namespace {

/// `pattern` many times over, each time with another number for every `#`.
std::string numberedCopies(const std::string& pattern, std::size_t count) {
    std::string text;
    for (std::size_t number = 0; number < count; ++number) {
        text += replaceAll(pattern, "#", std::to_string(number));
    }
    return text;
}

std::optional<Limit> limitOnReading(const std::string& text, Limits limits = {}, const ReadOptions& options = {}) {
    try {
        Budget budget(limits);
        std::ignore = readDocument(text, options, budget);
        return std::nullopt;
    } catch (const LimitReached& error) {
        return error.limit();
    }
}

} // namespace

TEST(ReadingLimits, TooManyStatesAreRefusedBeforeTheRestIsParsed) {
    // Each text is damaged at its end, which a reader that stops in time never sees.
    for (const std::string& text : {R"({"format": "quintuple", "states": [)" + numberedCopies(R"({"name": "#"},)", 400),
                                    R"({"initialState": 0, "states": [)" + numberedCopies(R"({"id": #},)", 400),
                                    "<structure><type>fa</type>" + numberedCopies(R"(<state id="#"></state>)", 400),
                                    "digraph {" + numberedCopies("q# ", 400),
                                    "δ a\n" + numberedCopies("q# nowhere\n", 400), numberedCopies("w#\n", 400)}) {
        EXPECT_EQ(limitOnReading(text, {.maxStates = 100}), Limit::States) << abridged(text);
    }
}

TEST(ReadingLimits, EveryReaderKeepsToTheMemoryLimit) {
    constexpr std::size_t kMany = 20'000;
    for (const std::string& text :
         {R"({"format": "quintuple", "other": [)" + numberedCopies("1,", kMany),
          "<structure>" + numberedCopies("<a/>", kMany),
          "digraph { {" + numberedCopies("p# ", 300) + "} -> {" + numberedCopies("q# ", 300) + "} }",
          "digraph { subgraph s {" + numberedCopies("p# ", 300) + "} subgraph s {} -> subgraph s {} }",
          "digraph {" + numberedCopies("p#,", 300) + "p -> " + numberedCopies("q#,", 300) + "q }",
          "δ a\n" + numberedCopies("q# q0\n", kMany), "δ,a\np" + numberedCopies(",", kMany * 5),
          "δ 1-9999\n" + numberedCopies("q# q0\n", 100), numberedCopies("w#\n", kMany),
          'a' + numberedCopies("|a", kMany), "S -> a" + numberedCopies("|a#", kMany)}) {
        EXPECT_EQ(limitOnReading(text, {.maxMemory = 1 << 20}), Limit::Memory) << abridged(text);
    }
}

TEST(ReadingLimits, DeepNestingIsRefusedInEveryFormatThatNests) {
    for (const auto& [start, level] : {std::pair("{\"a\": ", "["),
                                       {"<structure>", "<a>"},
                                       {"digraph ", "{"},
                                       {"digraph { p", " -> p"},
                                       {"<structure><type>re</type><expression>", "("},
                                       {"a", "("}}) {
        const std::string text =
            start + numberedCopies(level, 5000) + (contains(start, "<type>") ? "</expression></structure>" : "");
        EXPECT_EQ(limitOnReading(text), Limit::Nesting) << start;
    }
    const std::size_t levels = kMaxNesting / 2 - 1;
    EXPECT_EQ(limitOnReading("digraph {" + numberedCopies("{}; {} -> subgraph {", levels) +
                             numberedCopies("}", levels) + "}"),
              std::nullopt);
}

TEST(ReadingLimits, RangesCountAsIfTheyWereWrittenOut) {
    EXPECT_EQ(limitOnReading(numberedCopies("[\u4E00-\u7000]", 600), {}, {.format = Format::Regex}), Limit::FileSize);
    EXPECT_EQ(limitOnReading("S -> a\n" + numberedCopies("aaaaaaaaaa", 1000) + "S -> \"1\" | ... | \"9999\""),
              Limit::FileSize);
}

TEST(ReadingLimits, AnObjectHasALimitedNumberOfKeys) {
    EXPECT_EQ(limitOnReading('{' + numberedCopies(R"("k#": 1,)", 10'001)), Limit::FileSize);
}

TEST(ReadingLimits, XmlEntitiesAreNeitherFetchedNorExpanded) {
    const ReadResult result = readText(
        R"(<!DOCTYPE structure [<!ENTITY e0 "xx"><!ENTITY e1 "&e0;&e0;"><!ENTITY file SYSTEM ")" + dataPath("abc.txt") +
        R"(">]><structure><type>fa</type><state id="0" name="&e1;"/><state id="1" name="&file;"/></structure>)");
    EXPECT_THAT(std::get<AutomatonDocument>(result.document).names.all(), ElementsAre("&e1;", "&file;"));
    EXPECT_THAT(result.warnings, ElementsAre(ResultOf(Wording(), HasSubstr("XML entities"))));
}

} // namespace quintuple::test
