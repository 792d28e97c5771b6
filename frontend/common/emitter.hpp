#pragma once

#include "frontend/common/program.hpp"

#include <utility>

namespace infer {

/// What typing rules write with. Each constraint belongs to the node that is being typed.
class Emitter {
public:
  /// Makes a node the current one while it lives.
  class [[nodiscard]] Within {
  public:
    Within(Emitter& emitter, NodeId node)
        : emitter_(emitter), outer_(std::exchange(emitter.current_, node)) {}
    Within(const Within&) = delete;
    Within& operator=(const Within&) = delete;
    ~Within() { emitter_.current_ = outer_; }

  private:
    Emitter& emitter_;
    NodeId outer_;
  };

  Emitter(Program& program, bool keepNodes) : program_(program), keepNodes_(keepNodes) {}

  Program& program() { return program_; }
  ConstraintList& list() { return program_.constraints; }

  /// Adds a child of the current node. `rule` is of the language's enum of rules.
  template <class RuleEnum>
  NodeId add(RuleEnum rule, Span span, TypeId type = none<TypeId>) {
    return keepNodes_ ? program_.nodes.add({span, type, current_, static_cast<RuleId>(rule)})
                      : none<NodeId>;
  }
  template <class RuleEnum>
  Within enter(RuleEnum rule, Span span, TypeId type = none<TypeId>) {
    return {*this, add(rule, span, type)};
  }
  /// A node with a variable of its own, which its rule finds in `t`.
  struct Entered {
    TypeId t;
    Within within;
  };
  template <class RuleEnum>
  Entered enterTyped(RuleEnum rule, Span span) {
    const TypeId t = fresh();
    return {t, enter(rule, span, t)};
  }
  Within resume(NodeId node) { return {*this, node}; }
  /// Makes `node` current until the innermost `Within` ends: nesting without recursion.
  void descend(NodeId node) { current_ = node; }
  NodeId current() const { return current_; }
  Origin origin(Reason reason = Reason::Plumbing) const {
    return {current_, static_cast<std::uint8_t>(reason)};
  }

  TypeId fresh(Kind kind = Kind::Any) { return list().variable(kind); }
  void equal(Reason reason, TypeId left, TypeId right) {
    list().equal(left, right, origin(reason));
  }
  void contain(Reason reason, TypeId lower, TypeId upper) {
    list().contain(lower, upper, origin(reason));
  }
  void instantiate(TypeId type, SchemeId scheme) {
    list().instantiate(type, scheme, origin(Reason::Use));
  }

  /// Reports a fault at this point of the rules' order, and typing goes on.
  void report(Diagnostic diagnostic) {
    diagnostic.order = list().constraints().next();
    program_.diagnostics.push_back(std::move(diagnostic));
  }
  void report(Category category, Span span, std::string message, std::string help = {}) {
    Diagnostic error{category, span, std::move(message)};
    if (!help.empty()) {
      error.help.push_back(std::move(help));
    }
    report(std::move(error));
  }

private:
  Program& program_;
  bool keepNodes_;
  NodeId current_ = none<NodeId>;
};

} // namespace infer
