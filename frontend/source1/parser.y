// The grammar of Source §1. Every value is a run of sibling nodes.

%require "3.8"
%skeleton "lalr1.cc"
%expect 0
%locations
%define api.namespace {infer::source1}
%define api.parser.class {Parser}
%define api.value.type {infer::Siblings}
%define api.location.type {infer::Span}
%define api.token.prefix {T_}
%define api.token.raw
%define parse.error custom
%parse-param {Lexer& lexer} {Ast& ast}

%code requires {
#include "frontend/source1/lexer.hpp"
#include "frontend/source1/syntax.hpp"
}

%code {
#include "frontend/source1/syntax_errors.hpp"

#define yylex(value, span) (checkParserDepth(yystack_.size(), lexer.cursor().token()), lexer.next(*(span)))
#define NAMED(syntax, span) ast.named(Syntax::syntax, span, slice(lexer.cursor().text(), span))

namespace infer::source1 {
namespace {

Siblings operation(Ast& ast, Span whole, Span at, std::string_view name, Siblings first,
                   Siblings second = {}) {
  return ast.add(Syntax::Application, whole, {ast.named(Syntax::Operator, at, name), first, second});
}

} // namespace
} // namespace infer::source1
}

%token END 0 "end of file"
%token NAME "a name" NUMBER "a number" STRING "a string" TRUE "true" FALSE "false"
%token CONST "const" LET "let" FUNCTION "function" RETURN "return" IF "if" ELSE "else"
%token DEBUGGER "debugger" IMPORT "import" FROM "from" AS "as"
%token OPEN "(" CLOSE ")" BEGIN "{" FINISH "}" COMMA "," SEMICOLON ";" EQUALS "=" ARROW "=>"
%token QUESTION "?" COLON ":" OR "||" AND "&&" SAME "===" DIFFERENT "!==" LESS "<" GREATER ">"
%token AT_MOST "<=" AT_LEAST ">=" PLUS "+" MINUS "-" TIMES "*" DIVIDE "/" REMAINDER "%" NOT "!"
%token FOREIGN "JavaScript that is not Source"

// `(x)` may yet turn out to be a parameter list, so the name waits for the parenthesis.
%precedence LONE_NAME
%precedence ")"
%left "||"
%left "&&"
%left "===" "!=="
%left "<" ">" "<=" ">="
%left "+" "-"
%left "*" "/" "%"
%precedence "!"
%precedence "("

%%

program: imports statements { ast.add(Syntax::Program, {0, lexer.cursor().token().end}, {$1, $2}); }

imports:
  %empty                                                    { $$ = {}; }
| imports "import" "{" "}" "from" STRING ";"                { $$ = $1; }
| imports "import" "{" imported_names "}" "from" STRING ";" { $$ = ast.join({$1, $4}); }

imported_names:
  imported_name
| imported_names "," imported_name { $$ = ast.join({$1, $3}); }

imported_name:
  name             { $$ = ast.add(Syntax::Import, @$, {NAMED(Binder, @1), NAMED(Binder, @1)}); }
| name "as" binder { $$ = ast.add(Syntax::Import, @$, {NAMED(Binder, @1), $3}); }

statements:
  %empty               { $$ = {}; }
| statements statement { $$ = ast.join({$1, $2}); }

statement:
  "const" binder "=" expression ";" { $$ = ast.add(Syntax::Constant, @$, {$2, $4}); }
| "let" binder "=" expression ";"   { $$ = ast.add(Syntax::Let, @$, {$2, $4}); }
| "function" binder "(" parameters ")" block
    { $$ = ast.add(Syntax::Constant, @$, {$2, ast.add(Syntax::Function, @$, {$6, $4})}); }
| "return" expression ";"           { $$ = ast.add(Syntax::Return, @$, {$2}); }
| expression ";"                    { $$ = ast.add(Syntax::ExpressionStatement, @$, {$1}); }
| "debugger" ";"                    { $$ = ast.add(Syntax::Debugger, @$); }
| conditional_statement
| block

conditional_statement:
  "if" "(" expression ")" block "else" alternative
    { $$ = ast.add(Syntax::ConditionalStatement, @$, {$3, $5, $7}); }

alternative:
  block
| conditional_statement { $$ = ast.add(Syntax::ImpliedBlock, @$, {$1}); }

block: "{" statements "}" { $$ = ast.add(Syntax::Block, @$, {$2}); }

parameters:
  %empty { $$ = {}; }
| binders

binders:
  binder
| binders "," binder { $$ = ast.join({$1, $3}); }

binder: name { $$ = NAMED(Binder, @1); }

name: NAME | "from" | "as"

expression:
  operand
| operand "?" expression ":" expression { $$ = ast.add(Syntax::Conditional, @$, {$1, $3, $5}); }
| arrow_parameters "=>" body            { $$ = ast.add(Syntax::Function, @$, {$3, $1}); }

arrow_parameters:
  binder
| "(" ")"                    { $$ = {}; }
| "(" name ")"               { $$ = NAMED(Binder, @2); }
| "(" binder "," binders ")" { $$ = ast.join({$2, $4}); }

body:
  block
| expression { $$ = ast.add(Syntax::ImpliedBlock, @$, {ast.add(Syntax::ImpliedReturn, @$, {$1})}); }

operand:
  NUMBER                    { $$ = ast.add(Syntax::Number, @$); }
| STRING                    { $$ = ast.add(Syntax::String, @$); }
| "true"                    { $$ = ast.add(Syntax::True, @$); }
| "false"                   { $$ = ast.add(Syntax::False, @$); }
| name %prec LONE_NAME      { $$ = NAMED(Name, @1); }
| "(" name ")"              { $$ = NAMED(Name, @2); }
| "(" expression ")"        { $$ = $2; }
| operand "(" ")"           { $$ = ast.add(Syntax::Application, @$, {$1}); }
| operand "(" arguments ")" { $$ = ast.add(Syntax::Application, @$, {$1, $3}); }
| "!" operand               { $$ = operation(ast, @$, @1, "!", $2); }
| "-" operand %prec "!"     { $$ = operation(ast, @$, @1, "-₁", $2); }
| operand "*" operand       { $$ = operation(ast, @$, @2, "*", $1, $3); }
| operand "/" operand       { $$ = operation(ast, @$, @2, "/", $1, $3); }
| operand "%" operand       { $$ = operation(ast, @$, @2, "%", $1, $3); }
| operand "+" operand       { $$ = operation(ast, @$, @2, "+", $1, $3); }
| operand "-" operand       { $$ = operation(ast, @$, @2, "-₂", $1, $3); }
| operand "<" operand       { $$ = operation(ast, @$, @2, "<", $1, $3); }
| operand ">" operand       { $$ = operation(ast, @$, @2, ">", $1, $3); }
| operand "<=" operand      { $$ = operation(ast, @$, @2, "<=", $1, $3); }
| operand ">=" operand      { $$ = operation(ast, @$, @2, ">=", $1, $3); }
| operand "===" operand     { $$ = operation(ast, @$, @2, "===", $1, $3); }
| operand "!==" operand     { $$ = operation(ast, @$, @2, "!==", $1, $3); }
| operand "&&" operand      { $$ = operation(ast, @$, @2, "&&", $1, $3); }
| operand "||" operand      { $$ = operation(ast, @$, @2, "||", $1, $3); }

arguments:
  expression
| arguments "," expression { $$ = ast.join({$1, $3}); }

%%

namespace infer::source1 {

void Parser::report_syntax_error(const context& at) const {
  rejectToken(unexpectedToken<Parser>(at, lexer.cursor().text()), lexer.cursor());
}

void Parser::error(const Span& span, const std::string& message) {
  rejectSyntax(span, message);
}

Ast parse(std::string_view text) {
  Ast ast(text);
  Lexer lexer(text);
  Parser(lexer, ast).parse();
  return ast;
}

} // namespace infer::source1
