#include "app/layout/layout_runner.h"

#include <QCoreApplication>
#include <QProcess>

namespace quintuple {

LayoutRunner::LayoutRunner(QObject* parent)
    : QObject(parent), program_(QCoreApplication::applicationDirPath() + "/quintuple-layout") {
    deadline_.setSingleShot(true);
    connect(&deadline_, &QTimer::timeout, this, [this] { giveUpEngine(tr("Graphviz took too long.")); });
}

void LayoutRunner::setWorker(const QString& program, std::chrono::milliseconds patience) {
    program_ = program;
    patience_ = patience;
}

void LayoutRunner::start(const AutomatonDocument& document, const SceneStyle& style, LayoutStyle layout,
                         std::function<void(Outcome)> done) {
    cancel();
    problem_ = std::make_unique<LayoutProblem>(document, style);
    layout_ = layout;
    engines_ = problem_->enginesFor(layout);
    done_ = std::move(done);
    tryNextEngine();
}

void LayoutRunner::tryNextEngine() {
    process_ = new QProcess(this);
    process_->setStandardErrorFile(QProcess::nullDevice());
    // Queued, because a program that is missing may be reported from within start().
    connect(
        process_, &QProcess::errorOccurred, this,
        [this, process = process_](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart && process == process_) {
                finish({}, tr("The program %1 could not be started.").arg(program_));
            }
        },
        Qt::QueuedConnection);
    connect(process_, &QProcess::finished, this, [this](int code, QProcess::ExitStatus status) {
        std::optional<Drawing> drawing;
        if (status == QProcess::NormalExit && code == 0) {
            drawing = problem_->drawingFrom(process_->readAllStandardOutput(), engines_.first());
        }
        if (drawing) {
            finish(std::move(drawing), {});
        } else {
            giveUpEngine(tr("Graphviz failed on it."));
        }
    });
    deadline_.start(engines_.size() > 1 ? patience_ : patience_ * 10);
    process_->start(program_, {});
    process_->write(problem_->request(engines_.first()));
    process_->closeWriteChannel();
}

void LayoutRunner::giveUpEngine(const QString& problem) {
    if (engines_.size() == 1) {
        finish({}, problem);
        return;
    }
    cancel();
    engines_.removeFirst();
    tryNextEngine();
}

void LayoutRunner::finish(std::optional<Drawing> drawing, const QString& problem) {
    cancel();
    const bool substituted =
        layout_ != LayoutStyle::ForceDirected && engines_.first() != "dot" && engines_.first() != "circo";
    std::exchange(done_, {})({std::move(drawing), substituted, problem});
}

void LayoutRunner::cancel() {
    deadline_.stop();
    if (QProcess* process = std::exchange(process_, nullptr)) {
        process->disconnect(this);
        process->kill();
        process->waitForFinished(100); // it is only reaped here: a killed process ends at once
        process->deleteLater();
    }
}

} // namespace quintuple
