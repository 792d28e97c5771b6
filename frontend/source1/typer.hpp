#pragma once

#include "frontend/common/emitter.hpp"
#include "frontend/source1/resolve.hpp"
#include "frontend/source1/rules.hpp"

namespace infer::source1 {

/// The rules for expressions (§2.1), and what both sets of rules for statements share.
///
/// Each rule is given the construct's type variable `t`. Its parent has made that already, since
/// most rules add their own equations before those of their parts.
class Typer {
public:
  Typer(const Ast& ast, const Settings& settings, Emitter& out);
  Typer(const Typer&) = delete;
  Typer& operator=(const Typer&) = delete;
  virtual ~Typer() = default;

  void program();

protected:
  /// Whether the toplevel transformation puts a `return` before an expression statement here.
  enum class Place : std::uint8_t { Inner, ProgramEnd };

  /// Types the body of a function or the program, whose result has type `t`.
  virtual void body(AstId block, TypeId t, Place place) = 0;

  void expression(AstId node, TypeId t);
  /// Adds what both conditional rules start with, and gives t₀, t₁ and t₂.
  std::array<TypeId, 3> conditionalEquations(TypeId t);
  /// A block's statements, without the program's imports.
  AstId firstStatement(AstId block) const;
  /// Of `first` and the statements after it; none if there is no declaration among them.
  AstId lastDeclaration(AstId first) const;
  Emitter::Within enterBlock(AstId block, TypeId t);
  /// The rule of a statement that gives the result, or nothing.
  std::optional<SourceRule> returnRule(AstId statement, Place place) const;

  /// Γ[x ← t], where t is the variable of the declaration's value. Gives the declaration's node.
  NodeId bindDeclaration(AstId declaration, TypeId statementType);
  /// Types the value of a declaration that has been bound.
  void declaredValue(AstId declaration);
  /// Γ[x ← ∀t], once the declaration's scope has closed.
  void generalise(AstId declaration);

  const Ast& ast_;
  Emitter& out_;
  const InitialEnvironment environment_;
  const Resolution names_;
  const Types types_;

private:
  /// What Γ says of a name: a scheme if it has one, else a type.
  struct Assumption {
    TypeId type = none<TypeId>;
    SchemeId scheme = none<SchemeId>;
    NodeId declaration = none<NodeId>;
    /// The rule that types a use of the name.
    SourceRule rule = SourceRule::MonomorphicName;
  };

  void name(AstId node, TypeId t);
  void constant(SourceRule rule, AstId node, TypeId t, TypeId base);
  void conditionalExpression(AstId node, TypeId t);
  void application(AstId node, TypeId t);
  void functionDefinition(AstId node, TypeId t);
  void import(AstId node);

  /// Types a callee that `--sound` gives another type when it is called directly.
  bool directlyCalled(AstId application, TypeId t);
  Assumption& assumption(AstId name) { return assumptions_[names_.bindingOf[name]]; }
  Assumption predeclared(const Type& type) const;
  void useAssumption(AstId node, TypeId t, const Assumption& assumed);
  /// Makes the function type of the parts from `first` on, and drops them.
  TypeId functionOfParts(std::size_t first);

  bool sound_;
  Store<BindingId, Assumption> assumptions_;
  /// The parts of the function types under construction, innermost last.
  std::vector<TypeId> parts_;
  unsigned functionDepth_ = 0;
};

/// Each applies its rules to a whole program.
void typeBySpecification(const Ast& ast, const Settings& settings, Emitter& out);
void typeSoundly(const Ast& ast, const Settings& settings, Emitter& out);

} // namespace infer::source1
