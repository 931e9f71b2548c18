#pragma once

#include "core/base/budget.h"
#include "core/base/notation.h"
#include "core/document/document.h"
#include "core/worked/solution.h"
#include <functional>
#include <string>

namespace quintuple {

struct RenderRequest {
    /// "svg", "png", "pdf" or "tex".
    std::string extension = "svg";
    enum class Subject { Diagram, Table, Tree, Syntax } subject = Subject::Diagram;
    double scale = 2;
    bool transparent = false;
    Notation notation;
};

/// What makes the bytes of a picture, and of a worked solution with its diagrams as "tex", "html" or "pdf". Drawing
/// needs Qt's fonts and painter, which take longer to load than most commands take to run, so only the program
/// `quintuple-render` has one of these, and `quintuple-cli` hands such commands over to it.
struct Renderer {
    std::function<std::string(const Document&, const RenderRequest&, Budget&)> picture;
    std::function<std::string(const WorkedSolution&, const RenderRequest&, Budget&)> solution;
};

/// Thrown where a renderer is needed and there is none.
struct NeedsRenderer {};

} // namespace quintuple
