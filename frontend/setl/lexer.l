/* The tokens of SETL, in a text that is in lower case. */

%option reentrant prefix="setl_" extra-type="infer::Cursor*"
%option 8bit full never-interactive nodefault noyywrap noinput nounput warn

%{
#include "frontend/setl/parser.hpp"

using namespace infer;
using namespace infer::setl;
using Token = Parser::token;

#define YY_USER_ACTION yyextra->advance(static_cast<std::size_t>(yyleng));
%}

DIGITS    [0-9]+
EXPONENT  e[-+]?{DIGITS}
WORD      [a-z][a-z0-9_]*
BINARY    [-+*/]|"**"|div|mod|max|min|with|less|and|or|impl

%%

[ \t\n\v\f]+
("--"|"$").*
^"#!".*

"case"       return Token::T_CASE;
"const"      return Token::T_CONST;
"continue"   return Token::T_CONTINUE;
"do"         return Token::T_DO;
"else"       return Token::T_ELSE;
"elseif"     return Token::T_ELSEIF;
"end"        return Token::T_FINISH;
"exists"     return Token::T_EXISTS;
"for"        return Token::T_FOR;
"forall"     return Token::T_FORALL;
"if"         return Token::T_IF;
"loop"       return Token::T_LOOP;
"of"         return Token::T_OF;
"om"         return Token::T_OM;
"otherwise"  return Token::T_OTHERWISE;
"proc"|"procedure"  return Token::T_PROC;
"program"    return Token::T_PROGRAM;
"quit"       return Token::T_QUIT;
"return"     return Token::T_RETURN;
"then"       return Token::T_THEN;
"until"      return Token::T_UNTIL;
"var"        return Token::T_VAR;
"when"       return Token::T_WHEN;
"while"      return Token::T_WHILE;
"true"|"false"  return Token::T_BOOLEAN;

"impl"       return Token::T_IMPL;
"or"         return Token::T_OR;
"and"        return Token::T_AND;
"not"        return Token::T_NOT;
"="          return Token::T_EQUALS;
"/="|"<"|"<="|">"|">="|"in"|"notin"|"subset"|"incs"  return Token::T_COMPARISON;
"with"|"less"        return Token::T_WITH;
"+"                  return Token::T_PLUS;
"-"                  return Token::T_MINUS;
"max"|"min"          return Token::T_EXTREME;
"*"|"/"|"div"|"mod"  return Token::T_TIMES;
"**"                 return Token::T_POWER;
"#"|"abs"|"arb"|"domain"|"range"|"str"|"float"|"fix"  return Token::T_PREFIX;
"is_"(boolean|integer|real|string|atom|set|map|tuple|om)  return Token::T_PREFIX;
"from"[be]?          return Token::T_FROM;
({BINARY})" "*"/"    return Token::T_REDUCE;
({BINARY})" "*":="   return Token::T_UPDATE;

"("   return Token::T_LEFT;
")"   return Token::T_RIGHT;
"["   return Token::T_LEFT_BRACKET;
"]"   return Token::T_RIGHT_BRACKET;
"{"   return Token::T_LEFT_BRACE;
"}"   return Token::T_RIGHT_BRACE;
","   return Token::T_COMMA;
";"   return Token::T_SEMICOLON;
":"   return Token::T_COLON;
":="  return Token::T_ASSIGN;
"|"   return Token::T_BAR;
"."   return Token::T_DOT;
".."|"..."  return Token::T_DOTS;
"->"  return Token::T_ARROW;
"=>"  return Token::T_YIELDS;

{DIGITS}                                                    return Token::T_INTEGER;
{DIGITS}?"."{DIGITS}{EXPONENT}?|{DIGITS}{EXPONENT}          return Token::T_REAL;
'([^'\\\n]|\\.|'')*'|\"([^"\\\n]|\\.|\"\")*\"               return Token::T_STRING;
['"]                 rejectSyntax(yyextra->match(), "this string is never closed", "end it on the same line");
{WORD}               return Token::T_NAME;

"/*"                 refuseFeature("a comment in `/*` and `*/`", yyextra->match());
"?"                  refuseFeature("the operator `?`", yyextra->match());
{DIGITS}"#"[0-9a-z]  refuseFeature("a number with a radix", yyextra->match());

.  rejectCharacter(yyextra->text(), yyextra->match().begin);

%%

Scanner infer::setl::scan(std::string_view text) {
  return {text, yylex_init_extra, yy_scan_bytes, yylex, yylex_destroy};
}
