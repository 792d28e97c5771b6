#include "frontend/setl/spelling.hpp"

#include "frontend/common/hints.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/common/type_tokens.hpp"

#include <algorithm>
#include <set>

namespace infer::setl {

namespace {

Type made(ConstructorId constructor, std::vector<Type> parts = {}) {
  return constructed(model::nameOf(constructor), std::move(parts));
}

/// It reaches as far to the right as it can.
bool isLoose(const Type& type) {
  return isFunction(type) || is(type, Lattice::recursive);
}

class Reader {
public:
  explicit Reader(std::string_view text) : tokens_(text) {}

  Type whole() {
    std::vector<Type> parts;
    parts.push_back(type());
    if (tokens_.accept(Lattice::whereName)) {
      do {
        parts.push_back(clause());
      } while (tokens_.accept(","));
    }
    tokens_.expectEnd();
    for (const std::string& name : applied_) {
      if (!kinded_.contains(name)) {
        throw BadType(inQuotes(name) + " has elements, so it needs a clause such as " +
                      inQuotes("where " + name + " in {set, tuple}"));
      }
    }
    return parts.size() == 1 ? std::move(parts.front())
                             : constructed(Lattice::whereName, std::move(parts));
  }

private:
  Type clause() {
    std::vector<Type> parts;
    parts.push_back(type());
    if (!parts.front().isVariable() || !tokens_.accept(Lattice::amongName)) {
      if (!tokens_.accept("≤")) {
        tokens_.expect(Lattice::belowName);
      }
      parts.push_back(type());
      return constructed(Lattice::belowName, std::move(parts));
    }
    kinded_.insert(parts.front().name);
    tokens_.expect("{");
    do {
      if (!isAmong(tokens_.peek(), "boolean integer real string atom set tuple")) {
        tokens_.fail("one of `boolean`, `integer`, `real`, `string`, `atom`, `set` and `tuple`");
      }
      parts.push_back(constructed(tokens_.word("a constructor")));
    } while (tokens_.accept(","));
    tokens_.expect("}");
    return constructed(Lattice::amongName, std::move(parts));
  }

  Type type() {
    const TypeTokens::Nested nested(tokens_);
    if (tokens_.accept("rec")) {
      return recursive();
    }
    std::vector<Type> parts = tokens_.accept("(") ? types(")") : typeList(term());
    if (parts.size() == 1 && tokens_.peek() == "|") {
      while (tokens_.accept("|")) {
        parts.push_back(term());
      }
      parts = typeList(made(Lattice::join, std::move(parts)));
    }
    if (parts.size() == 1 && tokens_.peek() != functionName) {
      return std::move(parts.front());
    }
    tokens_.expect(functionName);
    parts.push_back(type());
    return constructed(functionName, std::move(parts));
  }

  Type recursive() {
    Type bound = variable(tokens_.word("a variable"));
    tokens_.expect(".");
    Type body = type();
    if (!isGuarded(bound, body)) {
      throw BadType(inQuotes(bound.name) + " may stand only inside a set, a tuple or a procedure");
    }
    return made(Lattice::recursive, typeList(std::move(bound), std::move(body)));
  }

  std::vector<Type> types(std::string_view closer) {
    std::vector<Type> all;
    while (!tokens_.accept(closer)) {
      if (!all.empty()) {
        tokens_.expect(",");
      }
      all.push_back(type());
    }
    return all;
  }

  Type enclosed() {
    Type inner = type();
    tokens_.expect(")");
    return inner;
  }

  Type term() {
    if (tokens_.accept("(")) {
      return enclosed();
    }
    if (tokens_.accept("[")) {
      std::vector<Type> parts = types("]");
      return parts.empty() ? made(model::tuple, {made(Lattice::bottom)})
                           : made(model::fixedTuple, std::move(parts));
    }
    const std::string_view word = tokens_.word("a type");
    const std::string name = lowerCase(word);
    if (isAmong(name, "boolean integer real string atom om void any nothing other")) {
      return constructed(name);
    }
    if (isAmong(name, "keyed indexed updated")) {
      return demand(name);
    }
    std::vector<Type> parts;
    const bool isContainer = name == "set" || name == "tuple";
    if (isContainer) {
      tokens_.expect("(");
    } else {
      parts.push_back(variable(word));
      if (!tokens_.accept("(")) {
        return std::move(parts.front());
      }
      applied_.emplace(word);
    }
    parts.push_back(enclosed());
    return isContainer ? constructed(name, std::move(parts))
                       : made(Lattice::overloaded, std::move(parts));
  }

  Type demand(const std::string& name) {
    const std::size_t fewest = name == "indexed" ? 1 : 2;
    tokens_.expect("(");
    const std::string positioned = name + " " + std::string(tokens_.peek());
    const bool hasPosition = model::constructorNamed(positioned).has_value();
    if (hasPosition) {
      tokens_.word("a position");
      tokens_.expect(",");
    }
    std::vector<Type> parts = types(")");
    if (hasPosition || name == "keyed" ? parts.size() != fewest : parts.size() < fewest) {
      throw BadType(inQuotes(name) + " has the wrong number of parts");
    }
    return constructed(hasPosition ? positioned : name, std::move(parts));
  }

  /// A word in lower case is more likely a misspelt type, unless it is one letter and digits.
  Type variable(std::string_view name) {
    if (name.find_first_of("abcdefghijklmnopqrstuvwxyz0123456789") == 0 &&
        (name.front() <= '9' ||
         name.find_first_not_of("0123456789", 1) != std::string_view::npos)) {
      throw BadType(inQuotes(name) + " is not a type");
    }
    return tokens_.variable(name, Kind::Any);
  }

  TypeTokens tokens_;
  std::set<std::string> applied_;
  std::set<std::string> kinded_;
};

void writeAll(std::span<const Type> types, std::string_view separator, TypeWriter& out) {
  for (const Type& type : types) {
    out.text(&type == types.data() ? "" : separator);
    out.part(type, separator != ", " &&
                       (isLoose(type) || is(type, Lattice::join) || is(type, Lattice::meet)));
  }
}

class SetlSpelling final : public Spelling {
public:
  Type read(std::string_view text) const override { return Reader(text).whole(); }

  void write(const Type& type, TypeWriter& out) const override {
    const std::span parts(type.parts);
    if (isFunction(type)) {
      const bool isBare = parts.size() == 2 && !isLoose(parts.front());
      enclose(isBare ? "" : "(", parts.first(parts.size() - 1), isBare ? " -> " : ") -> ", out);
      out.part(parts.back());
    } else if (is(type, Lattice::join) || is(type, Lattice::meet)) {
      writeAll(parts, " " + type.name + " ", out);
    } else if (is(type, model::fixedTuple)) {
      enclose("[", parts, "]", out);
    } else if (is(type, Lattice::recursive)) {
      enclose("rec ", parts.first(1), ". ", out);
      out.part(parts.back());
    } else if (is(type, Lattice::overloaded)) {
      out.part(parts.front());
      enclose("(", parts.subspan(1), ")", out);
    } else if (type.name == Lattice::whereName || type.name == Lattice::belowName) {
      out.part(parts.front());
      enclose(" " + type.name + " ", parts.subspan(1), "", out);
    } else if (type.name == Lattice::amongName) {
      out.part(parts.front());
      enclose(" in {", parts.subspan(1), "}", out);
    } else if (const std::size_t space = type.name.find(' '); space != std::string::npos) {
      enclose(type.name.substr(0, space) + "(" + type.name.substr(space + 1) + ", ", parts, ")",
              out);
    } else {
      enclose(parts.empty() ? type.name : type.name + "(", parts, parts.empty() ? "" : ")", out);
    }
  }

  std::string variableName(const Type& /*variable*/, std::size_t number) const override {
    return "T" + std::to_string(number);
  }

  std::string noun(const Type& type) const override {
    if (type.form != Type::Form::Constructor) {
      return {};
    }
    if (is(type, Lattice::join)) {
      std::vector<std::string> nouns;
      nouns.reserve(type.parts.size());
      for (const Type& member : type.parts) {
        nouns.push_back(isFunction(member) ? "a procedure" : noun(member));
      }
      return std::ranges::count(nouns, "") > 0 ? "" : alternatives(nouns);
    }
    if (is(type, model::fixedTuple)) {
      return type.parts.size() == 2 ? "a pair" : "a tuple of " + counted(type.parts.size(), "part");
    }
    return type.name.starts_with("indexed") ? "a string, a tuple, a map or a procedure"
           : type.name.starts_with("updated") || type.name == "keyed" ? "a string, a tuple or a map"
           : isAmong(type.name, "integer atom")                       ? "an " + type.name
           : isAmong(type.name, "boolean real string set tuple")      ? "a " + type.name
           : isAmong(type.name, "om void")                            ? inQuotes(type.name)
           : type.name == "any"                                       ? "of any type"
                                                                      : "";
  }

private:
  static void enclose(std::string_view opener, std::span<const Type> types, std::string_view closer,
                      TypeWriter& out) {
    out.text(opener);
    writeAll(types, ", ", out);
    out.text(closer);
  }
};

} // namespace

const Spelling& spelling() {
  static const SetlSpelling instance;
  return instance;
}

bool isGuarded(const Type& variable, const Type& body) {
  if (body.isVariable()) {
    return body.identity != variable.identity;
  }
  if (is(body, Lattice::recursive)) {
    return body.parts.front().identity == variable.identity ||
           isGuarded(variable, body.parts.back());
  }
  return !is(body, Lattice::join) || std::ranges::all_of(body.parts, [&](const Type& member) {
    return isGuarded(variable, member);
  });
}

} // namespace infer::setl
