#include "tools/explain/views/views.hpp"

#include <algorithm>
#include <deque>
#include <map>

namespace infer::explain {

namespace {

constexpr std::uint32_t widestSource = 28;
constexpr std::size_t widestType = 44;
constexpr std::size_t tallestProof = 9;
/// Room for the name of any subtree.
constexpr std::size_t nameWidth = 5;

/// An inference before the tree is split. Its measures count a premise that is set apart as a name.
struct Branch {
  Inference inference;
  std::vector<Branch> premises = {};
  std::size_t width = 0;
  std::size_t height = 1;
  bool isApart = false;

  std::size_t shownWidth() const { return isApart ? nameWidth : width; }
  std::size_t premisesWidth() const {
    std::size_t sum = 0;
    for (const Branch& premise : premises) {
      sum += (sum == 0 ? 0 : Inference::premiseGap) + premise.shownWidth();
    }
    return sum;
  }
};

/// Sets premises apart, the widest first, until the rest fits the page.
void fit(Branch& branch) {
  for (Branch& premise : branch.premises) {
    premise.isApart = premise.height >= tallestProof;
  }
  while (branch.premisesWidth() > pageWidth) {
    Branch& widest = *std::ranges::max_element(
        branch.premises, {}, [](const Branch& one) { return one.isApart ? 0 : one.width; });
    if (std::exchange(widest.isApart, true)) {
      break;
    }
  }
  const Inference& own = branch.inference;
  branch.width = std::max({widthOf(own.conclusion), std::min(branch.premisesWidth(), pageWidth),
                           own.rule ? widthOf(*own.rule) + Inference::barStub : 0});
  for (const Branch& premise : branch.premises) {
    branch.height = std::max(branch.height, premise.isApart ? 2 : premise.height + 1);
  }
}

class Deriver {
public:
  explicit Deriver(Subject& subject) : subject_(subject), outline_(subject.outline()) {
    for (const ConstraintId id : subject.part().constraints()) {
      NodeId node = subject[id].node;
      own_[node].push_back(id);
      while (node != none<NodeId> && first_.try_emplace(node, id).second) {
        node = outline_[node].parent;
      }
    }
  }

  Branch derive(NodeId node) {
    Branch branch{{judgementOf(node)}};
    const bool isAssumption = outline_.ruleOf(node).name.empty() && outline_.children(node).empty();
    if (!isAssumption && !isReached(node)) {
      branch.inference.rule = prose("not reached");
    } else if (!isAssumption || isFault(node)) {
      branch.inference.rule = labelOf(node);
      branch.inference.mark = isFault(node) ? Mark::Failing : Mark::None;
      for (const NodeId child : premisesOf(node)) {
        branch.premises.push_back(derive(child));
      }
    }
    fit(branch);
    return branch;
  }

  /// The types that are too long to stand in a judgement.
  Table abbreviations{{"Name", "Type"}};

private:
  /// A declared name comes before its value, even where the value's text encloses it.
  std::vector<NodeId> premisesOf(NodeId node) const {
    std::vector<NodeId> premises;
    std::ranges::copy_if(outline_.children(node), std::back_inserter(premises), [&](NodeId child) {
      return outline_[child].type != none<TypeId> || !outline_.ruleOf(child).name.empty() ||
             !outline_.children(child).empty();
    });
    std::ranges::stable_sort(premises, {}, [&](NodeId child) { return outline_[child].span.end; });
    return premises;
  }

  bool isReached(NodeId node) const {
    const auto first = first_.find(node);
    if (subject_.isBlank() || first == first_.end() || subject_.answers()->reaches(first->second)) {
      return true;
    }
    const Span fault = subject_.answers()->error()->span;
    return subject_.answers()->failure() == nullptr && outline_[node].span.begin <= fault.begin &&
           fault.end <= outline_[node].span.end;
  }

  bool isFault(NodeId node) const {
    if (subject_.isBlank() || subject_.answers()->error() == nullptr) {
      return false;
    }
    const Failure* const failure = subject_.answers()->failure();
    if (failure != nullptr) {
      return subject_[failure->constraint].node == node;
    }
    const auto isAtFault = [&](NodeId one) {
      return outline_[one].span == subject_.answers()->error()->span;
    };
    return isAtFault(node) && std::ranges::none_of(outline_.children(node), isAtFault);
  }

  Text judgementOf(NodeId node) {
    Text judgement = formula(outline_.ruleOf(node).name.empty() ? "" : "Γ ⊢ ") +
                     subject_.part().excerpt(node, widestSource);
    if (outline_[node].type != none<TypeId>) {
      judgement += formula(" : ") + abbreviated(subject_.solved(outline_[node].type));
    }
    return judgement;
  }

  Text abbreviated(const Text& type) {
    if (subject_.isBlank()) {
      return wrapped(type, widestSource / 2).front();
    }
    if (widthOf(type) <= widestType) {
      return type;
    }
    const auto [entry, isNew] = names_.try_emplace(plain(type), indexed("τ", names_.size() + 1));
    if (isNew) {
      abbreviations.rows.push_back({{entry->second, type}});
    }
    return entry->second;
  }

  /// The rule, and the numbers of the constraints that it adds here.
  Text labelOf(NodeId node) {
    constexpr std::size_t mostNumbers = 4;
    std::vector<Text> numbers;
    for (const ConstraintId id : own_[node]) {
      if (subject_.isBlank() || subject_.answers()->reaches(id)) {
        numbers.push_back(numeral(subject_.part().numberOf(id)));
      }
    }
    if (numbers.size() > mostNumbers) {
      numbers = {numbers.front(), prose("…"), numbers.back()};
    }
    std::vector<Text> words{
        prose(outline_.ruleOf(node).name),
        numbers.empty() ? Text{} : prose("(") + joined(numbers, prose(", ")) + prose(")"),
        prose(isFault(node) ? "fails" : "")};
    std::erase_if(words, [](const Text& word) { return word.empty(); });
    return joined(words, prose(" "));
  }

  Subject& subject_;
  const Outline& outline_;
  std::map<NodeId, std::vector<ConstraintId>> own_;
  /// The first constraint of a node or of any node inside it.
  std::map<NodeId, ConstraintId> first_;
  std::map<std::string, Text> names_;
};

/// Names the subtrees that are set apart, by adding them to `named`.
Inference assemble(const Branch& branch, std::deque<const Branch*>& named) {
  Inference inference = branch.inference;
  for (const Branch& premise : branch.premises) {
    if (premise.isApart) {
      named.push_back(&premise);
    }
    inference.premises.push_back(premise.isApart ? Inference{indexed("D", named.size())}
                                                 : assemble(premise, named));
  }
  // Even the names are too many. They are consecutive, since no premise is left in place.
  if (branch.premisesWidth() > pageWidth) {
    inference.premises = {inference.premises.front(), {formula("…")}, inference.premises.back()};
  }
  return inference;
}

} // namespace

Section derivationView(Subject& subject) {
  Deriver deriver(subject);
  std::deque<Branch> trees;
  std::deque<const Branch*> named;
  Section section{
      "Derivation",
      {Paragraph{formula("Γ") + prose(" is the type environment at each place. Beside each rule "
                                      "stand the numbers of the constraints that it adds.")}}};
  std::size_t next = 0;
  for (const NodeId root : subject.part().roots()) {
    named.push_back(&trees.emplace_back(deriver.derive(root)));
    for (; next < named.size(); ++next) {
      section.blocks.emplace_back(Proof{indexed("D", next + 1), assemble(*named[next], named)});
    }
  }
  if (!deriver.abbreviations.rows.empty()) {
    section.blocks.emplace_back(std::move(deriver.abbreviations));
  }
  return section;
}

} // namespace infer::explain
