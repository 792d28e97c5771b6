// Definitions of values: groups, signatures and generalisation.
//
// In a module, all the names of a block are in the context from its start, and get their types
// group by group. In the formal language, a name enters the context after its definition.

#include "frontend/elm/spelling.hpp"
#include "frontend/elm/typer.hpp"

#include <boost/container/small_vector.hpp>

#include <algorithm>

namespace infer::elm {

void Typer::definitions(AstId block, Place place) {
  auto members = ast_.children(block, 1) |
                 std::views::filter([this](AstId node) { return isDefinition(ast_, node); });
  if (!isFormal()) {
    const auto since = names_.mark();
    for (const AstId member : members) {
      forEachBinder(ast_, ast_[member].firstChild, [&](AstId binder) { bind(binder, {}, since); });
    }
    if (const auto* const groups = dependencies_->groupsOf(block)) {
      for (const Dependencies::Group& each : *groups) {
        group(each, place);
      }
      return;
    }
  }
  for (const AstId member : members) {
    group({&member, 1}, place);
  }
}

/// A member with a signature is polymorphic for the others, so those without one are typed first.
void Typer::group(std::span<const AstId> members, Place place) {
  const auto isAnnotated = [this](AstId member) { return signatureOf(member) != none<AstId>; };
  if (std::ranges::none_of(members, isAnnotated)) {
    infer(members, place);
    return;
  }
  if (members.size() > 1) {
    std::vector<AstId> plain;
    for (const AstId member : members) {
      if (isAnnotated(member)) {
        assume(member);
      } else {
        plain.push_back(member);
      }
    }
    infer(plain, place);
  }
  for (const AstId member : members | std::views::filter(isAnnotated)) {
    check(member, place);
  }
}

/// Each pattern's type = its value's. The names are generalised together.
void Typer::infer(std::span<const AstId> members, Place place) {
  if (members.empty()) {
    return;
  }
  const std::size_t first = bound_.size();
  boost::container::small_vector<std::pair<NodeId, TypeId>, 1> targets;
  for (const AstId member : members) {
    const auto within = out_.enter(syntaxOf(member), ast_[member].span);
    if (targets.empty()) {
      out_.list().openScope(out_.origin());
    }
    targets.emplace_back(out_.current(), pattern(ast_[member].firstChild, Syntax::Binder));
  }
  assumeMonomorphic(first);
  for (std::size_t i = 0; i < members.size(); ++i) {
    const auto within = out_.resume(targets[i].first);
    define(targets[i].second, ast_.child(members[i], 1));
  }
  const auto within = out_.resume(targets.back().first);
  out_.list().closeScope(out_.origin());
  generalise(first, place);
}

/// The name's type = the signature, with rigid variables, and = the value's.
void Typer::check(AstId definition, Place place) {
  const auto within = out_.enter(syntaxOf(definition), ast_[definition].span);
  const AstId written = signatureOf(definition);
  const auto typeVariables = typeVariables_.mark();
  const std::size_t first = bound_.size();
  out_.list().openScope(out_.origin());
  scopeTypeVariables(written);
  const TypeId t = variablePattern(ast_[definition].firstChild, Syntax::Binder);
  annotate(t, written);
  assumeMonomorphic(first);
  define(t, ast_.child(definition, 1));
  out_.list().closeScope(out_.origin());
  typeVariables_.leave(typeVariables);
  generalise(first, place);
  if (place == Place::Top) {
    out_.program().names.back().written = asWritten(ast_, written);
  }
}

/// The name has the scheme of its signature, before its value is typed.
void Typer::assume(AstId definition) {
  const AstId written = signatureOf(definition);
  const auto within = out_.enter(Syntax::Signature, ast_[written].span);
  const auto typeVariables = typeVariables_.mark();
  out_.list().openScope(out_.origin());
  scopeTypeVariables(written);
  const TypeId type = writtenType(written);
  out_.list().closeScope(out_.origin());
  typeVariables_.leave(typeVariables);
  declared(ast_[definition].firstChild).scheme = out_.list().generalise(type, out_.origin());
}

void Typer::assumeMonomorphic(std::size_t first) {
  if (!isFormal()) {
    for (const Bound& bound : std::span(bound_).subspan(first)) {
      declared(bound.binder) = {.type = bound.type, .binder = declared(bound.binder).binder};
    }
  }
}

void Typer::generalise(std::size_t first, Place place) {
  for (const Bound& bound : std::span(bound_).subspan(first)) {
    const auto within = out_.resume(bound.node);
    const SchemeId scheme = out_.list().generalise(bound.type, out_.origin());
    if (isFormal()) {
      bind(bound.binder, {.scheme = scheme},
           place == Place::Top ? Scopes<ValueId>::Mark{} : names_.mark());
    } else {
      declared(bound.binder).scheme = scheme;
    }
    if (place == Place::Top) {
      out_.program().names.push_back(
          {std::string(ast_.nameOf(bound.binder)), ast_[bound.binder].span, scheme});
    }
  }
  bound_.resize(first);
}

AstId Typer::signatureOf(AstId definition) const {
  const AstId signature = ast_.child(definition, 2);
  return signature == none<AstId> ? signature : ast_[signature].firstChild;
}

} // namespace infer::elm
