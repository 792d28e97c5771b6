#include "frontend/sml/spelling.hpp"

#include "frontend/common/ml/spelling.hpp"
#include "frontend/sml/kinds.hpp"

#include <algorithm>
#include <charconv>

namespace infer::sml {

namespace {

/// 0 for a label that is no number.
std::size_t numberOf(std::string_view label) {
  std::size_t number = 0;
  const char* const end = std::to_address(label.end());
  const bool whole = std::from_chars(std::to_address(label.begin()), end, number).ptr == end;
  return whole && !label.starts_with('0') ? number : 0;
}

/// Numbers first, by value.
std::vector<const Type*> fieldsInOrder(const Type& record) {
  std::vector<const Type*> fields;
  for (const Type& field : ml::fieldsOf(record)) {
    fields.push_back(&field);
  }
  std::ranges::stable_sort(fields, {}, [](const Type* field) { return numberOf(field->name) - 1; });
  return fields;
}

constexpr std::string_view symbolCharacters = "!%&$#+-/:<=>?@\\~`^|*";

bool atName(const TypeTokens& tokens) {
  const std::string_view run = tokens.peekSymbols(symbolCharacters);
  return tokens.atWord() || (!run.empty() && run != functionName && run != "*");
}

/// Whether it needs parentheses as part of a tuple or as an argument.
bool isLoose(const Type& type) {
  return isFunction(type) || (isTuple(type) && !type.parts.empty());
}

class SmlSpelling final : public ml::CurriedSpelling {
public:
  std::string variableName(const Type& variable, std::size_t number) const override {
    const Kind overloading = overloadingOf(variable.kind);
    const std::string_view suffix = overloading == Kind::Any         ? ""
                                    : includes(overloading, integer) ? ":int"
                                    : overloading == ordered         ? ":ord"
                                                                     : ":num";
    return (includes(variable.kind, equality) ? "''" : "'") +
           std::string(variable.form == Type::Form::Rigid ? "_" : "") + ml::letterName(number) +
           std::string(suffix);
  }

  std::string noun(const Type& type) const override {
    if (type.form == Type::Form::Variable) {
      const Kind overloading = overloadingOf(type.kind);
      return includes(overloading, integer)        ? "an integer"
             : includes(overloading, wholeNumber)  ? "an int or a word"
             : includes(overloading, signedNumber) ? "an int or a real"
             : includes(overloading, numeric)      ? "a number"
             : overloading == ordered              ? "a number, a char or a string"
             : includes(type.kind, equality)       ? "of an equality type"
                                                   : "";
    }
    if (type.form == Type::Form::Record) {
      return type.parts.empty() ? "`()`"
             : isTuple(type)    ? ml::tupleNoun(type.parts.size())
                                : "a record";
    }
    return type.form != Type::Form::Constructor ? ""
           : type.name == "exn"                 ? "an exception"
                                                : ml::withArticle(type.name);
  }

private:
  Type readOperand(TypeTokens& tokens) const override {
    std::vector<Type> fields;
    do {
      fields.push_back(ml::fieldType(std::to_string(fields.size() + 1), readApplication(tokens)));
    } while (tokens.accept("*"));
    return fields.size() == 1 ? std::move(fields.front().parts.front())
                              : ml::recordType(std::move(fields));
  }

  Type readApplication(TypeTokens& tokens) const {
    std::vector<Type> arguments;
    if (tokens.accept("(")) {
      do {
        arguments.push_back(readType(tokens));
      } while (tokens.accept(","));
      tokens.expect(")");
    } else if (tokens.accept("{")) {
      arguments.push_back(readRecord(tokens));
    } else if (tokens.peek().starts_with('\'')) {
      const std::string_view name = tokens.word("a type");
      arguments.push_back(tokens.variable(name, kindOfVariable(name)));
      if (name.starts_with("'_") || name.starts_with("''_")) {
        arguments.back().form = Type::Form::Rigid;
      }
    }
    for (std::size_t depth = 0; arguments.size() != 1 || atName(tokens); ++depth) {
      tokens.checkDepth(depth);
      const std::string_view name = readName(tokens);
      Type applied = name == "unit" && arguments.empty() ? ml::recordType({})
                                                         : constructed(name, std::move(arguments));
      arguments.clear();
      arguments.push_back(std::move(applied));
    }
    return std::move(arguments.front());
  }

  static std::string_view readName(TypeTokens& tokens) {
    if (!atName(tokens) || tokens.peek().find_first_of("'0123456789") == 0) {
      tokens.fail("the name of a type");
    }
    return tokens.atWord() ? tokens.word("a type") : tokens.symbols(symbolCharacters, "a type");
  }

  Type readRecord(TypeTokens& tokens) const {
    std::vector<Type> fields;
    while (!tokens.accept("}")) {
      if (!fields.empty()) {
        tokens.expect(",");
      }
      const std::string_view label =
          tokens.atWord() ? tokens.word("a label") : tokens.symbols(symbolCharacters, "a label");
      tokens.expect(":");
      fields.push_back(ml::fieldType(label, readType(tokens)));
    }
    return ml::recordType(std::move(fields));
  }

  void writeOperand(const Type& type, TypeWriter& out) const override {
    if (type.form == Type::Form::Record) {
      writeRecord(type, out);
      return;
    }
    std::span arguments(type.parts);
    if (!arguments.empty() && isScopeTag(arguments.back())) {
      arguments = arguments.first(arguments.size() - 1);
    }
    for (const Type& argument : arguments) {
      out.text(arguments.size() == 1 ? "" : &argument == arguments.data() ? "(" : ", ");
      out.part(argument, arguments.size() == 1 && isLoose(argument));
    }
    out.text(arguments.empty() ? "" : arguments.size() == 1 ? " " : ") ");
    out.text(type.name);
  }

  static void writeRecord(const Type& record, TypeWriter& out) {
    const bool tuple = isTuple(record);
    out.text(record.parts.empty() ? "unit" : tuple ? "" : "{");
    bool first = true;
    for (const Type* const field : fieldsInOrder(record)) {
      out.text(std::exchange(first, false) ? "" : tuple ? " * " : ", ");
      if (!tuple) {
        out.text(field->name);
        // The colon would be read as part of a symbolic label.
        out.text(isSymbolic(field->name) ? " : " : ": ");
      }
      out.part(field->parts.front(), tuple && isLoose(field->parts.front()));
    }
    out.text(tuple ? "" : ml::isOpen(record) ? ", ...}" : "}");
  }
};

} // namespace

const Spelling& spelling() {
  static const SmlSpelling instance;
  return instance;
}

bool isTuple(const Type& type) {
  return type.form == Type::Form::Record && type.parts.size() != 1 &&
         std::ranges::all_of(type.parts, [&](const Type& field) {
           return field.form == Type::Form::Field && numberOf(field.name) - 1 < type.parts.size();
         });
}

bool isSymbolic(std::string_view name) {
  return name.find_first_of(symbolCharacters) == 0;
}

bool isScopeTag(const Type& type) {
  return type.isVariable() && includes(type.kind, scopeTag);
}

Kind kindOfVariable(std::string_view name) {
  return name.starts_with("''") ? equality : Kind::Any;
}

} // namespace infer::sml
