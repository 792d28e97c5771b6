#include "tools/explain/views/views.hpp"

namespace infer::explain {

Table constraintTable(Subject& subject, const std::vector<ConstraintId>& constraints) {
  const Part& part = subject.part();
  Table table{{"No.", "Constraint", "Rule", "At", "Source"}};
  for (const ConstraintId id : constraints) {
    const std::size_t number = part.numberOf(id);
    const NodeId node = subject[id].node;
    table.rows.push_back({{number == 0 ? prose("–") : numeral(number), subject.statement(id),
                           subject.ruleOf(id), part.position(node), part.excerpt(node, 26)},
                          subject.markOf(id),
                          number});
  }
  return table;
}

Section constraintsView(Subject& subject) {
  if (subject.constraints().empty()) {
    return {"Constraints", {Paragraph{prose("There are none to show.")}}};
  }
  return {"Constraints", {constraintTable(subject, subject.constraints())}};
}

} // namespace infer::explain
