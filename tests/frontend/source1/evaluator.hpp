#pragma once

#include <string>
#include <string_view>

namespace infer::test {

struct Run {
  enum class End : std::uint8_t {
    Value,
    TypeError,
    Stopped, ///< Out of steps, or a name was used before it had its value.
  };

  End end;
  /// For a value: "number", "string", "bool", "undefined" or "function".
  std::string type = {};
};

/// Runs a Source §1 program for a bounded number of steps, with Source's checks on each operation.
/// It knows the predeclared names that random programs use, and nothing of types or of inference.
Run evaluate(std::string_view program);

} // namespace infer::test
