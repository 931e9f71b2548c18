// quintuple-layout: Graphviz in a process of its own, because it is not thread-safe, cannot be cancelled, changes the
// locale and may crash. It sees sizes and numbers only, never a user's text. All lengths are in points.
//
// Input:   ENGINE STATES EDGES, then for each state WIDTH HEIGHT INITIAL, then for each edge
//          SOURCE TARGET LABEL_WIDTH LABEL_HEIGHT.
// Output:  for each state X Y, then for each edge HAS_LABEL X Y COUNT and COUNT points of its route. y points down.
#include <cgraph.h>
#include <gvc.h>

#include <cmath>
#include <iostream>
#include <string>
#include <vector>

namespace {

constexpr double kPointsPerInch = 72;

/// Older releases of Graphviz take their strings as mutable.
void setAttribute(void* object, std::string name, std::string value) {
    std::string fallback;
    agsafeset(object, name.data(), value.data(), fallback.data());
}

/// An empty label of exactly this size, so that no font is consulted.
void setLabelSize(Agraph_t* graph, Agedge_t* edge, double width, double height) {
    std::string html = R"(<TABLE BORDER="0" CELLPADDING="0" CELLSPACING="0" FIXEDSIZE="TRUE" WIDTH=")" +
                       std::to_string(std::lround(width)) + R"(" HEIGHT=")" + std::to_string(std::lround(height)) +
                       R"("><TR><TD></TD></TR></TABLE>)";
    std::string name = "label";
    std::string fallback;
    agsafeset(edge, name.data(), agstrdup_html(graph, html.data()), fallback.data());
}

void configure(Agraph_t* graph, const std::string& engine) {
    if (engine == "dot") {
        setAttribute(graph, "rankdir", "LR");
        setAttribute(graph, "nodesep", "0.33");
        setAttribute(graph, "ranksep", "0.85");
        return;
    }
    setAttribute(graph, "splines", "none");
    setAttribute(graph, "mindist", "0.9");
    setAttribute(graph, "oneblock", "true");
    setAttribute(graph, "overlap", "true"); // the editor spreads the states, since not every build can
    setAttribute(graph, "start", "1");
}

std::vector<Agnode_t*> readStates(Agraph_t* graph, std::size_t count, bool ranked) {
    std::string subgraphName = "initial";
    Agraph_t* initialRank = agsubg(graph, subgraphName.data(), 1);
    setAttribute(initialRank, "rank", "min");
    std::vector<Agnode_t*> nodes;
    for (std::size_t i = 0; i < count; ++i) {
        double width = 0;
        double height = 0;
        bool initial = false;
        std::cin >> width >> height >> initial;
        std::string name = 'n' + std::to_string(i);
        Agnode_t* node = nodes.emplace_back(agnode(graph, name.data(), 1));
        setAttribute(node, "label", "");
        setAttribute(node, "fixedsize", "true");
        setAttribute(node, "width", std::to_string(width / kPointsPerInch));
        setAttribute(node, "height", std::to_string(height / kPointsPerInch));
        if (initial && ranked) {
            agsubnode(initialRank, node, 1);
        }
    }
    return nodes;
}

std::vector<Agedge_t*> readEdges(Agraph_t* graph, const std::vector<Agnode_t*>& nodes, std::size_t count,
                                 bool labelled) {
    std::vector<Agedge_t*> edges;
    for (std::size_t i = 0; i < count; ++i) {
        std::size_t source = 0;
        std::size_t target = 0;
        double width = 0;
        double height = 0;
        if (!(std::cin >> source >> target >> width >> height) || source >= nodes.size() || target >= nodes.size()) {
            break;
        }
        Agedge_t* edge = edges.emplace_back(agedge(graph, nodes[source], nodes[target], nullptr, 1));
        setAttribute(edge, "dir", "none");
        if (labelled) {
            setLabelSize(graph, edge, width, height);
        }
    }
    return edges;
}

void printPoint(pointf point) {
    std::cout << point.x << ' ' << -point.y << ' ';
}

void printEdge(Agedge_t* edge) {
    const textlabel_t* label = ED_label(edge);
    std::cout << (label != nullptr) << ' ';
    printPoint(label != nullptr ? label->pos : pointf{});
    const splines* route = ED_spl(edge);
    const std::size_t count = route != nullptr && route->size == 1 ? static_cast<std::size_t>(route->list->size) : 0;
    std::cout << count << ' ';
    for (std::size_t i = 0; i < count; ++i) {
        printPoint(route->list->list[i]);
    }
    std::cout << '\n';
}

} // namespace

int main() {
    std::string engine;
    std::size_t stateCount = 0;
    std::size_t edgeCount = 0;
    if (!(std::cin >> engine >> stateCount >> edgeCount)) {
        std::cerr << "quintuple-layout is started by Quintuple, to lay out its diagrams.\n";
        return 2;
    }
    GVC_t* context = gvContext();
    std::string name = "automaton";
    Agraph_t* graph = agopen(name.data(), Agdirected, nullptr);
    configure(graph, engine);
    const std::vector<Agnode_t*> nodes = readStates(graph, stateCount, engine == "dot");
    const std::vector<Agedge_t*> edges = readEdges(graph, nodes, edgeCount, engine == "dot");
    if (edges.size() != edgeCount || gvLayout(context, graph, engine.c_str()) != 0) {
        return 1;
    }
    for (Agnode_t* node : nodes) {
        printPoint(ND_coord(node));
        std::cout << '\n';
    }
    for (Agedge_t* edge : edges) {
        printEdge(edge);
    }
    // The process ends here, which frees all that Graphviz holds.
    std::cout.flush();
    std::_Exit(std::cout.good() ? 0 : 1);
}
