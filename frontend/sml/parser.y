// The grammar of the core of Standard ML '97. Every value is a run of sibling nodes.

%require "3.8"
%skeleton "lalr1.cc"
%expect 0
%locations
%define api.namespace {infer::sml}
%define api.parser.class {Parser}
%define api.value.type {infer::Siblings}
%define api.location.type {infer::Span}
%define api.token.prefix {T_}
%define api.token.raw
%define parse.error custom
%parse-param {Scanner& lexer} {Ast& ast} {Builder& build} {std::uint32_t& completeUnits}

%code requires {
#include "frontend/sml/builder.hpp"
#include "frontend/sml/lexer.hpp"
}

%code {
#include "frontend/sml/syntax_errors.hpp"

#define yylex(value, span) (checkParserDepth(yystack_.size(), lexer.cursor().token()), lexer.next(*(span)))
#define TEXT(span) slice(lexer.cursor().text(), span)
#define NAMED(syntax, span) ast.named(Syntax::syntax, span, TEXT(span))
#define LABELLED(syntax, whole, label, ...) ast.add(Syntax::syntax, whole, {__VA_ARGS__}, ast.symbols().intern(TEXT(label)))
#define NODE(syntax, span, ...) ast.add(Syntax::syntax, span, {__VA_ARGS__})

using Side = infer::ml::Fixity::Side;
}

%token END 0 "end of file"
%token NAME "a name" LONG_NAME "a qualified name" TYPE_VARIABLE "a type variable"
%token INTEGER "an integer" WORD "a word" REAL "a real number" CHARACTER "a character" STRING "a string"
%token ABSTYPE "abstype" AND "and" ANDALSO "andalso" AS "as" CASE "case" DATATYPE "datatype" DO "do"
%token ELSE "else" FINISH "end" EXCEPTION "exception" FN "fn" FUN "fun" HANDLE "handle" IF "if"
%token IN "in" INFIX "infix" INFIXR "infixr" LET "let" LOCAL "local" NONFIX "nonfix" OF "of" OP "op"
%token OPEN "open" ORELSE "orelse" RAISE "raise" REC "rec" THEN "then" TYPE "type" VAL "val"
%token WHILE "while" WITH "with" WITHTYPE "withtype" MODULES "a keyword of the module language"
%token LEFT "(" RIGHT ")" LEFT_BRACKET "[" RIGHT_BRACKET "]" LEFT_BRACE "{" RIGHT_BRACE "}"
%token COMMA "," COLON ":" SEMICOLON ";" DOTS "..." WILDCARD "_" BAR "|" EQUALS "=" YIELDS "=>"
%token ARROW "->" HASH "#" STAR "*"

// An expression or a match reaches as far to the right as it can.
%precedence "fn" "of" "raise" "else" "do" "=>"
%precedence LAST_MATCH
%precedence "|"
%precedence "handle"
%left "orelse"
%left "andalso"
%right "as"
%precedence ":"

%%

program: top_levels { NODE(Program, Span(0, lexer.cursor().token().end), $1); }

top_levels:
  top_level
| top_levels unit_end top_level { $$ = ast.join({$1, $3}); }

unit_end: ";" { completeUnits = @1.end; }

top_level:
  %empty               { $$ = {}; }
| expression           { $$ = NODE(Group, @$, NODE(Statement, @$, $1)); }
| run_of_declarations  { $$ = NODE(Group, @$, $1); }

run_of_declarations:
  declaration
| run_of_declarations declaration { $$ = ast.join({$1, $2}); }

// Declarations.

declarations:
  %empty                   { $$ = {}; }
| declarations ";"         { $$ = $1; }
| declarations declaration { $$ = ast.join({$1, $2}); }

declaration:
  "val" bindings                 { $$ = NODE(Values, @$, NODE(Parameters, @1), build.values($2)); }
| "val" type_variables bindings  { $$ = NODE(Values, @$, $2, build.values($3)); }
| "fun" functions                { $$ = NODE(Values, @$, NODE(Parameters, @1), $2); }
| "fun" type_variables functions { $$ = NODE(Values, @$, $2, $3); }
| "type" aliases                 { $$ = NODE(Types, @$, $2); }
| "datatype" datatypes_with      { $$ = NODE(Types, @$, $2); }
| "datatype" type_head "=" "datatype" type_name { $$ = NODE(Replication, @$, $2, $5); }
| "abstype" datatypes_with "with" declarations "end" { $$ = NODE(Abstype, @$, NODE(Types, @2, $2), $4); }
| "exception" exceptions         { $$ = NODE(Exceptions, @$, $2); }
| "open" structures              { $$ = NODE(Open, @$, $2); }
| "local" scope declarations "in" scope declarations "end"
    { build.closeLocal(); $$ = NODE(Local, @$, NODE(Group, @3, $3), NODE(Group, @6, $6)); }
| "infix" precedence names       { build.declare($3, build.fixity(@2, Side::Left)); $$ = {}; }
| "infixr" precedence names      { build.declare($3, build.fixity(@2, Side::Right)); $$ = {}; }
| "nonfix" names                 { build.declare($2, std::nullopt); $$ = {}; }

scope: %empty { build.openScope(); $$ = {}; }

precedence: %empty { $$ = {}; } | INTEGER

names:
  any_name       { $$ = NAMED(Name, @1); }
| names any_name { $$ = ast.join({$1, NAMED(Name, @2)}); }

structures:
  type_name
| structures type_name { $$ = ast.join({$1, $2}); }

bindings:
  binding
| bindings "and" binding { $$ = ast.join({$1, $3}); }

binding:
  pattern "=" expression { $$ = NODE(Value, @$, $1, $3); }
| "rec" binding          { $$ = ast.retag($2, Syntax::RecursiveValue); }

functions:
  clauses                 { $$ = build.function(@$, $1); }
| functions "and" clauses { $$ = ast.join({$1, build.function(@3, $3)}); }

clauses:
  clause
| clauses "|" clause { $$ = ast.join({$1, $3}); }

clause:
  atomic_patterns "=" expression          { $$ = build.clause(@$, $1, {}, $3); }
| atomic_patterns ":" type "=" expression { $$ = build.clause(@$, $1, NODE(Signature, @3, $3), $5); }

aliases:
  alias
| aliases "and" alias { $$ = ast.join({$1, $3}); }

alias: type_head "=" type { $$ = NODE(Alias, @$, $1, $3); }

datatypes_with:
  datatypes
| datatypes "withtype" aliases { $$ = ast.join({$1, $3}); }

datatypes:
  datatype
| datatypes "and" datatype { $$ = ast.join({$1, $3}); }

datatype: type_head "=" constructors { $$ = NODE(Datatype, @$, $1, $3); }

type_head:
  NAME                { $$ = ast.join({NAMED(Binder, @1), NODE(Parameters, @1)}); }
| type_variables NAME { $$ = ast.join({NAMED(Binder, @2), $1}); }

type_variables:
  type_variable              { $$ = NODE(Parameters, @$, $1); }
| "(" type_variable_list ")" { $$ = NODE(Parameters, @$, $2); }

type_variable_list:
  type_variable
| type_variable_list "," type_variable { $$ = ast.join({$1, $3}); }

constructors:
  constructor
| constructors "|" constructor { $$ = ast.join({$1, $3}); }

constructor:
  binder           { $$ = NODE(Constructor, @$, $1); }
| binder "of" type { $$ = NODE(Constructor, @$, $1, $3); }

exceptions:
  exception
| exceptions "and" exception { $$ = ast.join({$1, $3}); }

exception:
  constructor
| binder "=" name { $$ = NODE(Replication, @$, $1, ast.retag($3, Syntax::Name)); }

binder:
  identifier      { $$ = NAMED(Binder, @1); }
| "op" identifier { $$ = NAMED(Binder, @2); }

// Expressions.

expression:
  atoms                           { $$ = build.expression($1); }
| expression ":" type             { $$ = NODE(Annotated, @$, $1, $3); }
| expression "andalso" expression { $$ = NODE(AndAlso, @$, $1, NAMED(Operator, @2), $3); }
| expression "orelse" expression  { $$ = NODE(OrElse, @$, $1, NAMED(Operator, @2), $3); }
| expression "handle" match %prec LAST_MATCH { $$ = NODE(Handle, @$, $1, $3); }
| "raise" expression              { $$ = NODE(Raise, @$, $2); }
| "if" expression "then" expression "else" expression { $$ = NODE(If, @$, $2, $4, $6); }
| "while" expression "do" expression { $$ = NODE(While, @$, $2, $4); }
| "case" expression "of" match    { $$ = NODE(Case, @$, $2, $4); }
| "fn" match                      { $$ = NODE(Function, @$, $2); }

match:
  rule
| match "|" rule { $$ = ast.join({$1, $3}); }

rule: pattern "=>" expression { $$ = NODE(Clause, @$, $3, $1); }

atoms:
  atom
| atoms atom { $$ = ast.join({$1, $2}); }

atom:
  constant
| name
| REAL                             { $$ = NODE(Real, @$); }
| "="                              { $$ = NAMED(Operator, @1); }
| "op" "="                         { $$ = LABELLED(Name, @$, @2); }
| "#" label                        { $$ = LABELLED(Selector, @$, @2); }
| "{" "}"                          { $$ = NODE(Record, @$); }
| "{" fields "}"                   { $$ = NODE(Record, @$, $2); }
| "(" ")"                          { $$ = NODE(Tuple, @$); }
| "(" sequence ")"                 { $$ = NODE(Parenthesised, @$, $2); }
| "(" expression "," elements ")"  { $$ = NODE(Tuple, @$, $2, $4); }
| "[" "]"                          { $$ = NODE(List, @$); }
| "[" elements "]"                 { $$ = NODE(List, @$, $2); }
| "let" scope let_declarations "in" sequence "end" { build.closeScope(); $$ = NODE(Let, @$, $5, $3); }

let_declarations:
  declarations
| NAME "=" expression // The lecture's notation.
    { $$ = NODE(Values, @$, NODE(Parameters, @1), NODE(Value, @$, NAMED(Name, @1), $3)); }

sequence:
  expression
| steps { $$ = NODE(Sequence, @$, $1); }

steps:
  expression ";" expression { $$ = ast.join({$1, $3}); }
| steps ";" expression      { $$ = ast.join({$1, $3}); }

elements:
  expression
| elements "," expression { $$ = ast.join({$1, $3}); }

fields:
  field
| fields "," field { $$ = ast.join({$1, $3}); }

field: label "=" expression { $$ = LABELLED(Field, @$, @1, $3); }

label:
  identifier
| INTEGER {
    if (TEXT(@1).find_first_of("~0") == 0) {
      rejectSyntax(@1, "a label is a name, or a number from 1");
    }
    $$ = {};
  }

constant:
  INTEGER   { $$ = NAMED(Integer, @$); }
| WORD      { $$ = NODE(Word, @$); }
| CHARACTER { $$ = NODE(Character, @$); }
| STRING    { $$ = NODE(String, @$); }

name:
  identifier      { $$ = NAMED(Operator, @1); }
| LONG_NAME       { $$ = NAMED(Name, @1); }
| "op" identifier { $$ = LABELLED(Name, @$, @2); }
| "op" LONG_NAME  { $$ = LABELLED(Name, @$, @2); }

identifier: NAME | "*"

any_name: identifier | "="

// Patterns.

pattern:
  atomic_patterns      { $$ = build.pattern($1); }
| pattern ":" type     { $$ = NODE(AnnotatedPattern, @$, $1, $3); }
| pattern "as" pattern { $$ = build.layered(@$, $1, $3); }

atomic_patterns:
  atomic_pattern
| atomic_patterns atomic_pattern { $$ = ast.join({$1, $2}); }

atomic_pattern:
  constant
| name
| REAL { rejectSyntax(@1, "a real number cannot be a pattern", "`real` has no equality: compare with `<` or `Real.==`"); $$ = {}; }
| "_"                                { $$ = NODE(Wildcard, @$); }
| "{" "}"                            { $$ = NODE(RecordPattern, @$); }
| "{" "..." "}"                      { $$ = NODE(OpenRecordPattern, @$); }
| "{" field_patterns "}"             { $$ = NODE(RecordPattern, @$, $2); }
| "{" field_patterns "," "..." "}"   { $$ = NODE(OpenRecordPattern, @$, $2); }
| "(" ")"                            { $$ = NODE(TuplePattern, @$); }
| "(" pattern ")"                    { $$ = NODE(Parenthesised, @$, $2); }
| "(" pattern "," patterns ")"       { $$ = NODE(TuplePattern, @$, $2, $4); }
| "[" "]"                            { $$ = NODE(ListPattern, @$); }
| "[" patterns "]"                   { $$ = NODE(ListPattern, @$, $2); }

patterns:
  pattern
| patterns "," pattern { $$ = ast.join({$1, $3}); }

field_patterns:
  field_pattern
| field_patterns "," field_pattern { $$ = ast.join({$1, $3}); }

field_pattern:
  label "=" pattern     { $$ = LABELLED(Field, @$, @1, $3); }
| field_variable        { $$ = ast.add(Syntax::Field, @$, {$1}, ast[$1.first].symbol); }
| field_variable "as" pattern
    { $$ = ast.add(Syntax::Field, @$, {build.layered(@$, $1, $3)}, ast[$1.first].symbol); }

field_variable:
  identifier          { $$ = NAMED(Name, @1); }
| identifier ":" type { $$ = LABELLED(AnnotatedPattern, @$, @1, NAMED(Name, @1), $3); }

// Types.

type:
  product
| product "->" type { $$ = NODE(FunctionType, @$, $1, $3); }

product:
  applied_type
| factors { $$ = NODE(TupleType, @$, $1); }

factors:
  applied_type "*" applied_type { $$ = ast.join({$1, $3}); }
| factors "*" applied_type      { $$ = ast.join({$1, $3}); }

applied_type:
  type_variable
| type_name                        { $$ = NODE(NamedType, @$, $1); }
| applied_type type_name           { $$ = NODE(NamedType, @$, $2, $1); }
| "(" type "," types ")" type_name { $$ = NODE(NamedType, @$, $6, $2, $4); }
| "(" type ")"                     { $$ = $2; }
| "{" "}"                          { $$ = NODE(RecordType, @$); }
| "{" field_types "}"              { $$ = NODE(RecordType, @$, $2); }

types:
  type
| types "," type { $$ = ast.join({$1, $3}); }

field_types:
  field_type
| field_types "," field_type { $$ = ast.join({$1, $3}); }

field_type: label ":" type { $$ = LABELLED(Field, @$, @1, $3); }

type_variable: TYPE_VARIABLE { $$ = NAMED(TypeVariable, @1); }

type_name:
  NAME      { $$ = NAMED(Name, @1); }
| LONG_NAME { $$ = NAMED(Name, @1); }

%%

namespace infer::sml {

void Parser::report_syntax_error(const context& at) const {
  rejectToken(unexpectedToken<Parser>(at, lexer.cursor().text()), lexer.cursor());
}

void Parser::error(const Span& span, const std::string& message) {
  rejectSyntax(span, message);
}

Ast parse(std::string_view text, std::vector<Diagnostic>& warnings, std::uint32_t& completeUnits) {
  Ast ast(text);
  Scanner lexer = scan(text);
  Builder builder(ast, text, warnings);
  Parser(lexer, ast, builder, completeUnits).parse();
  return ast;
}

} // namespace infer::sml
