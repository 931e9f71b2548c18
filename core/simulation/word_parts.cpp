#include "core/simulation/word_parts.h"
#include <set>

namespace quintuple {

std::vector<Word> prefixesOf(const Word& word) {
    std::vector<Word> parts;
    for (std::ptrdiff_t length = 0; length <= std::ssize(word); ++length) {
        parts.emplace_back(word.begin(), word.begin() + length);
    }
    return parts;
}

std::vector<Word> suffixesOf(const Word& word) {
    std::vector<Word> parts;
    for (std::ptrdiff_t length = 0; length <= std::ssize(word); ++length) {
        parts.emplace_back(word.end() - length, word.end());
    }
    return parts;
}

std::vector<Word> subwordsOf(const Word& word) {
    std::vector<Word> parts;
    for (std::ptrdiff_t length = 0; length <= std::ssize(word); ++length) {
        std::set<Word> alike;
        for (std::ptrdiff_t start = 0; start + length <= std::ssize(word); ++start) {
            alike.emplace(word.begin() + start, word.begin() + start + length);
        }
        parts.insert(parts.end(), alike.begin(), alike.end());
    }
    return parts;
}

Word repeated(const Word& word, std::size_t times) {
    Word result;
    for (std::size_t copy = 0; copy < times && !word.empty(); ++copy) {
        result.insert(result.end(), word.begin(), word.end());
    }
    return result;
}

} // namespace quintuple
