// One walk over the solution, and a small printer for each format.
#include "core/worked/printing.h"

#include "core/base/text.h"
#include "core/formats/grid.h"
#include "core/formats/json.h"
#include "core/formats/json_tree.h"
#include "core/formats/markup.h"

#include <algorithm>
#include <memory>

namespace quintuple {

namespace {

struct PrintedCell {
    std::string text;
    bool prose = false;
    /// False above a triangle's diagonal.
    bool exists = true;
};

/// A finished table in words, its header first, or for a triangle last.
struct PrintedTable {
    std::string title;
    Table::Shape shape;
    std::size_t labelColumns;
    std::vector<std::vector<PrintedCell>> rows;

    PrintedTable(const Table& table, const Wording& wording)
        : title(wording(table.title)), shape(table.shape), labelColumns(table.labelColumns) {
        const auto add = [&](const std::vector<Cell>& cells) {
            std::ranges::transform(cells, std::back_inserter(rows.emplace_back()), [&](const Cell& cell) {
                return PrintedCell{wording(cell.text), cell.prose,
                                   cell.since != kNever || shape != Table::Shape::Triangle};
            });
        };
        if (hasTopHeader()) {
            add(table.header);
        }
        std::ranges::for_each(table.rows, add, &Row::cells);
        if (shape == Table::Shape::Triangle) {
            add(table.header);
        }
    }

    [[nodiscard]] bool hasTopHeader() const { return shape == Table::Shape::Grid || shape == Table::Shape::WorkList; }
    [[nodiscard]] bool isHeader(std::size_t row) const {
        return hasTopHeader() ? row == 0 : shape == Table::Shape::Triangle && row + 1 == rows.size();
    }

    [[nodiscard]] std::vector<std::vector<std::string>> texts() const {
        std::vector<std::vector<std::string>> all;
        for (const auto& row : rows) {
            std::ranges::transform(row, std::back_inserter(all.emplace_back()), &PrintedCell::text);
        }
        return all;
    }
};

struct PrintedStep {
    std::string sentence;
    std::string formula;
};

class Printer {
public:
    Printer() = default;
    Printer(const Printer&) = delete;
    Printer& operator=(const Printer&) = delete;
    virtual ~Printer() = default;

    /// Level 1 is the solution's title, 2 a stage's and 3 a table's.
    [[nodiscard]] virtual std::string heading(const std::string& text, int level) const = 0;
    [[nodiscard]] virtual std::string paragraph(const std::string& text) const = 0;
    [[nodiscard]] virtual std::string table(const PrintedTable& table) const = 0;
    [[nodiscard]] virtual std::string steps(const std::vector<PrintedStep>& steps) const = 0;
    [[nodiscard]] virtual std::string document(const std::string& /*title*/, const std::string& /*preamble*/,
                                               const std::string& body) const {
        return body;
    }
};

class TextPrinter : public Printer {
public:
    [[nodiscard]] std::string heading(const std::string& text, int level) const override {
        return text + (level < 3 ? '\n' + std::string(characterCount(text), level == 1 ? '=' : '-') + "\n\n" : ":\n");
    }
    [[nodiscard]] std::string paragraph(const std::string& text) const override { return text + '\n'; }
    [[nodiscard]] std::string table(const PrintedTable& table) const override {
        return joinGrid(table.texts(), Separator::Spaces) + '\n';
    }

    [[nodiscard]] std::string steps(const std::vector<PrintedStep>& steps) const override {
        std::string text;
        for (std::size_t i = 0; i < steps.size(); ++i) {
            const std::string number = std::to_string(i + 1) + ". ";
            text +=
                number + escape(steps[i].sentence) +
                (steps[i].formula.empty() ? ""
                                          : lineBreak() + std::string(number.size(), ' ') + escape(steps[i].formula)) +
                '\n';
        }
        return text + '\n';
    }

protected:
    [[nodiscard]] virtual std::string escape(const std::string& text) const { return text; }
    [[nodiscard]] virtual std::string lineBreak() const { return "\n"; }
};

class MarkdownPrinter : public TextPrinter {
public:
    [[nodiscard]] std::string heading(const std::string& text, int level) const override {
        return std::string(static_cast<std::size_t>(level), '#') + ' ' + escape(text) + "\n\n";
    }
    [[nodiscard]] std::string paragraph(const std::string& text) const override { return escape(text) + '\n'; }

    [[nodiscard]] std::string table(const PrintedTable& table) const override {
        std::vector<std::vector<std::string>> rows = table.texts();
        std::string text;
        if (table.shape == Table::Shape::Lines) {
            std::ranges::for_each(rows, [&](const auto& row) { text += "- " + escape(row.front()) + '\n'; });
            return text + '\n';
        }
        if (table.shape == Table::Shape::Triangle) { // Markdown has headers only at the top
            std::ranges::rotate(rows, rows.end() - 1);
        }
        return joinGrid(rows, Separator::Bar) + '\n';
    }

protected:
    [[nodiscard]] std::string escape(const std::string& text) const override { return escapeMarkdown(text); }
    [[nodiscard]] std::string lineBreak() const override { return "  \n"; }
};

class HtmlPrinter : public Printer {
public:
    [[nodiscard]] std::string heading(const std::string& text, int level) const override {
        return element('h' + std::to_string(level), escapeHtml(text)) + '\n';
    }
    [[nodiscard]] std::string paragraph(const std::string& text) const override {
        return element("p", escapeHtml(text)) + '\n';
    }

    [[nodiscard]] std::string table(const PrintedTable& table) const override {
        std::string html = table.shape == Table::Shape::Lines ? "<table class=\"lines\">\n" : "<table>\n";
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            std::string cells;
            for (std::size_t column = 0; column < table.rows[row].size() && table.rows[row][column].exists; ++column) {
                const bool isLabel =
                    table.shape != Table::Shape::Lines && (table.isHeader(row) || column < table.labelColumns);
                cells += element(isLabel ? "th" : "td", escapeHtml(table.rows[row][column].text));
            }
            html += element("tr", cells) + '\n';
        }
        return html + "</table>\n";
    }

    [[nodiscard]] std::string steps(const std::vector<PrintedStep>& steps) const override {
        std::string items = "\n";
        for (const PrintedStep& step : steps) {
            items +=
                element("li", escapeHtml(step.sentence) +
                                  (step.formula.empty() ? "" : "<br>" + element("var", escapeHtml(step.formula)))) +
                '\n';
        }
        return element("ol", items) + '\n';
    }

    [[nodiscard]] std::string document(const std::string& title, const std::string& preamble,
                                       const std::string& body) const override {
        return "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" "
               "content=\"width=device-width\">\n" +
               element("title", escapeHtml(title)) + preamble + R"(
<style>
body { font: 16px/1.5 system-ui, sans-serif; color: #1c2230; background: #fff; max-width: 62em; margin: 2em auto; padding: 0 1em; }
h3 { font-size: 1em; color: #5c6577; margin-bottom: .4em; }
table, var { font: 1.1em "STIX Two Text", STIX, Cambria, serif; }
table { border-collapse: collapse; margin: .6em 0; }
th, td { border: 1px solid #c8cdd8; padding: .25em .7em; text-align: center; font-weight: normal; }
th { background: #f4f5f8; }
.lines td { border: none; text-align: left; padding-left: 0; }
li { margin: .3em 0; }
</style>
</head>
<body>
)" + body + "</body>\n</html>\n";
    }

private:
    static std::string element(const std::string& tag, const std::string& content) {
        return '<' + tag + '>' + content + "</" + tag + '>';
    }
};

class LatexPrinter : public Printer {
public:
    [[nodiscard]] std::string heading(const std::string& text, int level) const override {
        return '\\' + replaceAll(std::string(static_cast<std::size_t>(level - 1), '.'), ".", "sub") + "section*{" +
               latexText(text) + "}\n";
    }
    [[nodiscard]] std::string paragraph(const std::string& text) const override {
        return "\\noindent " + latexText(text) + "\n\n";
    }

    [[nodiscard]] std::string table(const PrintedTable& table) const override {
        constexpr std::size_t kRowsToAPage = 40;
        std::string latex;
        if (table.shape == Table::Shape::Lines) {
            std::ranges::for_each(table.rows,
                                  [&](const auto& row) { latex += breakable(row.front().text) + "\\par\n"; });
            return "\\begin{flushleft}\n" + latex + "\\end{flushleft}\n\n";
        }
        // A long table goes in pieces, each under the header, and a wide one is scaled down.
        const std::size_t first = table.hasTopHeader() ? 1 : 0;
        for (std::size_t start = first; start < table.rows.size() || start == first; start += kRowsToAPage) {
            const std::size_t width = table.rows.front().size();
            latex += "\\begin{center}\n\\sbox0{\\renewcommand{\\arraystretch}{1.25}\\begin{tabular}{" +
                     std::string(table.labelColumns, 'r') + '|' + std::string(width - table.labelColumns, 'c') + "}\n" +
                     (first == 1 ? line(table.rows.front()) + "\\hline\n" : "");
            for (std::size_t row = start; row < std::min(start + kRowsToAPage, table.rows.size()); ++row) {
                latex += (table.isHeader(row) ? "\\hline\n" : "") + line(table.rows[row]);
            }
            latex += "\\end{tabular}}\n\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}"
                     "\\else\\usebox0\\fi\n\\end{center}\n";
        }
        return latex + '\n';
    }

    [[nodiscard]] std::string steps(const std::vector<PrintedStep>& steps) const override {
        std::string latex = "\\begin{enumerate}\\raggedright\n";
        for (const PrintedStep& step : steps) {
            latex += "\\item " + latexText(step.sentence) +
                     (step.formula.empty() ? "" : "\\\\\n  " + breakable(step.formula)) + '\n';
        }
        return latex + "\\end{enumerate}\n\n";
    }

    [[nodiscard]] std::string document(const std::string& /*title*/, const std::string& preamble,
                                       const std::string& body) const override {
        return "\\documentclass[a4paper]{article}\n" + std::string(latexPackages()) + preamble +
               "\\usepackage{graphicx}\n\\usepackage[margin=2.2cm]{geometry}\n\\begin{document}\n" + body +
               "\\end{document}\n";
    }

private:
    static std::string breakable(const std::string& formula) {
        return '$' + replaceAll(latexMath(formula), ", ", ",\\allowbreak ") + '$';
    }

    static std::string line(const std::vector<PrintedCell>& cells) {
        constexpr std::size_t kLongestCell = 300; // TeX cannot measure a box of any width
        std::vector<std::string> parts;
        for (const PrintedCell& cell : cells) {
            const std::string text = abridged(cell.text, kLongestCell);
            parts.push_back(cell.prose || text.empty() ? latexText(text) : '$' + latexMath(text) + '$');
        }
        return join(parts, " & ") + " \\\\\n";
    }
};

std::unique_ptr<Printer> printerFor(StepsFormat format) {
    switch (format) {
    case StepsFormat::Markdown: return std::make_unique<MarkdownPrinter>();
    case StepsFormat::Latex: return std::make_unique<LatexPrinter>();
    case StepsFormat::Html: return std::make_unique<HtmlPrinter>();
    default: return std::make_unique<TextPrinter>();
    }
}

std::string bodyOf(const WorkedSolution& solution, const Printer& printer, const Wording& wording,
                   const Figures& figures) {
    std::string body = printer.heading(wording(solution.title), 1);
    for (const Stage& stage : solution.stages) {
        if (solution.stages.size() > 1) {
            body += printer.heading(wording(stage.title), 2);
        }
        body += figures.ofStage ? figures.ofStage(stage) : "";
        for (const Table& table : stage.tables) {
            if (!table.rows.empty()) {
                body += (table.title.empty() ? "" : printer.heading(wording(table.title), 3)) +
                        printer.table({table, wording});
            }
        }
        std::vector<PrintedStep> steps;
        for (const Step& step : stage.steps) {
            steps.push_back({wording(step.sentence), step.formula});
        }
        body += printer.steps(steps);
    }
    if (!solution.conclusion.empty()) {
        body += printer.paragraph(wording(solution.conclusion));
    }
    return body;
}

std::string jsonOfStage(const Stage& stage, const Wording& wording) {
    std::vector<std::string> tables;
    for (const Table& table : stage.tables) {
        const PrintedTable printed(table, wording);
        std::vector<std::string> rows;
        std::ranges::transform(printed.texts(), std::back_inserter(rows), jsonStrings);
        tables.push_back(JsonObject().text("title", printed.title).raw("rows", jsonLines(rows, "      ")).str());
    }
    std::vector<std::string> steps;
    for (const Step& step : stage.steps) {
        steps.push_back(JsonObject().text("sentence", wording(step.sentence)).text("formula", step.formula).str());
    }
    return JsonObject()
        .text("title", wording(stage.title))
        .raw("tables", jsonLines(tables, "    "))
        .raw("steps", jsonLines(steps, "    "))
        .str();
}

std::string jsonOfSolution(const WorkedSolution& solution, const Wording& wording) {
    std::vector<std::string> members{"\"title\": " + jsonString(wording(solution.title)),
                                     "\"conclusion\": " + jsonString(wording(solution.conclusion))};
    for (const auto& [key, json] : solution.facts) {
        members.push_back(jsonString(key) + ": " + json);
    }
    std::vector<std::string> stages;
    for (const Stage& stage : solution.stages) {
        stages.push_back(jsonOfStage(stage, wording));
    }
    members.push_back("\"stages\": " + jsonLines(stages, "  "));
    if (solution.result) {
        members.push_back("\"result\": " + replaceAll(trimmed(writeJson(*solution.result)), "\n", "\n  "));
    }
    return "{\n  " + join(members, ",\n  ") + "\n}\n";
}

} // namespace

std::string printSolution(const WorkedSolution& solution, StepsFormat format, const Wording& wording, bool fragment) {
    if (format == StepsFormat::Json) {
        return jsonOfSolution(solution, wording);
    }
    const std::unique_ptr<Printer> printer = printerFor(format);
    const std::string title = wording(solution.title);
    const std::string body = bodyOf(solution, *printer, wording, {});
    return fragment ? body : printer->document(title, {}, body);
}

std::string printSolution(const WorkedSolution& solution, StepsFormat format, const Wording& wording,
                          const Figures& figures) {
    const std::unique_ptr<Printer> printer = printerFor(format);
    return printer->document(wording(solution.title), figures.preamble, bodyOf(solution, *printer, wording, figures));
}

std::string printTable(const Table& table, StepsFormat format, const Wording& wording) {
    return printerFor(format)->table({table, wording});
}

} // namespace quintuple
