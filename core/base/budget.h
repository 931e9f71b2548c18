// Every algorithm that can run long takes a Budget, and reports to it as it goes. That one object
// enforces the limits, answers Cancel and feeds the progress display.
#pragma once

#include "core/base/message.h"

#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>
#include <stop_token>

namespace quintuple {

inline constexpr std::size_t kMaxFileBytes = std::size_t{256} << 20U;
inline constexpr std::size_t kMaxNesting = 1000;
inline constexpr std::size_t kMaxSourceBytes = std::size_t{4} << 20U;

struct Limits {
    std::size_t maxStates = 5'000'000;
    std::size_t maxMemory = std::size_t{2} << 30U;
    std::optional<std::chrono::duration<double>> timeout;
};

/// Belongs to one thread. Its checks throw LimitReached or Cancelled.
class Budget {
public:
    /// Told now and then how many states the current algorithm has made.
    using Progress = std::function<void(std::size_t states)>;

    explicit Budget(Limits limits = {}, std::stop_token stop = {}, Progress progress = {});

    /// Call once for each small unit of work. Costs an addition, and now and then a look at the clock.
    void tick(std::size_t work = 1) {
        work_ += work;
        if (work_ >= kWorkBetweenPolls) {
            poll();
        }
    }

    /// Says that the automaton under construction has, or is about to have, `count` states.
    void checkStates(std::size_t count) {
        states_ = count;
        if (count > limits_.maxStates) {
            failOnStates();
        }
    }

    /// For work that counts something other than states: passes `count` on at once, and answers Cancel.
    void report(std::size_t count) {
        states_ = count;
        poll();
    }

    /// Says that the current algorithm holds, or is about to hold, `bytes` in its tables.
    void checkMemory(std::size_t bytes) const {
        if (bytes > limits_.maxMemory) {
            failOnMemory();
        }
    }

    [[nodiscard]] const Limits& limits() const { return limits_; }

private:
    static constexpr std::size_t kWorkBetweenPolls = 8192;

    void poll();
    [[noreturn]] void failOnStates() const;
    [[noreturn]] void failOnMemory() const;

    Limits limits_;
    std::stop_token stop_;
    Progress progress_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::size_t work_ = kWorkBetweenPolls;
    std::size_t states_ = 0;
};

/// Throws LimitReached if `bytes` is past kMaxFileBytes.
void checkFileSize(std::size_t bytes);

/// The same for an expression or a grammar and kMaxSourceBytes: parsing takes some hundred bytes a character.
void checkSourceSize(std::size_t bytes);

/// Throws the LimitReached for input nested deeper than kMaxNesting.
[[noreturn]] void failOnNesting(Position position);

} // namespace quintuple
