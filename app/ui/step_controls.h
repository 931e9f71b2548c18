#pragma once

#include <QTimer>
#include <QWidget>

class QComboBox;
class QToolButton;

namespace quintuple {

/// First, back, play, forward, last and a speed, over the steps 0 to count - 1 of a run or a worked solution.
class StepControls : public QWidget {
    Q_OBJECT

public:
    explicit StepControls(QWidget* parent = nullptr);

    /// Sets the number of steps and the current one, without a signal.
    void setRange(int count, int current);

    /// Makes back, forward and play stop only at the steps for which `isStop` holds, and at the ends.
    void setStops(std::function<bool(int)> isStop) { isStop_ = std::move(isStop); }

    [[nodiscard]] int current() const { return current_; }
    [[nodiscard]] int count() const { return count_; }
    [[nodiscard]] bool isPlaying() const { return timer_.isActive(); }

    /// These stop the playing.
    void goTo(int step);
    void first() { goTo(0); }
    void back() { goTo(neighbour(-1)); }
    void forward() { goTo(neighbour(1)); }
    void last() { goTo(count_ - 1); }

    /// From the end, playing starts again at the beginning.
    void togglePlay();
    /// Steps if `event` is a press of ↓ or ↑, and says whether it was. For the field that a word is typed in.
    bool stepByKey(const QEvent& event);

signals:
    void stepChanged(int step);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] int neighbour(int direction) const;
    void moveTo(int step);
    void refresh();

    QToolButton* first_;
    QToolButton* back_;
    QToolButton* play_;
    QToolButton* forward_;
    QToolButton* last_;
    QComboBox* speed_;
    QTimer timer_;
    std::function<bool(int)> isStop_;
    int count_ = 0;
    int current_ = 0;
};

} // namespace quintuple
