#include "frontend/setl/language.hpp"
#include "frontend/common/limits.hpp"
#include "frontend/source1/spelling.hpp"
namespace infer::setl {
namespace {
struct Placeholder final : Language {
  Placeholder() : Language({"setl", "setl", ".setl", {}, {}, source1::spelling()}) {}
  Program constrain(std::string_view, const Settings&, bool) const override { throw NoVerdict("not built yet"); }
  std::vector<std::string> predeclared() const override { return {}; }
};
}
const Language& language() { static const Placeholder instance; return instance; }
}
