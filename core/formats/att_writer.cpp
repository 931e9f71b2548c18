#include "core/base/text.h"
#include "core/formats/att.h"
#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstring>

namespace quintuple {
namespace {

/// Writes a number and returns its end. Up to ten bytes at `out` are overwritten.
[[gnu::always_inline]] inline char* putNumber(char* out, State number) {
    constexpr State kEightDigits = 100'000'000;
    if (number == 0 || number >= kEightDigits || std::endian::native != std::endian::little) {
        return std::to_chars(out, out + 10, number).ptr;
    }
    // All eight digits at once: halves, then quarters, then bytes of one machine word.
    std::uint64_t digits = number / 10000 | std::uint64_t{number % 10000} << 32U;
    const std::uint64_t hundreds = (digits * 10486 >> 20U) & 0x0000007F0000007FU;
    digits = hundreds | (digits - hundreds * 100) << 16U;
    const std::uint64_t tens = (digits * 103 >> 10U) & 0x000F000F000F000FU;
    digits = tens | (digits - tens * 10) << 8U;
    const int zeros = std::countr_zero(digits) / 8;
    digits = (digits | 0x3030303030303030U) >> (8 * zeros);
    std::memcpy(out, &digits, sizeof digits);
    return out + 8 - zeros;
}

/// Gathers lines into pieces that fit the cache. Short texts are copied at a fixed length, which takes one instruction.
class AttLines {
public:
    AttLines(const Alphabet& alphabet, const std::function<void(std::string_view)>& sink) : sink_(sink) {
        std::size_t longest = 0;
        for (std::size_t index = 0; index <= alphabet.size(); ++index) {
            const std::string field = '\t' + spellAttSymbol(index < alphabet.size() ? alphabet.names()[index] : "");
            const std::string text = field + field + '\n';
            endings_.push_back({text + std::string(kCopied, ' '), text.size()});
            longest = std::max(longest, text.size());
        }
        piece_.resize(kPiece + longest + 4 * kCopied);
    }

    /// `numberOf` gives each target its number in the file.
    template <class Numbering>
    void addMoves(State source, std::span<const Move> moves, Numbering numberOf) {
        std::array<char, kCopied> start{};
        char* const startEnd = putNumber(start.data(), source);
        *startEnd = '\t';
        const std::size_t epsilon = endings_.size() - 1;
        for (const Move& move : moves) {
            char* out = piece_.data() + size_;
            std::memcpy(out, start.data(), kCopied);
            out = putNumber(out + (startEnd + 1 - start.data()), numberOf(move.target));
            Ending& ending = endings_[std::min(indexOf(move.symbol), epsilon)];
            ending.used = true;
            if (ending.length <= kCopied) {
                std::memcpy(out, ending.padded.data(), kCopied);
            } else {
                std::memcpy(out, ending.padded.data(), ending.length);
            }
            endLine(out + ending.length);
        }
    }

    void addAccepting(State state) {
        char* const out = putNumber(piece_.data() + size_, state);
        *out = '\n';
        endLine(out + 1);
    }

    void flush() { sink_({piece_.data(), std::exchange(size_, 0)}); }
    [[nodiscard]] bool hasUsed(Symbol symbol) const { return endings_[indexOf(symbol)].used; }

private:
    static constexpr std::size_t kPiece = std::size_t{1} << 18U;
    static constexpr std::size_t kCopied = 16;

    struct Ending {
        std::string padded;
        std::size_t length = 0;
        bool used = false;
    };

    void endLine(const char* end) {
        size_ = static_cast<std::size_t>(end - piece_.data());
        if (size_ >= kPiece) {
            flush();
        }
    }

    const std::function<void(std::string_view)>& sink_;
    std::vector<Ending> endings_; // by symbol, with λ last
    Buffer<char> piece_;
    std::size_t size_ = 0;
};

void warnOfLoneStates(const Automaton& automaton, State first, Warnings& warnings) {
    std::vector<bool> lone;
    for (State state = 0; state < automaton.stateCount(); ++state) {
        if (automaton.moves(state).empty() && !automaton.isAccepting(state) && !automaton.isInitial(state) &&
            state != first) {
            lone.resize(automaton.stateCount());
            lone[state] = true;
        }
    }
    if (lone.empty()) {
        return;
    }
    for (const Move& move : automaton.rows().moves) {
        lone[move.target] = false;
    }
    if (std::find(lone.begin(), lone.end(), true) != lone.end()) {
        warnings.push_back(
            Message::tr("AT&T text cannot hold a rejecting state without transitions, so those are left out."));
    }
}

void warnOfUnusedSymbols(const Alphabet& alphabet, const AttLines& lines, Warnings& warnings) {
    std::vector<std::string> unused;
    for (const Symbol symbol : alphabet.symbols()) {
        if (!lines.hasUsed(symbol)) {
            unused.push_back(alphabet.name(symbol));
        }
    }
    if (!unused.empty()) {
        warnings.push_back(
            Message::tr("AT&T text has no declared alphabet, so what no transition reads is left out: %1.")
                .arg(abridged(join(unused, ", "))));
    }
}

} // namespace

void writeAtt(const Automaton& automaton, const std::function<void(std::string_view)>& sink, Warnings& warnings,
              Budget& budget) {
    const StateSet& initial = automaton.initialStates();
    const State count = automaton.stateCount();
    if (initial.empty()) {
        warnings.push_back(
            Message::tr("AT&T text cannot show that there is no initial state: state 0 will be read as initial."));
    } else if (initial.size() > 1) {
        warnings.push_back(Message::tr("AT&T text has one initial state, so a new one leads to the %1 here by λ-moves.")
                               .arg(initial.size()));
    }
    // The state that becomes number 0, or `count` for a new one. Those before it move up by one.
    State first = initial.empty() ? 0 : initial.front();
    first = initial.size() > 1 ? count : first;
    const auto numberOf = [first](State state) { return state == first ? 0 : state + (state < first ? 1 : 0); };

    AttLines lines(automaton.alphabet(), sink);
    std::vector<Move> opening;
    if (first < count) {
        opening.assign(automaton.moves(first).begin(), automaton.moves(first).end());
    } else {
        std::ranges::transform(initial, std::back_inserter(opening), [](State state) { return Move{kEpsilon, state}; });
    }
    const bool acceptsFirst = first < count && automaton.isAccepting(first);
    if (opening.empty() && !acceptsFirst) {
        opening.push_back({kEpsilon, first}); // the first line has to name it
    }
    lines.addMoves(0, opening, numberOf);
    if (acceptsFirst && opening.empty()) {
        lines.addAccepting(0);
    }
    for (State state = 0; state < count; ++state) {
        if (state != first) {
            lines.addMoves(numberOf(state), automaton.moves(state), numberOf);
            budget.tick(automaton.moves(state).size());
        }
    }
    if (acceptsFirst && !opening.empty()) {
        lines.addAccepting(0);
    }
    for (State state = 0; state < count; ++state) {
        if (state != first && automaton.isAccepting(state)) {
            lines.addAccepting(numberOf(state));
        }
    }
    lines.flush();
    warnOfLoneStates(automaton, first, warnings);
    warnOfUnusedSymbols(automaton.alphabet(), lines, warnings);
}

} // namespace quintuple
