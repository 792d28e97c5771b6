/* The tokens of Source §1, and enough of JavaScript's others to name them in an error. */

%option reentrant prefix="source1_" extra-type="infer::Cursor*"
%option 8bit full never-interactive nodefault noyywrap noinput nounput warn

%{
#include "frontend/source1/literals.hpp"
#include "frontend/source1/parser.hpp"
#include "frontend/source1/syntax_errors.hpp"

using namespace infer;
using namespace infer::source1;
using Token = Parser::token;

#define YY_USER_ACTION yyextra->advance(static_cast<std::size_t>(yyleng));
%}

DIGITS    [0-9]+
INTEGER   0|[1-9][0-9]*
EXPONENT  [eE][+-]?{DIGITS}
DECIMAL   ({INTEGER}("."[0-9]*)?|"."{DIGITS}){EXPONENT}?
ESCAPE    \\(.|\n)
RESERVED  arguments|await|break|case|catch|class|continue|default|delete|do|enum|eval|export|extends|finally|for|implements|in|instanceof|interface|new|null|package|private|protected|public|static|super|switch|this|throw|try|typeof|var|void|while|with|yield
FOREIGN   "=="|"!="|"++"|"--"|"**"|"<<"|">>"|">>>"|"??"|"..."|"${"|([-+*/%&|^]|"**"|"<<"|">>"|"&&"|"||")"="|[][.&|^~]

%%

[ \t\n\v\f]+
"//".*
"/*"([^*]|"*"+[^*/])*"*"+"/"
"/*"        rejectSyntax(yyextra->match(), "this comment is never closed", "end it with `*/`");

"const"     return Token::T_CONST;
"let"       return Token::T_LET;
"function"  return Token::T_FUNCTION;
"return"    return Token::T_RETURN;
"if"        return Token::T_IF;
"else"      return Token::T_ELSE;
"true"      return Token::T_TRUE;
"false"     return Token::T_FALSE;
"debugger"  return Token::T_DEBUGGER;
"import"    return Token::T_IMPORT;
"from"      return Token::T_FROM;
"as"        return Token::T_AS;
{RESERVED}|{FOREIGN}  return Token::T_FOREIGN;

"("    return Token::T_OPEN;
")"    return Token::T_CLOSE;
"{"    return Token::T_BEGIN;
"}"    return Token::T_FINISH;
","    return Token::T_COMMA;
";"    return Token::T_SEMICOLON;
"="    return Token::T_EQUALS;
"=>"   return Token::T_ARROW;
"?"    return Token::T_QUESTION;
":"    return Token::T_COLON;
"||"   return Token::T_OR;
"&&"   return Token::T_AND;
"==="  return Token::T_SAME;
"!=="  return Token::T_DIFFERENT;
"<"    return Token::T_LESS;
">"    return Token::T_GREATER;
"<="   return Token::T_AT_MOST;
">="   return Token::T_AT_LEAST;
"+"    return Token::T_PLUS;
"-"    return Token::T_MINUS;
"*"    return Token::T_TIMES;
"/"    return Token::T_DIVIDE;
"%"    return Token::T_REMAINDER;
"!"    return Token::T_NOT;

{DECIMAL}|0[xX][0-9a-fA-F]+|0[oO][0-7]+|0[bB][01]+  return Token::T_NUMBER;
0{DIGITS}  rejectSyntax(yyextra->match(), "a number may not start with `0`", "leave out the zero, or write `0o` for octal");

\"([^"\\\n]|{ESCAPE})*\"|'([^'\\\n]|{ESCAPE})*'  { checkEscapes(*yyextra); return Token::T_STRING; }
["']                   rejectOpenString(*yyextra);
`([^`\\]|{ESCAPE})*`?  {
  const std::size_t length = templateLength(*yyextra);
  yyextra->keep(length);
  yyless(static_cast<int>(length));
  checkEscapes(*yyextra);
  return Token::T_STRING;
}

[A-Za-z_$][A-Za-z_$0-9]*  return Token::T_NAME;
[A-Za-z_$\x80-\xff][A-Za-z_$0-9\x80-\xff]*  {
  const std::size_t length = nameLength(*yyextra);
  if (length == static_cast<std::size_t>(yyleng)) {
    return Token::T_NAME;
  }
  // The part before the stray character may be a keyword, as in `return“a”`; so only the
  // character is certain to be wrong.
  rejectCharacter(yyextra->text(), yyextra->match().begin + static_cast<std::uint32_t>(length));
}

.  rejectCharacter(yyextra->text(), yyextra->match().begin);

%%

namespace infer::source1 {

Lexer::Lexer(std::string_view text)
    : scanner_(text, yylex_init_extra, yy_scan_bytes, yylex, yylex_destroy) {}

int Lexer::next(Span& span) {
  const int token = scanner_.next(span);
  if ((afterReturn_ || token == Token::T_ARROW) && cursor().followsLineBreak()) {
    rejectLineBreak(cursor());
  }
  afterReturn_ = token == Token::T_RETURN;
  return token;
}

} // namespace infer::source1
