#pragma once

#include "frontend/common/diagnostic.hpp"

#include <infer/type.hpp>

#include <map>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <unordered_map>

namespace infer {

/// The constructor of function types in every language. Its last part is the result.
inline constexpr std::string_view functionName = "->";

inline bool isFunction(const Type& type) {
  return type.form == Type::Form::Constructor && type.name == functionName;
}

/// A written type that cannot be read.
class BadType : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

class TypeWriter;

/// How one language writes types.
class Spelling {
public:
  Spelling() = default;
  Spelling(const Spelling&) = delete;
  Spelling& operator=(const Spelling&) = delete;
  virtual ~Spelling() = default;

  /// Variables keep their names, and have equal identities where those are equal. Throws `BadType`.
  virtual Type read(std::string_view text) const = 0;
  /// Writes a type that is neither a variable nor elided, and its parts through `TypeWriter::part`.
  virtual void write(const Type& type, TypeWriter& out) const = 0;
  /// The name of the variable that is the `number`th, from 1, on its counter.
  virtual std::string variableName(const Type& variable, std::size_t number) const = 0;
  /// Variables are counted together unless this tells them apart.
  virtual unsigned counterOf(const Type& /*variable*/) const { return 0; }
  /// For a sentence: "a number", "a list". Empty where the type itself says it best.
  virtual std::string noun(const Type& /*type*/) const { return {}; }
};

/// Prints types. Variables are named in order of first appearance, and keep their names for as
/// long as the writer lives.
class TypeWriter {
public:
  explicit TypeWriter(const Spelling& spelling) : spelling_(spelling) {}

  std::string print(const Type& type) { return print(type, nullptr).text; }
  /// Also says where `marked`, one of the type's parts, stands.
  MarkedType print(const Type& type, const Type* marked);
  /// Gives a variable its number beforehand, whatever kind it has when it is printed.
  void number(std::uint32_t identity, std::size_t number);
  /// Keeps the names of the type's named variables from being given to others.
  void reserveNames(const Type& type);

  // For `Spelling::write`.
  void text(std::string_view text) { result_.text += text; }
  void part(const Type& type, bool parenthesised = false);

private:
  std::string variableName(const Type& variable);

  const Spelling& spelling_;
  std::unordered_map<std::uint32_t, std::size_t> numbers_;
  std::map<unsigned, std::size_t> counters_;
  std::size_t highestGiven_ = 0;
  std::set<std::string> reserved_;
  const Type* marked_ = nullptr;
  MarkedType result_;
};

/// With variables named afresh.
inline std::string printType(const Spelling& spelling, const Type& type) {
  return TypeWriter(spelling).print(type);
}

} // namespace infer
