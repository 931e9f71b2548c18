#pragma once

#include "app/ui/job.h"
#include "app/ui/preferences.h"
#include <QEvent>
#include <QWidget>

namespace quintuple {

/// What is redone at each key press gives up long before a construction would.
inline constexpr Limits kLiveLimits{.maxStates = 200'000, .maxMemory = std::size_t{256} << 20U};

/// A panel that works its content out again when it is out of date, but only while it is in sight.
class LivePanel : public QWidget {
public:
    explicit LivePanel(Preferences& preferences) : preferences_(preferences) {
        connect(&preferences, &Preferences::notationChanged, this, &LivePanel::invalidate);
    }

    void invalidate() {
        job_.cancel();
        isStale_ = !isVisible();
        if (!isStale_) {
            refresh();
        }
    }

protected:
    virtual void refresh() = 0;
    [[nodiscard]] Preferences& preferences() const { return preferences_; }
    [[nodiscard]] Job& job() { return job_; }

    void showEvent(QShowEvent* /*event*/) override {
        if (isStale_) {
            invalidate();
        }
    }

    void changeEvent(QEvent* event) override {
        if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
            invalidate();
        }
    }

private:
    Preferences& preferences_;
    Job job_{this};
    bool isStale_ = true;
};

} // namespace quintuple
