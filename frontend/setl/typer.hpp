#pragma once

#include "frontend/common/emitter.hpp"
#include "frontend/common/language.hpp"
#include "frontend/common/scopes.hpp"
#include "frontend/common/suggest.hpp"
#include "frontend/setl/syntax.hpp"
#include "frontend/setl/terms.hpp"

#include <map>

namespace infer::setl {

const Prelude& infixOperators();
const Prelude& prefixOperators();
/// How `Language::predeclared` spells a name of either.
std::string predeclaredName(const Prelude& operators, std::string_view name);

/// A ⊢ e : τ. A rule types a construct's parts, adds its containments, and gives the construct's
/// variable, which only that rule bounds below. A fault is reported and typing goes on.
class Typer {
public:
  Typer(Ast& ast, std::string_view text, Emitter& out, const Settings& settings);

  void program(AstId root);

private:
  /// What A says of a name.
  struct Meaning {
    enum class Role : std::uint8_t {
      Variable,
      /// Assigned at the top level and not declared, so that no procedure should see it.
      MainVariable,
      Constant,
      Procedure,
    };

    Role role = Role::Variable;
    /// What the name gives and takes. None for a procedure that has its scheme.
    TypeId type = none<TypeId>;
    /// Where it is declared or first assigned. None for a predeclared name.
    AstId binder = none<AstId>;
    /// For a narrowed name: its variable.
    TypeId whole = none<TypeId>;
    SchemeId scheme = none<SchemeId>;
    std::size_t arity = 0;
  };
  using Names = Scopes<Meaning>;
  /// The names that a condition narrows or binds.
  using Facts = std::vector<std::pair<Symbol, Meaning>>;
  using Block = Names::Block;
  /// Whether control can pass a statement's end.
  enum class Flow : std::uint8_t { Passes, Leaves };
  struct Branch {
    TypeId type;
    Flow flow = Flow::Passes;
  };
  /// One step from a name towards a part of it that is assigned.
  struct Place {
    AstId node;
    /// None if the old value is not needed.
    TypeId value;
    std::vector<TypeId> indices;
  };

  // Names (names.cpp).
  /// Binds what a program's or a procedure's block declares and assigns.
  void declare(AstId block, Meaning::Role assigned, Names::Mark since);
  void declareOne(AstId binder, Meaning meaning, Names::Mark since);
  void declareAssigned(AstId node, Meaning::Role role, Names::Mark since);
  void declareTarget(AstId target, Meaning::Role role, Names::Mark since);
  /// Without a value if the name is not declared.
  std::optional<Meaning> find(AstId name);
  /// The same, but reports it. Throws `NoVerdict` for a word of SETL that is not supported.
  std::optional<Meaning> require(AstId name, bool isCalled = false);
  void use(const Meaning& meaning, TypeId t);
  TypeId operatorAt(AstId node, const Prelude& operators);
  std::string quoted(AstId node) const;

  // Declarations (declarations.cpp).
  void procedures(AstId root);
  void group(std::span<const AstId> members);
  void declaredTypes(AstId block);
  void procedureBody(AstId body, const Facts& parameters);
  /// Makes the two equal.
  void fixType(TypeId variable, TypeId written);
  /// Fixes the variable to the type and gives that, if there is a type.
  TypeId declaredOr(TypeId variable, AstId type);
  void initialise(AstId declaration);
  void listNames();
  TypeId writtenType(AstId node);
  Type asType(AstId node);
  Type namedType(AstId node);

  // Expressions (expressions.cpp).
  TypeId expression(AstId node);
  TypeId literal(AstId node, ConstructorId type);
  TypeId name(AstId node, bool isCalled);
  TypeId application(AstId node);
  void reportArity(AstId call, AstId callee, std::size_t arity, std::size_t given);
  TypeId print(AstId node);
  /// `operand` types each operand.
  template <class Operand>
  TypeId operation(AstId node, Operand operand) {
    const auto [t, within] =
        enter(syntaxOf(node) == Syntax::Prefix ? Syntax::Prefix : Syntax::Infix, node);
    std::vector<TypeId> types;
    TypeId symbol = none<TypeId>;
    for (const AstId part : ast_.children(node)) {
      if (syntaxOf(part) == Syntax::Operator) {
        symbol = operatorAt(part, syntaxOf(node) == Syntax::Prefix ? prefixOperators()
                                                                   : infixOperators());
      } else {
        types.push_back(operand(part));
      }
    }
    apply(symbol, model::procedure, std::move(types), t);
    return t;
  }
  /// Rule 1: `callee` ≤ `arguments` → `t`, or a demand of that shape.
  void apply(TypeId callee, ConstructorId shape, std::vector<TypeId> arguments, TypeId t);
  /// The types of the node's children after the first.
  std::vector<TypeId> arguments(AstId node);
  /// `t` = a part of `whole`, for an `Application`, an `Image` or a `Slice`.
  void select(AstId node, TypeId whole, const std::vector<TypeId>& indices, TypeId t);
  /// The demand for the node's indices. It takes a literal one out of `indices`.
  ConstructorId demandFor(AstId node, ConstructorId demand, std::vector<TypeId>& indices) const;
  void requireIntegers(const std::vector<TypeId>& types);
  TypeId mapOf(TypeId key, TypeId value) const {
    return terms_(model::set, {terms_(model::fixedTuple, {key, value})});
  }
  TypeId collectionOf(TypeId element) const {
    return terms_.among({model::string, model::set, model::tuple}, element);
  }
  TypeId selection(AstId node);
  TypeId reduction(AstId node);
  TypeId display(AstId node);
  TypeId range(AstId node);
  TypeId former(AstId node);
  /// Binds the iterators' names. Gives the type of the elements of the last one.
  TypeId iteration(AstId node);
  TypeId pattern(AstId node, Facts& bound);

  // Branching (branches.cpp).
  /// Types a condition and binds what follows if it holds. Gives what follows if it does not.
  Facts condition(AstId node);
  TypeId test(AstId node, Facts& refuted);
  void narrow(AstId name, TypeId type);
  void narrowByTest(AstId node);
  void assume(const Facts& facts);
  Branch branch(AstId node);
  Branch conditional(AstId node);
  Branch typeCase(AstId node);
  Branch valueCase(AstId node);
  /// What `value` has of the families of `types` is below them.
  void filter(TypeId value, std::vector<TypeId> types);
  /// Enters the node of a construct with branches, which is a statement if `first` is a block.
  Emitter::Entered enterBranching(Syntax rule, AstId node, AstId first);
  /// Rule 2's join: one more branch of the current construct.
  void join(AstId node, Branch& whole);

  // Statements (statements.cpp).
  Flow statement(AstId node);
  Flow block(AstId node);
  void call(AstId node);
  TypeId assignment(AstId node);
  void compound(AstId node);
  void extraction(AstId node);
  void assign(AstId target, TypeId value);
  /// Types the parts of a target once. The last place is the target itself.
  std::vector<Place> placesOf(AstId target, bool isRead);
  void store(std::vector<Place> places, TypeId value);
  void storeIn(AstId name, TypeId value);
  Flow loop(AstId node);
  Flow leave(AstId node);

  Emitter::Entered enter(Syntax rule, AstId node) { return out_.enterTyped(rule, ast_[node].span); }
  Emitter::Within enterStatement(Syntax rule, AstId node) {
    return out_.enter(rule, ast_[node].span, terms_[model::statement]);
  }
  Syntax syntaxOf(AstId node) const { return ast_[node].syntax; }

  Ast& ast_;
  std::string_view text_;
  Emitter& out_;
  Terms terms_;
  const Prelude* prelude_;
  /// The names of the user's prelude, by their spelling in lower case.
  std::map<std::string, std::string_view, std::less<>> preludeNames_;
  std::map<std::pair<const Prelude*, Symbol>, SchemeId> operators_;
  std::map<Symbol, std::optional<Meaning>> predeclared_;
  Names names_;
  /// Those of the program's or the procedure's declarations.
  Terms::Variables typeVariables_;
  Scopes<AstId> recursionVariables_;
  /// How many types the program has left to be inferred so far.
  std::size_t variablesWritten_ = 0;
  /// Where each variable of the main program that is not declared is first assigned.
  std::unordered_map<Symbol, Span> firstAssignments_;
  /// The result of the procedure that is being typed.
  TypeId result_ = none<TypeId>;
  /// For each loop around the current statement, whether a `quit` ends it.
  std::vector<bool> loops_;
  Suggestion::Effort effort_;
};

} // namespace infer::setl
