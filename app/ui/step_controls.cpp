#include "app/ui/step_controls.h"

#include "app/ui/icons.h"
#include "app/ui/widgets.h"

#include <QComboBox>
#include <QKeyEvent>

namespace quintuple {

StepControls::StepControls(QWidget* parent)
    : QWidget(parent), first_(iconButton("first", tr("Go to the start"))), back_(iconButton("back", tr("Step back"))),
      play_(iconButton("play", tr("Play or pause"))), forward_(iconButton("forward", tr("Step forward"))),
      last_(iconButton("last", tr("Go to the end"))), speed_(new QComboBox) {
    constexpr int kNormalStepMs = 900;
    for (const double factor : {0.5, 1.0, 2.0, 4.0, 16.0}) {
        speed_->addItem(tr("%L1×").arg(factor), qRound(kNormalStepMs / factor));
    }
    speed_->setCurrentIndex(1);
    speed_->setToolTip(tr("Speed of playing"));
    speed_->setAccessibleName(speed_->toolTip());
    timer_.setInterval(kNormalStepMs);
    setLayout(row({first_, back_, play_, forward_, last_, speed_}, {}, 2));
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);

    connect(first_, &QToolButton::clicked, this, &StepControls::first);
    connect(back_, &QToolButton::clicked, this, &StepControls::back);
    connect(play_, &QToolButton::clicked, this, &StepControls::togglePlay);
    connect(forward_, &QToolButton::clicked, this, &StepControls::forward);
    connect(last_, &QToolButton::clicked, this, &StepControls::last);
    connect(speed_, &QComboBox::currentIndexChanged, this,
            [this] { timer_.setInterval(speed_->currentData().toInt()); });
    connect(&timer_, &QTimer::timeout, this, [this] { moveTo(neighbour(1)); });
    refresh();
}

void StepControls::setRange(int count, int current) {
    timer_.stop();
    count_ = count;
    current_ = std::clamp(current, 0, std::max(0, count - 1));
    refresh();
}

int StepControls::neighbour(int direction) const {
    int step = current_ + direction;
    while (isStop_ && step > 0 && step < count_ - 1 && !isStop_(step)) {
        step += direction;
    }
    return step;
}

void StepControls::goTo(int step) {
    timer_.stop();
    moveTo(step);
}

void StepControls::moveTo(int step) {
    if (count_ == 0) {
        return;
    }
    current_ = std::clamp(step, 0, count_ - 1);
    if (current_ == count_ - 1) {
        timer_.stop();
    }
    refresh();
    emit stepChanged(current_);
}

bool StepControls::stepByKey(const QEvent& event) {
    const int key = event.type() == QEvent::KeyPress ? static_cast<const QKeyEvent&>(event).key() : 0;
    if (key == Qt::Key_Down) {
        forward();
    } else if (key == Qt::Key_Up) {
        back();
    }
    return key == Qt::Key_Down || key == Qt::Key_Up;
}

void StepControls::togglePlay() {
    if (isPlaying()) {
        timer_.stop();
        refresh();
    } else if (count_ > 1) {
        timer_.start();
        moveTo(current_ == count_ - 1 ? 0 : neighbour(1));
    }
}

void StepControls::hideEvent(QHideEvent* /*event*/) {
    timer_.stop();
    refresh();
}

void StepControls::refresh() {
    first_->setEnabled(current_ > 0);
    back_->setEnabled(current_ > 0);
    play_->setEnabled(count_ > 1);
    play_->setIcon(icon(isPlaying() ? "pause" : "play", &Colors::accent));
    forward_->setEnabled(current_ + 1 < count_);
    last_->setEnabled(current_ + 1 < count_);
}

} // namespace quintuple
