#pragma once

#include "frontend/elm/lexer.hpp"
#include "frontend/elm/syntax.hpp"

#include <deque>
#include <vector>

namespace infer::elm {

/// Stands between the lexer and the parser, and turns indentation and spacing into tokens.
///
/// The declarations, the definitions of a `let` and the arms of a `case` are blocks: their items
/// start in one column. A module must keep every other token to the right of that column. The
/// formal language need not, since its `;` and `[ ]` do without layout.
class Layout {
public:
  explicit Layout(std::string_view text);

  /// Gives a token of the grammar, and 0 at the end. Throws `Rejection` or `NoVerdict`.
  int next(Span& span);

  Dialect dialect() const { return dialect_; }
  std::string_view text() const { return scanner_.cursor().text(); }
  /// The last token of the text that was given, or that the last token of layout stood before.
  Span current() const { return current_.span; }
  Span previous() const { return previous_.span; }
  /// Whether the last token was one of layout.
  bool gaveLayout() const { return isHeld_; }
  /// Whether the current token has ended the arms of a `case` by its column alone.
  bool hasEndedArms() const { return hasEndedArms_; }

private:
  struct Token {
    int kind = 0;
    Span span = {};
    /// Known for a token that starts a line or follows `let` or `of`.
    std::uint32_t column = 0;
    bool startsLine = false;
  };
  struct Context {
    enum class Opener : std::uint8_t { File, Let, Arms, Bracket, If, Case };

    Opener opener;
    /// That of the innermost block.
    std::uint32_t column;
    Span span = {};
  };

  Token scanToken();
  const Token& peek(std::size_t distance);
  /// Makes the next token current, and gives it the kind that its neighbours decide.
  void advance();
  bool isIgnored(const Token& token);
  void refine();
  bool opensExplicitArms();
  /// The token of layout that is due before the current one, or 0.
  int layoutBefore();
  void openBlock();
  void requireIndented(const Context& context) const;
  void track();

  Scanner scanner_;
  Dialect dialect_ = Dialect::Formal;
  std::deque<Token> ahead_;
  Token scanned_;
  /// The last place whose column was counted.
  Token counted_{.column = 1};
  Token previous_;
  Token current_;
  /// The current token waits behind a token of layout.
  bool isHeld_ = false;
  /// Layout has no more to say before the current token.
  bool isPlaced_ = false;
  bool hasEndedArms_ = false;
  bool mayDocumentModule_ = true;
  std::vector<Context> contexts_;
};

} // namespace infer::elm
