#pragma once

#include "frontend/common/span.hpp"

#include <infer/constraints.hpp>

#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace infer {

enum class Category : std::uint8_t {
  Syntax,
  Redeclared,
  ReturnNotLast,
  Unbound,
  Mismatch,
  Arity,
  Infinite,
  Equality,
  FlexibleRecord,
  UnusedParameter,
  Cycle,
};

/// As in expected-output files.
std::string_view nameOf(Category category);
std::optional<Category> categoryNamed(std::string_view name);

struct Label {
  Span span;
  std::string text;
};

/// A printed type, and the bytes of it that matter. An empty mark picks out nothing.
struct MarkedType {
  std::string text;
  Span mark = {};
};

struct Diagnostic {
  /// A warning has none.
  std::optional<Category> category;
  /// Where it begins is the error's position.
  Span span;
  std::string message;
  std::optional<MarkedType> expected = {};
  std::optional<MarkedType> actual = {};
  /// Other places that explain it, in the order in which to read them.
  std::vector<Label> labels = {};
  std::vector<std::string> help = {};
  /// The failed constraint, or the first one after the fault. Errors are reported in this order.
  ConstraintId order = {};

  bool isError() const { return category.has_value(); }
};

/// Ends a front end's work at an error that leaves nothing to type, such as a syntax error.
class Rejection : public std::exception {
public:
  explicit Rejection(Diagnostic diagnostic) : diagnostic_(std::move(diagnostic)) {}

  const Diagnostic& diagnostic() const { return diagnostic_; }
  const char* what() const noexcept override { return diagnostic_.message.c_str(); }

private:
  Diagnostic diagnostic_;
};

[[noreturn]] void rejectSyntax(Span span, std::string message, std::string help = {});

/// The error for `name` at `second`, which is bound at `first` already.
Diagnostic redeclared(std::string_view name, Span first, Span second);

} // namespace infer
