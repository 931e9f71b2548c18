#include "core/simulation/word_parts.h"
#include "tests/support/grammars.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::ElementsAre;

namespace {

std::vector<std::string> partsOfLetters(std::vector<Word> (*parts)(const Word&), const std::string& letters) {
    const Alphabet alphabet(std::vector<std::string>{"a", "b"});
    std::vector<std::string> spelled;
    for (const Word& part : parts(wordIn(alphabet, letters))) {
        spelled.push_back(alphabet.spell(part));
    }
    return spelled;
}

} // namespace

TEST(WordParts, AreListedShortestFirstWithoutRepeats) {
    EXPECT_THAT(partsOfLetters(prefixesOf, "baab"), ElementsAre("", "b", "ba", "baa", "baab"));
    EXPECT_THAT(partsOfLetters(suffixesOf, "baab"), ElementsAre("", "b", "ab", "aab", "baab"));
    EXPECT_THAT(partsOfLetters(subwordsOf, "baab"), ElementsAre("", "a", "b", "aa", "ab", "ba", "aab", "baa", "baab"));
    EXPECT_THAT(partsOfLetters(subwordsOf, ""), ElementsAre(""));
}

TEST(WordParts, APowerRepeatsTheWord) {
    const Word word{symbolAt(1), symbolAt(0)};
    EXPECT_EQ(repeated(word, 2), (Word{symbolAt(1), symbolAt(0), symbolAt(1), symbolAt(0)}));
    EXPECT_EQ(repeated(word, 0), Word());
    EXPECT_EQ(repeated({}, std::numeric_limits<std::size_t>::max()), Word());
}

} // namespace quintuple::test
