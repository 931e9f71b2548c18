#include "app/common/threads.h"

#include <QThreadPool>
#include <mutex>
#include <utility>

namespace quintuple {
namespace {

std::mutex handOverMutex;

class HandedTask : public QRunnable {
public:
    explicit HandedTask(std::function<void()> task) {
        const std::scoped_lock lock(handOverMutex);
        task_ = std::move(task);
    }

    void run() override { take()(); }

private:
    std::function<void()> take() {
        const std::scoped_lock lock(handOverMutex);
        return std::exchange(task_, {});
    }

    std::function<void()> task_;
};

} // namespace

void runOn(QThreadPool& pool, std::function<void()> task) {
    pool.start(new HandedTask(std::move(task)));
}

} // namespace quintuple
