#include "frontend/sml/language.hpp"
#include "frontend/common/limits.hpp"
#include "frontend/source1/spelling.hpp"
namespace infer::sml {
namespace {
struct Placeholder final : Language {
  Placeholder() : Language({"sml", "sml", ".sml", {}, {}, source1::spelling()}) {}
  Program constrain(std::string_view, const Settings&, bool) const override { throw NoVerdict("not built yet"); }
  std::vector<std::string> predeclared() const override { return {}; }
};
}
const Language& language() { static const Placeholder instance; return instance; }
}
