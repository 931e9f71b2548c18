// Text made safe for other languages. Whatever a user typed stays text.
#pragma once

#include <string>
#include <string_view>

namespace quintuple {

[[nodiscard]] std::string escapeHtml(std::string_view text);

/// For running text under pdfLaTeX with `fontenc` T1 and `amssymb`. A character that those lack prints as its code
/// point.
[[nodiscard]] std::string latexText(std::string_view text);

/// The same for mathematics, without the dollars: subscripts drop, and words stand upright.
[[nodiscard]] std::string latexMath(std::string_view text);

/// The `\usepackage` lines that the two need.
[[nodiscard]] std::string_view latexPackages();

} // namespace quintuple
