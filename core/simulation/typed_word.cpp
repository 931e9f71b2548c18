#include "core/simulation/typed_word.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>

namespace quintuple {

namespace {

class WordSplitter {
public:
    explicit WordSplitter(const Alphabet& alphabet) : alphabet_(alphabet) {
        if (alphabet.hasLongSymbols()) {
            for (const std::string& name : alphabet.names()) {
                longest_ = std::max(longest_, name.size());
            }
        }
    }

    TypedWord split(std::string_view text) && {
        while (!text.empty()) {
            text.remove_prefix(alphabet_.hasLongSymbols() ? takePiece(text) : takeCharacter(text));
        }
        word_.foreign = foreign_.names();
        return std::move(word_);
    }

private:
    void add(std::string_view name) {
        const auto known = alphabet_.find(name);
        word_.symbols.push_back(known ? *known : symbolAt(alphabet_.size() + indexOf(foreign_.add(name))));
    }

    std::size_t takeCharacter(std::string_view text) {
        const std::string_view character = firstCharacter(text);
        if (!trimmed(character).empty() || alphabet_.find(character)) {
            add(character);
        }
        return character.size();
    }

    /// Takes what stands before the next space, or a symbol that has spaces in it, and one space after it.
    std::size_t takePiece(std::string_view text) {
        for (std::size_t length = std::min(longest_, text.size()); length > 0; --length) {
            if ((length == text.size() || isBlank(text[length])) && alphabet_.find(text.substr(0, length))) {
                add(text.substr(0, length));
                return std::min(length + 1, text.size());
            }
        }
        const auto length = static_cast<std::size_t>(std::ranges::find_if(text, isBlank) - text.begin());
        splitUnspaced(text.substr(0, length));
        return std::min(length + 1, text.size());
    }

    void splitUnspaced(std::string_view piece) {
        // ways[i] counts the splits of the piece from byte i on, up to two.
        std::vector<int> ways(piece.size() + 1);
        ways.back() = 1;
        for (std::size_t at = piece.size(); at-- > 0;) {
            for (const std::size_t length : symbolLengths(piece, at)) {
                ways[at] = std::min(2, ways[at] + ways[at + length]);
            }
        }
        if (ways.front() == 0) {
            add(piece);
            return;
        }
        const Word shortFirst = reading(piece, ways, true);
        if (ways.front() > 1) {
            throw InputError(Message::tr("“%1” can be read as “%2” or as “%3”. Put spaces between its symbols.")
                                 .arg(abridged(piece))
                                 .arg(abridged(alphabet_.spell(shortFirst)))
                                 .arg(abridged(alphabet_.spell(reading(piece, ways, false)))));
        }
        word_.symbols.insert(word_.symbols.end(), shortFirst.begin(), shortFirst.end());
    }

    [[nodiscard]] std::vector<std::size_t> symbolLengths(std::string_view piece, std::size_t at) const {
        std::vector<std::size_t> lengths;
        for (std::size_t length = 1; length <= longest_ && at + length <= piece.size(); ++length) {
            if (alphabet_.find(piece.substr(at, length))) {
                lengths.push_back(length);
            }
        }
        return lengths;
    }

    [[nodiscard]] Word reading(std::string_view piece, const std::vector<int>& ways, bool shortFirst) const {
        Word word;
        for (std::size_t at = 0; at < piece.size();) {
            std::vector<std::size_t> lengths = symbolLengths(piece, at);
            std::erase_if(lengths, [&](std::size_t length) { return ways[at + length] == 0; });
            const std::size_t length = shortFirst ? lengths.front() : lengths.back();
            word.push_back(alphabet_.find(piece.substr(at, length)).value_or(kEpsilon));
            at += length;
        }
        return word;
    }

    const Alphabet& alphabet_;
    std::size_t longest_ = 0;
    Alphabet foreign_;
    TypedWord word_;
};

} // namespace

Alphabet TypedWord::spelling(Alphabet alphabet) const {
    for (const std::string& name : foreign) {
        alphabet.add(name);
    }
    return alphabet;
}

TypedWord parseWord(std::string_view text, const Alphabet& alphabet) {
    const std::string clean = normalized(text);
    if (const std::string_view bare = trimmed(clean);
        isOneOf(bare, {"λ", "ε", "ϵ", "\"\""}) && !alphabet.find(firstCharacter(bare))) {
        return {};
    }
    return WordSplitter(alphabet).split(clean);
}

} // namespace quintuple
