#pragma once

namespace quintuple {

/// Makes all type large enough for a projector, or puts it back. It is not remembered between runs.
void setLargeType(bool on);
/// 1, or more while type is large. Diagrams grow by it too.
[[nodiscard]] double typeScale();

} // namespace quintuple
