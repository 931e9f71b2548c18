// The page has a radio button for each step, and its style sheet shows what belongs to the one that is ticked. So the
// arrow keys work, and so does the page on a course site that strips scripts.

#include "app/canvas/figure_frame.h"
#include "app/common/files.h"
#include "app/export/illustrated_solution.h"
#include "app/export/stage_pictures.h"
#include "app/export/svg.h"
#include "core/base/text.h"
#include "core/formats/markup.h"
#include "core/worked/printing.h"
#include <unordered_map>

namespace quintuple {
namespace {

std::string htmlTableRow(const Table& table, const std::vector<Cell>& cells, bool isHeader, const Wording& wording) {
    std::string html = "<tr>";
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const Cell& cell = cells[column];
        if (cell.since == kNever && table.shape == Table::Shape::Triangle && !isHeader) {
            continue;
        }
        const std::string tag =
            table.shape != Table::Shape::Lines && (isHeader || column < table.labelColumns) ? "th" : "td";
        const bool isFilledLater = !isHeader && cell.since > 0 && cell.since != kNever;
        html += '<' + tag + (isFilledLater ? " style=\"--since:" + std::to_string(cell.since) + '"' : "") + "><span>" +
                escapeHtml(wording(cell.text)) + "</span></" + tag + '>';
    }
    return html + "</tr>\n";
}

std::string htmlTable(const Table& table, const Wording& wording) {
    std::string rows;
    for (const Row& row : table.rows) {
        rows += htmlTableRow(table, row.cells, false, wording);
    }
    const std::string header =
        table.shape == Table::Shape::Lines ? "" : htmlTableRow(table, table.header, true, wording);
    return "<figure><figcaption>" + escapeHtml(wording(table.title)) + "</figcaption><table" +
           (table.shape == Table::Shape::Lines ? " class=\"lines\">\n" : ">\n") +
           (table.shape == Table::Shape::Triangle ? rows + header : header + rows) + "</table></figure>\n";
}

class HtmlPlayer {
public:
    HtmlPlayer(const WorkedSolution& solution, const Wording& wording, Budget& budget) : wording_(wording) {
        for (const Stage& stage : solution.stages) {
            count_ += stage.steps.size();
        }
        for (const Stage& stage : solution.stages) {
            addStage(stage, budget);
        }
    }

    [[nodiscard]] std::string rules() const { return rules_; }
    [[nodiscard]] std::string html() const {
        return "<svg width=\"0\" height=\"0\" aria-hidden=\"true\"><defs>\n" + definitions_ +
               "</defs></svg>\n<main>\n" + steps_ + tables_ + "</main>\n";
    }

private:
    void addStage(const Stage& stage, Budget& budget) {
        const std::string tablesId = 't' + std::to_string(number_);
        std::vector<Scene> scenes;
        for (const Figure& figure : stage.figures) {
            scenes.push_back(sceneOf(figure, wording_.notation()));
        }
        for (StepIndex step = 0; step < stage.steps.size(); ++step, ++number_) {
            std::string figures;
            for (std::size_t figure = 0; figure < scenes.size(); ++figure) {
                figures += "<figure><figcaption>" + escapeHtml(wording_(stage.figures[figure].title)) +
                           "</figcaption>" +
                           svgByReference(framePicture(scenes[figure], stage, figure, step, wording_.notation())) +
                           "</figure>";
            }
            budget.tick(figures.size());
            const std::string id = 's' + std::to_string(number_);
            steps_ += R"(<input type="radio" name="step" id=")" + id + R"(" aria-label=")" + counter() +
                      (number_ == 0 ? "\" checked autofocus>" : "\">") + "<section>" + controls(stage) + "<p>" +
                      escapeHtml(wording_(stage.steps[step].sentence)) + "<br><var>" +
                      escapeHtml(stage.steps[step].formula) + "</var></p><div class=\"row\">" + figures +
                      "</div></section>\n";
            rules_ += '#' + id + ":checked~#" + tablesId + "{display:flex;--now:" + std::to_string(step) + "}\n";
        }
        tables_ += R"(<div class="row tables" id=")" + tablesId + "\">\n";
        for (const Table& table : stage.tables) {
            tables_ += table.rows.empty() ? "" : htmlTable(table, wording_);
        }
        tables_ += "</div>\n";
    }

    [[nodiscard]] std::string counter() const { return std::to_string(number_ + 1) + " / " + std::to_string(count_); }

    [[nodiscard]] std::string controls(const Stage& stage) const {
        const auto button = [this](const Message& text, std::size_t target) {
            return (target == number_ ? "<label class=\"off\">" : "<label for=\"s" + std::to_string(target) + "\">") +
                   escapeHtml(wording_(text)) + "</label>";
        };
        return "<nav>" + button(Message::tr("Start"), 0) +
               button(Message::tr("Back"), std::max<std::size_t>(number_, 1) - 1) +
               button(Message::tr("Next"), std::min(number_ + 1, count_ - 1)) + button(Message::tr("End"), count_ - 1) +
               "<span>" + counter() + " · " + escapeHtml(wording_(stage.title)) + "</span></nav>";
    }

    /// Most of a frame is as in the one before, so each piece is defined once.
    std::string svgByReference(const Picture& picture) {
        if (picture.isEmpty()) {
            return {};
        }
        std::string svg = svgStart(picture.bounds);
        for (const std::string& piece : svgPiecesOf(picture)) {
            const auto [known, isNew] = pieces_.try_emplace(piece, 'p' + std::to_string(pieces_.size()));
            if (isNew) {
                definitions_ += "<g id=\"" + known->second + '"' + piece.substr(2) + '\n';
            }
            svg += "<use href=\"#" + known->second + "\"/>";
        }
        return svg + "</svg>";
    }

    const Wording& wording_;
    std::size_t count_ = 0;
    std::size_t number_ = 0;
    std::unordered_map<std::string, std::string> pieces_;
    std::string definitions_;
    std::string steps_;
    std::string tables_;
    std::string rules_;
};

} // namespace

std::string solutionAsHtml(WorkedSolution solution, const Wording& wording, Budget& budget) {
    layOutFigures(solution, wording.notation(), budget);
    const HtmlPlayer player(solution, wording, budget);
    const std::string title = escapeHtml(wording(solution.title));
    return "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" "
           "content=\"width=device-width\">\n<title>" +
           title + "</title>\n<style>\n" + readFile(":/solution.css") + player.rules() +
           "</style>\n</head>\n<body>\n<h1>" + title + "</h1>\n" + player.html() + "<details><summary>" +
           escapeHtml(wording(Message::tr("All the steps as text"))) + "</summary>\n" +
           printSolution(solution, StepsFormat::Html, wording, true) + "</details>\n</body>\n</html>\n";
}

} // namespace quintuple
