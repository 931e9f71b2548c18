#pragma once

#include "app/layout/layout_problem.h"

#include <QObject>
#include <QTimer>

#include <chrono>
#include <functional>

class QProcess;

namespace quintuple {

/// Lays out one diagram at a time in a child process. If an engine crashes or takes too long, the next is tried.
class LayoutRunner : public QObject {
    Q_OBJECT

public:
    struct Outcome {
        /// Nothing if every engine failed.
        std::optional<Drawing> drawing;
        /// Whether a faster engine stood in for the one that was asked for.
        bool substituted = false;
        /// Why the last engine failed, if it did.
        QString problem;
    };

    explicit LayoutRunner(QObject* parent = nullptr);
    LayoutRunner(const LayoutRunner&) = delete;
    LayoutRunner& operator=(const LayoutRunner&) = delete;
    ~LayoutRunner() override { cancel(); }

    /// The program to run, by default quintuple-layout beside this one, and how long an engine with a faster one
    /// behind it may take. The last has ten times as long.
    void setWorker(const QString& program, std::chrono::milliseconds patience);

    /// Cancels any layout under way. `done` is called later, unless this one is cancelled in turn.
    void start(const AutomatonDocument& document, const SceneStyle& style, LayoutStyle layout,
               std::function<void(Outcome)> done);

    void cancel();
    [[nodiscard]] bool isRunning() const { return process_ != nullptr; }

private:
    void tryNextEngine();
    void giveUpEngine(const QString& problem);
    void finish(std::optional<Drawing> drawing, const QString& problem);

    QString program_;
    std::chrono::milliseconds patience_{3000};
    std::unique_ptr<LayoutProblem> problem_;
    LayoutStyle layout_ = LayoutStyle::LeftToRight;
    QStringList engines_;
    QProcess* process_ = nullptr;
    QTimer deadline_;
    std::function<void(Outcome)> done_;
};

} // namespace quintuple
