#include "tests/support/stress.h"
#include <cstdint>
#include <cstdlib>
#include <iostream>

namespace quintuple::test {
namespace {

/// The reader that QUINTUPLE_FUZZ_FORMAT names. For any other name, the format is found from the content.
std::optional<Format> fuzzedFormat() {
    const char* name = std::getenv("QUINTUPLE_FUZZ_FORMAT");
    return formatNamed(name == nullptr ? "" : name);
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const std::optional<Format> kFormat = fuzzedFormat();
    const std::string fault = faultOnReading({reinterpret_cast<const char*>(data), size}, kFormat);
    if (!fault.empty()) {
        std::cerr << fault << '\n';
        std::abort();
    }
    return 0;
}

} // namespace quintuple::test
