#pragma once

#include "frontend/common/emitter.hpp"
#include "frontend/common/ml/syntax.hpp"
#include "frontend/common/ml/types.hpp"
#include "frontend/common/scopes.hpp"
#include "frontend/common/suggest.hpp"

#include <deque>

namespace infer::ml {

enum class ValueId : std::uint32_t {};

/// What Γ says of a name: a scheme if it has one, else a type.
struct Value {
  enum class Status : std::uint8_t { Variable, Constructor, Exception };

  TypeId type = none<TypeId>;
  SchemeId scheme = none<SchemeId>;
  /// None for a predeclared name.
  AstId binder = none<AstId>;
  /// How many arguments a constructor has in a pattern.
  std::uint32_t arity = 0;
  Status status = Status::Variable;
  bool isUsed = false;
  /// As `Language::predeclared` spells it.
  std::string_view predeclaredAs = {};
};

/// The typing rules that the ML family shares: most expressions, patterns and written types.
///
/// A rule types a construct's parts, adds its own equations, and gives the construct's variable.
/// A fault is reported and typing goes on, with a variable that nothing constrains.
class Typer {
public:
  Typer(const Typer&) = delete;
  Typer& operator=(const Typer&) = delete;
  virtual ~Typer() = default;

protected:
  enum class Namespace : std::uint8_t { Values, Types };
  /// Which names a declaration may hide.
  enum class Shadowing : std::uint8_t { OfAny, OfPredeclared, Never };
  /// The names of the predeclared types that the shared rules need.
  struct BasicNames {
    std::string_view boolean;
    std::string_view list;
  };
  /// A name that a pattern binds, before it is added to Γ.
  struct Bound {
    AstId binder;
    TypeId type;
    NodeId node;
  };
  struct DeclaredType {
    TypeDefinition definition;
    AstId binder;
  };
  using Block = Scopes<ValueId>::Block;

  Typer(Ast& ast, Emitter& out, Types types, BasicNames names);

  // What each language has its own way.

  /// Types the expressions that only this language has, and hands the others to this class.
  virtual TypeId expression(AstId node);
  virtual TypeId typeOfLiteral(AstId node, bool inPattern) = 0;
  virtual TypeId tupleType(std::span<const TypeId> parts) = 0;
  /// The type of an operator with these operands and this result.
  virtual TypeId operatorType(TypeId left, TypeId right, TypeId result) = 0;
  /// Whether a pattern may give a constructor `count` arguments. If not, it reports that.
  virtual bool checkArguments(AstId pattern, AstId name, const Value& constructor,
                              std::size_t count) = 0;
  /// Types a pattern that is only a name.
  virtual TypeId namePattern(AstId node, Syntax role) = 0;
  /// The type of a record that may have more fields than these.
  virtual TypeId openRecord(std::span<const Field> fields) {
    return out_.list().record(fields, out_.fresh());
  }
  virtual Kind kindOf(std::string_view typeVariable) const = 0;
  virtual Shadowing shadowing() const = 0;
  virtual std::optional<Value> predeclaredValue(std::string_view name) = 0;
  virtual const TypeDefinition* predeclaredType(std::string_view name) = 0;
  /// Completes the error for a name that nothing declares. Throws `NoVerdict` if the name belongs
  /// to a library that is not supported.
  virtual void explainUnbound(std::string_view name, Namespace space, Suggestion& suggestion,
                              Diagnostic& error) = 0;

  // Γ (typer.cpp).

  /// None if the name is not declared.
  ValueId find(Symbol name);
  /// The same, but reports it.
  ValueId require(AstId name);
  void reportUnbound(AstId name, Namespace space);
  /// Reports a name that is bound since `since` already, or anywhere if there is no shadowing.
  ValueId bind(AstId binder, Value value, Scopes<ValueId>::Mark since);
  /// Adds what patterns have bound, from `first` on, to Γ as it is.
  void bindMonomorphic(std::size_t first);
  /// t = Γ(x), or an instance of it, for the current node.
  void use(ValueId id, TypeId t);
  void noteUse(Value& value);
  /// For `predeclaredValue`.
  Value valueOf(const Prelude& prelude, std::string_view name, Value::Status status);

  // Expressions (expressions.cpp).

  TypeId name(AstId node, Syntax rule);
  TypeId literal(AstId node, Syntax rule);
  TypeId application(AstId node, Syntax rule);
  TypeId infix(AstId node, Syntax rule);
  /// An operator that has a rule of its own, which gives the types that it needs and makes.
  TypeId operation(AstId node, Syntax rule, std::initializer_list<TypeId> operands, TypeId result);
  /// With `t` made beforehand, so that the function's own name can have that type.
  void function(AstId node, TypeId t);
  /// `type` = that of a value that may use the name being defined.
  void define(TypeId type, AstId value);
  /// The clauses from `first` on, for a value of type `subject`. `result` is none, or the type that
  /// an earlier branch has. Gives the type of the first branch.
  TypeId match(AstId first, TypeId subject, TypeId result);
  /// Demands `type` of the expression.
  void expect(AstId node, Reason reason, TypeId type);

  // Patterns (patterns.cpp).

  /// Adds the names to `bound_`. `role` is `Binder` in a declaration, and else `Parameter`.
  TypeId pattern(AstId node, Syntax role);
  TypeId variablePattern(AstId node, Syntax role);
  /// `name` is the pattern itself if the constructor stands alone.
  TypeId constructorPattern(AstId node, AstId name, Syntax role);

  // Written types and their declarations (written_types.cpp).

  /// The parts of an annotation are nodes with variables, so that an error can point at one.
  enum class Parts : std::uint8_t { AsTerms, AsNodes };
  /// Makes `type` equal to a written type.
  void annotate(TypeId type, AstId written);
  TypeId writtenType(AstId node, Parts parts = Parts::AsTerms);
  std::optional<TypeDefinition> requireType(AstId name);
  /// Makes it stand for a new rigid variable.
  void bindTypeVariable(AstId node);
  /// Gives a rigid variable to each type variable under `node` that is not in scope. It does not
  /// look into declarations of values or types.
  void scopeTypeVariables(AstId node);
  /// Makes the parameters of an alias or a datatype.
  TypeDefinition parametersOf(AstId declaration);
  /// Reads a type in which only the declaration's parameters are in scope, while it lives.
  class [[nodiscard]] WithParameters {
  public:
    WithParameters(Typer& typer, AstId declaration, const TypeDefinition& definition);
    WithParameters(const WithParameters&) = delete;
    WithParameters& operator=(const WithParameters&) = delete;
    ~WithParameters();

  private:
    Typer& typer_;
  };
  TypeDefinition alias(AstId declaration);
  /// Reports a type that is declared since `since` already.
  void bindType(AstId binder, const TypeDefinition& definition, Scopes<DeclaredType>::Mark since);
  /// Reports each of `first` and its siblings whose symbol an earlier one has.
  void requireDistinct(AstId first);

  /// The record of `first` and the fields after it, each typed by `typeOf`. Without a `rest`, it
  /// is an `openRecord`.
  template <class TypeOf>
  TypeId recordOf(AstId first, TypeId rest, TypeOf typeOf) {
    const std::size_t begin = fields_.size();
    for (const AstId field : ast_.from(first)) {
      const TypeId type = typeOf(ast_[field].firstChild);
      fields_.push_back({labelOf(field), type});
    }
    return takeRecord(first, begin, rest);
  }
  /// The tuple of the node's children, each typed by `typeOf`.
  template <class TypeOf>
  TypeId tupleOf(AstId node, TypeOf typeOf) {
    const std::size_t begin = parts_.size();
    for (const AstId part : ast_.children(node)) {
      const TypeId type = typeOf(part);
      parts_.push_back(type);
    }
    const TypeId tuple = tupleType(std::span(parts_).subspan(begin));
    parts_.resize(begin);
    return tuple;
  }
  /// The list of the node's children, each typed by `typeOf`.
  template <class TypeOf>
  TypeId listOf(AstId node, TypeOf typeOf) {
    const AstId first = ast_[node].firstChild;
    const TypeId element = first == none<AstId> ? out_.fresh() : typeOf(first);
    for (const AstId later : ast_.children(node, first == none<AstId> ? 0 : 1)) {
      out_.equal(Reason::Elements, element, typeOf(later));
    }
    return out_.list().apply(list_, {element});
  }
  Emitter::Entered enter(Syntax rule, AstId node) { return out_.enterTyped(rule, ast_[node].span); }
  Syntax syntaxOf(AstId node) const { return ast_[node].syntax; }

  Ast& ast_;
  Emitter& out_;
  Types types_;
  const TypeId boolean_;
  Store<ValueId, Value> values_;
  Scopes<ValueId> names_;
  Scopes<DeclaredType> typeNames_;
  Scopes<TypeId> typeVariables_;
  std::vector<Bound> bound_;
  /// The parts of the types under construction, innermost last.
  std::vector<TypeId> parts_;
  Suggestion::Effort effort_;

private:
  TypeId conditional(AstId node);
  TypeId caseOf(AstId node);
  TypeId tuple(AstId node);
  TypeId list(AstId node);
  TypeId record(AstId node);
  TypeId selector(AstId node);
  TypeId access(AstId node);
  TypeId update(AstId node);
  TypeId annotated(AstId node);
  /// Types the patterns of a clause, leaves their types in `parts_` and binds their names.
  void parameters(AstId clause);
  void result(AstId clause, TypeId type);
  TypeId compoundPattern(AstId node, Syntax role);
  TypeId typeVariable(AstId node);
  TypeId namedType(AstId node, Parts parts);
  TypeId partOfType(AstId node, Parts parts);

  LabelId labelOf(AstId node);
  TypeId takeRecord(AstId first, std::size_t begin, TypeId rest);
  /// `{ρ | label : type}` for the node's label.
  TypeId recordWith(AstId node, TypeId type) {
    return openRecord(std::array{Field{labelOf(node), type}});
  }

  ConstructorId list_;
  /// What `Value::predeclaredAs` refers to.
  std::deque<std::string> predeclaredNames_;
  std::vector<Field> fields_;
  Store<Symbol, LabelId> labels_;
  /// Without a value for a name that has not been looked up yet.
  Store<Symbol, std::optional<ValueId>> predeclared_;
  /// For `requireDistinct`: the node that had each symbol last, and the first of its siblings.
  Store<Symbol, std::pair<AstId, AstId>> seen_;
  /// Inside the declaration of a type, where its parameters start.
  std::optional<Scopes<TypeId>::Mark> parameters_;
};

} // namespace infer::ml
