#include "core/formats/markup.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>

namespace quintuple {

namespace {

/// The math command for a character outside ASCII, or nothing.
std::string_view mathCommand(char32_t character) {
    static const std::map<char32_t, std::string_view> kCommands{{U'α', "\\alpha"},
                                                                {U'β', "\\beta"},
                                                                {U'γ', "\\gamma"},
                                                                {U'δ', "\\delta"},
                                                                {U'ε', "\\varepsilon"},
                                                                {U'ϵ', "\\epsilon"},
                                                                {U'ζ', "\\zeta"},
                                                                {U'η', "\\eta"},
                                                                {U'θ', "\\theta"},
                                                                {U'ι', "\\iota"},
                                                                {U'κ', "\\kappa"},
                                                                {U'λ', "\\lambda"},
                                                                {U'μ', "\\mu"},
                                                                {U'ν', "\\nu"},
                                                                {U'ξ', "\\xi"},
                                                                {U'π', "\\pi"},
                                                                {U'ρ', "\\rho"},
                                                                {U'σ', "\\sigma"},
                                                                {U'τ', "\\tau"},
                                                                {U'φ', "\\varphi"},
                                                                {U'χ', "\\chi"},
                                                                {U'ψ', "\\psi"},
                                                                {U'ω', "\\omega"},
                                                                {U'Γ', "\\Gamma"},
                                                                {U'Δ', "\\Delta"},
                                                                {U'Θ', "\\Theta"},
                                                                {U'Λ', "\\Lambda"},
                                                                {U'Π', "\\Pi"},
                                                                {U'Σ', "\\Sigma"},
                                                                {U'Φ', "\\Phi"},
                                                                {U'Ω', "\\Omega"},
                                                                {U'∅', "\\emptyset"},
                                                                {U'∪', "\\cup"},
                                                                {U'∩', "\\cap"},
                                                                {U'∈', "\\in"},
                                                                {U'∉', "\\notin"},
                                                                {U'⊆', "\\subseteq"},
                                                                {U'∨', "\\vee"},
                                                                {U'→', "\\rightarrow"},
                                                                {U'⇒', "\\Rightarrow"},
                                                                {U'∗', "{\\ast}"},
                                                                {U'×', "{\\times}"},
                                                                {U'≡', "{\\equiv}"},
                                                                {U'≠', "\\neq"},
                                                                {U'…', "\\ldots"},
                                                                {U'′', "{}^{\\prime}"},
                                                                {U'⁺', "{}^{+}"},
                                                                {U'²', "{}^{2}"},
                                                                {U'³', "{}^{3}"},
                                                                {U'ⁿ', "{}^{n}"},
                                                                {U'·', "\\cdot"},
                                                                {U'␣', "\\text{\\textvisiblespace}"},
                                                                {U'⟨', "\\langle"},
                                                                {U'⟩', "\\rangle"},
                                                                {U'−', "-"}};
    const auto found = kCommands.find(character);
    return found == kCommands.end() ? std::string_view() : found->second;
}

bool isSubscript(char32_t character) {
    return character >= U'₀' && character <= U'₉';
}

/// `_{10}` for the subscript digits that `text` starts with, which are taken off it.
std::string takeSubscript(std::u32string_view& text) {
    std::string digits;
    for (; !text.empty() && isSubscript(text.front()); text.remove_prefix(1)) {
        digits += static_cast<char>('0' + (text.front() - U'₀'));
    }
    return "_{" + digits + '}';
}

std::string textCharacter(char32_t character) {
    static const std::map<char32_t, std::string_view> kEscapes{{U'\\', "\\textbackslash{}"},
                                                               {U'{', "\\{"},
                                                               {U'}', "\\}"},
                                                               {U'$', "\\$"},
                                                               {U'&', "\\&"},
                                                               {U'#', "\\#"},
                                                               {U'%', "\\%"},
                                                               {U'_', "\\_"},
                                                               {U'^', "\\textasciicircum{}"},
                                                               {U'~', "\\textasciitilde{}"},
                                                               {U'<', "\\textless{}"},
                                                               {U'>', "\\textgreater{}"},
                                                               {U'|', "\\textbar{}"},
                                                               {U'"', "\\textquotedbl{}"},
                                                               {U'`', "\\textasciigrave{}"},
                                                               {U'[', "{[}"},
                                                               {U']', "{]}"},
                                                               {U'-', "-{}"},
                                                               {U'“', "``"},
                                                               {U'”', "''"},
                                                               {U'’', "'"},
                                                               {U'–', "--"},
                                                               {U'—', "---"},
                                                               {U'·', "\\textperiodcentered{}"},
                                                               {U'¿', "?`"},
                                                               {U'¡', "!`"},
                                                               {U'«', "\\guillemotleft{}"},
                                                               {U'»', "\\guillemotright{}"}};
    if (const auto escape = kEscapes.find(character); escape != kEscapes.end()) {
        return std::string(escape->second);
    }
    if (const std::string_view command = mathCommand(character); !command.empty()) {
        return "\\ensuremath{" + std::string(command) + '}';
    }
    if (character < U' ') {
        return " ";
    }
    if (character < 0x7F || (character >= U'À' && character <= U'ÿ' && isLetter(character))) {
        return toUtf8(character);
    }
    std::array<char, 8> hex{};
    return "\\texttt{<U+" +
           std::string(hex.data(),
                       std::to_chars(hex.data(), hex.data() + hex.size(), std::uint32_t{character}, 16).ptr) +
           ">}";
}

std::string mathCharacter(char32_t character) {
    if (const std::string_view command = mathCommand(character); !command.empty()) {
        return std::string(command) + ' ';
    }
    if (character == U'{' || character == U'}') {
        return '\\' + toUtf8(character);
    }
    if (character == U'*' || character == U'\'') {
        return character == U'*' ? "{}^{*}" : "{}^{\\prime}";
    }
    const bool plain = character < 0x7F &&
                       (isLetter(character) || isDigit(character) || contains("()=+-,./:|?!; ", toUtf8(character)));
    return plain ? toUtf8(character) : "\\text{" + textCharacter(character) + '}';
}

} // namespace

std::string escapeHtml(std::string_view text) {
    return replaceAll(replaceAll(replaceAll(replaceAll(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;"), "\"", "&quot;");
}

std::string latexText(std::string_view text) {
    const std::u32string characters = toCodePoints(text);
    std::string latex;
    for (std::u32string_view rest = characters; !rest.empty();) {
        if (rest.size() > 1 && isSubscript(rest[1]) && isLetter(rest[0])) {
            const std::string letter = mathCharacter(rest[0]);
            rest.remove_prefix(1);
            latex += '$' + letter + takeSubscript(rest) + '$';
        } else if (isSubscript(rest[0])) {
            latex += "${}" + takeSubscript(rest) + '$';
        } else {
            // A lone hyphen needs no guard against becoming a dash.
            latex += rest[0] == U'-' && !rest.starts_with(U"--") ? "-" : textCharacter(rest[0]);
            rest.remove_prefix(1);
        }
    }
    return latex;
}

std::string latexMath(std::string_view text) {
    const std::u32string characters = toCodePoints(text);
    const auto isLatin = [](char32_t character) { return character <= U'ÿ' && isLetter(character); };
    std::string latex;
    for (std::u32string_view rest = characters; !rest.empty();) {
        const auto letters = static_cast<std::size_t>(std::ranges::find_if_not(rest, isLatin) - rest.begin());
        std::size_t taken = std::max<std::size_t>(1, letters);
        if (isSubscript(rest[0])) {
            latex += takeSubscript(rest);
            taken = 0;
        } else if (letters > 1) {
            latex += "\\text{" + toUtf8(rest.substr(0, letters)) + '}';
        } else if (rest.size() > 1 && rest[1] == U'\u0302') {
            latex += "\\hat{" + mathCharacter(rest[0]) + '}';
            taken = 2;
        } else if (rest.size() > 2 && rest[1] == U' ' && (isLatin(rest[0]) || isDigit(rest[0])) &&
                   (isLatin(rest[2]) || isDigit(rest[2]))) {
            latex += mathCharacter(rest[0]) + "\\ ";
            taken = 2;
        } else {
            latex += mathCharacter(rest[0]);
        }
        rest.remove_prefix(taken);
        if (letters > 1 && rest.starts_with(U' ')) {
            latex += "\\ ";
        }
    }
    return latex;
}

std::string_view latexPackages() {
    return "\\usepackage[T1]{fontenc}\n\\usepackage[utf8]{inputenc}\n\\usepackage{amsmath,amssymb}\n";
}

} // namespace quintuple
