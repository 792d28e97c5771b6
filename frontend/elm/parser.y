// The grammar of Elm 0.19.1 and of the formal language. Every value is a run of sibling nodes.
// `Builder` refuses what only the other of the two has.

%require "3.8"
%skeleton "lalr1.cc"
%expect 0
%locations
%define api.namespace {infer::elm}
%define api.parser.class {Parser}
%define api.value.type {infer::Siblings}
%define api.location.type {infer::Span}
%define api.token.prefix {T_}
%define api.token.raw
%define parse.error custom
%parse-param {Layout& lexer} {Ast& ast} {Builder& build}

%code requires {
#include "frontend/elm/builder.hpp"
#include "frontend/elm/layout.hpp"
}

%code {
#include "frontend/elm/syntax_errors.hpp"

#define yylex(value, span) (checkParserDepth(yystack_.size(), lexer.current()), lexer.next(*(span)))
#define SYMBOL(span) ast.symbols().intern(slice(lexer.text(), span))
#define LABELLED(syntax, whole, label, ...) ast.add(Syntax::syntax, whole, {__VA_ARGS__}, SYMBOL(label))
#define NAMED(syntax, span) LABELLED(syntax, span, span)
#define NODE(syntax, span, ...) ast.add(Syntax::syntax, span, {__VA_ARGS__})
#define AFTER_DOT(span) Span((span).begin + 1, (span).end)
}

%token END 0 "end of file"
%token LOWER "a name" UPPER "a capitalised name" LONG_LOWER "a qualified name" LONG_UPPER "a qualified capitalised name"
%token INTEGER "an integer" FLOAT "a float" CHARACTER "a character" STRING "a string"
%token OPERATOR "an operator" SELECTOR "a field" DOCUMENTATION "a documentation comment" TAB "a tab"
%token AS "as" CASE "case" ELSE "else" EXPOSING "exposing" IF "if" IMPORT "import" IN "in" LET "let"
%token MODULE "module" OF "of" PORT "port" THEN "then" TYPE "type" WHERE "where"
%token LEFT "(" RIGHT ")" LEFT_BRACKET "[" RIGHT_BRACKET "]" LEFT_BRACE "{" RIGHT_BRACE "}"
%token COMMA "," SEMICOLON ";" LAMBDA "\\" WILDCARD "_" COLON ":" CONS "::" DOTS ".." DOT "."
%token BAR "|" EQUALS "=" ARROW "->"
// From `Layout`.
%token NEXT "a new line" ARMS "a list of arms" ARMS_END "an end of the arms"
%token NEGATION "-" ACCESS "a field of it" ALIAS "alias"

%%

file:
  declarations last_semicolon { build.program(@$, $1); }
| "module" module_name "exposing" exposed NEXT imports declarations { NODE(Module, @$, $4, $6, $7); }

separator: ";" | NEXT
last_semicolon: %empty { $$ = {}; } | ";"
last_comma: %empty { $$ = {}; } | "," { build.requireFormal(@1, "a `,` must be followed by another part"); }

// The header.

imports:
  %empty              { $$ = {}; }
| imports import NEXT { $$ = ast.join({$1, $2}); }

import:
  "import" module_name exposing            { $$ = NODE(Import, @$, $2, $3); }
| "import" module_name "as" UPPER exposing { $$ = NODE(Import, @$, $2, $5, NAMED(Name, @4)); }

module_name: capitalised

exposing:
  %empty             { $$ = NODE(Exposing, @$); }
| "exposing" exposed { $$ = $2; }

exposed:
  everything            { $$ = NODE(Exposing, @$, $1); }
| "(" exposed_names ")" { $$ = NODE(Exposing, @$, $2); }

everything: "(" ".." ")" { $$ = NODE(Wildcard, @$); }

exposed_names:
  exposed_name
| exposed_names "," exposed_name { $$ = ast.join({$1, $3}); }

exposed_name:
  LOWER            { $$ = NAMED(Name, @1); }
| UPPER            { $$ = NAMED(Name, @1); }
| UPPER everything { $$ = LABELLED(Name, @1, @1, $2); }
| operator_name

// Declarations.

declarations:
  documented
| declarations separator documented { $$ = ast.join({$1, $3}); }

documented:
  declaration
| DOCUMENTATION NEXT declaration { $$ = $3; }

declaration:
  definition
| "type" "alias" type_head "=" type     { $$ = NODE(Alias, @$, $3, $5); }
| "type" type_head "=" constructors     { $$ = NODE(Datatype, @$, $2, $4); }

type_head: type_binder type_parameters { $$ = ast.join({$1, NODE(Parameters, @2, $2)}); }

type_binder: UPPER { $$ = NAMED(Binder, @1); }

type_parameters:
  %empty                        { $$ = {}; }
| type_parameters type_variable { $$ = ast.join({$1, $2}); }

constructors:
  constructor
| constructors "|" constructor { $$ = ast.join({$1, $3}); }

constructor:
  type_binder            { $$ = NODE(Constructor, @$, $1); }
| type_binder type_terms { $$ = NODE(Constructor, @$, $1, $2); }

definition:
  equation                     { $$ = build.definition(@$, $1, {}); }
| signature separator equation { $$ = build.definition(@$, $3, $1); }

signature: LOWER ":" type { $$ = LABELLED(Signature, @$, @1, $3); }

equation:
  binder "=" expression               { $$ = ast.join({$1, $3}); }
| binder pattern_terms "=" expression { $$ = ast.join({$1, NODE(Function, @$, NODE(Clause, @$, $4, $2))}); }

local_definitions:
  local_definition
| local_definitions separator local_definition { $$ = ast.join({$1, $3}); }

local_definition:
  definition
| compound_pattern "=" expression { $$ = NODE(Value, @$, $1, $3); }

// Expressions.

expression:
  operands                   { $$ = build.operators($1); }
| operands operator greedy   { $$ = build.operators(ast.join({$1, $2, $3})); }
| greedy

// These reach as far to the right as they can.
greedy:
  "\\" pattern_terms "->" expression                    { $$ = NODE(Function, @$, NODE(Clause, @$, $4, $2)); }
| "if" expression "then" expression "else" expression   { $$ = NODE(If, @$, $2, $4, $6); }
| "case" expression "of" aligned_arms ARMS_END          { $$ = NODE(Case, @$, $2, $4); }
| "let" local_definitions last_semicolon "in" expression { $$ = NODE(Let, @$, $5, $2); }

aligned_arms:
  arm
| aligned_arms NEXT arm { $$ = ast.join({$1, $3}); }

explicit_arms:
  arm
| explicit_arms ";" arm { $$ = ast.join({$1, $3}); }

arm: pattern "->" expression { $$ = NODE(Clause, @$, $3, $1); }

operands:
  operand
| operands operator operand { $$ = ast.join({$1, $2, $3}); }

operand:
  application
| "case" expression "of" ARMS explicit_arms last_semicolon "]" { $$ = NODE(Case, @$, $2, $5); }

operator:
  OPERATOR { $$ = NAMED(Operator, @1); }
| "::"     { $$ = NAMED(Operator, @1); }

application:
  signed_term
| application signed_term { $$ = NODE(Application, @$, $1, $2); }

signed_term:
  term
| "-" term { $$ = build.negation(@1, $2); }

term:
  accessible
| literal
| capitalised
| FLOAT                          { $$ = build.literal(Syntax::Real, @1); }
| SELECTOR                       { $$ = LABELLED(Selector, @1, AFTER_DOT(@1)); }
| "[" "]"                        { $$ = NODE(List, @$); }
| "[" expressions last_comma "]" { $$ = NODE(List, @$, $2); }

accessible:
  name
| operator_name
| LONG_LOWER                          { $$ = NAMED(Name, @1); }
| "(" ")"                             { $$ = build.tuple(Syntax::Tuple, @$, {}); }
| "(" expression ")"                  { $$ = NODE(Parenthesised, @$, $2); }
| "(" expression "," expressions ")"  { $$ = build.tuple(Syntax::Tuple, @$, ast.join({$2, $4})); }
| "{" "}"                             { $$ = NODE(Record, @$); }
| "{" fields last_comma "}"           { $$ = NODE(Record, @$, $2); }
| "{" name "|" fields last_comma "}"  { $$ = NODE(Update, @$, $2, $4); }
| accessible ACCESS                   { $$ = LABELLED(Access, @$, AFTER_DOT(@2), $1); }

expressions:
  expression
| expressions "," expression { $$ = ast.join({$1, $3}); }

fields:
  field
| fields "," field { $$ = ast.join({$1, $3}); }

field: LOWER "=" expression { $$ = LABELLED(Field, @$, @1, $3); }

literal:
  INTEGER   { $$ = build.literal(Syntax::Integer, @1); }
| CHARACTER { $$ = build.literal(Syntax::Character, @1); }
| STRING    { $$ = build.literal(Syntax::String, @1); }

name: LOWER { $$ = NAMED(Name, @1); }

capitalised:
  UPPER      { $$ = NAMED(Name, @1); }
| LONG_UPPER { $$ = NAMED(Name, @1); }

operator_name: "(" operator ")" { $$ = build.operatorName(@$, $2); }

// Patterns.

pattern:
  cons_pattern
| cons_pattern "as" binder { $$ = NODE(Layered, @$, $1, $3); }

cons_pattern:
  applied_pattern
| applied_pattern "::" cons_pattern { $$ = NODE(InfixPattern, @$, $1, NAMED(Operator, @2), $3); }

applied_pattern:
  pattern_term
| capitalised pattern_terms { $$ = NODE(ConstructorPattern, @$, $1, $2); }

pattern_terms:
  pattern_term
| pattern_terms pattern_term { $$ = ast.join({$1, $2}); }

pattern_term: binder | compound_pattern

compound_pattern:
  capitalised
| literal
| "-" INTEGER                     { build.requireFormal(@$, "a pattern cannot be a negative number"); $$ = NODE(Integer, @$); }
| "_"                             { $$ = NODE(Wildcard, @$); }
| "(" ")"                         { $$ = build.tuple(Syntax::TuplePattern, @$, {}); }
| "(" pattern ")"                 { $$ = NODE(Parenthesised, @$, $2); }
| "(" pattern "," patterns ")"    { $$ = build.tuple(Syntax::TuplePattern, @$, ast.join({$2, $4})); }
| "[" "]"                         { $$ = NODE(ListPattern, @$); }
| "[" patterns last_comma "]"     { $$ = NODE(ListPattern, @$, $2); }
| "{" "}"                         { $$ = NODE(OpenRecordPattern, @$); }
| "{" field_names last_comma "}"  { $$ = NODE(OpenRecordPattern, @$, $2); }

patterns:
  pattern
| patterns "," pattern { $$ = ast.join({$1, $3}); }

field_names:
  binder                 { $$ = LABELLED(Field, @1, @1, $1); }
| field_names "," binder { $$ = ast.join({$1, LABELLED(Field, @3, @3, $3)}); }

binder: LOWER { $$ = NAMED(Binder, @1); }

// Types.

type:
  applied_type
| applied_type "->" type { $$ = NODE(FunctionType, @$, $1, $3); }

applied_type:
  type_term
| capitalised type_terms { $$ = NODE(NamedType, @$, $1, $2); }

type_terms:
  type_term
| type_terms type_term { $$ = ast.join({$1, $2}); }

type_term:
  type_variable
| capitalised                                      { $$ = NODE(NamedType, @$, $1); }
| "(" ")"                                          { $$ = build.tuple(Syntax::TupleType, @$, {}); }
| "(" type ")"                                     { $$ = $2; }
| "(" type "," types ")"                           { $$ = build.tuple(Syntax::TupleType, @$, ast.join({$2, $4})); }
| "{" "}"                                          { $$ = NODE(RecordType, @$); }
| "{" field_types last_comma "}"                   { $$ = NODE(RecordType, @$, $2); }
| "{" type_variable "|" field_types last_comma "}" { $$ = NODE(ExtensibleType, @$, $2, $4); }

types:
  type
| types "," type { $$ = ast.join({$1, $3}); }

field_types:
  field_type
| field_types "," field_type { $$ = ast.join({$1, $3}); }

field_type: LOWER ":" type { $$ = LABELLED(Field, @$, @1, $3); }

type_variable: LOWER { $$ = NAMED(TypeVariable, @1); }

%%

namespace infer::elm {

void Parser::report_syntax_error(const context& at) const {
  rejectToken(unexpectedToken<Parser>(at, lexer.text()), lexer);
}

void Parser::error(const Span& span, const std::string& message) {
  rejectSyntax(span, message);
}

Ast parse(std::string_view text) {
  Ast ast(text);
  Layout lexer(text);
  Builder builder(ast, lexer.dialect());
  Parser(lexer, ast, builder).parse();
  return ast;
}

} // namespace infer::elm
