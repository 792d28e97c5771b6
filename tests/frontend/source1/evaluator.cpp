#include "tests/frontend/source1/evaluator.hpp"

#include "frontend/common/text.hpp"
#include "frontend/source1/syntax.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <map>
#include <optional>
#include <variant>

namespace infer::test {

namespace {

using source1::Syntax;

struct Frame;
struct Function {
  /// None for a predeclared one.
  AstId code;
  Frame* frame;
  std::string_view name;
};
using Value = std::variant<std::monostate, double, std::string, bool, Function>;

struct Frame {
  Frame* outer;
  /// Without a value until the declaration has run.
  std::map<std::string_view, std::optional<Value>> names;
};

struct Halt {
  Run::End end;
};

void require(bool holds) {
  if (!holds) {
    throw Halt{Run::End::TypeError};
  }
}

template <class Wanted>
const Wanted& as(const Value& value) {
  require(std::holds_alternative<Wanted>(value));
  return std::get<Wanted>(value);
}

template <class Operand>
Value addOrCompare(std::string_view name, const Operand& a, const Operand& b) {
  return name == "+" ? Value(a + b) : Value(name == "<" ? a < b : a == b);
}

Value primitive(std::string_view name, const std::vector<Value>& values) {
  constexpr std::size_t longestString = 100;
  if (name == "math_max") {
    double most = -HUGE_VAL;
    std::ranges::for_each(values, [&](const Value& v) { most = std::max(most, as<double>(v)); });
    return most;
  }
  if (name == "+" || name == "<" || name == "===") {
    return std::holds_alternative<double>(values[0])
               ? addOrCompare(name, as<double>(values[0]), as<double>(values[1]))
               : addOrCompare(name, as<std::string>(values[0]).substr(0, longestString),
                              as<std::string>(values[1]).substr(0, longestString));
  }
  if (name == "-₂" || name == "*") {
    return name == "*" ? as<double>(values[0]) * as<double>(values[1])
                       : as<double>(values[0]) - as<double>(values[1]);
  }
  require(values.size() == 1);
  if (name == "-₁" || name == "math_abs") {
    return name == "-₁" ? -as<double>(values[0]) : std::abs(as<double>(values[0]));
  }
  if (name == "!" || name == "is_number") {
    return name == "!" ? !as<bool>(values[0]) : std::holds_alternative<double>(values[0]);
  }
  return name == "stringify" ? Value(std::string("text")) : values[0];
}

class Evaluator {
public:
  explicit Evaluator(std::string_view text) : text_(text), ast_(source1::parse(text)) {}

  Value program() { return statement(ast_.root(), nullptr, true).value_or(Value()); }

private:
  /// Gives a value if the statement returns one.
  std::optional<Value> statement(AstId node, Frame* frame, bool endsProgram) {
    const AstId first = ast_[node].firstChild;
    switch (ast_[node].syntax) {
    case Syntax::Constant:
      frame->names[ast_.nameOf(first)] = value(ast_.child(node, 1), frame);
      return {};
    case Syntax::Return:
    case Syntax::ImpliedReturn: return value(first, frame);
    case Syntax::ExpressionStatement: {
      Value result = value(first, frame);
      return endsProgram ? std::optional(std::move(result)) : std::nullopt;
    }
    case Syntax::ConditionalStatement:
      return statement(ast_.child(node, as<bool>(value(first, frame)) ? 1 : 2), frame, endsProgram);
    default: return block(node, &frames_.emplace_back(Frame{frame, {}}), endsProgram);
    }
  }

  std::optional<Value> block(AstId node, Frame* frame, bool endsProgram) {
    for (const AstId child : ast_.children(node)) {
      if (ast_[child].syntax == Syntax::Constant) {
        frame->names[ast_.nameOf(ast_[child].firstChild)];
      }
    }
    for (const AstId child : ast_.children(node)) {
      if (auto result = statement(child, frame, endsProgram && ast_.isLast(child))) {
        return result;
      }
    }
    return {};
  }

  Value value(AstId node, Frame* frame) {
    if (--stepsLeft_ == 0) {
      throw Halt{Run::End::Stopped};
    }
    const std::string_view text = slice(text_, ast_[node].span);
    switch (ast_[node].syntax) {
    case Syntax::Number: return std::stod(std::string(text));
    case Syntax::String: return std::string(text.substr(1, text.size() - 2));
    case Syntax::True: return true;
    case Syntax::False: return false;
    case Syntax::Function: return Function{node, frame, {}};
    case Syntax::Conditional:
      return value(ast_.child(node, as<bool>(value(ast_[node].firstChild, frame)) ? 1 : 2), frame);
    case Syntax::Application: return application(node, frame);
    default: return lookUp(ast_.nameOf(node), frame);
    }
  }

  static Value lookUp(std::string_view name, const Frame* frame) {
    for (; frame != nullptr; frame = frame->outer) {
      if (const auto found = frame->names.find(name); found != frame->names.end()) {
        return found->second ? *found->second : throw Halt{Run::End::Stopped};
      }
    }
    if (name == "undefined") {
      return {};
    }
    return name == "math_PI" ? Value(M_PI) : Value(Function{none<AstId>, nullptr, name});
  }

  Value application(AstId node, Frame* frame) {
    const Function callee = as<Function>(value(ast_[node].firstChild, frame));
    if (callee.name == "&&" || callee.name == "||") {
      const bool left = as<bool>(value(ast_.child(node, 1), frame));
      return left == (callee.name == "||") ? Value(left) : value(ast_.child(node, 2), frame);
    }
    std::vector<Value> arguments;
    for (const AstId argument : ast_.children(node, 1)) {
      arguments.push_back(value(argument, frame));
    }
    if (callee.code == none<AstId>) {
      return primitive(callee.name, arguments);
    }
    require(std::ranges::distance(ast_.children(callee.code, 1)) == std::ssize(arguments));
    Frame& inner = frames_.emplace_back(Frame{callee.frame, {}});
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      inner.names[ast_.nameOf(ast_.child(callee.code, i + 1))] = arguments[i];
    }
    return block(ast_[callee.code].firstChild, &inner, false).value_or(Value());
  }

  std::string_view text_;
  source1::Ast ast_;
  std::deque<Frame> frames_;
  unsigned stepsLeft_ = 1000;
};

} // namespace

Run evaluate(std::string_view program) {
  constexpr std::array names{"undefined", "number", "string", "bool", "function"};
  try {
    return {Run::End::Value, names.at(Evaluator(program).program().index())};
  } catch (const Halt& halt) {
    return {halt.end};
  }
}

} // namespace infer::test
