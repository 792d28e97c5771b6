#include "frontend/common/spelling.hpp"

#include <algorithm>
#include <utility>

namespace infer {

MarkedType TypeWriter::print(const Type& type, const Type* marked) {
  reserveNames(type);
  marked_ = marked;
  part(type);
  return std::exchange(result_, {});
}

void TypeWriter::number(std::uint32_t identity, std::size_t number) {
  numbers_[identity] = number;
  highestGiven_ = std::max(highestGiven_, number);
}

void TypeWriter::reserveNames(const Type& type) {
  if (type.isVariable() && !type.name.empty()) {
    reserved_.insert(type.name);
  }
  for (const Type& inner : type.parts) {
    reserveNames(inner);
  }
}

void TypeWriter::part(const Type& type, bool parenthesised) {
  text(parenthesised ? "(" : "");
  const auto begin = static_cast<std::uint32_t>(result_.text.size());
  if (type.isVariable()) {
    text(type.name.empty() ? variableName(type) : type.name);
  } else if (type.form == Type::Form::Elided) {
    text("…");
  } else {
    spelling_.write(type, *this);
  }
  if (&type == marked_) {
    result_.mark = {begin, static_cast<std::uint32_t>(result_.text.size())};
  }
  text(parenthesised ? ")" : "");
}

std::string TypeWriter::variableName(const Type& variable) {
  const auto [entry, isNew] = numbers_.try_emplace(variable.identity);
  if (isNew) {
    std::size_t& counter = counters_[spelling_.counterOf(variable)];
    do {
      counter = std::max(counter, highestGiven_) + 1;
    } while (!reserved_.empty() && reserved_.contains(spelling_.variableName(variable, counter)));
    entry->second = counter;
  }
  return spelling_.variableName(variable, entry->second);
}

} // namespace infer
