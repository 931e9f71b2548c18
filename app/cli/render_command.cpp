#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "core/base/error.h"
#include "core/base/text.h"

namespace quintuple {
namespace {

ExitStatus render(Invocation& invocation) {
    constexpr double kLargestScale = 16;
    const std::string output = invocation.value("output").value_or("");
    const std::string extension = asciiLowercase(output.substr(output.rfind('.') + 1));
    if (!isOneOf(extension, {"svg", "png", "pdf", "tex"})) {
        throw UsageError(Message::tr("Name the picture with -o, and end its name in .svg, .png, .pdf or .tex."));
    }
    const std::optional<double> scale = parseNumber(invocation.value("scale").value_or("2"));
    if (!scale || *scale < 0.1 || *scale > kLargestScale) {
        throw UsageError(Message::tr("--scale takes a number from 0.1 to 16."));
    }
    const RenderRequest request{
        extension,
        static_cast<RenderRequest::Subject>(invocation.choice("picture", {"diagram", "table", "tree", "syntax"})),
        *scale, invocation.has("transparent"), invocation.notation()};
    const Renderer& renderer = invocation.renderer();
    invocation.writeText(renderer.picture(invocation.document(0), request, invocation.budget()));
    return ExitStatus::Yes;
}

} // namespace

Command renderCommand() {
    return {
        "render",
        "A",
        Message::tr("Draw the diagram as SVG, PNG, PDF or TikZ. It needs no display."),
        1,
        1,
        {{"output", "FILE", Message::tr("The picture: .svg, .png, .pdf or .tex.")},
         {"picture", "WHICH",
          Message::tr("diagram (default), table, tree (of an expression) or syntax (of an expression or a grammar).")},
         {"scale", "N", Message::tr("Pixels of a PNG for each of the screen’s (default 2).")},
         {"transparent", nullptr, Message::tr("No white background in a PNG or an SVG.")}},
        render};
}

} // namespace quintuple
