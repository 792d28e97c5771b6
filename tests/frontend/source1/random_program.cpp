#include "tests/frontend/source1/random_program.hpp"

#include <initializer_list>
#include <random>
#include <vector>

namespace infer::test {

namespace {

enum class Want : std::uint8_t { Number, String, Bool, Any };

class Writer {
public:
  explicit Writer(unsigned seed) : random_(seed) {}

  std::string program() {
    statements(3, Want::Any, "");
    return out_;
  }

private:
  struct Name {
    std::string text;
    /// Of parameters, if it is known to be a function.
    int count = -1;
  };

  unsigned below(std::size_t bound) { return static_cast<unsigned>(random_() % bound); }
  const char* oneOf(std::initializer_list<const char*> all) {
    return all.begin()[below(all.size())];
  }
  Name fresh(int count) { return {"v" + std::to_string(made_++), count}; }
  /// Recent names are likelier.
  Name used() { return names_[names_.size() - 1 - below(1 + below(names_.size()))]; }

  void statements(unsigned depth, Want want, std::string_view returning) {
    const std::size_t outer = names_.size();
    std::vector<Name> declared(depth == 0 ? 0 : below(depth + 1));
    const bool forward = below(4) == 0;
    for (Name& name : declared) {
      name = fresh(static_cast<int>(below(4)) - 1);
      if (forward) {
        names_.push_back(name);
      }
    }
    for (const Name& name : declared) {
      if (name.count >= 0) {
        names_.push_back(name);
        out_ += "function " + name.text;
        function(name.count, depth - 1, " ");
      } else {
        wrapped("const " + name.text + " = ", depth - 1, Want::Any, ";\n");
        names_.push_back(name);
      }
      if (below(4) == 0) {
        wrapped("", depth - 1, Want::Any, ";\n");
      }
    }
    last(depth, want, returning);
    names_.resize(outer);
  }

  void last(unsigned depth, Want want, std::string_view returning) {
    const unsigned choice = depth == 0 ? 9 : below(20);
    if (choice < 3) {
      want = want == Want::Any ? static_cast<Want>(below(4)) : want;
      wrapped("if (", depth - 1, Want::Bool, ") {\n");
      statements(depth - 1, want, returning);
      out_ += choice == 0 ? "} else {}\n" : "} else {\n";
      choice == 0 ? last(depth - 1, want, returning) : statements(depth - 1, want, returning);
      out_ += choice == 0 ? "" : "}\n";
    } else if (choice > 3) {
      wrapped(returning, depth + 1, want, ";\n");
    }
  }

  void function(int count, unsigned depth, std::string_view arrow) {
    const std::size_t outer = names_.size();
    out_ += "(";
    for (int i = 0; i < count; ++i) {
      out_ += (i == 0 ? "" : ", ") + names_.emplace_back(fresh(-1)).text;
    }
    out_.append(")").append(arrow) += "{\n";
    statements(depth, Want::Any, "return ");
    out_ += "}\n";
    names_.resize(outer);
  }

  void wrapped(std::string_view before, unsigned depth, Want want, std::string_view after) {
    out_ += before;
    expression(depth, want);
    out_ += after;
  }

  void expression(unsigned depth, Want want) {
    const unsigned choice = below(depth == 0 ? 4 : 12);
    if (choice < 3 && !names_.empty() && (want == Want::Any || used().count < 0)) {
      out_ += used().text;
    } else if (choice < 4) {
      constant(want);
    } else if (choice < 8 && !names_.empty()) {
      call(depth - 1);
    } else if (choice == 8) {
      want = want == Want::Any ? static_cast<Want>(below(4)) : want;
      wrapped("(", depth - 1, Want::Bool, " ? ");
      wrapped("", depth - 1, want, " : ");
      wrapped("", depth - 1, want, ")");
    } else if (choice == 9 && want == Want::Any) {
      out_ += "(";
      function(static_cast<int>(below(3)), depth / 2, " => ");
      out_ += ")";
    } else {
      operation(depth - 1, want == Want::Any ? static_cast<Want>(below(3)) : want);
    }
  }

  void constant(Want want) {
    switch (want) {
    case Want::Number: out_ += oneOf({"0", "1", "2", "math_PI"}); break;
    case Want::String: out_ += oneOf({"'a'", "''"}); break;
    case Want::Bool: out_ += oneOf({"true", "false"}); break;
    case Want::Any:
      out_ += oneOf({"1", "2", "'a'", "true", "undefined", "math_abs", "display", "is_number"});
    }
  }

  void call(unsigned depth) {
    const Name callee = used();
    out_ += callee.text + "(";
    const int count = callee.count < 0 ? static_cast<int>(below(3)) : callee.count;
    for (int i = 0; i < count; ++i) {
      wrapped(i == 0 ? "" : ", ", depth / 2, Want::Any, "");
    }
    out_ += ")";
  }

  void operation(unsigned depth, Want want) {
    if (below(4) == 0) {
      const char* const callee = want == Want::Number
                                     ? oneOf({"-(", "math_abs(", "math_max(1, 2, "})
                                 : want == Want::String ? oneOf({"stringify(", "display("})
                                                        : oneOf({"!(", "is_number("});
      wrapped(callee, depth, want, ")");
      return;
    }
    Want operands = want;
    const char* symbol = want == Want::Number ? oneOf({" + ", " - ", " * "}) : " + ";
    if (want == Want::Bool) {
      operands = static_cast<Want>(below(3));
      symbol = operands == Want::Bool ? oneOf({" && ", " || "}) : oneOf({" < ", " === "});
    }
    wrapped("(", depth, operands, symbol);
    wrapped("", depth, operands, ")");
  }

  std::mt19937 random_;
  std::string out_;
  std::vector<Name> names_;
  unsigned made_ = 0;
};

} // namespace

std::string randomSourceProgram(unsigned seed) {
  return Writer(seed).program();
}

} // namespace infer::test
