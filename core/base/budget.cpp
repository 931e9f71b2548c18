#include "core/base/budget.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <utility>

namespace quintuple {

Budget::Budget(Limits limits, std::stop_token stop, Progress progress)
    : limits_(limits), stop_(std::move(stop)), progress_(std::move(progress)) {}

void Budget::poll() {
    work_ = 0;
    if (stop_.stop_requested()) {
        throw Cancelled();
    }
    if (limits_.timeout && std::chrono::steady_clock::now() - start_ > *limits_.timeout) {
        throw LimitReached(
            Limit::Time,
            Message::tr("This takes longer than the limit of %1 s.").arg(formatNumber(limits_.timeout->count())));
    }
    if (progress_) {
        progress_(states_);
    }
}

void Budget::failOnStates() const {
    throw LimitReached(Limit::States,
                       Message::tr("This needs more than the limit of %1 states.").arg(limits_.maxStates));
}

void Budget::failOnMemory() const {
    constexpr double kMegabyte = 1 << 20;
    throw LimitReached(Limit::Memory, Message::tr("This needs more than the limit of %1 MB of memory.")
                                          .arg(formatNumber(static_cast<double>(limits_.maxMemory) / kMegabyte)));
}

void checkFileSize(std::size_t bytes) {
    if (bytes > kMaxFileBytes) {
        throw LimitReached(Limit::FileSize,
                           Message::tr("The file is larger than the limit of %1 MB.").arg(kMaxFileBytes >> 20U));
    }
}

void checkSourceSize(std::size_t bytes) {
    if (bytes > kMaxSourceBytes) {
        throw LimitReached(Limit::FileSize,
                           Message::tr("The text is longer than the limit of %1 MB for an expression or a grammar.")
                               .arg(kMaxSourceBytes >> 20U));
    }
}

void failOnNesting(Position position) {
    throw LimitReached(Limit::Nesting,
                       Message::tr("This is nested deeper than the limit of %1 levels.").arg(kMaxNesting).at(position));
}

} // namespace quintuple
