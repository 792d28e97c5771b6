// Hindley-Milner inference for a tiny language, written in prefix notation:
//   e ::= 42 | x | fn x e | app e e | add e e | let x e e
// For instance: tiny let id fn x x app app id id 1

#include <infer/solve.hpp>

#include <iostream>
#include <map>
#include <string>
#include <vector>

using namespace infer;
using Environment = std::map<std::string, SchemeId>;

struct Typer {
  std::vector<std::string> words;
  std::size_t next = 0;
  ConstraintList list = {};
  // The solver knows no types: a client declares its constructors.
  ConstructorId arrow = list.declare({"->"});
  TypeId integer = list.apply(list.declare({"int"}));

  std::string word() { return next < words.size() ? words[next++] : "the end"; }

  // Reads an expression and emits its constraints. Nothing is solved yet.
  TypeId expression(Environment names) {
    const Origin origin{idAt<NodeId>(next)}; // Comes back with a failure.
    const std::string head = word();
    const TypeId type = list.variable();
    if (head == "fn") {
      const TypeId parameter = list.variable();
      names[word()] = list.restrict(parameter); // A scheme that binds nothing.
      list.equal(type, list.apply(arrow, {parameter, expression(names)}), origin);
    } else if (head == "app") {
      const TypeId function = expression(names);
      list.equal(function, list.apply(arrow, {expression(names), type}), origin);
    } else if (head == "add") {
      for (const TypeId part : {expression(names), expression(names), type}) {
        list.equal(part, integer, origin);
      }
    } else if (head == "let") {
      const std::string name = word();
      list.openScope(); // Variables made from here on may be generalised.
      const TypeId value = expression(names);
      list.closeScope();
      names[name] = list.generalise(value);
      list.equal(type, expression(names), origin);
    } else if (names.contains(head)) {
      list.instantiate(type, names[head], origin);
    } else if (head.find_first_not_of("0123456789") == std::string::npos) {
      list.equal(type, integer, origin);
    } else {
      throw std::runtime_error("expected an expression, but found " + head);
    }
    return type;
  }
};

std::string show(const Type& type, std::map<std::uint32_t, std::size_t>& numbers) {
  if (type.isVariable()) {
    return "t" + std::to_string(numbers.try_emplace(type.identity, numbers.size()).first->second);
  }
  if (type.parts.empty()) {
    return type.name;
  }
  const std::string parameter = show(type.parts[0], numbers);
  return "(" + parameter + " -> " + show(type.parts[1], numbers) + ")";
}

int main(int argc, char** argv) try {
  Typer typer{{argv + 1, argv + argc}};
  const TypeId type = typer.expression({});
  const auto solution = solve(typer.list);
  std::map<std::uint32_t, std::size_t> numbers;
  for (const Failure& failure : solution->failures()) {
    const NodeId at = typer.list.constraints()[failure.constraint].node;
    std::cout << "word " << indexOf(at) + 1 << ": " << show(failure.core.left, numbers)
              << " is not " << show(failure.core.right, numbers) << '\n';
  }
  if (!solution->failures().empty()) {
    return 1;
  }
  std::cout << show(solution->typeOf(type), numbers) << '\n';
} catch (const std::exception& error) { // Also `LimitPassed`.
  std::cerr << error.what() << '\n';
  return 2;
}
