#pragma once

#include "frontend/common/type_tokens.hpp"

#include <span>
#include <string>

namespace infer::ml {

/// What the ML family's ways to write a type share: `->` groups to the right and binds loosest.
class CurriedSpelling : public Spelling {
public:
  Type read(std::string_view text) const final;
  void write(const Type& type, TypeWriter& out) const final;

protected:
  Type readType(TypeTokens& tokens) const;
  /// Reads and writes a type that is no function, unless in parentheses.
  virtual Type readOperand(TypeTokens& tokens) const = 0;
  virtual void writeOperand(const Type& type, TypeWriter& out) const = 0;
};

/// a, b, …, z, a1, b1, … for 1, 2, ….
std::string letterName(std::size_t number);
Type fieldType(std::string_view label, Type type);
/// Sorts the fields. Throws `BadType` if two have one label.
Type recordType(std::vector<Type> fields);
/// The fields of a record, without the rest of its row.
std::span<const Type> fieldsOf(const Type& record);

inline bool isOpen(const Type& record) {
  return fieldsOf(record).size() < record.parts.size();
}

/// "a list", "an int".
std::string withArticle(std::string_view noun);
/// "a pair", "a triple", "a tuple of 4".
std::string tupleNoun(std::size_t size);

} // namespace infer::ml
