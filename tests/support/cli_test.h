#pragma once

#include "app/cli/cli.h"
#include "tests/support/automata.h"

#include <gmock/gmock.h>

#include <memory>
#include <sstream>

namespace quintuple::test {

struct CliResult {
    int status = 0;
    std::string out;
    std::string err;
};

/// Runs the command line in this process. An argument `@NAME` is a file of tests/data.
inline CliResult cli(QStringList arguments, const std::string& input = {}) {
    for (QString& argument : arguments) {
        if (argument.startsWith('@')) {
            argument = QString::fromStdString(dataPath(argument.mid(1).toStdString()));
        }
    }
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> in(std::tmpfile(), std::fclose);
    std::fwrite(input.data(), 1, input.size(), in.get());
    std::rewind(in.get());
    std::ostringstream out;
    std::ostringstream err;
    const int status = runCli(arguments, {in.get(), out, err});
    return {status, out.str(), err.str()};
}

} // namespace quintuple::test
