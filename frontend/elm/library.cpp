#include "frontend/elm/library.hpp"

#include "frontend/common/unicode.hpp"
#include "frontend/elm/core.prelude.hpp"
#include "frontend/elm/formal.prelude.hpp"
#include "frontend/elm/kinds.hpp"
#include "frontend/elm/spelling.hpp"

namespace infer::elm {

const Prelude& formalPrelude() {
  static const Prelude prelude(std::string(embedded::formalPrelude), spelling());
  return prelude;
}

const Prelude& corePrelude() {
  static const Prelude prelude(std::string(embedded::corePrelude), spelling());
  return prelude;
}

std::span<const ml::BasicType> basicTypes() {
  static constexpr auto types = std::to_array<ml::BasicType>({
      {"Int", 0, number},
      {"Float", 0, number},
      {"Char", 0, comparable},
      {"String", 0, compappend},
      {"List", 1, compappend, comparable},
      {tupleName(0)},
      {tupleName(2), 2, comparable, comparable},
      {tupleName(3), 3, comparable, comparable},
      {"Bool"},
      {"Order"},
      {"Never"},
      {"Maybe", 1},
      {"Result", 2},
      {"Dict", 2},
      {"Set", 1},
      {"Array", 1},
      {"Task", 2},
      {"Cmd", 1},
      {"Sub", 1},
  });
  return types;
}

std::span<const CoreModule> coreModules() {
  static constexpr auto modules = std::to_array<CoreModule>({
      {"Basics", "Int Float Bool Order Never"},
      {"List"},
      {"Maybe", "Maybe"},
      {"Result", "Result"},
      {"String", "String"},
      {"Char", "Char"},
      {"Tuple"},
      {"Dict", "Dict"},
      {"Set", "Set"},
      {"Array", "Array"},
      {"Bitwise"},
      {"Debug"},
      {"Task", "Task"},
      {"Platform.Cmd", "Cmd"},
      {"Platform.Sub", "Sub"},
  });
  return modules;
}

std::string preludeName(std::string_view name) {
  const bool isOperator = name.find_first_of("-+/*=.<>:&|^?%!") == 0;
  return isOperator ? std::string("(").append(name).append(")") : std::string(name);
}

bool isCapitalised(std::string_view name) {
  std::string_view last = ml::splitName(name).second;
  return !last.empty() && isUpperCase(takeCodePoint(last));
}

} // namespace infer::elm
