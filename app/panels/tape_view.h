#pragma once

#include "core/automaton/alphabet.h"

#include <QWidget>

#include <optional>

namespace quintuple {

/// A word in cells, with the head between what has been read and what has not. It keeps the head in sight, and
/// its cost does not grow with the word. A click on a cell asks to read up to it.
class TapeView : public QWidget {
    Q_OBJECT

public:
    explicit TapeView(QWidget* parent = nullptr);

    /// Symbols numbered `foreignFrom` or more are not in the automaton's alphabet. `blank` stands for an empty word.
    void setWord(Word word, Alphabet spelling, std::size_t foreignFrom, QString blank);

    /// How many symbols have been read; nothing hides the head.
    void setPosition(std::optional<std::size_t> position);

    /// Where the `index`-th symbol is shown now.
    [[nodiscard]] QRectF cellRect(std::size_t index) const;

signals:
    void positionPicked(std::size_t position);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] std::size_t visibleCount() const;
    [[nodiscard]] std::size_t firstVisible() const;

    Word word_;
    Alphabet spelling_;
    std::size_t foreignFrom_ = 0;
    QString blank_;
    std::optional<std::size_t> position_;
    double cellWidth_ = 0;
};

} // namespace quintuple
