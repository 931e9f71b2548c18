#include "app/common/files.h"

#include "core/base/budget.h"
#include "core/base/buffer.h"
#include "core/base/error.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <functional>

#if defined(__linux__)
#include <fcntl.h>
#endif

namespace quintuple {

namespace {

[[noreturn]] void failToRead(const QFileDevice& file) {
    throw InputError(Message::tr("The file cannot be read: %1.").arg(file.errorString().toStdString()));
}

std::string readAll(QFile& file) {
    constexpr qint64 kChunk = 1 << 18;
    checkFileSize(static_cast<std::size_t>(file.size()));
    std::string bytes;
    bytes.reserve(static_cast<std::size_t>(file.size()));
    preferHugePages(bytes.data(), bytes.capacity());
    std::string chunk(static_cast<std::size_t>(file.size() > 0 ? std::min(file.size(), kChunk) : kChunk), '\0');
    while (const qint64 count = file.read(chunk.data(), std::ssize(chunk))) {
        if (count < 0) {
            failToRead(file);
        }
        checkFileSize(bytes.size() + static_cast<std::size_t>(count));
        bytes.append(chunk, 0, static_cast<std::size_t>(count));
    }
    return bytes;
}

/// Has the disk start on what is written so far, so that little is left to wait for when the file is committed.
void startWriteBack([[maybe_unused]] const QFileDevice& file) {
#if defined(__linux__)
    sync_file_range(file.handle(), 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
}

void writeAll(QFileDevice& file, const std::function<void(const ByteSink&)>& produce,
              const std::function<bool()>& finish) {
    const auto require = [&](bool succeeded) {
        if (!succeeded) {
            throw Error(Message::tr("The file cannot be written: %1.").arg(file.errorString().toStdString()));
        }
    };
    require(file.open(QIODevice::WriteOnly));
    constexpr std::size_t kWrittenBackAtOnce = std::size_t{2} << 20U;
    std::size_t waiting = 0;
    produce([&](std::string_view bytes) {
        require(bytes.empty() || file.write(bytes.data(), std::ssize(bytes)) == std::ssize(bytes));
        waiting += bytes.size();
        if (waiting >= kWrittenBackAtOnce) {
            startWriteBack(file);
            waiting = 0;
        }
    });
    require(finish());
}

} // namespace

std::string readFile(const QString& path) {
    if (QFileInfo(path).isDir()) {
        throw InputError(Message::tr("This is a folder, not a file."));
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        failToRead(file);
    }
    return readAll(file);
}

HeldBytes mapFile(const QString& path) {
    constexpr qint64 kLeastMapped = 1 << 20;
    const auto file = std::make_shared<QFile>(path);
    if (QFileInfo(path).isFile() && file->size() >= kLeastMapped && file->open(QIODevice::ReadOnly)) {
        const auto size = static_cast<std::size_t>(file->size());
        checkFileSize(size);
        if (const uchar* bytes = file->map(0, static_cast<qint64>(size))) {
            return {{reinterpret_cast<const char*>(bytes), size}, file};
        }
    }
    const auto copy = std::make_shared<const std::string>(readFile(path));
    return {*copy, copy};
}

std::string readStream(std::FILE* stream) {
    QFile file;
    if (!file.open(stream, QIODevice::ReadOnly)) {
        failToRead(file);
    }
    return readAll(file);
}

void writeFile(const QString& path, std::string_view bytes) {
    writeFileInPieces(path, [&](const ByteSink& sink) { sink(bytes); });
}

void writeFileInPieces(const QString& path, const std::function<void(const ByteSink&)>& produce) {
    // A device or a pipe has no old content to keep, and must not be replaced by a file.
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        QFile device(path);
        writeAll(device, produce, [&] { return device.flush(); });
        return;
    }
    QSaveFile file(path);
    // A full disk may show only when the buffer is flushed, which must be known before the rename.
    writeAll(file, produce, [&] { return file.flush() && file.commit(); });
}

} // namespace quintuple
