#pragma once

#include <QStringList>

#include "app/cli/renderer.h"
#include <cstdio>
#include <ostream>

namespace quintuple {

struct Streams {
    std::FILE* in;
    std::ostream& out;
    std::ostream& err;
    Renderer renderer = {};
};

/// Runs `quintuple-cli` with the arguments after the program's name, and returns its exit status.
/// Throws NeedsRenderer, before it has read or written anything, if the command draws and `streams` has no renderer.
[[nodiscard]] int runCli(const QStringList& arguments, Streams streams);

} // namespace quintuple
