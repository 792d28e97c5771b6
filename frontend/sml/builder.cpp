#include "frontend/sml/builder.hpp"

#include "frontend/common/strings.hpp"
#include "frontend/common/text.hpp"

#include <fmt/core.h>

namespace infer::sml {

using ml::Fixity;

Builder::Builder(Ast& ast, std::string_view text, std::vector<Diagnostic>& warnings)
    : ast_(ast), text_(text), warnings_(warnings), chain_(ast) {
  const auto predeclare = [this](Fixity fixity, std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names) {
      fixities_.bind(ast_.symbols().intern(name), fixity);
    }
  };
  predeclare({7}, {"*", "/", "div", "mod"});
  predeclare({6}, {"+", "-", "^"});
  predeclare({5, Fixity::Side::Right}, {"::", "@"});
  predeclare({4}, {"=", "<>", "<", ">", "<=", ">="});
  predeclare({3}, {":=", "o"});
  predeclare({0}, {"before"});
}

void Builder::closeScope() {
  fixities_.leave(marks_.back());
  marks_.pop_back();
}

void Builder::closeLocal() {
  const auto visible = marks_.back();
  marks_.pop_back();
  fixities_.hide(marks_.back(), visible);
  marks_.pop_back();
}

void Builder::declare(Siblings names, std::optional<Fixity> fixity) {
  for (const AstId name : ast_.from(names.first)) {
    fixities_.bind(ast_[name].symbol, fixity);
  }
}

Fixity Builder::fixity(Span digit, Fixity::Side side) const {
  const std::string_view text = slice(text_, digit);
  if (text.size() > 1) {
    rejectSyntax(digit, "a precedence is one digit, from 0 to 9");
  }
  return {static_cast<std::uint8_t>(text.empty() ? 0 : text.front() - '0'), side};
}

std::optional<Fixity> Builder::infixStatus(AstId atom) const {
  const auto* const status =
      ast_[atom].syntax == Syntax::Operator ? fixities_.find(ast_[atom].symbol) : nullptr;
  return status == nullptr ? std::nullopt : *status;
}

Siblings Builder::resolve(Siblings atoms, Syntax infix) {
  chain_.start(infix);
  Siblings current;
  for (AstId atom = atoms.first, next = atom; atom != none<AstId>; atom = next) {
    next = ast_[atom].nextSibling;
    if (current.first == none<AstId>) {
      current = operand(atom);
    } else if (const std::optional<Fixity> fixity = infixStatus(atom)) {
      chain_.addOperand(std::exchange(current, {}).first);
      chain_.addOperator(atom, *fixity);
    } else {
      current = applied(current, operand(atom), infix);
    }
  }
  if (current.first == none<AstId>) {
    rejectSyntax(ast_[atoms.last].span,
                 inQuotes(ast_.nameOf(atoms.last)) + " is infix, and has no right operand",
                 fmt::format("to use it as a value, write `op {}`; an `if`, `case` or `fn` after "
                             "it needs parentheses",
                             ast_.nameOf(atoms.last)));
  }
  chain_.addOperand(current.first);
  return chain_.finish();
}

Siblings Builder::operand(AstId atom) {
  if (infixStatus(atom)) {
    // Poly/ML goes on as if `op` were there. Other compilers stop.
    const std::string_view name = ast_.nameOf(atom);
    warnings_.push_back(
        {.category = std::nullopt,
         .span = ast_[atom].span,
         .message = inQuotes(name) + " is infix, but has no left operand",
         .help = {name == "-" ? "a negative number is written with `~`"
                              : fmt::format("to use it as a plain name, write `op {}`", name)}});
  }
  const Siblings alone = ast_.detach(atom);
  return ast_[atom].syntax == Syntax::Operator ? ast_.retag(alone, Syntax::Name) : alone;
}

Siblings Builder::applied(Siblings function, Siblings argument, Syntax infix) {
  const Span span{ast_[function.first].span.begin, ast_[argument.first].span.end};
  if (infix == Syntax::InfixPattern && ast_[function.first].syntax != Syntax::Name) {
    rejectSyntax(span, "in a pattern, only a constructor takes an argument, and only one");
  }
  return ast_.add(infix == Syntax::Infix ? Syntax::Application : Syntax::ConstructorPattern, span,
                  {function, argument});
}

Siblings Builder::layered(Span span, Siblings name, Siblings pattern) {
  const bool annotated = ast_[name.first].syntax == Syntax::AnnotatedPattern;
  const AstId variable = annotated ? ast_[name.first].firstChild : name.first;
  if (ast_[variable].syntax != Syntax::Name) {
    rejectSyntax(ast_[name.first].span, "only a name may stand before `as`");
  }
  ast_.retag({variable, variable}, Syntax::Binder);
  return ast_.add(Syntax::Layered, span, {name, pattern});
}

Siblings Builder::pair(Siblings left, Siblings right) {
  return ast_.add(Syntax::TuplePattern, {ast_[left.first].span.begin, ast_[right.first].span.end},
                  {left, right});
}

Siblings Builder::clause(Span span, Siblings atoms, Siblings result, Siblings body) {
  const AstId first = atoms.first;
  const AstId second = ast_[first].nextSibling;
  const AstId inner = ast_[first].syntax == Syntax::Parenthesised ? ast_[first].firstChild : first;
  Siblings name;
  Siblings parameters;
  AstId rest = second;
  if (second != none<AstId> && ast_[second].nextSibling == atoms.last && infixStatus(second)) {
    name = ast_.detach(second);
    parameters = pair(operand(first), operand(atoms.last));
    rest = none<AstId>;
  } else if (ast_[inner].syntax == Syntax::InfixPattern) {
    const std::array parts{ast_.child(inner, 0), ast_.child(inner, 1), ast_.child(inner, 2)};
    name = ast_.detach(parts[1]);
    parameters = pair(ast_.detach(parts[0]), ast_.detach(parts[2]));
  } else {
    name = operand(first);
    if (ast_[first].syntax != Syntax::Name || second == none<AstId>) {
      rejectSyntax(ast_[first].span, "a clause of `fun` starts with a name and its parameters",
                   "a value without parameters is declared with `val`");
    }
  }
  while (rest != none<AstId>) {
    parameters = ast_.join({parameters, operand(std::exchange(rest, ast_[rest].nextSibling))});
  }
  return ast_.add(Syntax::Clause, span,
                  {body, ast_.retag(name, Syntax::Binder), parameters, result});
}

Siblings Builder::function(Span span, Siblings clauses) {
  const auto countParameters = [this](AstId clause) {
    return std::ranges::count_if(ast_.children(clause, 1), [this](AstId part) {
      return ast_[part].syntax != Syntax::Signature;
    });
  };
  const AstId binder = ast_.child(clauses.first, 1);
  const auto count = countParameters(clauses.first) - 1;
  for (const AstId clause : ast_.from(clauses.first)) {
    const AstId name = ast_.removeAfter(ast_[clause].firstChild).first;
    if (ast_[name].symbol != ast_[binder].symbol) {
      rejectSyntax(ast_[name].span,
                   fmt::format("this clause is for {}, but the first is for {}",
                               inQuotes(ast_.nameOf(name)), inQuotes(ast_.nameOf(binder))));
    }
    if (countParameters(clause) != count) {
      rejectSyntax(ast_[name].span,
                   fmt::format("this clause has {}, but the first has {}",
                               counted(countParameters(clause), "parameter"), count));
    }
  }
  return ast_.add(Syntax::FunctionBinding, span,
                  {{binder, binder}, ast_.add(Syntax::Function, span, {clauses})});
}

Siblings Builder::values(Siblings bindings) {
  bool recursive = false;
  for (const AstId binding : ast_.from(bindings.first)) {
    recursive = recursive || ast_[binding].syntax == Syntax::RecursiveValue;
    if (!recursive) {
      continue;
    }
    ast_.retag({binding, binding}, Syntax::RecursiveValue);
    AstId value = ast_.child(binding, 1);
    while (ast_[value].syntax == Syntax::Parenthesised || ast_[value].syntax == Syntax::Annotated) {
      value = ast_[value].firstChild;
    }
    if (ast_[value].syntax != Syntax::Function) {
      rejectSyntax(ast_[value].span, "`val rec` needs a `fn`", "only a function can be recursive");
    }
  }
  return bindings;
}

} // namespace infer::sml
