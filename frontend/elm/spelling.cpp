#include "frontend/elm/spelling.hpp"

#include "frontend/common/ml/spelling.hpp"
#include "frontend/common/unicode.hpp"
#include "frontend/elm/kinds.hpp"
#include "frontend/elm/library.hpp"

#include <algorithm>

namespace infer::elm {

namespace {

bool isTuple(const Type& type) {
  return type.form == Type::Form::Constructor && type.name.starts_with('(');
}

/// The position in `namedKinds`, or its size.
std::size_t positionOf(Kind kind) {
  const auto found = std::ranges::find_if(
      namedKinds, [kind](const NamedKind& named) { return includes(kind, named.kind); });
  return static_cast<std::size_t>(found - namedKinds.begin());
}

bool atTypeName(const TypeTokens& tokens) {
  return isCapitalised(tokens.peek());
}

class ElmSpelling final : public ml::CurriedSpelling {
public:
  std::string variableName(const Type& variable, std::size_t count) const override {
    const std::size_t position = positionOf(variable.kind);
    if (position == namedKinds.size()) {
      return ml::letterName(count);
    }
    return std::string(namedKinds.at(position).prefix) +
           (count > 1 ? std::to_string(count - 1) : "");
  }

  unsigned counterOf(const Type& variable) const override {
    return static_cast<unsigned>(positionOf(variable.kind));
  }

  std::string noun(const Type& type) const override {
    if (const std::size_t position = positionOf(type.kind);
        type.form == Type::Form::Variable && position < namedKinds.size()) {
      return std::string(namedKinds.at(position).noun);
    }
    if (isTuple(type)) {
      return type.parts.empty() ? "`()`" : ml::tupleNoun(type.parts.size());
    }
    return type.form == Type::Form::Record        ? "a record"
           : type.form == Type::Form::Constructor ? ml::withArticle(type.name)
                                                  : "";
  }

private:
  Type readOperand(TypeTokens& tokens) const override {
    const bool takesArguments = atTypeName(tokens);
    Type type = readTerm(tokens);
    while (takesArguments && (tokens.atWord() || tokens.peek() == "(" || tokens.peek() == "{")) {
      type.parts.push_back(readTerm(tokens));
    }
    return type;
  }

  Type readTerm(TypeTokens& tokens) const {
    if (tokens.accept("(")) {
      return readTuple(tokens);
    }
    if (tokens.accept("{")) {
      return readRecord(tokens);
    }
    if (atTypeName(tokens)) {
      return constructed(ml::splitName(tokens.word("a type")).second);
    }
    const std::string_view name = readLowerCase(tokens, "a type");
    return tokens.variable(name, kindOfVariable(name));
  }

  static std::string_view readLowerCase(TypeTokens& tokens, std::string_view what) {
    std::string_view token = tokens.peek();
    if (token.empty() || token.find_first_of(".'") != std::string_view::npos ||
        !startsName(takeCodePoint(token)) || atTypeName(tokens)) {
      tokens.fail(what);
    }
    return tokens.word(what);
  }

  Type readTuple(TypeTokens& tokens) const {
    std::vector<Type> parts;
    if (tokens.peek() != ")") {
      do {
        parts.push_back(readType(tokens));
      } while (parts.size() < 3 && tokens.accept(","));
    }
    tokens.expect(")");
    const std::string_view name = tupleName(parts.size());
    return parts.size() == 1 ? std::move(parts.front()) : constructed(name, std::move(parts));
  }

  Type readRecord(TypeTokens& tokens) const {
    std::vector<Type> fields;
    std::optional<Type> rest;
    while (!tokens.accept("}")) {
      if (!fields.empty()) {
        tokens.expect(",");
      }
      std::string_view label = readLowerCase(tokens, "a field");
      if (fields.empty() && tokens.accept("|")) {
        rest = tokens.variable(label, kindOfVariable(label));
        label = readLowerCase(tokens, "a field");
      }
      tokens.expect(":");
      fields.push_back(ml::fieldType(label, readType(tokens)));
    }
    Type record = ml::recordType(std::move(fields));
    if (rest) {
      record.parts.push_back(std::move(*rest));
    }
    return record;
  }

  void writeOperand(const Type& type, TypeWriter& out) const override {
    if (type.form == Type::Form::Record) {
      writeRecord(type, out);
    } else if (isTuple(type)) {
      for (const Type& part : type.parts) {
        out.text(&part == type.parts.data() ? "( " : ", ");
        out.part(part);
      }
      out.text(type.parts.empty() ? "()" : " )");
    } else {
      out.text(type.name);
      for (const Type& part : type.parts) {
        out.text(" ");
        out.part(part,
                 part.form == Type::Form::Constructor && !part.parts.empty() && !isTuple(part));
      }
    }
  }

  static void writeRecord(const Type& record, TypeWriter& out) {
    out.text(record.parts.empty() ? "{" : "{ ");
    if (ml::isOpen(record)) {
      out.part(record.parts.back());
      out.text(" | ");
    }
    for (const Type& field : ml::fieldsOf(record)) {
      out.text(&field == record.parts.data() ? "" : ", ");
      out.text(field.name);
      out.text(" : ");
      out.part(field.parts.front());
    }
    out.text(record.parts.empty() ? "}" : " }");
  }
};

} // namespace

const Spelling& spelling() {
  static const ElmSpelling instance;
  return instance;
}

Type asWritten(const Ast& ast, AstId type) {
  const auto parts = [&](std::size_t skipped) {
    std::vector<Type> all;
    for (const AstId part : ast.children(type, skipped)) {
      all.push_back(asWritten(ast, part));
    }
    return all;
  };
  const AstId first = ast[type].firstChild;
  switch (ast[type].syntax) {
  case Syntax::TypeVariable:
    return {Type::Form::Variable, kindOfVariable(ast.nameOf(type)), indexOf(ast[type].symbol),
            std::string(ast.nameOf(type))};
  case Syntax::NamedType: return constructed(ast.nameOf(first), parts(1));
  case Syntax::FunctionType: return constructed(functionName, parts(0));
  case Syntax::TupleType: return constructed(tupleName(ml::countChildren(ast, type)), parts(0));
  case Syntax::Field: return ml::fieldType(ast.nameOf(type), asWritten(ast, first));
  case Syntax::RecordType: return {.form = Type::Form::Record, .parts = parts(0)};
  default: {
    Type record{.form = Type::Form::Record, .parts = parts(1)};
    record.parts.push_back(asWritten(ast, first));
    return record;
  }
  }
}

} // namespace infer::elm
