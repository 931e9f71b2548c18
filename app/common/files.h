#pragma once

#include <QString>

#include <cstdio>
#include <functional>
#include <string>
#include <string_view>

namespace quintuple {

/// A file's bytes. Throws InputError with the system's reason, or LimitReached if it is too large.
[[nodiscard]] std::string readFile(const QString& path);

/// The same for an open stream, such as standard input.
[[nodiscard]] std::string readStream(std::FILE* stream);

/// Writes beside `path` and then renames, so that a failure leaves the old file whole. Throws Error with the reason.
void writeFile(const QString& path, std::string_view bytes);

using ByteSink = std::function<void(std::string_view)>;

/// The same for content that `produce` hands to its sink piece by piece. If it throws, the old file stays.
void writeFileInPieces(const QString& path, const std::function<void(const ByteSink&)>& produce);

} // namespace quintuple
