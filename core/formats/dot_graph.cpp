// cgraph parses the statements and applies their defaults. It keeps global state, cannot be interrupted and knows no
// limits, so it runs under a lock and is fed by our own lexer, which meters the work and knows each token's place.
#include "core/formats/dot_graph.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include <algorithm>
#include <cgraph.h>
#include <exception>
#include <memory>
#include <mutex>
#include <unordered_map>
#include <utility>

namespace quintuple {
namespace {

/// In the order of DotAttribute.
constexpr std::array<std::string_view, 7> kDotAttributes{"label", "shape", "style",   "peripheries",
                                                         "pos",   "dir",   "alphabet"};

/// Reckons what cgraph will build before it is given each token, since `{a b c} -> {d e f}` multiplies.
class DotMeter {
public:
    explicit DotMeter(Budget& budget) : budget_(budget) {}

    /// A node or a subgraph begins. Unless it `continues` a list or follows an arrow, so does a statement.
    void beginOperand(bool continues) {
        if (!continues) {
            nesting_ -= levels_.back().links;
            levels_.back() = {.subgraph = levels_.back().subgraph, .members = levels_.back().members};
        }
    }

    void addNodes(std::size_t count) {
        constexpr std::size_t kBytesEach = 256;
        for (Level& level : levels_) {
            level.heads += count;
            level.members += count;
            // Each subgraph has an entry of its own for whatever is inside it.
            bytes_ += count * (1 + level.tails * levels_.size()) * kBytesEach;
            budget_.checkMemory(bytes_);
        }
        budget_.tick(levels_.size());
    }

    void addArrow() {
        levels_.back().tails = std::exchange(levels_.back().heads, 0);
        ++levels_.back().links;
        ++nesting_;
    }

    /// A subgraph that is opened again brings its nodes with it. `name` is 0 if it has none.
    void open(std::size_t name) {
        constexpr std::size_t kBytesEach = 2048;
        budget_.checkMemory(bytes_ += kBytesEach);
        levels_.push_back({.subgraph = name});
        ++nesting_;
        addNodes(name == 0 ? 0 : sizes_[name]);
    }

    void close() {
        if (levels_.size() > 1) {
            sizes_[levels_.back().subgraph] = levels_.back().members;
            nesting_ -= 1 + levels_.back().links;
            levels_.pop_back();
        }
    }

    /// The parser's stack grows with each open brace, and with each arrow of a chain.
    [[nodiscard]] std::size_t nesting() const { return nesting_; }

private:
    struct Level {
        std::size_t subgraph = 0;
        std::size_t members = 0;
        /// The nodes before and after the statement's last arrow, and how many arrows it has had.
        std::size_t tails = 0;
        std::size_t heads = 0;
        std::size_t links = 0;
    };

    Budget& budget_;
    std::vector<Level> levels_{Level()};
    std::unordered_map<std::size_t, std::size_t> sizes_;
    std::size_t nesting_ = 0;
    std::size_t bytes_ = 0;
};

/// Hands cgraph one token at a time, with a number in place of each name.
class DotFeed {
public:
    DotFeed(std::string_view text, std::deque<DotToken>& names, Budget& budget)
        : text_(text), lexer_(text), ahead_(lexer_.next()), names_(names), budget_(budget), meter_(budget) {}

    /// No exception may pass through cgraph, so a failure ends the input, and finish() throws it.
    int read(char* buffer, int size) noexcept {
        try {
            if (pending_.empty() && !failure_) {
                pending_ = advance();
            }
        } catch (...) {
            failure_ = std::current_exception();
        }
        const std::size_t count = pending_.copy(buffer, static_cast<std::size_t>(size));
        pending_.erase(0, count);
        return static_cast<int>(count);
    }

    void noteSyntaxError() {
        if (!unexpected_ && !failure_) {
            unexpected_ = current_;
        }
    }

    /// Throws whatever went wrong first.
    void finish(bool hasGraph) const {
        if (failure_ && !unexpected_) {
            std::rethrow_exception(failure_);
        }
        if (unexpected_ || !hasGraph) {
            failAt(unexpected_.value_or(current_));
        }
        if (ahead_.is("digraph") || ahead_.is("strict")) {
            fail(ahead_, Message::tr("A second graph starts here. Give each automaton a file of its own."));
        }
        if (ahead_.type != DotToken::Type::End && !ahead_.is(";")) {
            failAt(ahead_);
        }
    }

private:
    [[noreturn]] void fail(const DotToken& token, Message message) const {
        throw InputError(std::move(message).at(positionAt(text_, token.offset)));
    }

    [[noreturn]] void failAt(const DotToken& token) const {
        fail(token, token.type == DotToken::Type::End
                        ? Message::tr("The file ends in the middle of its graph. It may have been cut short.")
                        : Message::tr("This is not valid DOT: “%1” was not expected here.").arg(abridged(token.text)));
    }

    /// From 1.
    std::size_t numberOf(const DotToken& token) {
        const auto [entry, isNew] =
            numbers_.try_emplace((token.type == DotToken::Type::Html ? '<' : '"') + token.text, names_.size() + 1);
        if (isNew) {
            names_.push_back(token);
        }
        return entry->second;
    }

    std::string advance() {
        if (closed_) {
            return "";
        }
        const DotToken previous = std::exchange(current_, std::exchange(ahead_, lexer_.next()));
        const bool continues = previous.is("->") || previous.is(",") || previous.is("subgraph");
        budget_.tick();
        if (current_.isName()) {
            return spellName(previous, continues) + '\n';
        }
        if (current_.is("graph") && depth_ == 0) {
            fail(current_,
                 Message::tr("This graph has no arrows. An automaton is a “digraph”, with “->” between its states."));
        }
        if (current_.type == DotToken::Type::Sign &&
            !isOneOf(current_.text, {"{", "}", "[", "]", "=", ";", ",", ":", "->"})) {
            failAt(current_);
        }
        meterSign(continues);
        return current_.type == DotToken::Type::End ? "" : current_.text + '\n';
    }

    void meterSign(bool continues) {
        inBrackets_ = current_.is("[") || (inBrackets_ && !current_.is("]"));
        if (current_.is("subgraph")) {
            meter_.beginOperand(continues);
        } else if (current_.is("->")) {
            meter_.addArrow();
        } else if (current_.is("{") && depth_++ > 0) {
            meter_.beginOperand(continues || subgraph_ != 0);
            meter_.open(std::exchange(subgraph_, 0));
        } else if (current_.is("}") && depth_ > 0) {
            meter_.close();
            closed_ = --depth_ == 0;
        }
        if (meter_.nesting() > kMaxNesting) {
            failOnNesting(positionAt(text_, current_.offset));
        }
    }

    std::string spellName(const DotToken& previous, bool continues) {
        if (previous.is("=") && !matters_) {
            return "other";
        }
        if (ahead_.is("=")) {
            matters_ =
                current_.text == "key" || std::ranges::find(kDotAttributes, current_.text) != kDotAttributes.end();
            return matters_ ? current_.text : "other"; // cgraph gives every element room for every attribute
        }
        const std::size_t known = names_.size();
        const std::size_t number = numberOf(current_);
        if (previous.is("subgraph")) {
            subgraph_ = number;
        } else if (depth_ > 0 && !inBrackets_ && !previous.is("=") && !previous.is(":")) {
            meter_.beginOperand(continues);
            meter_.addNodes(1);
            nodeCount_ += names_.size() - known;
            budget_.checkStates(nodeCount_ / 3); // a state may have two more nodes, for its start and end arrows
        }
        return std::to_string(number);
    }

    std::string_view text_;
    DotLexer lexer_;
    DotToken current_;
    DotToken ahead_;
    std::deque<DotToken>& names_;
    Budget& budget_;
    DotMeter meter_;
    std::unordered_map<std::string, std::size_t> numbers_;
    std::string pending_;
    std::exception_ptr failure_;
    std::optional<DotToken> unexpected_;
    std::size_t depth_ = 0;
    std::size_t subgraph_ = 0;
    std::size_t nodeCount_ = 0;
    bool inBrackets_ = false;
    bool matters_ = false;
    bool closed_ = false;
};

using CgraphPointer = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;

CgraphPointer parseWithCgraph(DotFeed& feed) {
    static DotFeed* current = nullptr; // cgraph's error handler takes no context
    static Agiodisc_t input = AgIoDisc;
    static Agdisc_t discipline = AgDefaultDisc;
    current = &feed;
    input.afread = [](void* channel, char* buffer, int size) {
        return static_cast<DotFeed*>(channel)->read(buffer, size);
    };
    discipline.io = &input;
    const agusererrf previous = agseterrf([](char*) {
        current->noteSyntaxError();
        return 0;
    });
    CgraphPointer graph(agread(&feed, &discipline), agclose);
    agseterrf(previous);
    current = nullptr;
    feed.finish(graph != nullptr);
    return graph;
}

const DotToken* tokenNumbered(const std::deque<DotToken>& names, const char* number) {
    return number == nullptr || *number == '\0' ? nullptr : &names.at(std::stoul(number) - 1);
}

DotGraph::Element attributesOf(void* object, const std::deque<DotToken>& names) {
    DotGraph::Element element;
    std::ranges::transform(kDotAttributes, element.values.begin(), [&](std::string_view attribute) {
        return tokenNumbered(names, agget(object, std::string(attribute).data()));
    });
    return element;
}

} // namespace

DotGraph::DotGraph(std::string_view text, Budget& budget) {
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    DotFeed feed(text, names, budget);
    const CgraphPointer graph = parseWithCgraph(feed);
    attributes = attributesOf(graph.get(), names);

    std::unordered_map<const Agnode_t*, std::size_t> indices;
    for (Agnode_t* node = agfstnode(graph.get()); node != nullptr; node = agnxtnode(graph.get(), node)) {
        indices[node] = nodes.size();
        nodes.push_back({attributesOf(node, names), tokenNumbered(names, agnameof(node))});
        budget.tick();
    }
    std::vector<Agedge_t*> edges;
    for (Agnode_t* node = agfstnode(graph.get()); node != nullptr; node = agnxtnode(graph.get(), node)) {
        for (Agedge_t* edge = agfstout(graph.get(), node); edge != nullptr; edge = agnxtout(graph.get(), edge)) {
            edges.push_back(edge);
        }
    }
    std::ranges::sort(edges, {}, [](Agedge_t* edge) -> std::size_t { return AGSEQ(edge); });
    for (Agedge_t* edge : edges) {
        arrows.push_back({attributesOf(edge, names), indices.at(agtail(edge)), indices.at(aghead(edge))});
        budget.tick();
    }
}

} // namespace quintuple
