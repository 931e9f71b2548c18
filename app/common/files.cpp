#include "app/common/files.h"

#include "core/base/budget.h"
#include "core/base/buffer.h"
#include "core/base/error.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <functional>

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

void writeAll(QFileDevice& file, const std::function<void(const ByteSink&)>& produce,
              const std::function<bool()>& finish) {
    const auto require = [&](bool succeeded) {
        if (!succeeded) {
            throw Error(Message::tr("The file cannot be written: %1.").arg(file.errorString().toStdString()));
        }
    };
    require(file.open(QIODevice::WriteOnly));
    produce([&](std::string_view bytes) {
        require(bytes.empty() || file.write(bytes.data(), std::ssize(bytes)) == std::ssize(bytes));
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
