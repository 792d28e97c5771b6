#include "frontend/setl/builder.hpp"

#include "frontend/common/parsing.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/setl/unsupported.hpp"

#include <vector>

namespace infer::setl {

Span Builder::extent(Siblings nodes, Span otherwise) const {
  return nodes.first == none<AstId> ? otherwise
                                    : Span{ast_[nodes.first].span.begin, ast_[nodes.last].span.end};
}

Siblings Builder::childrenOf(AstId node) const {
  Siblings children{ast_[node].firstChild};
  for (const AstId child : ast_.children(node)) {
    children.last = child;
  }
  return children;
}

Siblings Builder::operatorIn(Span span) {
  std::string_view name = slice(folded_, span);
  name.remove_suffix(name.ends_with(":=") ? 2 : 1);
  return ast_.named(Syntax::Operator, span, name.substr(0, name.find(' ')));
}

Siblings Builder::procedure(Span span, Siblings head, Siblings body, Siblings result) {
  for (const AstId item : ast_.children(body.first)) {
    if (ast_[item].syntax == Syntax::Procedure) {
      refuseFeature("a procedure inside another", ast_[item].span);
    }
  }
  return ast_.add(Syntax::Procedure, span, {head, body, result});
}

Siblings Builder::initialised(Span span, Siblings variables, Siblings type, Siblings value) {
  const AstId binder = ast_[variables.last].firstChild;
  if (!ast_.isLast(binder)) {
    rejectSyntax(ast_[value.first].span, "this variable has a first value already");
  }
  const Siblings whole =
      ast_.add(Syntax::Variable, {ast_[binder].span.begin, span.end}, {{binder, binder}, value});
  Siblings before;
  for (AstId each = variables.first; each != variables.last; each = ast_[each].nextSibling) {
    before = {variables.first, each};
  }
  return ast_.add(Syntax::Variables, span, {type, before, whole});
}

Siblings Builder::target(Siblings node) {
  AstId base = node.first;
  while (ast_[base].syntax >= Syntax::Application && ast_[base].syntax <= Syntax::Slice &&
         !ast_.isLast(ast_[base].firstChild)) {
    base = ast_[base].firstChild;
  }
  if (base == node.first && ast_[base].syntax == Syntax::Tuple &&
      ast_[base].firstChild != none<AstId>) {
    for (const AstId part : ast_.children(base)) {
      if (ast_[part].syntax != Syntax::Placeholder) {
        target({part, part});
      }
    }
  } else if (ast_[base].syntax != Syntax::Name) {
    rejectSyntax(ast_[node.first].span, "nothing can be assigned to this",
                 "a target is a name, an element or a slice of one, or a tuple of targets");
  }
  return node;
}

Siblings Builder::call(Siblings node) {
  const Syntax syntax = ast_[node.first].syntax;
  if (syntax != Syntax::Name && syntax != Syntax::Application) {
    rejectSyntax(ast_[node.first].span, "this is no statement: it neither assigns nor calls");
  }
  return ast_.add(Syntax::Call, ast_[node.first].span, {node});
}

Siblings Builder::afterLoop(Siblings statements, Siblings header) const {
  if (statements.first != none<AstId>) {
    rejectSyntax(ast_[header.first].span, "a loop with `do` starts with `loop`",
                 "write `loop for … do` or `for … loop`");
  }
  return header;
}

Siblings Builder::loop(Span span, Siblings header, Siblings block) {
  return ast_.add(ast_[header.first].syntax, span, {childrenOf(header.first), block});
}

bool Builder::isPattern(AstId node) const {
  const Syntax syntax = ast_[node].syntax;
  return syntax == Syntax::Name || syntax == Syntax::Placeholder ||
         (syntax == Syntax::Tuple && ast_[node].firstChild != none<AstId> &&
          std::ranges::all_of(ast_.children(node), [this](AstId part) { return isPattern(part); }));
}

bool Builder::isMembership(AstId node) const {
  return ast_[node].syntax == Syntax::Infix && ast_.nameOf(ast_.child(node, 1)) == "in" &&
         isPattern(ast_[node].firstChild);
}

Siblings Builder::iterator(AstId node) {
  const Span span = ast_[node].span;
  const AstId pattern = ast_[node].firstChild;
  if (isMembership(node)) {
    const AstId range = ast_.child(node, 2);
    return ast_.add(Syntax::Member, span, {ast_.detach(pattern), {range, range}});
  }
  if (ast_[node].syntax == Syntax::Infix && ast_.nameOf(ast_.child(node, 1)) == "=" &&
      isPattern(pattern)) {
    const AstId lookUp = ast_.child(node, 2);
    const Syntax syntax = ast_[lookUp].syntax;
    if ((syntax == Syntax::Application || syntax == Syntax::Image) &&
        !ast_.isLast(ast_[lookUp].firstChild) &&
        std::ranges::all_of(ast_.children(lookUp, 1),
                            [this](AstId key) { return isPattern(key); })) {
      Siblings keys{ast_.child(lookUp, 1), childrenOf(lookUp).last};
      if (keys.first != keys.last) {
        keys = ast_.add(Syntax::Tuple, extent(keys, span), {keys});
      }
      return ast_.add(syntax == Syntax::Image ? Syntax::Imaged : Syntax::Keyed, span,
                      {ast_.detach(pattern), ast_.detach(ast_[lookUp].firstChild), keys});
    }
  }
  if (ast_[node].syntax == Syntax::Name && isOtherPrefix(ast_.nameOf(node))) {
    refuseFeature(inQuotes(ast_.nameOf(node)), span);
  }
  rejectSyntax(span, "this is no iterator", "write `x in s`, `y = f(x)` or `ys = f{x}`");
}

Siblings Builder::iteration(Span span, Siblings iterators, Siblings filter) {
  Siblings all;
  for (const AstId each : ast_.from(iterators.first)) {
    all = ast_.join({all, iterator(each)});
  }
  if (filter.first != none<AstId>) {
    all = ast_.join({all, ast_.add(Syntax::Filter, ast_[filter.first].span, {filter})});
  }
  return ast_.add(Syntax::Iteration, span, {all});
}

Siblings Builder::arm(Span span, Siblings label, Siblings branch) {
  const bool isType = ast_[label.first].syntax >= Syntax::NamedType;
  return ast_.add(isType ? Syntax::TypeArm : Syntax::ValueArm, span, {branch, label});
}

Siblings Builder::caseOf(Span span, Siblings subject, Siblings arms, Siblings otherwise) {
  const auto hasType = [this](AstId arm) { return ast_[arm].syntax == Syntax::TypeArm; };
  const auto isOm = [this](AstId label) { return slice(folded_, ast_[label].span) == "om"; };
  const bool onName = subject.first != none<AstId> && ast_[subject.first].syntax == Syntax::Name;
  const bool onTypes = onName && std::ranges::all_of(ast_.from(arms.first), hasType);
  for (const AstId arm : ast_.from(arms.first)) {
    const AstId label = ast_.child(arm, 1);
    if (!onTypes && hasType(arm) && isOm(label)) {
      ast_.retag({label, label}, Syntax::Om);
      ast_.retag({arm, arm}, Syntax::ValueArm);
    } else if (!onTypes && hasType(arm)) {
      rejectSyntax(ast_[label].span, onName ? "the labels of a `case` are all types or all values"
                                            : "a `case` on types needs a name after `case`");
    }
  }
  const Syntax syntax = onTypes                        ? Syntax::TypeCase
                        : subject.first == none<AstId> ? Syntax::GuardCase
                                                       : Syntax::ValueCase;
  return ast_.add(syntax, span, {subject, arms, otherwise});
}

Siblings Builder::suffixed(Span span, Siblings first, Siblings suffix) {
  return ast_.add(ast_[suffix.first].syntax, span, {first, childrenOf(suffix.first)});
}

Siblings Builder::collection(Syntax display, Span span, Siblings contents) {
  Syntax syntax = ast_[contents.first].syntax;
  Siblings children = childrenOf(contents.first);
  if (syntax == Syntax::SetRange && std::ranges::distance(ast_.from(children.first)) > 3) {
    rejectSyntax(span, "a range has one or two elements before its `..`");
  }
  if (syntax == Syntax::Set && children.first != none<AstId> && children.first == children.last &&
      isMembership(children.first)) {
    syntax = Syntax::SetFormer;
    children = iteration(ast_[children.first].span, children, {});
  }
  if (display == Syntax::Tuple) {
    syntax = syntax == Syntax::Set        ? Syntax::Tuple
             : syntax == Syntax::SetRange ? Syntax::TupleRange
                                          : Syntax::TupleFormer;
  }
  return ast_.add(syntax, span, {children});
}

void Builder::requireRec(Span word) const {
  if (slice(folded_, word) != "rec") {
    rejectSyntax(word, "a recursive type starts with `rec`");
  }
}

} // namespace infer::setl
