#include "frontend/elm/layout.hpp"

#include "frontend/common/strings.hpp"
#include "frontend/common/unicode.hpp"
#include "frontend/elm/parser.hpp"

#include <fmt/core.h>

namespace infer::elm {

namespace {

using enum Parser::token::token_kind_type;

constexpr bool isOneOf(int kind, std::initializer_list<int> kinds) {
  return std::ranges::find(kinds, kind) != kinds.end();
}

constexpr bool isAtom(int kind) {
  return isOneOf(kind, {T_LOWER, T_UPPER, T_LONG_LOWER, T_LONG_UPPER, T_INTEGER, T_FLOAT, T_STRING,
                        T_CHARACTER, T_WILDCARD});
}

constexpr bool endsTerm(int kind) {
  return isAtom(kind) ||
         isOneOf(kind, {T_RIGHT, T_RIGHT_BRACKET, T_RIGHT_BRACE, T_SELECTOR, T_ACCESS});
}

constexpr bool startsItem(int kind) {
  return isAtom(kind) ||
         isOneOf(kind, {T_LEFT, T_LEFT_BRACKET, T_LEFT_BRACE, T_NEGATION, T_TYPE, T_IMPORT});
}

/// It belongs to a construct that began before any open `case`.
constexpr bool closesArms(int kind) {
  return isOneOf(kind, {T_END, T_RIGHT, T_RIGHT_BRACKET, T_RIGHT_BRACE, T_COMMA, T_SEMICOLON,
                        T_THEN, T_ELSE, T_OF, T_IN});
}

} // namespace

Layout::Layout(std::string_view text) : scanner_(scan(text)) {
  std::size_t first = 0;
  while (isOneOf(peek(first).kind, {T_TAB, T_DOCUMENTATION})) {
    ++first;
  }
  const Token token = peek(first);
  if (token.kind == T_MODULE) {
    dialect_ = Dialect::Module;
  } else if (token.kind != T_END && peek(first + 1).kind == T_MODULE &&
             (token.kind == T_PORT || slice(text, token.span) == "effect")) {
    refuseFeature(token.kind == T_PORT ? "a port module" : "an effect module", token.span);
  }
  contexts_.push_back({Context::Opener::File, dialect_ == Dialect::Module ? 1 : token.column, {}});
}

int Layout::next(Span& span) {
  if (!isHeld_) {
    advance();
  }
  const int layout = isPlaced_ ? 0 : layoutBefore();
  isHeld_ = layout != 0;
  if (isHeld_) {
    span = {previous_.span.end, previous_.span.end};
    return layout;
  }
  track();
  span = current_.span;
  return current_.kind;
}

Layout::Token Layout::scanToken() {
  Token token;
  token.kind = scanner_.next(token.span);
  token.startsLine = scanned_.kind == T_END || scanner_.cursor().followsLineBreak() ||
                     (scanned_.startsLine && isOneOf(scanned_.kind, {T_TAB, T_DOCUMENTATION}) &&
                      dialect_ == Dialect::Formal);
  if (token.startsLine || isOneOf(scanned_.kind, {T_LET, T_OF, T_TAB, T_DOCUMENTATION})) {
    const std::string_view since = slice(text(), {counted_.span.begin, token.span.begin});
    const std::size_t line = since.rfind('\n') + 1;
    token.column = (line == 0 ? counted_.column : 1) +
                   static_cast<std::uint32_t>(countCodePoints(since.substr(line)));
    counted_ = token;
  }
  return scanned_ = token;
}

const Layout::Token& Layout::peek(std::size_t distance) {
  while (ahead_.size() <= distance) {
    ahead_.push_back(scanToken());
  }
  return ahead_[distance];
}

void Layout::advance() {
  previous_ = current_;
  do {
    if (ahead_.empty()) {
      current_ = scanToken();
    } else {
      current_ = ahead_.front();
      ahead_.pop_front();
    }
  } while (isIgnored(current_));
  refine();
  isPlaced_ = hasEndedArms_ = false;
  if (previous_.kind == T_LET || previous_.kind == T_OF) {
    openBlock();
  }
}

bool Layout::isIgnored(const Token& token) {
  if (dialect_ == Dialect::Formal) {
    return token.kind == T_TAB || token.kind == T_DOCUMENTATION;
  }
  if (token.kind == T_TAB) {
    rejectSyntax(token.span, "Elm does not allow tabs", "indent with spaces");
  }
  // The first thing after the header may be the module's own documentation.
  return token.column == 1 && previous_.kind != T_END && std::exchange(mayDocumentModule_, false) &&
         token.kind == T_DOCUMENTATION;
}

void Layout::refine() {
  const bool touches = previous_.span.end == current_.span.begin;
  const std::string_view spelt = slice(text(), current_.span);
  if (current_.kind == T_SELECTOR && touches &&
      isOneOf(previous_.kind, {T_LOWER, T_LONG_LOWER, T_RIGHT, T_RIGHT_BRACE, T_ACCESS})) {
    current_.kind = T_ACCESS;
  } else if (current_.kind == T_OPERATOR && spelt == "-") {
    // `g -x` gives `g` an argument, while `g - x` and `g-x` subtract.
    const Token& after = peek(0);
    if (after.span.begin == current_.span.end && after.kind != T_RIGHT &&
        !(touches && endsTerm(previous_.kind))) {
      current_.kind = T_NEGATION;
    }
  } else if (previous_.kind == T_TYPE && spelt == "alias") {
    current_.kind = T_ALIAS;
  } else if (current_.kind == T_PORT && current_.column == 1 && peek(0).kind == T_LOWER) {
    refuseFeature("a port", current_.span);
  } else if (current_.kind == T_SEMICOLON && dialect_ == Dialect::Module) {
    rejectSyntax(current_.span, "a module has no `;`", "start each definition on a new line");
  }
}

/// Whether the `[` after `of` holds arms. If it starts a pattern, no `->` comes before its `]`.
bool Layout::opensExplicitArms() {
  for (std::size_t distance = 0, depth = 1; depth > 0; ++distance) {
    const int kind = peek(distance).kind;
    if (isOneOf(kind, {T_ARROW, T_OF, T_END})) {
      return true;
    }
    depth = depth + (kind == T_LEFT_BRACKET ? 1 : 0) - (kind == T_RIGHT_BRACKET ? 1 : 0);
  }
  return false;
}

void Layout::openBlock() {
  isPlaced_ = true;
  const bool isLet = previous_.kind == T_LET;
  if (dialect_ == Dialect::Formal && !isLet && current_.kind == T_LEFT_BRACKET &&
      opensExplicitArms()) {
    current_.kind = T_ARMS;
    return;
  }
  if (dialect_ == Dialect::Module && current_.startsLine && current_.kind != T_END) {
    requireIndented(contexts_.back());
    const std::string_view before = text().substr(0, previous_.span.begin);
    if (isLet && current_.column <= 1 + countCodePoints(before.substr(before.rfind('\n') + 1))) {
      rejectSyntax(current_.span, "the definitions must be indented more than their `let`");
    }
  }
  contexts_.push_back(
      {isLet ? Context::Opener::Let : Context::Opener::Arms, current_.column, previous_.span});
}

int Layout::layoutBefore() {
  using enum Context::Opener;
  const Context& context = contexts_.back();
  const bool isStrict = dialect_ == Dialect::Module;
  const bool mayBreak =
      current_.startsLine && previous_.kind != T_END && (isStrict || endsTerm(previous_.kind));
  if (context.opener == Arms &&
      (closesArms(current_.kind) || (mayBreak && current_.column < context.column))) {
    hasEndedArms_ = !closesArms(current_.kind);
    contexts_.pop_back();
    return T_ARMS_END;
  }
  isPlaced_ = true;
  if (isStrict && previous_.kind == T_END && current_.column != 1) {
    rejectSyntax(current_.span, "the module's header must start its line");
  }
  if (!mayBreak || current_.kind == T_END) {
    return 0;
  }
  const bool isAligned = context.opener == File ? current_.column <= context.column
                                                : current_.column == context.column;
  if (context.opener <= Arms && isAligned &&
      (isStrict ? !closesArms(current_.kind) : startsItem(current_.kind))) {
    hasEndedArms_ = false;
    return T_NEXT;
  }
  if (isStrict) {
    requireIndented(context.opener == Let && current_.kind == T_IN ? contexts_.end()[-2] : context);
  }
  return 0;
}

void Layout::requireIndented(const Context& context) const {
  using enum Context::Opener;
  if (current_.column > context.column) {
    return;
  }
  const std::string_view opener = slice(text(), context.span);
  rejectSyntax(current_.span, inQuotes(slice(text(), current_.span)) + " is not indented enough",
               context.opener == Let
                   ? "the definitions of a `let` start in one column, and `in` ends them"
               : context.opener <= Arms
                   ? fmt::format("move it to the right of column {}", context.column)
                   : fmt::format("the {} before it is not finished: finish it, or move this to the "
                                 "right of column {}",
                                 inQuotes(opener), context.column));
}

/// A token that does not match its opener is left to the parser.
void Layout::track() {
  using enum Context::Opener;
  const auto open = [this](Context::Opener opener) {
    contexts_.push_back({opener, contexts_.back().column, current_.span});
  };
  const auto close = [this](Context::Opener opener) {
    if (contexts_.back().opener == opener) {
      contexts_.pop_back();
    }
  };
  switch (current_.kind) {
  case T_LEFT:
  case T_LEFT_BRACKET:
  case T_LEFT_BRACE:
  case T_ARMS: open(Bracket); break;
  case T_IF: open(If); break;
  case T_CASE: open(Case); break;
  case T_RIGHT:
  case T_RIGHT_BRACKET:
  case T_RIGHT_BRACE: close(Bracket); break;
  case T_ELSE: close(If); break;
  case T_OF: close(Case); break;
  case T_IN: close(Let); break;
  default: break;
  }
}

} // namespace infer::elm
