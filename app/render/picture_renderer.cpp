#include "app/render/picture_renderer.h"

#include "app/common/strings.h"
#include "app/export/diagram_picture.h"
#include "app/export/illustrated_solution.h"
#include "app/export/picture_files.h"
#include "app/export/table_picture.h"
#include "app/grammar/railroad.h"
#include "app/grammar/tree_picture.h"
#include "core/base/error.h"
#include "core/document/conversion.h"
#include "core/grammar/language.h"

namespace quintuple {
namespace {

Picture textPicture(const Document& document, const RenderRequest& request) {
    const bool wantsTree = request.subject == RenderRequest::Subject::Tree;
    if (const auto* expression = std::get_if<ExpressionDocument>(&document)) {
        return wantsTree ? TreeLayout(expression->parse(), request.notation).picture()
                         : railroadOf(expression->parse(), request.notation);
    }
    const auto* rules = std::get_if<GrammarDocument>(&document);
    if (rules == nullptr || wantsTree) {
        throw InputError(wantsTree ? Message::tr("Only an expression has a syntax tree.")
                                   : Message::tr("Only an expression or a grammar has a syntax diagram."));
    }
    const Grammar grammar = rules->parse();
    if (!grammar.isContextFree()) {
        failOnType(grammar, 2);
    }
    return railroadOf(grammar, request.notation);
}

Picture pictureFor(const Document& document, const RenderRequest& request, Budget& budget) {
    if (request.subject == RenderRequest::Subject::Diagram) {
        return diagramPicture(automatonOf(document, budget), request.notation);
    }
    Picture picture = request.subject == RenderRequest::Subject::Table
                          ? tablePicture(automatonOf(document, budget).named(), localWording(request.notation))
                          : textPicture(document, request);
    if (picture.isEmpty()) {
        throw InputError(Message::tr("This is empty, or too large to draw."));
    }
    return picture;
}

std::string renderPicture(const Document& document, const RenderRequest& request, Budget& budget) {
    const PictureFormat format = pictureFormatOf(request.extension).value();
    return fileOf(pictureFor(document, request, budget), format, {request.scale, request.transparent});
}

std::string renderSolution(const WorkedSolution& solution, const RenderRequest& request, Budget& budget) {
    const auto print =
        request.extension == "pdf" ? solutionAsPdf : (request.extension == "tex" ? solutionAsLatex : solutionAsHtml);
    return print(solution, localWording(request.notation), budget);
}

} // namespace

Renderer pictureRenderer() {
    return {renderPicture, renderSolution};
}

} // namespace quintuple
