// The environment Γ, and records.

#include "frontend/common/ml/typer.hpp"

#include "frontend/common/strings.hpp"

#include <algorithm>

namespace infer::ml {

namespace {

/// The entry of a table that has room for every symbol.
template <class Entry>
Entry& entryFor(Store<Symbol, Entry>& table, Symbol symbol, const Entry& blank) {
  if (indexOf(symbol) >= table.size()) {
    table.resize(2 * indexOf(symbol) + 64, blank);
  }
  return table[symbol];
}

} // namespace

Typer::Typer(Ast& ast, Emitter& out, Types types, BasicNames names)
    : ast_(ast), out_(out), types_(std::move(types)), boolean_(types_.basic(names.boolean)),
      list_(types_.constructorOf(*types_.predeclared(names.list))) {
  out.list().reserve(3 * ast.size());
}

ValueId Typer::find(Symbol name) {
  if (const ValueId* const declared = names_.find(name)) {
    return *declared;
  }
  if (!entryFor(predeclared_, name, {})) {
    const std::optional<Value> value = predeclaredValue(ast_.symbols()[name]);
    predeclared_[name] = value ? values_.add(*value) : none<ValueId>;
  }
  return *predeclared_[name];
}

ValueId Typer::require(AstId name) {
  const ValueId value = find(ast_[name].symbol);
  if (value == none<ValueId>) {
    reportUnbound(name, Namespace::Values);
  }
  return value;
}

void Typer::reportUnbound(AstId name, Namespace space) {
  Diagnostic error = unbound(ast_.nameOf(name), ast_[name].span);
  Suggestion suggestion(ast_.nameOf(name), effort_);
  const auto nameOf = [this](const auto& entry) { return ast_.symbols()[entry.symbol]; };
  if (space == Namespace::Values) {
    suggestion.considerAll(std::views::reverse(names_.entries()), nameOf);
  } else {
    error.message = "the type " + error.message;
    suggestion.considerAll(std::views::reverse(typeNames_.entries()), nameOf);
  }
  explainUnbound(ast_.nameOf(name), space, suggestion, error);
  if (error.help.empty()) {
    suggestion.addTo(error);
  }
  out_.report(std::move(error));
}

ValueId Typer::bind(AstId binder, Value value, Scopes<ValueId>::Mark since) {
  const Symbol symbol = ast_[binder].symbol;
  if (const ValueId* const older =
          names_.find(symbol, shadowing() == Shadowing::OfAny ? since : Scopes<ValueId>::Mark{})) {
    Diagnostic error =
        redeclared(ast_.nameOf(binder), ast_[values_[*older].binder].span, ast_[binder].span);
    if (names_.find(symbol, since) == nullptr) {
      error.message = inQuotes(ast_.nameOf(binder)) + " hides another name";
      error.labels.front().text = "the other one is declared here";
      error.help = {"shadowing is not allowed: rename one of the two"};
    }
    out_.report(std::move(error));
  } else if (shadowing() == Shadowing::Never && find(symbol) != none<ValueId>) {
    out_.report(Category::Redeclared, ast_[binder].span,
                inQuotes(ast_.nameOf(binder)) + " is predeclared",
                "shadowing is not allowed: choose another name");
  }
  value.binder = binder;
  const ValueId id = values_.add(value);
  names_.bind(symbol, id);
  return id;
}

void Typer::bindMonomorphic(std::size_t first) {
  const auto since = names_.mark();
  for (const Bound& bound : std::span(bound_).subspan(first)) {
    bind(bound.binder, {.type = bound.type}, since);
  }
  bound_.resize(first);
}

void Typer::use(ValueId id, TypeId t) {
  if (id == none<ValueId>) {
    return;
  }
  Value& value = values_[id];
  noteUse(value);
  if (value.scheme != none<SchemeId>) {
    out_.instantiate(t, value.scheme);
  } else if (value.type != none<TypeId>) {
    out_.equal(Reason::Use, t, value.type);
  }
}

void Typer::noteUse(Value& value) {
  if (!std::exchange(value.isUsed, true) && !value.predeclaredAs.empty()) {
    out_.program().predeclaredUsed.emplace_back(value.predeclaredAs);
  }
}

Value Typer::valueOf(const Prelude& prelude, std::string_view name, Value::Status status) {
  const Type type = *prelude.find(name);
  Value value{.scheme = types_.scheme(type),
              .status = status,
              .predeclaredAs = predeclaredNames_.emplace_back(name)};
  for (const Type* rest = &type; isFunction(*rest); rest = &rest->parts.back()) {
    ++value.arity;
  }
  if (out_.list().schemes()[value.scheme] == boolean_) {
    value.type = boolean_;
  }
  return value;
}

void Typer::requireDistinct(AstId first) {
  const auto placeOf = [this](AstId node) {
    const std::uint32_t begin = ast_[node].span.begin;
    return Span{begin, begin + static_cast<std::uint32_t>(ast_.nameOf(node).size())};
  };
  for (const AstId node : ast_.from(first)) {
    auto& [earlier, among] = entryFor(seen_, ast_[node].symbol, {none<AstId>, none<AstId>});
    if (among != first) {
      earlier = node;
      among = first;
    } else if (earlier != node) {
      out_.report(redeclared(ast_.nameOf(node), placeOf(earlier), placeOf(node)));
    }
  }
}

LabelId Typer::labelOf(AstId node) {
  LabelId& label = entryFor(labels_, ast_[node].symbol, none<LabelId>);
  if (label == none<LabelId>) {
    label = out_.list().label(ast_.nameOf(node));
  }
  return label;
}

TypeId Typer::takeRecord(AstId first, std::size_t begin, TypeId rest) {
  const std::size_t faults = out_.program().diagnostics.size();
  requireDistinct(first);
  std::span fields = std::span(fields_).subspan(begin);
  if (out_.program().diagnostics.size() > faults) {
    std::ranges::stable_sort(fields, {}, &Field::label);
    fields = fields.first(fields.size() - std::ranges::unique(fields, {}, &Field::label).size());
  }
  const TypeId record =
      rest == none<TypeId> ? openRecord(fields) : out_.list().record(fields, rest);
  fields_.resize(begin);
  return record;
}

} // namespace infer::ml
