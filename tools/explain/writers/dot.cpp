#include "tools/explain/writers/writers.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>

#include <locale>
#include <sstream>

namespace infer::explain {

namespace {

using Drawing = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS,
                                      Diagram::Vertex, Diagram::Edge>;

/// A quoted label. Graphviz reads both backslash escapes and entities in it.
std::string dotLabel(const std::vector<Text>& paragraphs) {
  constexpr std::size_t widest = 36;
  // Graphviz reads no string longer than 16 KiB, but joins several with `+`.
  std::string all = "\"";
  for (const Text& paragraph : paragraphs) {
    for (const Text& line : paragraph.empty() ? std::vector<Text>() : wrapped(paragraph, widest)) {
      all += all.size() == 1 ? "" : "\\n\" + \"";
      for (const char c : plain(line)) {
        all += c == '&' ? "&amp;" : std::string(c == '"' || c == '\\' ? "\\" : "") + c;
      }
    }
  }
  return all + "\"";
}

std::string vertexAttributes(const Diagram::Vertex& vertex) {
  std::vector<Text> paragraphs{vertex.title};
  paragraphs.insert(paragraphs.end(), vertex.details.begin(), vertex.details.end());
  std::string all = "label=" + dotLabel(paragraphs);
  all += vertex.isLink ? ", shape=note, style=filled, fillcolor=white" : "";
  all += vertex.mark == Mark::None ? "" : ", color=firebrick, penwidth=2";
  all += vertex.mark == Mark::OnChain && !vertex.isLink ? ", fillcolor=mistyrose" : "";
  all += vertex.mark == Mark::Failing ? ", fillcolor=firebrick, fontcolor=white" : "";
  return all;
}

std::string edgeAttributes(const Diagram::Edge& edge) {
  switch (edge.relation) {
  case Diagram::Relation::Part: break;
  case Diagram::Relation::Below: return "style=dashed, label=" + dotLabel({edge.label});
  case Diagram::Relation::NextLink: return "color=firebrick, penwidth=2, dir=none";
  case Diagram::Relation::Concerns: return "color=firebrick, style=dotted, dir=none";
  }
  return "label=" + dotLabel({edge.label});
}

Drawing drawingOf(const Document& document) {
  Drawing drawing;
  for (const Section& section : document.sections) {
    for (const Block& block : section.blocks) {
      if (const auto* const diagram = std::get_if<Diagram>(&block)) {
        for (const Diagram::Vertex& vertex : diagram->vertices) {
          boost::add_vertex(vertex, drawing);
        }
        for (const Diagram::Edge& edge : diagram->edges) {
          boost::add_edge(edge.from, edge.to, edge, drawing);
        }
      }
    }
  }
  return drawing;
}

} // namespace

std::string writeDot(const Document& document) {
  const Drawing drawing = drawingOf(document);
  std::ostringstream result;
  result.imbue(std::locale::classic());
  boost::write_graphviz(
      result, drawing,
      [&](std::ostream& out, auto vertex) {
        out << " [" << vertexAttributes(drawing[vertex]) << "]";
      },
      [&](std::ostream& out, auto edge) { out << "[" << edgeAttributes(drawing[edge]) << "]"; },
      [&](std::ostream& out) {
        out << "graph [label=" << dotLabel({document.title})
            << ", labelloc=t, fontname=Helvetica, rankdir=LR, pad=0.2];\n"
               "node [shape=box, style=\"rounded,filled\", fillcolor=aliceblue, color=slategray, "
               "fontname=Helvetica, fontsize=11];\n"
               "edge [color=slategray, fontname=Helvetica, fontsize=9];\n";
        // The chain stands in one column, in its own order.
        out << "{ rank=same;";
        for (const auto vertex : boost::make_iterator_range(boost::vertices(drawing))) {
          out << (drawing[vertex].isLink ? " " + std::to_string(vertex) + ";" : "");
        }
        out << " }\n";
      });
  return result.str();
}

} // namespace infer::explain
