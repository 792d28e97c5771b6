#include "frontend/source1/environment.hpp"

#include "frontend/common/type_tokens.hpp"
#include "frontend/source1/initial.prelude.hpp"
#include "frontend/source1/sound.prelude.hpp"
#include "frontend/source1/spelling.hpp"

#include <algorithm>

namespace infer::source1 {

namespace {

TypeId declareBase(ConstraintList& list, std::string_view name) {
  return list.apply(list.declare({std::string(name), isAddable(name) ? addable : Kind::Any}));
}

const Prelude& soundChanges() {
  static const Prelude prelude(std::string(embedded::soundPrelude), spelling());
  return prelude;
}

} // namespace

Types::Types(ConstraintList& list)
    : number(declareBase(list, "number")), boolean(declareBase(list, "bool")),
      string(declareBase(list, "string")), undefined(declareBase(list, "undefined")), list_(list),
      function_(list.declare({std::string(functionName)})) {}

SchemeId Types::scheme(const Type& type) const {
  return addScheme(list_, type, [this](const Type& part, std::span<const TypeId> arguments) {
    for (const TypeId base : {number, boolean, string, undefined}) {
      if (list_.constructors()[ConstructorId{list_.terms()[base].symbol}].name == part.name) {
        return base;
      }
    }
    return function(arguments);
  });
}

InitialEnvironment::InitialEnvironment(const Settings& settings) : settings_(settings) {
  if (settings.prelude != nullptr) {
    preludes_.push_back(settings.prelude);
  }
  if (settings.sound) {
    preludes_.push_back(&soundChanges());
  }
  preludes_.push_back(&standard());
}

const Prelude& InitialEnvironment::standard() {
  static const Prelude prelude(std::string(embedded::initialPrelude), spelling());
  return prelude;
}

bool InitialEnvironment::declares(std::string_view name) const {
  return isUsers(name) || standard().declares(name);
}

Type InitialEnvironment::typeOf(std::string_view name) const {
  const auto first = std::ranges::find_if(
      preludes_, [name](const Prelude* prelude) { return prelude->declares(name); });
  return *(*first)->find(name);
}

std::optional<Type> InitialEnvironment::typeWhenCalled(std::string_view name,
                                                       std::size_t arguments) const {
  if (!settings_.sound || isUsers(name)) {
    return std::nullopt;
  }
  if (name == "math_max" || name == "math_min" || name == "math_hypot") {
    return constructed(functionName, std::vector(arguments + 1, constructed("number")));
  }
  if ((name == "display" || name == "error") && arguments == 2) {
    Type type = typeOf(name);
    type.parts.insert(type.parts.begin() + 1, constructed("string"));
    return type;
  }
  return std::nullopt;
}

Type InitialEnvironment::typeOfImport(std::string_view exported, std::string_view local) const {
  if (isUsers(exported) || isUsers(local)) {
    return typeOf(isUsers(exported) ? exported : local);
  }
  return {Type::Form::Variable};
}

} // namespace infer::source1
