#pragma once

#include <QString>

#include <cstdio>
#include <string>
#include <string_view>

namespace quintuple {

/// A file's bytes. Throws InputError with the system's reason, or LimitReached if it is too large.
[[nodiscard]] std::string readFile(const QString& path);

/// The same for an open stream, such as standard input.
[[nodiscard]] std::string readStream(std::FILE* stream);

/// Writes beside `path` and then renames, so that a failure leaves the old file whole. Throws Error with the reason.
void writeFile(const QString& path, std::string_view bytes);

} // namespace quintuple
