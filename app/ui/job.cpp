#include "app/ui/job.h"

#include "app/common/threads.h"
#include "core/base/error.h"

#include <QThreadPool>
#include <atomic>
#include <condition_variable>
#include <mutex>

namespace quintuple {

struct Job::Shared {
    std::stop_source stop;
    std::atomic<std::size_t> states = 0;
    std::mutex mutex;
    std::condition_variable finished;
    Delivery delivery;
};

void Job::launch(std::function<Delivery(Budget&)> work, Failure failed, Limits limits) {
    constexpr int kThreads = 16; // more than the cores, so that a quick job never queues behind slow ones
    constexpr std::chrono::milliseconds kMoment(8);
    cancel();
    running_ = std::make_shared<Shared>();
    QThreadPool::globalInstance()->setMaxThreadCount(kThreads);
    runOn(*QThreadPool::globalInstance(), [shared = running_, limits, work = std::move(work),
                                           failed = std::move(failed)] {
        Delivery delivery;
        const auto fail = [&](const Message& message) { delivery = [failed, message] { failed(message); }; };
        Budget budget(limits, shared->stop.get_token(), [&](std::size_t states) { shared->states = states; });
        try {
            delivery = work(budget);
        } catch (const LimitReached& error) {
            const bool isLowered = error.limit() == Limit::States && limits.maxStates < Limits().maxStates;
            fail(isLowered
                     ? Message::tr(
                           "This is too large to follow while you type. The commands in the menus go much further.")
                     : error.message());
        } catch (const Error& error) {
            fail(error.message());
        } catch (const std::bad_alloc&) {
            fail(Message::tr("The computer has run out of memory."));
        } catch (const std::exception& error) {
            fail(Message::tr("This failed through a fault in Quintuple: %1").arg(error.what()));
        }
        const std::scoped_lock lock(shared->mutex);
        shared->delivery = std::move(delivery);
        shared->finished.notify_one();
    });
    timer_ = startTimer(kMoment);
    ticks_ = 0;
    deliverWithin(kMoment);
}

bool Job::deliverWithin(std::chrono::milliseconds patience) {
    Delivery delivery;
    {
        std::unique_lock lock(running_->mutex);
        running_->finished.wait_for(lock, patience, [this] { return running_->delivery != nullptr; });
        delivery = std::exchange(running_->delivery, {});
    }
    if (!delivery) {
        return false;
    }
    cancel();
    delivery();
    return true;
}

void Job::cancel() {
    if (running_) {
        std::exchange(running_, {})->stop.request_stop();
        killTimer(timer_);
    }
}

void Job::timerEvent(QTimerEvent* /*event*/) {
    constexpr int kTicksToAReport = 20;
    if (!deliverWithin({}) && ++ticks_ % kTicksToAReport == 0 && running_->states > 0) {
        emit progressed(running_->states);
    }
}

} // namespace quintuple
