#include "frontend/source1/spelling.hpp"

#include "frontend/common/strings.hpp"
#include "frontend/common/type_tokens.hpp"

#include <algorithm>

namespace infer::source1 {

namespace {

/// `A`, `A1` and `Ax` are addable. Any other capitalised word or single letter is a `T` variable.
Type readWord(TypeTokens& tokens) {
  const std::string_view word = tokens.word("a type");
  if (isAddable(word) || word == "bool" || word == "undefined") {
    return constructed(word);
  }
  const std::string lower = lowerCase(word);
  const bool misspelt = isAddable(lower) || lower.starts_with("bool") || lower == "undefined";
  const bool capitalised = word.front() >= 'A' && word.front() <= 'Z';
  const std::string_view stem = word.substr(word.starts_with('\'') ? 1 : 0);
  const bool letter = !stem.empty() && stem.front() >= 'a' && stem.front() <= 'z' &&
                      stem.find_first_not_of("0123456789", 1) == std::string_view::npos;
  if (misspelt || !(capitalised || letter)) {
    throw BadType(inQuotes(word) + " is not a type; there are `number`, `bool`, `string`, "
                                   "`undefined`, functions, and variables such as `T1` and `A1`");
  }
  return tokens.variable(word, word.front() == 'A' ? addable : Kind::Any);
}

Type readType(TypeTokens& tokens) {
  const TypeTokens::Nested nested(tokens);
  std::vector<Type> parts;
  if (!tokens.accept("(")) {
    parts.push_back(readWord(tokens));
  } else if (!tokens.accept(")")) {
    do {
      parts.push_back(readType(tokens));
    } while (tokens.accept(","));
    tokens.expect(")");
  }
  if (parts.size() == 1 && tokens.peek() != functionName) {
    return std::move(parts.front());
  }
  tokens.expect(functionName);
  parts.push_back(readType(tokens));
  return constructed(functionName, std::move(parts));
}

class SourceSpelling final : public Spelling {
public:
  Type read(std::string_view text) const override {
    TypeTokens tokens(text);
    Type type = readType(tokens);
    tokens.expectEnd();
    return type;
  }

  void write(const Type& type, TypeWriter& out) const override {
    if (!isFunction(type)) {
      out.text(type.name);
      return;
    }
    const std::size_t count = type.parts.size() - 1;
    const bool bare = count == 1 && !isFunction(type.parts.front());
    out.text(bare ? "" : "(");
    for (std::size_t i = 0; i < count; ++i) {
      out.text(i == 0 ? "" : ", ");
      out.part(type.parts[i]);
    }
    out.text(bare ? " -> " : ") -> ");
    out.part(type.parts.back());
  }

  std::string variableName(const Type& variable, std::size_t number) const override {
    return (variable.kind == addable ? "A" : "T") + std::to_string(number);
  }

  std::string noun(const Type& type) const override {
    if (type.isVariable()) {
      return type.kind == addable ? "a number or a string" : "";
    }
    return type.name == "undefined" ? "`undefined`" : "a " + type.name;
  }
};

} // namespace

const Spelling& spelling() {
  static const SourceSpelling instance;
  return instance;
}

} // namespace infer::source1
