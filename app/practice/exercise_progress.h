#pragma once

#include <QSettings>
#include <QString>
#include <string_view>

namespace quintuple {

/// Which of the shipped exercises the user has solved, kept between runs.
class ExerciseProgress {
public:
    explicit ExerciseProgress(QSettings& settings) : settings_(settings) {}

    [[nodiscard]] bool isSolved(std::string_view id) const { return settings_.value(keyOf(id)).toBool(); }
    void setSolved(std::string_view id) { settings_.setValue(keyOf(id), true); }
    void forget() { settings_.remove("solved"); }

private:
    static QString keyOf(std::string_view id) {
        return "solved/" + QString::fromUtf8(id.data(), static_cast<qsizetype>(id.size()));
    }

    QSettings& settings_;
};

} // namespace quintuple
