#pragma once

#include "frontend/common/ml/operators.hpp"
#include "frontend/common/scopes.hpp"
#include "frontend/sml/syntax.hpp"

#include <optional>
#include <vector>

namespace infer::sml {

/// Builds what a grammar cannot: the constructs whose shape depends on the fixity of names.
///
/// The parser hands over runs of atoms. In a run, a name that may be infix is an `Operator`.
/// Every function throws `Rejection` where the program is malformed.
class Builder {
public:
  Builder(Ast& ast, std::string_view text, std::vector<Diagnostic>& warnings);

  void openScope() { marks_.push_back(fixities_.mark()); }
  void closeScope();
  /// Closes the scopes of both parts of a `local`, and keeps what the second declares.
  void closeLocal();
  void declare(Siblings names, std::optional<ml::Fixity> fixity);
  /// `digit` is empty where the precedence is left out.
  ml::Fixity fixity(Span digit, ml::Fixity::Side side) const;

  Siblings expression(Siblings atoms) { return resolve(atoms, Syntax::Infix); }
  Siblings pattern(Siblings atoms) { return resolve(atoms, Syntax::InfixPattern); }
  Siblings layered(Span span, Siblings name, Siblings pattern);
  /// A `Clause` that has the function's name after its body. `result` may be empty.
  Siblings clause(Span span, Siblings atoms, Siblings result, Siblings body);
  Siblings function(Span span, Siblings clauses);
  /// The bindings of a `val`: those after a `rec` are all recursive.
  Siblings values(Siblings bindings);

private:
  std::optional<ml::Fixity> infixStatus(AstId atom) const;
  Siblings resolve(Siblings atoms, Syntax infix);
  /// An atom in a place where no operator can stand.
  Siblings operand(AstId atom);
  Siblings applied(Siblings function, Siblings argument, Syntax infix);
  Siblings pair(Siblings left, Siblings right);

  Ast& ast_;
  std::string_view text_;
  std::vector<Diagnostic>& warnings_;
  Scopes<std::optional<ml::Fixity>> fixities_;
  std::vector<decltype(fixities_)::Mark> marks_;
  ml::OperatorChain chain_;
};

} // namespace infer::sml
