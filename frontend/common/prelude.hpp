#pragma once

#include "frontend/common/spelling.hpp"

#include <infer/constraints.hpp>

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace infer {

/// A line of a prelude or of an expected output that is neither blank nor a `#` comment.
struct ContentLine {
  std::size_t number;
  std::string_view text;
};

std::vector<ContentLine> contentLines(std::string_view text);

/// A `name : type` line. The type is without any comment after it.
struct Signature {
  std::size_t line;
  std::string_view name;
  std::string_view type;

  /// Both throw `NoVerdict`, naming the line.
  static Signature split(ContentLine line);
  Type read(const Spelling& spelling) const;
};

/// Predeclared names. A type is read only when its name is used, which keeps start-up short.
class Prelude {
public:
  /// Throws `NoVerdict` at a line that is no signature, or that repeats a name.
  Prelude(std::string text, const Spelling& spelling);
  Prelude(const Prelude&) = delete;
  Prelude& operator=(const Prelude&) = delete;
  ~Prelude() = default;

  /// Reads every type, so that a user hears of a bad one at once. Throws `NoVerdict`.
  void validate() const;
  bool declares(std::string_view name) const { return index_.contains(name); }
  std::optional<Type> find(std::string_view name) const;
  const std::vector<Signature>& signatures() const { return signatures_; }

private:
  std::string text_;
  const Spelling& spelling_;
  std::vector<Signature> signatures_;
  std::unordered_map<std::string_view, std::size_t> index_;
};

/// Makes the term for a constructor type from the terms of its parts.
using ApplyConstructor = std::function<TypeId(const Type& type, std::span<const TypeId> parts)>;

/// Adds a predeclared name's type to a list, as a scheme that binds all its variables.
SchemeId addScheme(ConstraintList& list, const Type& type, const ApplyConstructor& apply);

} // namespace infer
