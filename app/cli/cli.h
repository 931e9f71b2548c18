#pragma once

#include <QStringList>

#include <cstdio>
#include <ostream>

namespace quintuple {

struct Streams {
    std::FILE* in;
    std::ostream& out;
    std::ostream& err;
};

/// Runs `quintuple-cli` with the arguments after the program's name, and returns its exit status.
[[nodiscard]] int runCli(const QStringList& arguments, Streams streams);

} // namespace quintuple
