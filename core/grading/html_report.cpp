#include "core/grading/html_report.h"

#include "core/base/text.h"
#include "core/formats/markup.h"
#include <algorithm>

namespace quintuple {
namespace {

constexpr std::string_view kReportStyle = R"(
body { font: 15px/1.45 system-ui, sans-serif; color: #1b2130; max-width: 70em; margin: 2em auto; padding: 0 1em; }
table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; vertical-align: top; padding: .35em .7em; border-bottom: 1px solid #dde1e8; }
td:first-child, pre, h3 { overflow-wrap: anywhere; }
section { border-top: 1px solid #dde1e8; margin-top: 1.5em; break-inside: avoid; }
svg { max-width: 100%; max-height: 26em; height: auto; }
pre { white-space: pre-wrap; background: #f4f5f8; padding: .7em; border-radius: 6px; }
a { color: #2b50c8; }
.number { text-align: right; white-space: nowrap; }
.note { color: #59627a; }
.correct { color: #13733f; } .wrong { color: #b42323; } .unmet { color: #8a5a00; } .invalid, .limit { color: #59627a; }
)";

class HtmlReport {
public:
    HtmlReport(const Report& report, const Wording& wording) : report_(report), wording_(wording) {
        std::map<std::size_t, std::size_t> sectionOfGroup;
        for (const Submission& row : report.rows) {
            if (row.group != 0 && sectionOfGroup.contains(row.group)) {
                sections_[sectionOfGroup[row.group]].push_back(&row);
            } else if (row.grade.verdict == Verdict::Wrong || row.grade.verdict == Verdict::Unmet) {
                sectionOfGroup[row.group] = sections_.size();
                sections_.push_back({&row});
            }
        }
        std::ranges::stable_sort(sections_, std::greater(), [](const Section& section) { return section.size(); });
        for (std::size_t index = 0; index < sections_.size(); ++index) {
            for (const Submission* row : sections_[index]) {
                anchors_[row] = "mistake-" + std::to_string(index + 1);
            }
        }
    }

    void draw(const DiagramMaker& diagrams) {
        std::vector<const Document*> owners;
        std::vector<AutomatonDocument> automata;
        const auto add = [&](const Document& content) {
            const auto* automaton = std::get_if<AutomatonDocument>(&content);
            if (automaton != nullptr && automaton->automaton.stateCount() <= kMostDrawnStates) {
                owners.push_back(&content);
                automata.push_back(*automaton);
            }
        };
        add(report_.judge.source());
        for (const Section& section : sections_) {
            if (const std::optional<Document>& content = section.front()->content) {
                add(*content);
            }
        }
        const std::vector<std::string> drawn = automata.empty() ? std::vector<std::string>() : diagrams(automata);
        for (std::size_t index = 0; index < std::min(drawn.size(), owners.size()); ++index) {
            if (const std::size_t start = drawn[index].find("<svg"); start != std::string::npos) {
                diagrams_[owners[index]] = drawn[index].substr(start);
            }
        }
    }

    [[nodiscard]] std::string page() const {
        const std::string title = say(Message::tr("Grading against %1").arg(report_.reference));
        std::string html = "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n" + tag("title", title) +
                           tag("style", kReportStyle) + "</head>\n<body>\n" + tag("h1", title) +
                           tag("p", escapeHtml(report_.summary(wording_)));
        std::vector<std::string> required;
        for (const Requirement requirement : report_.judge.requirements().all) {
            required.push_back(wording_(titleOf(requirement, report_.judge.requirements())));
        }
        if (!required.empty()) {
            html += tag("p", say(Message::tr("Required: %1").arg(join(required, ", "))));
        }
        html +=
            table() +
            tag("p",
                say(Message::tr("Agreement is the share of the words of length up to %1 that get the right verdict.")
                        .arg(report_.judge.agreementLength())),
                "note");
        html += tag("section", tag("h2", say(Message::tr("Reference"))) + shown(report_.judge.source()));
        for (const Section& section : sections_) {
            html += mistake(section);
        }
        return html + "</body>\n</html>\n";
    }

private:
    using Section = std::vector<const Submission*>;
    static constexpr State kMostDrawnStates = 40;

    [[nodiscard]] static std::string tag(const std::string& name, std::string_view html, std::string_view style = {}) {
        return '<' + name + (style.empty() ? "" : " class=\"" + std::string(style) + '"') + '>' + std::string(html) +
               "</" + name + ">\n";
    }

    [[nodiscard]] std::string say(const Message& message) const { return escapeHtml(wording_(message)); }

    [[nodiscard]] std::string table() const {
        std::string html =
            tag("tr", tag("th", say(Message::tr("File"))) + tag("th", say(Message::tr("Verdict"))) +
                          tag("th", say(Message::tr("Reason"))) + tag("th", say(Message::tr("States")), "number") +
                          tag("th", say(Message::tr("Agreement")), "number") +
                          tag("th", say(Message::tr("Group")), "number"));
        for (const Submission& row : report_.rows) {
            html += tag("tr", cellsOf(row));
        }
        return tag("table", html);
    }

    [[nodiscard]] std::string cellsOf(const Submission& row) const {
        const Grade& grade = row.grade;
        const auto anchor = anchors_.find(&row);
        std::string reasons = escapeHtml(join(reasonsFor(grade, wording_), " "));
        for (const Message& warning : row.warnings) {
            reasons += tag("div", say(Message::tr("Warning: %1").arg(withLine(warning, wording_))), "note");
        }
        return tag("td", anchor == anchors_.end()
                             ? escapeHtml(row.name)
                             : "<a href=\"#" + anchor->second + "\">" + escapeHtml(row.name) + "</a>") +
               tag("td", say(titleOf(grade.verdict)), nameOf(grade.verdict)) + tag("td", reasons) +
               tag("td", grade.states ? std::to_string(*grade.states) : "", "number") +
               tag("td", grade.agreement ? formatNumber(percentOf(*grade.agreement)) + '%' : "", "number") +
               tag("td", row.group == 0 ? "" : std::to_string(row.group), "number");
    }

    [[nodiscard]] std::string mistake(const Section& section) const {
        const Submission& first = *section.front();
        std::string html = "<section id=\"" + anchors_.at(&first) + "\">\n";
        if (section.size() == 1) {
            html +=
                tag("h3", escapeHtml(first.name)) + tag("p", escapeHtml(join(reasonsFor(first.grade, wording_), " ")));
        } else {
            std::vector<std::string> names;
            for (const Submission* row : section) {
                names.push_back(row->name);
            }
            html += tag("h3", say(Message::tr("Group %1: %2 files with the same wrong language")
                                      .arg(first.group)
                                      .arg(section.size()))) +
                    tag("p",
                        escapeHtml(join(reasonsFor({.counterexamples = first.grade.counterexamples}, wording_), " "))) +
                    tag("p", say(Message::tr("%1. The first is shown.").arg(join(names, ", "))), "note");
        }
        return html + (first.content ? shown(*first.content) : tooLarge()) + "</section>\n";
    }

    [[nodiscard]] std::string tooLarge() const {
        return tag("p", say(Message::tr("It is too large to show.")), "note");
    }

    [[nodiscard]] std::string shown(const Document& content) const {
        if (const auto diagram = diagrams_.find(&content); diagram != diagrams_.end()) {
            return tag("div", diagram->second);
        }
        if (const TextDocument* text = textOf(content)) {
            return tag("pre", escapeHtml(text->text));
        }
        if (std::get<AutomatonDocument>(content).automaton.stateCount() > kMostDrawnStates) {
            return tooLarge();
        }
        Budget budget;
        return tag(
            "pre",
            escapeHtml(
                writeDocument(content, {.format = Format::Table, .notation = wording_.notation()}, budget).text));
    }

    const Report& report_;
    const Wording& wording_;
    /// One for each wrong language, and for each answer that is short of a requirement. The largest first.
    std::vector<Section> sections_;
    std::map<const Submission*, std::string> anchors_;
    std::map<const Document*, std::string> diagrams_;
};

} // namespace

std::string printHtmlReport(const Report& report, const Wording& wording, const DiagramMaker& diagrams) {
    HtmlReport html(report, wording);
    if (diagrams) {
        html.draw(diagrams);
    }
    return html.page();
}

} // namespace quintuple
