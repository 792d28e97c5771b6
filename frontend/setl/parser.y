// The grammar of SETL. Every value is a run of sibling nodes.

%require "3.8"
%skeleton "lalr1.cc"
%expect 0
%locations
%define api.namespace {infer::setl}
%define api.parser.class {Parser}
%define api.value.type {infer::Siblings}
%define api.location.type {infer::Span}
%define api.token.prefix {T_}
%define api.token.raw
%define parse.error custom
%define parse.lac full
%parse-param {Labels& lexer} {Ast& ast} {Builder& build} {std::string_view text}

%code requires {
#include "frontend/setl/builder.hpp"
#include "frontend/setl/labels.hpp"
}

%code {
#include "frontend/setl/syntax_errors.hpp"

#define yylex(value, span) (checkParserDepth(yystack_.size(), lexer.current()), lexer.next(*(span)))
#define LABELLED(syntax, whole, label, ...) ast.add(Syntax::syntax, whole, {__VA_ARGS__}, build.symbol(label))
#define NAMED(syntax, span) LABELLED(syntax, span, span)
#define NODE(syntax, span, ...) ast.add(Syntax::syntax, span, {__VA_ARGS__})
#define INFIX(whole, left, symbol, right) NODE(Infix, whole, left, NAMED(Operator, symbol), right)
#define PREFIX(whole, symbol, operand) NODE(Prefix, whole, NAMED(Operator, symbol), operand)
}

// The tokens up to `while` end the search for the `:` of a label.
%token END 0 "end of file" SEMICOLON ";" ASSIGN ":=" UPDATE "an assigning operator" FROM "from"
%token CASE "case" CONST "const" CONTINUE "continue" DO "do" ELSE "else" ELSEIF "elseif" FINISH "end"
%token FOR "for" IF "if" LOOP "loop" OF "of" OTHERWISE "otherwise" PROC "proc" PROGRAM "program"
%token QUIT "quit" RETURN "return" THEN "then" UNTIL "until" VAR "var" WHEN "when" WHILE "while"
%token NAME "a name" INTEGER "an integer" REAL "a real number" STRING "a string" BOOLEAN "a boolean"
%token OM "om" EXISTS "exists" FORALL "forall" IMPL "impl" OR "or" AND "and" NOT "not" EQUALS "="
%token COMPARISON "a comparison" WITH "with" PLUS "+" MINUS "-" EXTREME "max" TIMES "*" POWER "**"
%token PREFIX "a prefix operator" REDUCE "a reduction"
%token LEFT "(" RIGHT ")" LEFT_BRACKET "[" RIGHT_BRACKET "]" LEFT_BRACE "{" RIGHT_BRACE "}"
%token COMMA "," COLON ":" BAR "|" DOT "." DOTS ".." ARROW "->" YIELDS "=>"
// From `Labels`.
%token TYPE_LABEL "a type" VALUE_LABEL "a label"

%precedence "|"
%left "impl"
%left "or"
%left "and"
%precedence "not"
%left "=" COMPARISON
%left "with" REDUCE
%left "+" "-" "max"
%left "*"
%right "**"
%precedence PREFIX

%%

file:
  body
| "program" NAME ";" body "end" program_closer closing_name semicolon { $$ = $4; }

program_closer: %empty { $$ = {}; } | "program"
closing_name: %empty { $$ = {}; } | NAME
semicolon: %empty { $$ = {}; } | ";"

// Declarations.

body:
  items      { $$ = NODE(Block, build.extent($1, @$), $1); }
| items item { $$ = ast.join({$1, $2}); $$ = NODE(Block, build.extent($$, @$), $$); }

items:
  %empty         { $$ = {}; }
| items item ";" { $$ = ast.join({$1, $2}); }

item:
  statement
| "var" variables   { $$ = $2; }
| "const" constants { $$ = $2; }
| "proc" binder parameters declared ";" body "end" procedure_closer closing_name
    { $$ = build.procedure(@$, ast.join({$2, $3}), $6, $4); }

procedure_closer: %empty { $$ = {}; } | "proc"

variables:
  untyped
| typed
| typed "," variables { $$ = ast.join({$1, $3}); }

typed:
  untyped ":" type                 { $$ = NODE(Variables, @$, $3, $1); }
| untyped ":" type ":=" expression { $$ = build.initialised(@$, $1, $3, $5); }

untyped:
  variable
| untyped "," variable { $$ = ast.join({$1, $3}); }

variable:
  binder                 { $$ = NODE(Variable, @$, $1); }
| binder ":=" expression { $$ = NODE(Variable, @$, $1, $3); }

constants:
  constant
| constants "," constant { $$ = ast.join({$1, $3}); }

constant:
  binder "=" expression  { $$ = NODE(Constant, @$, $1, $3); }
| binder ":=" expression { $$ = NODE(Constant, @$, $1, $3); }

parameters:
  %empty                 { $$ = NODE(Parameters, @$); }
| "(" ")"                { $$ = NODE(Parameters, @$); }
| "(" parameter_list ")" { $$ = NODE(Parameters, @$, $2); }

parameter_list:
  parameter
| parameter_list "," parameter { $$ = ast.join({$1, $3}); }

parameter: NAME declared { $$ = LABELLED(Parameter, @1, @1, $2); }

declared:
  %empty   { $$ = {}; }
| ":" type { $$ = $2; }

binder: NAME { $$ = NAMED(Binder, @1); }

// Statements.

block:
  statements           { $$ = NODE(Block, build.extent($1, @$), $1); }
| statements statement { $$ = ast.join({$1, $2}); $$ = NODE(Block, build.extent($$, @$), $$); }

statements:
  %empty                   { $$ = {}; }
| statements statement ";" { $$ = ast.join({$1, $2}); }

statement:
  assignment
| designator                   { $$ = build.call($1); }
| designator UPDATE expression { $$ = NODE(Compound, @$, build.target($1), build.operatorIn(@2), $3); }
| designator "from" designator { $$ = NODE(Extraction, @$, build.target($1), NAMED(Operator, @2), build.target($3)); }
| "return"                     { $$ = NODE(Return, @$); }
| "return" expression          { $$ = NODE(Return, @$, $2); }
| "quit" loop_closer           { $$ = NODE(Quit, @1); }
| "continue" loop_closer       { $$ = NODE(Continue, @1); }
| "if" expression "then" block else_block "end" if_closer closing_name { $$ = NODE(If, @$, $2, $4, $5); }
| "case" subject block_arms last_block "end" case_closer closing_name  { $$ = build.caseOf(@$, $2, $3, $4); }
| loop_start block "end" loop_closer closing_name                      { $$ = build.loop(@$, $1, $2); }
| "loop" block "end" loop_closer closing_name                          { $$ = NODE(Loop, @$, $2); }

assignment:
  designator ":=" expression { $$ = NODE(Assignment, @$, build.target($1), $3); }
| designator ":=" assignment { $$ = NODE(Assignment, @$, build.target($1), $3); }

else_block:
  %empty                                      { $$ = {}; }
| "else" block                                { $$ = $2; }
| "elseif" expression "then" block else_block { $$ = NODE(If, @$, $2, $4, $5); }

if_closer: %empty { $$ = {}; } | "if"
case_closer: %empty { $$ = {}; } | "case"
loop_closer: %empty { $$ = {}; } | "loop" | "for" | "forall" | "while" | "until"

// Each gives a loop without its block.
loop_start:
  loop_header "loop"
| "(" loop_header ")"                { $$ = $2; }
| "loop" statements loop_header "do" { $$ = build.afterLoop($2, $3); }
| "loop" statements "do"             { $$ = build.afterLoop($2, NODE(Loop, @$)); }

loop_header:
  "for" iteration    { $$ = NODE(For, @$, $2); }
| "forall" iteration { $$ = NODE(For, @$, $2); }
| "while" expression { $$ = NODE(While, @$, $2); }
| "until" expression { $$ = NODE(Until, @$, $2); }

iteration:
  expressions                { $$ = build.iteration(@$, $1, {}); }
| expressions "|" expression { $$ = build.iteration(@$, $1, $3); }

subject:
  %empty { $$ = {}; }
| expression

block_arms:
  "of" block_arm       { $$ = $2; }
| when block           { $$ = build.arm(@$, $1, $2); }
| block_arms block_arm { $$ = ast.join({$1, $2}); }

block_arm: label block { $$ = build.arm(@$, $1, $2); }

last_block:
  %empty           { $$ = {}; }
| otherwise block  { $$ = NODE(Else, @$, $2); }

label:
  TYPE_LABEL type ":"                                { $$ = $2; }
| TYPE_LABEL type "," types ":"                      { $$ = NODE(UnionType, Span(@2.begin, @4.end), $2, $4); }
| VALUE_LABEL expressions ":"                        { $$ = $2; }
| VALUE_LABEL "(" expression "," expressions ")" ":" { $$ = ast.join({$3, $5}); }
| when

when: "when" expressions "=>" { $$ = $2; }
otherwise: "else" | "otherwise" "=>"

// Expressions.

expression:
  designator
| primary
| expression "impl" expression     { $$ = INFIX(@$, $1, @2, $3); }
| expression "or" expression       { $$ = INFIX(@$, $1, @2, $3); }
| expression "and" expression      { $$ = INFIX(@$, $1, @2, $3); }
| expression "=" expression        { $$ = INFIX(@$, $1, @2, $3); }
| expression COMPARISON expression { $$ = INFIX(@$, $1, @2, $3); }
| expression "with" expression     { $$ = INFIX(@$, $1, @2, $3); }
| expression "+" expression        { $$ = INFIX(@$, $1, @2, $3); }
| expression "-" expression        { $$ = INFIX(@$, $1, @2, $3); }
| expression "max" expression      { $$ = INFIX(@$, $1, @2, $3); }
| expression "*" expression        { $$ = INFIX(@$, $1, @2, $3); }
| expression "**" expression       { $$ = INFIX(@$, $1, @2, $3); }
| expression REDUCE expression     { $$ = NODE(Reduction, @$, $1, build.operatorIn(@2), $3); }
| REDUCE expression %prec PREFIX   { $$ = NODE(Reduction, @$, build.operatorIn(@1), $2); }
| "not" expression                 { $$ = PREFIX(@$, @1, $2); }
| PREFIX expression                { $$ = PREFIX(@$, @1, $2); }
| "+" expression %prec PREFIX      { $$ = PREFIX(@$, @1, $2); }
| "-" expression %prec PREFIX      { $$ = PREFIX(@$, @1, $2); }
| "exists" expressions "|" expression { $$ = NODE(Exists, @$, build.iteration(Span(@2.begin, @4.end), $2, $4)); }
| "forall" expressions "|" expression { $$ = NODE(ForAll, @$, build.iteration(Span(@2.begin, @4.end), $2, $4)); }

expressions:
  expression
| expressions "," expression { $$ = ast.join({$1, $3}); }

// What a statement may start with.
designator:
  NAME               { $$ = NAMED(Name, @1); }
| "[" contents "]"   { $$ = build.collection(Syntax::Tuple, @$, $2); }
| designator suffix  { $$ = build.suffixed(@$, $1, $2); }

primary:
  INTEGER            { $$ = NODE(Integer, @1); }
| REAL               { $$ = NODE(Real, @1); }
| STRING             { $$ = NODE(String, @1); }
| BOOLEAN            { $$ = NAMED(Boolean, @1); }
| "om"               { $$ = NODE(Om, @1); }
| "(" expression ")" { $$ = NODE(Parenthesised, @$, $2); }
| "{" contents "}"   { $$ = build.collection(Syntax::Set, @$, $2); }
| "if" expression "then" expression else_value "end" if_closer { $$ = NODE(If, @$, $2, $4, $5); }
| "case" subject value_arms semicolon last_value "end" case_closer { $$ = build.caseOf(@$, $2, $3, $5); }
| primary suffix     { $$ = build.suffixed(@$, $1, $2); }

// Each gives a node without its first child.
suffix:
  "(" ")"                            { $$ = NODE(Application, @$); }
| "(" expressions ")"                { $$ = NODE(Application, @$, $2); }
| "{" expressions "}"                { $$ = NODE(Image, @$, $2); }
| "(" expression ".." ")"            { $$ = NODE(Slice, @$, $2); }
| "(" ".." expression ")"            { $$ = NODE(Slice, @$, $3); }
| "(" expression ".." expression ")" { $$ = NODE(Slice, @$, $2, $4); }

// Each gives a set, which may turn out to be a tuple.
contents:
  %empty                    { $$ = NODE(Set, @$); }
| elements                  { $$ = NODE(Set, @$, $1); }
| elements ".." expression  { $$ = NODE(SetRange, @$, $1, $3); }
| expression ":" iteration  { $$ = NODE(SetFormer, @$, $3, $1); }
| expression "|" expression { $$ = NODE(SetFormer, @$, build.iteration(@$, $1, $3)); }

elements:
  element
| elements "," element { $$ = ast.join({$1, $3}); }

element:
  expression
| "-" { $$ = NODE(Placeholder, @1); }

else_value:
  "else" expression                                { $$ = $2; }
| "elseif" expression "then" expression else_value { $$ = NODE(If, @$, $2, $4, $5); }

value_arms:
  "of" value_arm                 { $$ = $2; }
| when expression                { $$ = build.arm(@$, $1, $2); }
| value_arms semicolon value_arm { $$ = ast.join({$1, $3}); }

value_arm: label expression { $$ = build.arm(@$, $1, $2); }

last_value:
  %empty                         { $$ = {}; }
| otherwise expression semicolon { $$ = NODE(Else, Span(@1.begin, @2.end), $2); }

// Types.

type:
  union
| union "->" type                  { $$ = NODE(ProcedureType, @$, $1, $3); }
| "(" ")" "->" type                { $$ = NODE(ProcedureType, @$, $4); }
| "(" type "," types ")" "->" type { $$ = NODE(ProcedureType, @$, $2, $4, $7); }
| NAME NAME "." type               { build.requireRec(@1); $$ = LABELLED(RecursiveType, @$, @2, $4); }

union:
  type_term
| members { $$ = NODE(UnionType, @$, $1); }

members:
  type_term "|" type_term { $$ = ast.join({$1, $3}); }
| members "|" type_term   { $$ = ast.join({$1, $3}); }

type_term:
  NAME              { $$ = NAMED(NamedType, @1); }
| "om"              { $$ = NAMED(NamedType, @1); }
| NAME "(" types ")" { $$ = LABELLED(NamedType, @$, @1, $3); }
| "[" types "]"     { $$ = NODE(FixedType, @$, $2); }
| "(" type ")"      { $$ = $2; }

types:
  type
| types "," type { $$ = ast.join({$1, $3}); }

%%

namespace infer::setl {

void Parser::report_syntax_error(const context& at) const {
  rejectToken(unexpectedToken<Parser>(at, text), lexer, text);
}

void Parser::error(const Span& span, const std::string& message) {
  rejectSyntax(span, message);
}

Ast parse(std::string_view text, std::string_view folded) {
  Ast ast(text);
  Labels lexer(folded);
  Builder builder(ast, folded);
  Parser(lexer, ast, builder, text).parse();
  return ast;
}

} // namespace infer::setl
