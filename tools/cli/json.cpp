#include "tools/cli/json.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/common/text.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace infer {

namespace {

using Json = nlohmann::ordered_json;

/// Pure ASCII, so that no control character of the user's reaches a terminal.
std::string dump(const Json& value) {
  return value.dump(-1, ' ', true, Json::error_handler_t::replace);
}

/// A member that is an array, with an element a line. A tree of the whole would be far larger.
class ArrayMember {
public:
  ArrayMember(std::string& out, std::string_view key) : out_(out) {
    out_ += fmt::format(",\n \"{}\": [", key);
  }
  ArrayMember(const ArrayMember&) = delete;
  ArrayMember& operator=(const ArrayMember&) = delete;
  ~ArrayMember() { out_[out_.size() - 1] == '[' ? out_ += ']' : out_ += "\n ]"; }

  void add(const Json& element) {
    out_.append(out_.back() == '[' ? "\n  " : ",\n  ") += dump(element);
  }

private:
  std::string& out_;
};

Json jsonOf(Span span, const LineIndex& lines) {
  const auto at = [&](std::uint32_t offset) {
    const Position position = lines.positionOf(offset);
    return Json{{"line", position.line}, {"column", position.column}};
  };
  return {{"start", at(span.begin)}, {"end", at(span.end)}};
}

Json jsonOf(const Diagnostic& diagnostic, const LineIndex& lines) {
  const auto typeOf = [](const std::optional<MarkedType>& type) {
    return type ? Json(type->text) : Json();
  };
  Json labels = Json::array();
  for (const Label& label : diagnostic.labels) {
    labels.push_back({{"span", jsonOf(label.span, lines)}, {"text", label.text}});
  }
  return {{"severity", diagnostic.isError() ? "error" : "warning"},
          {"category", diagnostic.isError() ? Json(nameOf(*diagnostic.category)) : Json()},
          {"span", jsonOf(diagnostic.span, lines)},
          {"message", diagnostic.message},
          {"expected", typeOf(diagnostic.expected)},
          {"actual", typeOf(diagnostic.actual)},
          {"labels", std::move(labels)},
          {"help", diagnostic.help}};
}

void addExpressions(ArrayMember& array, const Language& language, Analysis& analysis,
                    const LineIndex& lines) {
  std::vector<Node> expressions;
  std::ranges::copy_if(
      analysis.program->nodes, std::back_inserter(expressions), [&](const Node& node) {
        return isExpression(language.rule(node.rule).construct) && node.type != none<TypeId>;
      });
  std::ranges::stable_sort(
      expressions, {}, [](const Node& node) { return std::pair(node.span.begin, ~node.span.end); });
  TypeWriter writer(language.spelling());
  try {
    // A type with bounds is simplified by itself, so its variables are its own.
    const bool hasBounds = analysis.program->constraints.lattice() != nullptr;
    for (const Node& node : expressions) {
      const Type type = analysis.solution->typeOf(node.type);
      array.add({{"span", jsonOf(node.span, lines)},
                 {"rule", language.rule(node.rule).name},
                 {"type", hasBounds ? printType(language.spelling(), type) : writer.print(type)}});
    }
  } catch (const LimitPassed& limit) {
    throw NoVerdict(limit.what());
  }
}

} // namespace

std::string jsonOfFile(std::string_view name, const Language& language, std::string_view text,
                       Analysis& analysis, bool withoutWarnings) {
  const LineIndex lines(text);
  std::string out = fmt::format(R"({{"file": {}, "language": "{}", "wellTyped": {})", dump(name),
                                language.id(), analysis.isWellTyped());
  {
    ArrayMember names(out, "names");
    for (std::size_t i = 0; i < analysis.types.size(); ++i) {
      const TopLevelName& line = analysis.program->names[i];
      names.add(
          {{"name", line.name}, {"type", analysis.types[i]}, {"span", jsonOf(line.span, lines)}});
    }
  }
  {
    ArrayMember expressions(out, "expressions");
    if (analysis.isWellTyped()) {
      addExpressions(expressions, language, analysis, lines);
    }
  }
  {
    ArrayMember diagnostics(out, "diagnostics");
    for (const Diagnostic& diagnostic : analysis.diagnostics) {
      if (diagnostic.isError() || !withoutWarnings) {
        diagnostics.add(jsonOf(diagnostic, lines));
      }
    }
  }
  return out + "}";
}

} // namespace infer
