#pragma once

#include "frontend/setl/syntax.hpp"

namespace infer::setl {

/// The parser's actions that do more than add a node. Each may throw `Rejection` or `NoVerdict`.
///
/// Targets and iterators are parsed as expressions, and checked here.
class Builder {
public:
  Builder(Ast& ast, std::string_view folded) : ast_(ast), folded_(folded) {}

  Symbol symbol(Span span) { return ast_.symbols().intern(slice(folded_, span)); }
  /// From the first of the nodes to the last. Without any, it is `otherwise`.
  Span extent(Siblings nodes, Span otherwise) const;
  /// The operator of `+:=` or `+/`.
  Siblings operatorIn(Span span);

  Siblings procedure(Span span, Siblings head, Siblings body, Siblings result);
  /// `var x, y: type := value`, where the value is that of the last.
  Siblings initialised(Span span, Siblings variables, Siblings type, Siblings value);
  Siblings target(Siblings node);
  Siblings call(Siblings node);
  /// `header`, which must follow its `loop` with no `statements` between.
  Siblings afterLoop(Siblings statements, Siblings header) const;
  Siblings loop(Span span, Siblings header, Siblings block);
  Siblings iteration(Span span, Siblings iterators, Siblings filter);
  Siblings arm(Span span, Siblings label, Siblings branch);
  Siblings caseOf(Span span, Siblings subject, Siblings arms, Siblings otherwise);
  Siblings suffixed(Span span, Siblings first, Siblings suffix);
  /// `display` is `Set` or `Tuple`.
  Siblings collection(Syntax display, Span span, Siblings contents);
  void requireRec(Span word) const;

private:
  Siblings childrenOf(AstId node) const;
  bool isPattern(AstId node) const;
  bool isMembership(AstId node) const;
  Siblings iterator(AstId node);

  Ast& ast_;
  std::string_view folded_;
};

} // namespace infer::setl
