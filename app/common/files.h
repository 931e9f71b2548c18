#pragma once

#include <QString>

#include <cstdio>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace quintuple {

/// A file's bytes. Throws InputError with the system's reason, or LimitReached if it is too large.
[[nodiscard]] std::string readFile(const QString& path);

/// The same for an open stream, such as standard input.
[[nodiscard]] std::string readStream(std::FILE* stream);

/// Bytes, and whatever keeps them there.
struct HeldBytes {
    std::string_view view;
    std::shared_ptr<const void> owner;
};

/// As readFile(), but a large file is mapped and not copied. That is for a program that has no unsaved work: it ends
/// with a signal if another one cuts the file short meanwhile.
[[nodiscard]] HeldBytes mapFile(const QString& path);

/// Writes beside `path` and then renames, so that a failure leaves the old file whole. Throws Error with the reason.
void writeFile(const QString& path, std::string_view bytes);

using ByteSink = std::function<void(std::string_view)>;

/// The same for content that `produce` hands to its sink piece by piece. If it throws, the old file stays.
void writeFileInPieces(const QString& path, const std::function<void(const ByteSink&)>& produce);

} // namespace quintuple
