#include "app/ui/job.h"

#include "core/base/error.h"

#include <QCoreApplication>
#include <QPointer>
#include <QSemaphore>
#include <QThreadPool>

#include <atomic>

namespace quintuple {

struct Job::Shared {
    std::stop_source stop;
    std::atomic<std::size_t> states = 0;
    QSemaphore finished;
    /// Written by the worker before it releases `finished`.
    Delivery delivery;
    /// Touched on the interface thread only.
    QPointer<Job> owner;
};

void Job::launch(std::function<Delivery(Budget&)> work, Failure failed, Limits limits) {
    constexpr int kThreads = 16; // more than the cores, so that a quick job never queues behind slow ones
    constexpr int kMomentMs = 8;
    constexpr int kProgressMs = 150;
    cancel();
    const auto shared = std::make_shared<Shared>();
    shared->owner = this;
    running_ = shared;
    QThreadPool::globalInstance()->setMaxThreadCount(kThreads);
    QThreadPool::globalInstance()->start([shared, limits, work = std::move(work), failed = std::move(failed)] {
        const auto fail = [&](const Message& message) { shared->delivery = [failed, message] { failed(message); }; };
        Budget budget(limits, shared->stop.get_token(), [&](std::size_t states) { shared->states = states; });
        try {
            shared->delivery = work(budget);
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
        shared->finished.release();
        if (!shared->stop.stop_requested()) {
            QMetaObject::invokeMethod(QCoreApplication::instance(), [shared] {
                if (shared->owner) {
                    shared->owner->deliver(shared);
                }
            });
        }
    });
    if (shared->finished.tryAcquire(1, kMomentMs)) {
        deliver(shared);
    } else {
        progressTimer_ = startTimer(kProgressMs);
    }
}

void Job::deliver(const std::shared_ptr<Shared>& shared) {
    if (shared == running_) {
        cancel();
        std::exchange(shared->delivery, {})();
    }
}

void Job::cancel() {
    if (running_) {
        std::exchange(running_, {})->stop.request_stop();
    }
    if (progressTimer_ != 0) {
        killTimer(std::exchange(progressTimer_, 0));
    }
}

void Job::timerEvent(QTimerEvent* /*event*/) {
    if (const std::size_t states = running_ ? running_->states.load() : 0; states > 0) {
        emit progressed(states);
    }
}

} // namespace quintuple
