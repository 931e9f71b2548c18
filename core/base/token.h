#pragma once

#include "core/base/message.h"

namespace quintuple {

/// A stretch of an expression or grammar, for an editor to colour.
struct Token {
    enum class Role { Terminal, Nonterminal, Operator, Constant, Bracket, Comment };

    Role role = Role::Terminal;
    Position position;
    /// In characters.
    std::size_t length = 1;
};

} // namespace quintuple
