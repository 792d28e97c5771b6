#include "frontend/common/prelude.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/common/strings.hpp"

#include <fmt/core.h>

namespace infer {

std::vector<ContentLine> contentLines(std::string_view text) {
  std::vector<ContentLine> lines;
  std::size_t number = 0;
  for (const std::string_view line : splitLines(text)) {
    ++number;
    if (const std::string_view content = trimmed(line);
        !content.empty() && !content.starts_with('#')) {
      lines.push_back({number, content});
    }
  }
  return lines;
}

Signature Signature::split(ContentLine line) {
  // A symbolic name may itself hold a colon, as `::` does; it then has to stand apart.
  const std::string_view word = line.text.substr(0, line.text.find_first_of(" \t"));
  const std::string_view after = trimmed(line.text.substr(word.size()));
  const std::size_t colon =
      after.starts_with(':') ? line.text.size() - after.size() : word.find(':', 1);
  if (colon == std::string_view::npos) {
    throw NoVerdict(fmt::format("line {}: expected `name : type`, but found {}", line.number,
                                inQuotes(line.text)));
  }
  const std::string_view type = line.text.substr(colon + 1);
  return {line.number, trimmed(line.text.substr(0, colon)), type.substr(0, type.find('#'))};
}

Type Signature::read(const Spelling& spelling) const {
  try {
    return spelling.read(type);
  } catch (const BadType& bad) {
    throw NoVerdict(
        fmt::format("line {}: in the type of {}: {}", line, inQuotes(name), bad.what()));
  }
}

Prelude::Prelude(std::string text, const Spelling& spelling)
    : text_(std::move(text)), spelling_(spelling) {
  for (const ContentLine line : contentLines(text_)) {
    const Signature signature = Signature::split(line);
    const auto [entry, isNew] = index_.try_emplace(signature.name, signatures_.size());
    if (!isNew) {
      throw NoVerdict(fmt::format("line {}: {} is already declared on line {}", line.number,
                                  inQuotes(signature.name), signatures_[entry->second].line));
    }
    signatures_.push_back(signature);
  }
}

void Prelude::validate() const {
  for (const Signature& signature : signatures_) {
    signature.read(spelling_);
  }
}

std::optional<Type> Prelude::find(std::string_view name) const {
  const auto entry = index_.find(name);
  if (entry == index_.end()) {
    return std::nullopt;
  }
  return signatures_[entry->second].read(spelling_);
}

SchemeId addScheme(ConstraintList& list, const Type& type, const ApplyConstructor& apply) {
  std::unordered_map<std::uint32_t, TypeId> variables;
  const auto termOf = [&](const auto& self, const Type& part) -> TypeId {
    if (part.isVariable()) {
      const auto [entry, isNew] = variables.try_emplace(part.identity);
      return isNew ? entry->second = list.variable(part.kind) : entry->second;
    }
    std::vector<Field> fields;
    std::vector<TypeId> others;
    for (const Type& inner : part.parts) {
      if (inner.form == Type::Form::Field) {
        fields.push_back({list.label(inner.name), self(self, inner.parts.front())});
      } else {
        others.push_back(self(self, inner));
      }
    }
    return part.form == Type::Form::Record
               ? list.record(fields, others.empty() ? ConstraintList::emptyRecord : others.front())
               : apply(part, others);
  };
  return list.scheme(termOf(termOf, type));
}

} // namespace infer
