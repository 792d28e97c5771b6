#include "tools/explain/views/views.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace infer::explain {

namespace {

std::string className(std::size_t position) {
  return fmt::format("C{}", position + 1);
}

/// The classes of a part's variables and of the types that its constraints write.
class Classes {
public:
  explicit Classes(Subject& subject) : subject_(subject), answers_(*subject.answers()) {
    for (const TypeId variable : subject.variables()) {
      classes_[include(variable)].members.push_back(subject.written(variable));
    }
    for (const ConstraintId id : subject.constraints()) {
      if (isRelation(subject[id].op) && subject[id].op != Op::Default) {
        const std::size_t left = include(subject[id].type);
        const std::size_t right = include(subject[id].other());
        if (subject[id].op == Op::Contain && left != right) {
          addEdge({left, right, Diagram::Relation::Below, formula("≤")});
        }
      }
    }
  }

  /// Marks the classes that a link touches, and gives them.
  std::vector<std::size_t> mark(const Link& link) {
    std::vector<std::size_t> touched;
    for (const TypeId end : {link.from, link.to}) {
      // The other ends are parts of instances, which the list does not have.
      const auto found = indexOf(end) < subject_.list().terms().size()
                             ? indexOf_.find(answers_.classOf(end))
                             : indexOf_.end();
      if (found != indexOf_.end()) {
        classes_[found->second].mark = Mark::OnChain;
        touched.push_back(found->second);
      }
    }
    return touched;
  }

  Table table() {
    Table table{{"Class", "Variables", "Type", "Kind", "Structure"}};
    for (std::size_t i = 0; i < classes_.size(); ++i) {
      const Class& one = classes_[i];
      std::vector<Text> parts;
      if (one.structure != none<TypeId>) {
        parts.push_back(structureOf(one.structure));
      }
      for (const Diagram::Edge& edge : edges_) {
        if (edge.from == i && edge.relation == Diagram::Relation::Below) {
          parts.push_back(edge.label + formula(" " + className(edge.to)));
        }
      }
      table.rows.push_back({{formula(className(i)), joined(one.members, formula(", ")),
                             subject_.solved(one.term), kindOf(one), joined(parts, prose(", "))},
                            one.mark});
    }
    return table;
  }

  Diagram diagram() {
    Diagram diagram{{}, edges_};
    for (const Class& one : classes_) {
      const Text kind = kindOf(one);
      diagram.vertices.push_back(
          {subject_.solved(one.term),
           {kind.empty() ? kind : prose("kind: ") + kind, joined(one.members, formula(", "))},
           one.mark});
    }
    return diagram;
  }

private:
  struct Class {
    TypeId term;
    /// A term of the class that has parts, if there is one.
    TypeId structure = none<TypeId>;
    std::vector<Text> members = {};
    Mark mark = Mark::None;
  };

  /// Gives the position of a term's class.
  std::size_t include(TypeId term) {
    const auto [entry, isNew] = indexOf_.try_emplace(answers_.classOf(term), classes_.size());
    if (isNew) {
      classes_.push_back({term});
    }
    if (seen_.insert(term).second) {
      for (const auto& [label, part] : partsOf(term)) {
        addEdge({entry->second, include(part), Diagram::Relation::Part, label});
        classes_[entry->second].structure = term;
      }
    }
    return entry->second;
  }

  std::vector<std::pair<Text, TypeId>> partsOf(TypeId term) const {
    const ConstraintList& list = subject_.list();
    std::vector<std::pair<Text, TypeId>> parts;
    if (list.terms()[term].shape == Shape::Record) {
      for (const Field& field : list.fields(term)) {
        parts.emplace_back(code(list.nameOf(field.label)), field.type);
      }
    } else if (list.terms()[term].shape == Shape::Application) {
      const auto arguments = list.arguments(term);
      const bool isFunction =
          list.constructors()[ConstructorId{list.terms()[term].symbol}].name == functionName;
      for (std::size_t i = 1; i <= arguments.size(); ++i) {
        const std::string label = fmt::format("{} {}", isFunction ? "parameter" : "part", i);
        parts.emplace_back(prose(isFunction && i == arguments.size() ? "result" : label),
                           arguments[i - 1]);
      }
    }
    return parts;
  }

  /// The term with the names of classes for its parts.
  Text structureOf(TypeId term) {
    Type type = subject_.list().written(term);
    const auto parts = partsOf(term);
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const auto field = std::ranges::find_if(type.parts, [&](const Type& part) {
        return part.form == Type::Form::Field && plain(code(part.name)) == plain(parts[i].first);
      });
      (field == type.parts.end() ? type.parts[i] : field->parts.front()) =
          Type{.name = className(include(parts[i].second))};
    }
    return subject_.print(type);
  }

  /// Edges of one relation between two classes share an arrow.
  void addEdge(Diagram::Edge edge) {
    if (!drawn_.emplace(edge.from, edge.to, plain(edge.label)).second) {
      return;
    }
    const auto [arrow, isNew] =
        arrows_.try_emplace({edge.from, edge.to, edge.relation}, edges_.size());
    if (isNew) {
      edges_.push_back(std::move(edge));
    } else {
      edges_[arrow->second].label += prose(", ") + edge.label;
    }
  }

  /// Empty for a class that is no longer a variable.
  Text kindOf(const Class& one) {
    const Type type = answers_.typeOf(one.term);
    if (type.form != Type::Form::Variable) {
      return prose(type.form == Type::Form::Rigid ? "rigid" : "");
    }
    if (type.kind == Kind::Any) {
      return prose("any type");
    }
    const Spelling& spelling = subject_.outline().language().spelling();
    const std::string noun = spelling.noun(type);
    return noun.empty() ? prose("as ") + subject_.solved(one.term) : sentence(noun);
  }

  Subject& subject_;
  Answers& answers_;
  std::vector<Class> classes_;
  std::map<TypeId, std::size_t> indexOf_;
  std::set<TypeId> seen_;
  std::vector<Diagram::Edge> edges_;
  std::set<std::tuple<std::size_t, std::size_t, std::string>> drawn_;
  std::map<std::tuple<std::size_t, std::size_t, Diagram::Relation>, std::size_t> arrows_;
};

/// Links of one constraint that follow each other, and the classes that they touch.
struct Stretch {
  ConstraintId constraint;
  std::set<std::size_t> classes = {};
  Mark mark = Mark::None;
};

std::vector<Stretch> markChain(const Subject& subject, Classes& classes) {
  constexpr std::size_t longestChain = 1'000;
  std::vector<Stretch> chain;
  const Failure* const failure = subject.answers()->failure();
  if (failure == nullptr || subject.part().numberOf(failure->constraint) == 0) {
    return chain;
  }
  for (const Link& link : failure->chain) {
    if (chain.empty() || chain.back().constraint != link.constraint) {
      chain.push_back({link.constraint});
    }
    if (&link == &failure->chain.at(failure->failing)) {
      chain.back().mark = Mark::Failing;
    }
    const std::vector<std::size_t> touched = classes.mark(link);
    chain.back().classes.insert(touched.begin(), touched.end());
  }
  checkSize(chain.size(), longestChain, "constraints behind the error");
  return chain;
}

/// Each of the table's rows is a stretch of the chain.
void drawChain(const std::vector<Stretch>& chain, const Table& table, Diagram& diagram) {
  for (std::size_t i = 0; i < chain.size(); ++i) {
    const Table::Row& row = table.rows[i];
    const std::size_t vertex = diagram.vertices.size();
    const bool fails = row.mark == Mark::Failing;
    diagram.vertices.push_back(
        {prose("(") + row.cells[0] + prose(") ") + row.cells[1] + prose(fails ? " fails" : ""),
         {row.cells.back()},
         fails ? Mark::Failing : Mark::OnChain,
         true});
    if (i > 0) {
      diagram.edges.push_back({vertex - 1, vertex, Diagram::Relation::NextLink});
    }
    for (const std::size_t touched : chain[i].classes) {
      diagram.edges.push_back({vertex, touched, Diagram::Relation::Concerns});
    }
  }
}

/// The variables alone, for the reader to group.
Section blankGraph(Subject& subject) {
  constexpr std::size_t variablesToAClass = 3;
  Table table{{"Class", "Variables", "Type", "Kind"}};
  Diagram diagram;
  for (const TypeId variable : subject.variables()) {
    if (diagram.vertices.size() % variablesToAClass == 0) {
      table.rows.push_back({{formula(className(table.rows.size())), blank(), blank(), blank()}});
    }
    diagram.vertices.push_back({subject.written(variable), {}});
  }
  return {"Classes", {table, diagram}};
}

} // namespace

Section graphView(Subject& subject) {
  if (subject.isBlank()) {
    return blankGraph(subject);
  }
  Classes classes(subject);
  const std::vector<Stretch> chain = markChain(subject, classes);
  std::string lead =
      subject.hasBounds()
          ? "Containment merges nothing: each class is one type, as far as solving has bounded it"
          : "A class holds the variables that solving has made equal";
  lead += subject.answers()->isCutShort() ? " before the error." : ".";
  lead += chain.empty() ? "" : " The error's chain runs through the marked ones.";
  Section section{"Classes", {Paragraph{prose(lead)}, classes.table()}};
  Diagram diagram = classes.diagram();
  if (!chain.empty()) {
    std::vector<ConstraintId> constraints;
    std::ranges::transform(chain, std::back_inserter(constraints), &Stretch::constraint);
    Table table = constraintTable(subject, constraints);
    // The chain may pass through the failing constraint more than once.
    for (std::size_t i = 0; i < chain.size(); ++i) {
      table.rows[i].mark = chain[i].mark;
    }
    drawChain(chain, table, diagram);
    section.blocks.emplace_back(
        Paragraph{prose("The chain, from one of the clashing types to the other:")});
    section.blocks.emplace_back(std::move(table));
  }
  section.blocks.emplace_back(std::move(diagram));
  return section;
}

} // namespace infer::explain
