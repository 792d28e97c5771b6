/* The tokens of Elm, before layout. */

%option reentrant prefix="elm_" extra-type="infer::Cursor*"
%option 8bit full never-interactive nodefault noyywrap noinput nounput warn
%x COMMENT

%{
#include "frontend/elm/parser.hpp"
#include "frontend/elm/tokens.hpp"

using namespace infer;
using namespace infer::elm;
using Token = Parser::token;

#define YY_USER_ACTION yyextra->advance(static_cast<std::size_t>(yyleng));
#define KEEP(length) do { const std::size_t kept = (length); yyextra->keep(kept); yyless(static_cast<int>(kept)); } while (false)
%}

INTEGER   0|[1-9][0-9]*
EXPONENT  [eE][-+]?[0-9]+
WORD      [A-Za-z\x80-\xff][A-Za-z0-9_\x80-\xff]*
SYMBOL    [-+/*=.<>:&|^?%!]
CHUNK     [^"\\]|\\(.|\n)

%%

%{
Span comment;
std::size_t depth = 0;
%}

[ \n]+
"--".*
\t+                 return Token::T_TAB;
"{-"|"{-|"          { comment = yyextra->match(); depth = 1; BEGIN(COMMENT); }
<COMMENT>"{-"       ++depth;
<COMMENT>"-}"       if (--depth == 0) {
                      BEGIN(INITIAL);
                      if (slice(yyextra->text(), comment) == "{-|") {
                        yyextra->matchFrom(comment);
                        return Token::T_DOCUMENTATION;
                      }
                    }
<COMMENT>[^-{]+|.
<COMMENT><<EOF>>    rejectSyntax(comment, "this comment is never closed", "comments nest: each `{-` needs its own `-}`");

"as"        return Token::T_AS;
"case"      return Token::T_CASE;
"else"      return Token::T_ELSE;
"exposing"  return Token::T_EXPOSING;
"if"        return Token::T_IF;
"import"    return Token::T_IMPORT;
"in"        return Token::T_IN;
"let"       return Token::T_LET;
"module"    return Token::T_MODULE;
"of"        return Token::T_OF;
"port"      return Token::T_PORT;
"then"      return Token::T_THEN;
"type"      return Token::T_TYPE;
"where"     return Token::T_WHERE;

"("   return Token::T_LEFT;
")"   return Token::T_RIGHT;
"["   return Token::T_LEFT_BRACKET;
"]"   return Token::T_RIGHT_BRACKET;
"{"   return Token::T_LEFT_BRACE;
"}"   return Token::T_RIGHT_BRACE;
","   return Token::T_COMMA;
";"   return Token::T_SEMICOLON;
"\\"  return Token::T_LAMBDA;
"_"   return Token::T_WILDCARD;
":"   return Token::T_COLON;
"::"  return Token::T_CONS;
".."  return Token::T_DOTS;
"."   return Token::T_DOT;
"|"   return Token::T_BAR;
"="   return Token::T_EQUALS;
"->"  return Token::T_ARROW;

"="[-.]{SYMBOL}*   { KEEP(1); return Token::T_EQUALS; }
"->"[-.]{SYMBOL}*  { KEEP(2); return Token::T_ARROW; }
{SYMBOL}+          return Token::T_OPERATOR;

{INTEGER}|"0x"[0-9A-Fa-f]+                    return Token::T_INTEGER;
{INTEGER}("."[0-9]+{EXPONENT}?|{EXPONENT})    return Token::T_FLOAT;
[0-9]+("."|("."[0-9]+)?[A-Za-z0-9_]*)         rejectSyntax(yyextra->match(), "this number is malformed", "numbers look like `7`, `0xFF`, `0.5` and `1e-3`");

\"([^"\\\n]|\\.)*\"                 { checkText(*yyextra, 1); return Token::T_STRING; }
\"\"\"(\"{0,2}({CHUNK}))*\"\"\"     { checkText(*yyextra, 3); return Token::T_STRING; }
'([^'\\\n]|\\.)*'                   { checkText(*yyextra, 1); return Token::T_CHARACTER; }
\"|\"\"\"|'                         rejectUnclosed(*yyextra);

[a-z][A-Za-z0-9_]*   return Token::T_LOWER;
"."{WORD}|{WORD}("."{WORD})*  {
    const NameToken name = nameToken(*yyextra);
    KEEP(name.length);
    return name.token;
  }
"_"[A-Za-z0-9_]+     rejectSyntax(yyextra->match(), "a name cannot start with `_`", "write `_` alone, or a name without it");
"[glsl|"             refuseFeature("a GLSL block", yyextra->match());

.  rejectCharacter(yyextra->text(), yyextra->match().begin);

%%

Scanner infer::elm::scan(std::string_view text) {
  return {text, yylex_init_extra, yy_scan_bytes, yylex, yylex_destroy};
}
