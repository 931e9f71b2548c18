#pragma once

#include <functional>

class QThreadPool;

namespace quintuple {

/// As QThreadPool::start(), but handing `task` over under a standard lock. The thread sanitizer cannot see Qt's own
/// locks, and would take all that the task reads for a race. For the same reason, results come back under standard
/// locks.
void runOn(QThreadPool& pool, std::function<void()> task);

} // namespace quintuple
