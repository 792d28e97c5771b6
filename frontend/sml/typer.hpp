#pragma once

#include "frontend/common/language.hpp"
#include "frontend/common/ml/typer.hpp"
#include "frontend/sml/basis.hpp"
#include "frontend/sml/syntax.hpp"

#include <unordered_map>
#include <unordered_set>

namespace infer::sml {

using ml::TypeDefinition;
using ml::Value;
using ml::ValueId;

/// The static semantics of the core of Standard ML.
class Typer final : public ml::Typer {
public:
  Typer(Ast& ast, Emitter& out, const Settings& settings);

  void program(AstId root);

private:
  /// Where a declaration stands.
  enum class Place : std::uint8_t {
    Top,    ///< Its names are printed.
    Hidden, ///< At the top level, in the first part of a `local`.
    Let,
  };
  /// What waits for the next top-level `;`.
  struct Pending {
    TypeId type;
    Origin origin;
  };

  // The initial environment (typer.cpp).
  std::optional<Value> predeclaredValue(std::string_view name) override;
  const TypeDefinition* predeclaredType(std::string_view name) override;
  void explainUnbound(std::string_view name, Namespace space, Suggestion& suggestion,
                      Diagnostic& error) override;
  Kind kindOf(std::string_view typeVariable) const override;
  Shadowing shadowing() const override { return Shadowing::OfAny; }
  bool mayUseLargeIntegers() const;
  void open(AstId structure);

  // Expressions and patterns (expressions.cpp).
  TypeId expression(AstId node) override;
  TypeId typeOfLiteral(AstId node, bool inPattern) override;
  TypeId tupleType(std::span<const TypeId> parts) override;
  TypeId operatorType(TypeId left, TypeId right, TypeId result) override;
  TypeId openRecord(std::span<const Field> fields) override;
  bool checkArguments(AstId pattern, AstId name, const Value& constructor,
                      std::size_t count) override;
  TypeId namePattern(AstId node, Syntax role) override;
  /// Null if the name does not stand for an overloaded operator here.
  const Overloaded* overloadedOperator(AstId name);
  /// A variable that becomes `int` if nothing else decides it.
  TypeId overloadedVariable(Kind kind);
  TypeId overloadedName(AstId node, const Overloaded& overloading);
  TypeId infixExpression(AstId node);
  TypeId applicationExpression(AstId node);
  TypeId let(AstId node);
  TypeId sequence(AstId node);
  TypeId loop(AstId node);
  TypeId raise(AstId node);
  TypeId handle(AstId node);

  // Declarations of values (declarations.cpp).
  void topLevel(AstId group);
  /// `first` and its later siblings.
  void declarations(AstId first, Place place);
  void declaration(AstId node, Place place);
  void local(AstId node, Place place);
  void statement(AstId node);
  void values(AstId node, Place place);
  void valueBinding(AstId node);
  void recursiveBindings(AstId first);
  bool isNonExpansive(AstId node);
  bool isConstructor(AstId node);
  SchemeId close(TypeId type, bool generalisable, Place place, NodeId node);
  /// Rejects a name that no declaration may bind.
  void checkBinder(AstId binder, Value::Status status);

  // Declarations of types and exceptions (datatypes.cpp).
  void types(AstId node, Place place);
  /// Makes a datatype's name, and gives what it stands for.
  TypeDefinition declareDatatype(AstId node, TypeId tag);
  void aliases(AstId first, Scopes<DeclaredType>::Mark since);
  /// Takes equality from the datatypes whose constructors hold something without it.
  void settleEquality(const std::vector<std::pair<ConstructorId, TypeId>>& held,
                      ConstructorId first);
  void replication(AstId node);
  void abstype(AstId node, Place place);
  void exceptions(AstId node);

  const Prelude* prelude_;
  const TypeId integer_;
  const TypeId exception_;
  const bool hasLargeIntegers_;
  const bool hasTypeVariables_;
  std::vector<LabelId> positions_;
  std::vector<Field> tupleFields_;
  std::vector<Pending> flexible_;
  std::vector<Pending> overloaded_;
  std::vector<Pending> ungeneralised_;
  /// The scopes that datatypes have opened in the innermost `let`.
  std::size_t datatypeScopes_ = 0;
  std::unordered_map<ConstructorId, std::vector<std::pair<Symbol, ValueId>>> constructors_;
  std::unordered_set<ConstructorId> abstract_;
};

} // namespace infer::sml
