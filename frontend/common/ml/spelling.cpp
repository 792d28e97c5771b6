#include "frontend/common/ml/spelling.hpp"

#include "frontend/common/strings.hpp"

#include <algorithm>

namespace infer::ml {

Type CurriedSpelling::read(std::string_view text) const {
  TypeTokens tokens(text);
  Type type = readType(tokens);
  tokens.expectEnd();
  return type;
}

Type CurriedSpelling::readType(TypeTokens& tokens) const {
  const TypeTokens::Nested nested(tokens);
  std::vector<Type> parts;
  parts.push_back(readOperand(tokens));
  if (!tokens.accept(functionName)) {
    return std::move(parts.front());
  }
  parts.push_back(readType(tokens));
  return constructed(functionName, std::move(parts));
}

void CurriedSpelling::write(const Type& type, TypeWriter& out) const {
  if (!isFunction(type)) {
    writeOperand(type, out);
    return;
  }
  out.part(type.parts.front(), isFunction(type.parts.front()));
  out.text(" -> ");
  out.part(type.parts.back());
}

std::string letterName(std::size_t number) {
  constexpr std::size_t letters = 26;
  const std::size_t lap = (number - 1) / letters;
  return static_cast<char>('a' + (number - 1) % letters) + (lap > 0 ? std::to_string(lap) : "");
}

Type fieldType(std::string_view label, Type type) {
  Type field{.form = Type::Form::Field, .name = std::string(label)};
  field.parts.push_back(std::move(type));
  return field;
}

Type recordType(std::vector<Type> fields) {
  std::ranges::sort(fields, {}, &Type::name);
  if (const auto twice = std::ranges::adjacent_find(fields, {}, &Type::name);
      twice != fields.end()) {
    throw BadType("a record has the field " + inQuotes(twice->name) + " twice");
  }
  return {.form = Type::Form::Record, .parts = std::move(fields)};
}

std::span<const Type> fieldsOf(const Type& record) {
  const bool hasRest = !record.parts.empty() && record.parts.back().form != Type::Form::Field;
  return std::span(record.parts).first(record.parts.size() - (hasRest ? 1 : 0));
}

std::string withArticle(std::string_view noun) {
  const bool vowel = noun.substr(noun.starts_with('`') ? 1 : 0, 1).find_first_of("aeioAEIO") == 0;
  return (vowel ? "an " : "a ") + std::string(noun);
}

std::string tupleNoun(std::size_t size) {
  return size == 2 ? "a pair" : size == 3 ? "a triple" : "a tuple of " + std::to_string(size);
}

} // namespace infer::ml
