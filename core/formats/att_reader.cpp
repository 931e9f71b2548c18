#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/att.h"
#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstring>
#include <numeric>
#include <unordered_map>

namespace quintuple {
namespace {

/// The fields of a line. One more than a line may have is kept, to point at.
struct AttFields {
    static constexpr std::size_t kMost = 5;

    std::array<std::string_view, kMost + 1> at;
    std::size_t count = 0;

    explicit AttFields(std::string_view line) {
        takeSpaced(line, 2);
        // Between tabs, foma writes symbols with their spaces in them.
        if (line.starts_with('\t') && (line == "\t " || contains(line.substr(1, line.find_last_not_of('\t')), "\t"))) {
            takeTabbed(line);
        } else {
            takeSpaced(line, at.size());
        }
    }

private:
    void takeSpaced(std::string_view& line, std::size_t most) {
        while (count < most) {
            const auto* const first = std::ranges::find_if_not(line, isBlank);
            const auto* const last = std::find_if(first, line.end(), isBlank);
            if (first == last) {
                return;
            }
            at.at(count++) = {first, last};
            line = {last, line.end()};
        }
    }

    void takeTabbed(std::string_view line) {
        while (!line.empty() && count < at.size()) {
            const std::string_view field = line.substr(0, line.find('\t'));
            line.remove_prefix(std::min(line.size(), field.size() + 1));
            const std::size_t first = field.find_first_not_of(' ');
            if (first != std::string_view::npos) {
                at.at(count++) = field.substr(first, field.find_last_not_of(' ') + 1 - first);
            } else if (field == " " && (count == 2 || (count == 3 && at[2] == " "))) {
                at.at(count++) = field;
            }
        }
    }
};

bool isAllDigits(std::string_view field) {
    return std::ranges::all_of(field, [](char c) { return c >= '0' && c <= '9'; });
}

/// OpenFst's weight for what is not there.
bool isInfiniteWeight(std::string_view field) {
    return isOneOf(field, {"Infinity", "inf"});
}

bool isAttWeight(std::string_view field) {
    return parseNumber(field) || isInfiniteWeight(field);
}

/// Takes a number of one to seven digits, all at once in a machine word. Eight bytes must be there to read.
[[gnu::always_inline]] inline bool takeShortNumber(const char*& at, State& number) {
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, at, sizeof bytes);
    bytes ^= 0x3030303030303030U;
    const std::uint64_t others = ((bytes + 0x7676767676767676U) | bytes) & 0x8080808080808080U;
    const int length = std::countr_zero(others) / 8;
    if (length == 0 || length == 8) {
        return false;
    }
    bytes <<= 64 - 8 * length;
    bytes = (bytes * 10 + (bytes >> 8U)) & 0x00FF00FF00FF00FFU;
    bytes = (bytes * 100 + (bytes >> 16U)) & 0x0000FFFF0000FFFFU;
    number = static_cast<State>(bytes * 10000 + (bytes >> 32U));
    at += length;
    return true;
}

class AttReader {
public:
    AttReader(std::string_view text, Warnings& warnings, Budget& budget)
        : text_(text), warnings_(warnings), budget_(budget) {
        symbolOfByte_.fill(kEpsilon);
    }

    NamedAutomaton read() && {
        constexpr std::size_t kStretch = std::size_t{1} << 16U;
        constexpr std::size_t kLongestUsualLine = 24;
        const std::size_t safeEnd = text_.size() - std::min(text_.size(), kLongestUsualLine);
        for (std::size_t at = 0; at < text_.size();) {
            const std::size_t start = at;
            if (initial_ != kNoState && std::endian::native == std::endian::little) {
                at = readUsualLines(at, std::min(at + kStretch, safeEnd));
            }
            const std::size_t end = std::min(text_.find('\n', at), text_.size());
            readLine(AttFields(text_.substr(at, end - at)));
            at = end + 1;
            budget_.tick((at - start) / 8 + 1);
            budget_.checkMemory(sources_.bytes() + rows_.moves.bytes() + accepting_.bytes());
        }
        if (initial_ == kNoState) {
            throw InputError(Message::tr("The file is empty."));
        }
        StateNames names = closeGaps();
        return {automaton(names.size()), std::move(names)};
    }

private:
    /// Reads lines as programs write them, with a known symbol of one byte, up to the first that is otherwise.
    std::size_t readUsualLines(std::size_t from, std::size_t to) {
        const char* line = text_.data() + from;
        for (const char* const end = text_.data() + to; line < end;) {
            const char* at = line;
            State source = 0;
            State target = 0;
            if (!takeShortNumber(at, source)) {
                break;
            }
            const char separator = *at++;
            if (separator == '\n') {
                accepting_.add(source);
                line = at;
                continue;
            }
            if ((separator != '\t' && separator != ' ') || !takeShortNumber(at, target) || at[0] != separator) {
                break;
            }
            const Symbol symbol = symbolOfByte_[static_cast<unsigned char>(at[1])];
            const bool isPair = at[2] == separator && at[3] == at[1];
            at += isPair ? 4 : 2;
            if (symbol == kEpsilon || *at != '\n' || (isPair && !hasPairs_ && !isDigit(at[-1]))) {
                break;
            }
            addMove(source, symbol, target);
            line = at + 1;
        }
        return static_cast<std::size_t>(line - text_.data());
    }

    void readLine(const AttFields& fields) {
        if (fields.count == 0) {
            return;
        }
        if (fields.count > AttFields::kMost) {
            fail(fields.at.back(), Message::tr("This line has too many fields. A transition is a source, a target, a "
                                               "symbol, perhaps the symbol again, and perhaps a weight."));
        }
        const State source = state(fields.at[0]);
        const bool isFirst = initial_ == kNoState;
        initial_ = isFirst ? source : initial_;
        if (fields.count <= 2) {
            if (fields.count == 2 && !isAttWeight(fields.at[1])) {
                fail(fields.at[1], Message::tr("“%1” is not a weight. A line is an accepting state with an optional "
                                               "weight, or a source, a target and a symbol.")
                                       .arg(abridged(fields.at[1])));
            }
            (fields.count == 1 || weigh(fields.at[1]) ? accepting_ : others_).add(source);
            return;
        }
        const State target = state(fields.at[1]);
        const Symbol label = symbol(fields.at[2]);
        // A λ-loop on the first line is the one way to name an initial state that has no moves and rejects.
        if (!readTail(fields) || (isFirst && label == kEpsilon && source == target)) {
            others_.add(source);
            others_.add(target);
        } else {
            addMove(source, label, target);
        }
    }

    /// Reads what follows the symbol. False if the weight says that there is no such transition.
    bool readTail(const AttFields& fields) {
        if (fields.count == 3) {
            return true;
        }
        const std::string_view input = fields.at[2];
        const std::string_view fourth = fields.at[3];
        const bool repeats = fourth == input || parseAttSymbol(fourth) == parseAttSymbol(input);
        if (!repeats && (fields.count == 5 || !isAttWeight(fourth))) {
            failOnTransducer(input, fourth);
        }
        // A number in the fourth place is a weight only in a file that has no second symbols.
        hasPairs_ = hasPairs_ || fields.count == 5 || (repeats && !isAttWeight(fourth));
        if (!repeats && firstWeighted_.first.empty()) {
            firstWeighted_ = {input, fourth};
        }
        if (hasPairs_ && !firstWeighted_.first.empty()) {
            failOnTransducer(firstWeighted_.first, firstWeighted_.second);
        }
        return (repeats && fields.count == 4) || weigh(fields.at.at(fields.count - 1));
    }

    bool weigh(std::string_view field) {
        if (isInfiniteWeight(field)) {
            return false;
        }
        const std::optional<double> weight = parseNumber(field);
        if (!weight) {
            fail(field, Message::tr("“%1” is not a weight.").arg(abridged(field)));
        }
        if (*weight != 0 && !std::exchange(warnedOfWeights_, true)) {
            warnings_.push_back(Message::tr("A finite automaton has no weights, so “%1” and the others are left out.")
                                    .arg(abridged(field))
                                    .at(placeOf(field)));
        }
        return true;
    }

    [[nodiscard]] State state(std::string_view field) const {
        if (field == "--") {
            fail(field, Message::tr("A second automaton begins here. Put each in a file of its own."));
        }
        State number = kNoState;
        std::from_chars(field.data(), field.data() + field.size(), number);
        if (number == kNoState || !isAllDigits(field)) {
            fail(field, Message::tr("“%1” is not a state. In AT&T text, states are whole numbers from 0 to %2.")
                            .arg(abridged(field))
                            .arg(kNoState - 1));
        }
        return number;
    }

    Symbol symbol(std::string_view field) {
        const auto [entry, isNew] = symbolOfField_.try_emplace(field);
        if (isNew) {
            if (isOneOf(field, {"@_IDENTITY_SYMBOL_@", "@_UNKNOWN_SYMBOL_@"})) {
                fail(field, Message::tr("“%1” stands for any symbol outside the alphabet. List the symbols instead.")
                                .arg(field));
            }
            entry->second = rows_.alphabet.add(parseAttSymbol(field));
            if (field.size() == 1 && field != " ") {
                symbolOfByte_.at(static_cast<unsigned char>(field[0])) = entry->second;
            }
        }
        return entry->second;
    }

    void addMove(State source, Symbol label, State target) {
        sources_.add(source);
        rows_.moves.add({label, target});
    }

    template <class Visit>
    void forEachMention(Visit visit) {
        std::ranges::for_each(sources_, visit);
        std::ranges::for_each(rows_.moves, visit, &Move::target);
        std::ranges::for_each(accepting_, visit);
        std::ranges::for_each(others_, visit);
        budget_.tick(sources_.size());
    }

    /// Renumbers the states from 0 without gaps, and returns the numbers that they had.
    StateNames closeGaps() {
        State largest = 0;
        forEachMention([&](State number) { largest = std::max(largest, number); });
        std::vector<State> numbers;
        if (largest / 4 <= sources_.size() + accepting_.size()) {
            Buffer<std::uint8_t> used(std::size_t{largest} + 1, 0);
            forEachMention([flags = used.data()](State number) { flags[number] = 1; });
            if (std::memchr(used.data(), 0, used.size()) == nullptr) {
                return {largest + 1, [](State number) { return std::to_string(number); }};
            }
            Buffer<State> rank(used.size(), 0);
            for (State number = 0; number <= largest; ++number) {
                if (used[number] != 0) {
                    rank[number] = static_cast<State>(numbers.size());
                    numbers.push_back(number);
                }
            }
            renumber([&](State number) { return rank[number]; });
        } else {
            forEachMention([&](State number) { numbers.push_back(number); });
            makeSet(numbers);
            renumber([&](State number) {
                return static_cast<State>(std::ranges::lower_bound(numbers, number) - numbers.begin());
            });
        }
        const auto count = static_cast<State>(numbers.size());
        return {count, [numbers = std::move(numbers)](State index) { return std::to_string(numbers[index]); }};
    }

    template <class Rank>
    void renumber(Rank rank) {
        forEachMention([&](State& number) { number = rank(number); });
        initial_ = rank(initial_);
    }

    Automaton automaton(State count) {
        budget_.checkStates(count);
        rows_.initial = {initial_};
        rows_.accepting.assign(count, 0);
        for (const State number : accepting_) {
            rows_.accepting[number] = 1;
        }
        rows_.firstMove.assign(std::size_t{count} + 1, 0);
        for (const State source : sources_) {
            ++rows_.firstMove[source + 1];
        }
        std::partial_sum(rows_.firstMove.begin(), rows_.firstMove.end(), rows_.firstMove.begin());
        if (!std::ranges::is_sorted(sources_)) {
            Buffer<std::uint32_t> cursor = rows_.firstMove;
            Buffer<Move> sorted;
            sorted.resize(sources_.size());
            for (std::size_t i = 0; i < sources_.size(); ++i) {
                sorted[cursor[sources_[i]]++] = rows_.moves[i];
            }
            rows_.moves = std::move(sorted);
        }
        return Automaton::fromRows(std::move(rows_));
    }

    [[nodiscard]] Position placeOf(std::string_view field) const {
        return positionAt(text_, static_cast<std::size_t>(field.data() - text_.data()));
    }

    [[noreturn]] void fail(std::string_view field, Message message) const {
        throw InputError(std::move(message).at(placeOf(field)));
    }

    [[noreturn]] void failOnTransducer(std::string_view input, std::string_view output) const {
        fail(output, Message::tr("This transition reads “%1” and writes “%2”, so the file holds a transducer. Project "
                                 "it onto one side first.")
                         .arg(abridged(input))
                         .arg(abridged(output)));
    }

    std::string_view text_;
    Warnings& warnings_;
    Budget& budget_;
    Automaton::Rows rows_;
    Buffer<State> sources_; // of rows_.moves, which are in the file's order until the end
    Buffer<State> accepting_;
    Buffer<State> others_; // states that are mentioned to no effect
    State initial_ = kNoState;
    std::array<Symbol, 256> symbolOfByte_{};
    std::unordered_map<std::string_view, Symbol> symbolOfField_;
    std::pair<std::string_view, std::string_view> firstWeighted_;
    bool hasPairs_ = false;
    bool warnedOfWeights_ = false;
};

} // namespace

bool looksLikeAtt(std::string_view text, bool hinted) {
    constexpr std::size_t kSample = 4096;
    constexpr std::size_t kLinesTrusted = 8; // damage further down is the reader's to report
    std::vector<AttFields> lines;
    for (const std::string_view line : split(text.substr(0, kSample), '\n')) {
        if (const AttFields fields(line); fields.count > 0 && lines.size() < kLinesTrusted) {
            if (lines.empty() && !hinted && line.starts_with('\t')) {
                return false; // a table's empty corner
            }
            lines.push_back(fields);
        }
    }
    if (lines.empty() || hinted) {
        return !lines.empty() && isAllDigits(lines[0].at[0]);
    }
    const auto fits = [](const AttFields& line) {
        return line.count <= AttFields::kMost && isAllDigits(line.at[0]) &&
               (line.count == 2 ? isAttWeight(line.at[1]) : isAllDigits(line.at[1]));
    };
    const auto repeatsSymbol = [](const AttFields& line) { return line.count >= 4 && line.at[2] == line.at[3]; };
    if (!fits(lines[0]) || lines[0].count == 2) {
        return false;
    }
    if (repeatsSymbol(lines[0])) { // no table has a symbol twice, but an expression may
        return lines.size() > 1 || contains(text, "\t");
    }
    if (!std::ranges::all_of(lines, fits)) {
        return false;
    }
    if (lines[0].count == 1) {
        return std::ranges::any_of(lines, [](const AttFields& line) { return line.count > 2 && line.at[2] != "+"; });
    }
    // Under a header of digits, every row of a table is longer by its state's name.
    return std::any_of(lines.begin() + 1, lines.end(),
                       [&](const AttFields& line) { return line.count <= lines[0].count; });
}

NamedAutomaton readAtt(std::string_view text, Warnings& warnings, Budget& budget) {
    return AttReader(text, warnings, budget).read();
}

} // namespace quintuple
