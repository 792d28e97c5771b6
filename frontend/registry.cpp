#include "frontend/registry.hpp"

#include "frontend/common/strings.hpp"
#include "frontend/elm/language.hpp"
#include "frontend/setl/language.hpp"
#include "frontend/sml/language.hpp"
#include "frontend/source1/language.hpp"

#include <algorithm>
#include <array>

namespace infer {

namespace {

template <class Test>
const Language* findLanguage(Test test) {
  const auto found = std::ranges::find_if(languages(), test);
  return found == languages().end() ? nullptr : *found;
}

} // namespace

std::span<const Language* const> languages() {
  static const std::array all{
      &source1::language(),
      &sml::language(),
      &elm::language(),
      &setl::language(),
  };
  return all;
}

const Language* languageWithId(std::string_view id) {
  return findLanguage([id](const Language* language) { return language->id() == id; });
}

const Language* languageOfFile(std::string_view path) {
  const std::string lower = lowerCase(path);
  return findLanguage(
      [&](const Language* language) { return lower.ends_with(language->extension()); });
}

} // namespace infer
