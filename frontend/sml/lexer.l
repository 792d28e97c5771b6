/* The tokens of Standard ML. */

%option reentrant prefix="sml_" extra-type="infer::Cursor*"
%option 8bit full never-interactive nodefault noyywrap noinput nounput warn
%x COMMENT

%{
#include "frontend/sml/parser.hpp"
#include "frontend/sml/syntax_errors.hpp"

using namespace infer;
using namespace infer::sml;
using Token = Parser::token;

#define YY_USER_ACTION yyextra->advance(static_cast<std::size_t>(yyleng));
%}

DIGITS    [0-9]+
HEX       [0-9a-fA-F]+
EXPONENT  [eE]"~"?{DIGITS}
WORD      [A-Za-z][A-Za-z0-9_']*
SYMBOLS   [-!%&$#+/:<=>?@\\~`^|*]+
STRING    \"([^"\\\n]|\\[^ \t\n\f^]|\\"^".|\\[ \t\n\f]+\\?)*\"
MODULES   structure|signature|functor|struct|sig|include|sharing|eqtype|where

%%

%{
Span comment;
std::size_t depth = 0;
%}

[ \t\n\v\f]+
"(*"                { comment = yyextra->match(); depth = 1; BEGIN(COMMENT); }
<COMMENT>"(*"       ++depth;
<COMMENT>"*)"       if (--depth == 0) BEGIN(INITIAL);
<COMMENT>[^(*]+|.
<COMMENT><<EOF>>    rejectSyntax(comment, "this comment is never closed", "comments nest: each `(*` needs its own `*)`");

"abstype"    return Token::T_ABSTYPE;
"and"        return Token::T_AND;
"andalso"    return Token::T_ANDALSO;
"as"         return Token::T_AS;
"case"       return Token::T_CASE;
"datatype"   return Token::T_DATATYPE;
"do"         return Token::T_DO;
"else"       return Token::T_ELSE;
"end"        return Token::T_FINISH;
"exception"  return Token::T_EXCEPTION;
"fn"         return Token::T_FN;
"fun"        return Token::T_FUN;
"handle"     return Token::T_HANDLE;
"if"         return Token::T_IF;
"in"         return Token::T_IN;
"infix"      return Token::T_INFIX;
"infixr"     return Token::T_INFIXR;
"let"        return Token::T_LET;
"local"      return Token::T_LOCAL;
"nonfix"     return Token::T_NONFIX;
"of"         return Token::T_OF;
"op"         return Token::T_OP;
"open"       return Token::T_OPEN;
"orelse"     return Token::T_ORELSE;
"raise"      return Token::T_RAISE;
"rec"        return Token::T_REC;
"then"       return Token::T_THEN;
"type"       return Token::T_TYPE;
"val"        return Token::T_VAL;
"while"      return Token::T_WHILE;
"with"       return Token::T_WITH;
"withtype"   return Token::T_WITHTYPE;
{MODULES}|":>"  return Token::T_MODULES;

"("    return Token::T_LEFT;
")"    return Token::T_RIGHT;
"["    return Token::T_LEFT_BRACKET;
"]"    return Token::T_RIGHT_BRACKET;
"{"    return Token::T_LEFT_BRACE;
"}"    return Token::T_RIGHT_BRACE;
","    return Token::T_COMMA;
":"    return Token::T_COLON;
";"    return Token::T_SEMICOLON;
"..."  return Token::T_DOTS;
"_"    return Token::T_WILDCARD;
"|"    return Token::T_BAR;
"="    return Token::T_EQUALS;
"=>"   return Token::T_YIELDS;
"->"   return Token::T_ARROW;
"#"    return Token::T_HASH;
"*"    return Token::T_STAR;

"~"?({DIGITS}|"0x"{HEX})                          return Token::T_INTEGER;
"0w"({DIGITS}|"x"{HEX})                           return Token::T_WORD;
"~"?{DIGITS}("."{DIGITS}{EXPONENT}?|{EXPONENT})   return Token::T_REAL;
"."{DIGITS}|"~"?{DIGITS}"."  rejectSyntax(yyextra->match(), "a real number needs a digit on each side of its point");

{STRING}     { checkString(*yyextra); return Token::T_STRING; }
"#"{STRING}  { checkString(*yyextra); return Token::T_CHARACTER; }
"#"?\"       rejectSyntax(yyextra->match(), "this string is never closed", "end it with `\"` on the same line");

{WORD}|{SYMBOLS}                  return Token::T_NAME;
({WORD}".")+({WORD}|{SYMBOLS})    return Token::T_LONG_NAME;
"'"[A-Za-z0-9_']*                 return Token::T_TYPE_VARIABLE;

.  rejectCharacter(yyextra->text(), yyextra->match().begin);

%%

Scanner infer::sml::scan(std::string_view text) {
  return {text, yylex_init_extra, yy_scan_bytes, yylex, yylex_destroy};
}
