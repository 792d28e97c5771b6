#include "tools/generate/command.hpp"
namespace infer {
namespace {
struct Placeholder final : Command {
  Help help() const override { return {"generate", "", ""}; }
  void declare(Arguments&) override {}
  ExitCode run(const CommonOptions&) override { throw Fatal("not built yet"); }
};
}
std::unique_ptr<Command> generateCommand() { return std::make_unique<Placeholder>(); }
}
