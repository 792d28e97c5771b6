#pragma once

#include "frontend/common/language.hpp"
#include "frontend/common/ml/typer.hpp"
#include "frontend/elm/dependencies.hpp"
#include "frontend/elm/imports.hpp"

namespace infer::elm {

using ml::TypeDefinition;
using ml::Value;
using ml::ValueId;

/// The typing rules of both dialects.
class Typer final : public ml::Typer {
public:
  Typer(Ast& ast, Emitter& out, const Settings& settings);

  void file(AstId root);

private:
  enum class Place : std::uint8_t { Top, Let };

  // The file and its environment (typer.cpp).
  void program(AstId root);
  void module(AstId root);
  void checkExports(AstId exposing);
  std::optional<Value> predeclaredValue(std::string_view name) override;
  const TypeDefinition* predeclaredType(std::string_view name) override;
  void explainUnbound(std::string_view name, Namespace space, Suggestion& suggestion,
                      Diagnostic& error) override;
  /// Whether a definition of the name ends after `use`.
  bool isDefinedLater(std::string_view name, Span use);
  Kind kindOf(std::string_view typeVariable) const override;
  Shadowing shadowing() const override {
    return isFormal() ? Shadowing::Never : Shadowing::OfPredeclared;
  }
  bool isFormal() const { return !imports_; }

  // Expressions and patterns (expressions.cpp).
  TypeId expression(AstId node) override;
  TypeId typeOfLiteral(AstId node, bool inPattern) override;
  TypeId tupleType(std::span<const TypeId> parts) override;
  TypeId operatorType(TypeId left, TypeId right, TypeId result) override;
  bool checkArguments(AstId pattern, AstId name, const Value& constructor,
                      std::size_t count) override;
  TypeId namePattern(AstId node, Syntax role) override;
  TypeId integerLiteralType();
  TypeId pipe(AstId node);
  TypeId composition(AstId node);
  TypeId let(AstId node);

  // Definitions of values (definitions.cpp).
  /// The definitions among the children of a `Module` or a `Let`.
  void definitions(AstId block, Place place);
  void group(std::span<const AstId> members, Place place);
  void infer(std::span<const AstId> members, Place place);
  void check(AstId definition, Place place);
  void assume(AstId definition);
  /// Gives the names in `bound_`, from `first` on, their one type inside their own definitions.
  void assumeMonomorphic(std::size_t first);
  /// Generalises those names, and takes them from `bound_`.
  void generalise(std::size_t first, Place place);
  Value& declared(AstId binder) { return values_[find(ast_[binder].symbol)]; }
  /// The written type, or none.
  AstId signatureOf(AstId definition) const;

  // Declarations of types (declared_types.cpp).
  void moduleTypes(AstId module);
  void formalType(AstId declaration);
  TypeDefinition declareCustomType(AstId declaration);
  void constructors(AstId declaration, const TypeDefinition& definition);
  void recordConstructor(AstId declaration, const TypeDefinition& definition);
  void bindConstructor(AstId binder, std::size_t firstPart, TypeId result, Value::Status status);
  void requireUsedParameters(AstId declaration);

  const Prelude* prelude_;
  const TypeId integer_;
  /// Only a module has these two.
  std::optional<Imports> imports_;
  std::optional<Dependencies> dependencies_;
  std::unordered_set<Symbol> aliases_;
  /// Where each name is last defined. Filled for the first name that the formal language misses.
  std::optional<std::unordered_map<std::string_view, Span>> definitions_;
};

} // namespace infer::elm
