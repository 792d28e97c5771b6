// Statements, which have the type `void`. The target of an assignment is never coerced: the value
// is below the target's own type.

#include "frontend/common/strings.hpp"
#include "frontend/setl/typer.hpp"

namespace infer::setl {

Typer::Flow Typer::statement(AstId node) {
  switch (syntaxOf(node)) {
  case Syntax::Assignment: assignment(node); break;
  case Syntax::Compound: compound(node); break;
  case Syntax::Extraction: extraction(node); break;
  case Syntax::Call: call(ast_[node].firstChild); break;
  case Syntax::Variable:
  case Syntax::Constant: initialise(node); break;
  case Syntax::Variables:
    for (const AstId variable : ast_.children(node, 1)) {
      if (!ast_.isLast(ast_[variable].firstChild)) {
        initialise(variable);
      }
    }
    break;
  case Syntax::Procedure: break;
  case Syntax::Return:
  case Syntax::Quit:
  case Syntax::Continue: return leave(node);
  case Syntax::For:
  case Syntax::While:
  case Syntax::Until:
  case Syntax::Loop: return loop(node);
  default: return branch(node).flow;
  }
  return Flow::Passes;
}

Typer::Flow Typer::block(AstId node) {
  const auto within = enterStatement(Syntax::Block, node);
  Flow flow = Flow::Passes;
  for (const AstId item : ast_.children(node)) {
    flow = std::max(flow, statement(item));
  }
  return flow;
}

void Typer::call(AstId node) {
  const std::optional<Meaning> meaning = syntaxOf(node) == Syntax::Name ? find(node) : std::nullopt;
  if (meaning && meaning->role != Meaning::Role::Procedure) {
    out_.report(Category::Syntax, ast_[node].span,
                "this is no statement: it neither assigns nor calls");
  } else if (meaning && meaning->arity > 0) {
    reportArity(node, node, meaning->arity, 0);
  }
  expression(node);
}

/// Gives the type of the value, for `a := b := 0`.
TypeId Typer::assignment(AstId node) {
  const auto within = enterStatement(Syntax::Assignment, node);
  const AstId target = ast_[node].firstChild;
  const AstId source = ast_.child(node, 1);
  const TypeId value = expression(source);
  // Assigning `om` to an element takes it out.
  const bool removes = syntaxOf(source) == Syntax::Om && syntaxOf(target) == Syntax::Application;
  assign(target, removes ? terms_[Lattice::bottom] : value);
  return value;
}

void Typer::assign(AstId target, TypeId value) {
  if (syntaxOf(target) != Syntax::Tuple) {
    store(placesOf(target, false), value);
    return;
  }
  const auto within = out_.enter(Syntax::Pattern, ast_[target].span);
  std::vector<TypeId> parts;
  for (const AstId part : ast_.children(target)) {
    parts.push_back(syntaxOf(part) == Syntax::Placeholder ? terms_[Lattice::top] : out_.fresh());
  }
  out_.contain(Reason::Pattern, value, out_.list().apply(model::fixedTuple, parts));
  auto type = parts.begin();
  for (const AstId part : ast_.children(target)) {
    if (const TypeId own = *type++; syntaxOf(part) != Syntax::Placeholder) {
      assign(part, own);
    }
  }
}

/// `x op:= e` is `x := x op e`.
void Typer::compound(AstId node) {
  const auto within = enterStatement(Syntax::Compound, node);
  const AstId target = ast_[node].firstChild;
  std::vector<Place> places;
  const TypeId result = operation(node, [&](AstId operand) {
    if (operand != target) {
      return expression(operand);
    }
    places = placesOf(target, true);
    return places.back().value;
  });
  store(std::move(places), result);
}

/// `x from s` takes an element out of a set; `fromb` and `frome`, out of a string or a tuple.
void Typer::extraction(AstId node) {
  const auto within = enterStatement(Syntax::Extraction, node);
  std::vector<Place> source = placesOf(ast_.child(node, 2), true);
  const TypeId element = out_.fresh();
  const TypeId rest = ast_.nameOf(ast_.child(node, 1)) == "from"
                          ? terms_(model::set, {element})
                          : terms_.among({model::string, model::tuple}, element);
  out_.contain(Reason::Requirement, source.back().value, rest);
  store(std::move(source), rest);
  assign(ast_[node].firstChild, element);
}

std::vector<Typer::Place> Typer::placesOf(AstId target, bool isRead) {
  if (syntaxOf(target) == Syntax::Tuple) {
    rejectSyntax(ast_[target].span, "a tuple of targets may stand only before `:=` or `from`");
  }
  if (syntaxOf(target) == Syntax::Name) {
    if (isRead) {
      return {{target, name(target, false), {}}};
    }
    const std::optional<Meaning> meaning = require(target);
    out_.add(Syntax::Target, ast_[target].span,
             meaning && meaning->role != Meaning::Role::Procedure ? meaning->type : none<TypeId>);
    return {{target, none<TypeId>, {}}};
  }
  const TypeId t = isRead ? out_.fresh() : none<TypeId>;
  const Syntax rule = syntaxOf(target) == Syntax::Application ? Syntax::Indexing : syntaxOf(target);
  const auto within = out_.enter(isRead ? rule : Syntax::IndexedTarget, ast_[target].span, t);
  std::vector<Place> places = placesOf(ast_[target].firstChild, true);
  std::vector<TypeId> indices = arguments(target);
  if (isRead) {
    select(target, places.back().value, indices, t);
  }
  places.push_back({target, t, std::move(indices)});
  return places;
}

/// Assigning to a part gives a new whole, which is assigned in turn.
void Typer::store(std::vector<Place> places, TypeId value) {
  for (; places.size() > 1; places.pop_back()) {
    Place& part = places.back();
    const TypeId whole = places[places.size() - 2].value;
    const TypeId fresh = out_.fresh();
    if (syntaxOf(part.node) == Syntax::Application) {
      const ConstructorId demand = demandFor(part.node, model::updated, part.indices);
      part.indices.insert(part.indices.end(), {value, fresh});
      out_.contain(Reason::Requirement, whole, out_.list().apply(demand, part.indices));
      value = fresh;
    } else if (syntaxOf(part.node) == Syntax::Image) {
      out_.contain(Reason::Requirement, whole, mapOf(terms_[Lattice::top], terms_[Lattice::top]));
      out_.contain(Reason::Requirement, value, terms_(model::set, {fresh}));
      value = mapOf(part.indices.size() == 1 ? part.indices.front()
                                             : out_.list().apply(model::fixedTuple, part.indices),
                    fresh);
    } else {
      const TypeId sequence = terms_.among({model::string, model::tuple}, fresh);
      out_.contain(Reason::Requirement, whole, sequence);
      requireIntegers(part.indices);
      out_.contain(Reason::Requirement, std::exchange(value, sequence), sequence);
    }
  }
  storeIn(places.front().node, value);
}

void Typer::storeIn(AstId name, TypeId value) {
  const std::optional<Meaning> meaning = find(name);
  if (!meaning) {
    return;
  }
  if (meaning->role == Meaning::Role::Constant || meaning->role == Meaning::Role::Procedure) {
    const bool isConstant = meaning->role == Meaning::Role::Constant;
    out_.report(Category::Redeclared, ast_[name].span,
                quoted(name) + (isConstant ? " is a constant" : " is a procedure") +
                    ", and cannot be assigned");
    return;
  }
  if (meaning->role == Meaning::Role::MainVariable && result_ == none<TypeId>) {
    firstAssignments_.try_emplace(ast_[name].symbol, ast_[name].span);
  }
  out_.contain(Reason::Assignment, value, meaning->type);
  if (meaning->whole != none<TypeId>) {
    out_.contain(Reason::Assignment, value, meaning->whole);
  }
}

Typer::Flow Typer::loop(AstId node) {
  const auto within = enterStatement(syntaxOf(node), node);
  const Block names(names_);
  const AstId first = ast_[node].firstChild;
  if (syntaxOf(node) == Syntax::For) {
    iteration(first);
  } else if (syntaxOf(node) != Syntax::Loop) {
    const auto before = names_.mark();
    condition(first);
    names_.leave(syntaxOf(node) == Syntax::While ? names_.mark() : before);
  }
  loops_.push_back(false);
  block(syntaxOf(node) == Syntax::Loop ? first : ast_.child(node, 1));
  const bool isQuit = loops_.back();
  loops_.pop_back();
  const bool isEndless = syntaxOf(node) == Syntax::Loop ||
                         (syntaxOf(node) == Syntax::While && syntaxOf(first) == Syntax::Boolean &&
                          ast_.nameOf(first) == "true");
  return isEndless && !isQuit ? Flow::Leaves : Flow::Passes;
}

Typer::Flow Typer::leave(AstId node) {
  const auto within = enterStatement(syntaxOf(node), node);
  const bool isReturn = syntaxOf(node) == Syntax::Return;
  if (isReturn ? result_ == none<TypeId> : loops_.empty()) {
    out_.report(Category::Syntax, ast_[node].span,
                isReturn ? "`return` may stand only in a procedure"
                         : quoted(node) + " may stand only in a loop");
  } else if (!isReturn) {
    loops_.back() = loops_.back() || syntaxOf(node) == Syntax::Quit;
  } else if (ast_[node].firstChild == none<AstId>) {
    out_.contain(Reason::NoValue, terms_[model::statement], result_);
  } else {
    out_.contain(Reason::Return, expression(ast_[node].firstChild), result_);
  }
  return Flow::Leaves;
}

} // namespace infer::setl
