#pragma once

#include "core/practice/sheet.h"

namespace quintuple {

/// One student's way through one sheet. Blanks are known by their place in the sheet.
class Practice {
public:
    enum class Status { Open, Wrong, Right, Revealed };

    struct Feedback {
        enum class Kind { Question, Right, Wrong, Unreadable, Hint, Revealed };
        Kind kind = Kind::Question;
        Step step;
    };

    struct Score {
        std::size_t filled = 0;
        std::size_t mistakes = 0;
        std::size_t hints = 0;
        std::size_t revealed = 0;
    };

    /// Throws InputError if the problem has no table to fill in, and LimitReached if the table is too large.
    Practice(const Problem& problem, Notation notation, Budget& budget);

    [[nodiscard]] const Sheet& sheet() const { return sheet_; }
    /// The rows of the sheet's table that are there, in the order in which the student found them.
    [[nodiscard]] const std::vector<std::size_t>& rows() const { return rows_; }
    [[nodiscard]] std::optional<std::size_t> blankAt(std::size_t row, std::size_t column) const;

    [[nodiscard]] Status status(std::size_t blank) const { return entries_[blank].status; }
    [[nodiscard]] bool isFilled(std::size_t blank) const { return status(blank) >= Status::Right; }
    /// Whether it is empty, and all that it depends on is there.
    [[nodiscard]] bool canFill(std::size_t blank) const;
    /// The first that can be filled after `blank` in reading order, going round. Without `blank`, the first of all.
    [[nodiscard]] std::optional<std::size_t> next(std::optional<std::size_t> blank = {}) const;
    [[nodiscard]] bool isFinished() const { return score_.filled == entries_.size(); }
    [[nodiscard]] const Score& score() const { return score_; }

    /// These three need canFill(). An answer that cannot be read counts as no mistake.
    Feedback answer(std::size_t blank, std::string_view text);
    /// The next hint. After the last they begin again.
    Feedback hint(std::size_t blank);
    Feedback reveal(std::size_t blank);

    /// A figure of the stage that shows, at any step, just what the filled blanks tell.
    [[nodiscard]] Figure figure(std::size_t index) const;

private:
    struct Entry {
        Status status = Status::Open;
        std::size_t hintsAsked = 0;
    };

    Step fill(std::size_t blank, Status status);

    Sheet sheet_;
    std::vector<Entry> entries_;
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> blankAt_;
    std::vector<std::size_t> rows_;
    Score score_;
};

} // namespace quintuple
