#pragma once

#include "core/base/budget.h"
#include "core/base/message.h"

#include <QObject>

#include <functional>
#include <memory>
#include <stop_token>

namespace quintuple {

/// Runs one piece of work at a time off the interface thread. Starting another, cancel() and destruction all
/// stop the running one, whose callbacks are then never called.
class Job : public QObject {
    Q_OBJECT

public:
    using Failure = std::function<void(const Message&)>;

    using QObject::QObject;
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    ~Job() override { cancel(); }

    /// `work(Budget&)` runs on another thread, so it must own what it reads. Then `done(result)` or `failed` runs on
    /// this one. Work that takes only a moment is finished before start() returns, so that nothing flickers.
    template <class Work, class Done>
    void start(Work work, Done done, Failure failed, Limits limits = {}) {
        launch(
            [work = std::move(work), done = std::move(done)](Budget& budget) -> Delivery {
                return [done, result = std::make_shared<decltype(work(budget))>(work(budget))] {
                    done(std::move(*result));
                };
            },
            std::move(failed), limits);
    }

    void cancel();
    [[nodiscard]] bool isRunning() const { return running_ != nullptr; }

signals:
    /// How many states the work has made so far; a few times a second.
    void progressed(std::size_t states);

protected:
    void timerEvent(QTimerEvent* event) override;

private:
    using Delivery = std::function<void()>;
    struct Shared;

    void launch(std::function<Delivery(Budget&)> work, Failure failed, Limits limits);
    /// Calls back if the work ends in time, after which this object may be gone.
    bool deliverWithin(std::chrono::milliseconds patience);

    std::shared_ptr<Shared> running_;
    int timer_ = 0;
    int ticks_ = 0;
};

} // namespace quintuple
