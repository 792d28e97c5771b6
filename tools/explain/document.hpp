#pragma once

// What the views make and the writers write. It knows neither a language nor a format.

#include "tools/explain/text.hpp"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace infer::explain {

/// The columns that a table or a proof may take.
inline constexpr std::size_t pageWidth = 100;

/// How something stands to the program's error.
enum class Mark : std::uint8_t { None, OnChain, Failing };

struct Paragraph {
  Text text;
  Mark mark = Mark::None;
};

struct Listing {
  struct Line {
    /// In the file; 0 for a line that a transformation adds.
    std::uint32_t number;
    Text text;
  };
  struct Spot {
    /// The last spot inside it.
    SpotId last;
    /// What pointing at it shows.
    Text label;
  };

  std::vector<Line> lines;
  Store<SpotId, Spot> spots;
};

struct Table {
  struct Row {
    std::vector<Text> cells;
    Mark mark = Mark::None;
    /// The numbers of the constraint and of the step that the row is, or 0.
    std::size_t constraint = 0;
    std::size_t step = 0;
  };

  std::vector<std::string> headings;
  std::vector<Row> rows = {};
};

/// Premises over a bar that carries the rule, over a conclusion. A leaf may have no bar.
struct Inference {
  static constexpr std::size_t premiseGap = 3;
  /// The least that the bar takes beside the rule's name.
  static constexpr std::size_t barStub = 3;

  Text conclusion;
  std::optional<Text> rule = {};
  std::vector<Inference> premises = {};
  Mark mark = Mark::None;
};

/// Never wider than `pageWidth`.
struct Proof {
  Text name;
  Inference root;
};

/// For a writer that can draw. The tables beside it say the same.
struct Diagram {
  struct Vertex {
    Text title;
    std::vector<Text> details;
    Mark mark = Mark::None;
    /// It is a constraint of the error's chain, not a class.
    bool isLink = false;
  };
  enum class Relation : std::uint8_t { Part, Below, NextLink, Concerns };
  struct Edge {
    std::size_t from;
    std::size_t to;
    Relation relation;
    Text label = {};
  };

  std::vector<Vertex> vertices;
  std::vector<Edge> edges;
};

using Block = std::variant<Paragraph, Listing, Table, Proof, Diagram>;

struct Section {
  std::string heading;
  std::vector<Block> blocks = {};
};

/// The solving, for a writer that can step through it. Steps count from 1.
struct Replay {
  struct Frame {
    SpotId spot;
    std::size_t constraint;
    Text constraintText;
    Text equation;
    Text rule;
    Text outcome;
    Mark mark;
  };
  /// A part of the solved form from step `from` on, and before step `until` unless that is 0.
  struct Fact {
    Text text;
    std::size_t from;
    std::size_t until = 0;
  };

  Listing program;
  std::vector<Frame> frames = {};
  /// The front of the solved form first.
  std::vector<Fact> facts = {};
};

struct Document {
  Text title;
  Text subtitle;
  std::vector<Section> sections = {};
  std::optional<Replay> replay = {};
};

} // namespace infer::explain
