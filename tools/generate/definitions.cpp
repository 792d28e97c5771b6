#include "tools/generate/definitions.hpp"

#include "tools/generate/catalogue.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace infer::generate {

namespace {

// A body is a list of expressions: a test and its result, any number of times, then the result
// for all other cases.
using Body = std::vector<Draft>;

Draft asExpression(const Body& body, std::string_view gap) {
  Draft all = body.front();
  for (std::size_t i = 1; i < body.size(); ++i) {
    all.add(gap).add(i % 2 == 1 ? "? " : ": ").add(body[i]);
  }
  return all;
}

Draft asReturn(const Body& body) {
  const auto laidOut = [&](std::string_view gap) {
    return Draft().add("    return ").add(asExpression(body, gap)).add(";\n");
  };
  const Draft line = laidOut(" ");
  return body.size() <= 3 && line.text.size() <= longestLine ? line : laidOut("\n           ");
}

Draft asStatement(const Body& body) {
  Draft all{"    "};
  for (std::size_t i = 0; i < body.size(); i += 2) {
    const bool isLast = i + 1 == body.size();
    if (!isLast) {
      all.add("if (").add(body[i]).add(") ");
    }
    Draft keyword{"return "};
    keyword.allow("");
    all.add("{\n        ").add(keyword).add(body[isLast ? i : i + 1]).add(";\n    }");
    all.add(isLast ? "\n" : " else ");
  }
  return all;
}

} // namespace

Draft define(std::string_view name, std::string_view form, const Expand& expand, Random& random) {
  if (form.starts_with("= ")) {
    return Draft{fmt::format("const {} ", name)}.add(expand(form)).add(";\n");
  }
  if (form.ends_with('}')) {
    return Draft{fmt::format("function {}", name)}.add(expand(form)).add("\n");
  }
  constexpr std::string_view arrow = " => ";
  const std::string_view parameters = form.substr(0, form.find(arrow));
  Body body;
  for (const auto part :
       splitOutsideBrackets(form.substr(parameters.size() + arrow.size()), " ?? ")) {
    body.push_back(expand(part));
  }
  const bool isSingle = parameters.find(',') == std::string_view::npos && parameters != "()";
  Draft lambda{fmt::format("const {} = {} => ", name,
                           isSingle ? parameters.substr(1, parameters.size() - 2) : parameters)};
  lambda.add(asExpression(body, " ")).add(";\n");
  if (body.size() <= 3 && lambda.text.size() <= longestLine && random.oneIn(3)) {
    return lambda;
  }
  const Draft statement = body.size() > 1 && random.oneIn(2) ? asStatement(body) : asReturn(body);
  return Draft{fmt::format("function {}{} {{\n", name, parameters)}.add(statement).add("}\n");
}

} // namespace infer::generate
