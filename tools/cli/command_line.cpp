#include "tools/cli/command_line.hpp"

#include "frontend/registry.hpp"
#include "tools/cli/print_types.hpp"
#include "tools/corpus/commands.hpp"
#include "tools/explain/command.hpp"
#include "tools/generate/command.hpp"

#include <CLI/CLI.hpp>

#include <array>

namespace infer {

namespace {

class Cli11Arguments final : public Arguments {
public:
  explicit Cli11Arguments(CLI::App& app) : app_(app) {}

  void flag(const std::string& names, bool& target, const std::string& help) override {
    app_.add_flag_callback(names, [&target] { target = true; }, help);
  }
  void option(const std::string& names, const std::string& valueName, Times times, Take take,
              const std::string& help) override {
    CLI::Option* const added = app_.add_option(names, eachOf(std::move(take)), help);
    added->type_name(valueName)->multi_option_policy(
        times == Times::Once ? CLI::MultiOptionPolicy::Throw : CLI::MultiOptionPolicy::TakeAll);
  }
  void operands(const std::string& name, Take take, const std::string& help) override {
    app_.add_option(name, eachOf(std::move(take)), help)->expected(1, -1)->allow_extra_args();
  }

private:
  static CLI::callback_t eachOf(Take take) {
    return [take = std::move(take)](const CLI::results_t& values) {
      std::ranges::for_each(values, take);
      return true;
    };
  }

  CLI::App& app_;
};

void declare(CLI::App& app, Command& command, CommonOptions& common) {
  app.footer(std::string(command.help().examples));
  Cli11Arguments arguments(app);
  command.declare(arguments);
  if (command.help().typesPrograms) {
    Choices<const Language*> ids;
    for (const Language* const language : languages()) {
      ids.emplace_back(language->id(), language);
    }
    arguments.choice("--lang", common.typing.language, ids, "Default: by extension, else source1");
    arguments.flag("--sound", common.typing.sound, "Source §1 under Hindley-Milner rules");
    arguments.option(
        "--prelude", "FILE", Arguments::Times::Repeated,
        [&common](const std::string& path) { common.typing.preludes.push_back(path); },
        "More predeclared names, as `name : type` lines");
  }
  arguments.choice("--color", common.colour,
                   {{"auto", ColourChoice::Auto},
                    {"always", ColourChoice::Always},
                    {"never", ColourChoice::Never}},
                   "Default: on a terminal, unless NO_COLOR is set");
  arguments.flag("-q,--quiet", common.quiet, "Print no warnings");
}

} // namespace

ExitCode runCommandLine(int argc, const char* const* argv) {
  const std::unique_ptr<Command> main = printTypesCommand();
  const std::array subcommands{expectCommand(), checkCommand(), explainCommand(),
                               generateCommand()};
  CommonOptions common;
  CLI::App app(std::string(main->help().summary), "infer");
  app.set_version_flag("--version", "infer " INFER_VERSION);
  app.require_subcommand(0, 1);
  declare(app, *main, common);
  Command* chosen = main.get();
  std::string usage = "infer";
  for (const std::unique_ptr<Command>& command : subcommands) {
    const Command::Help help = command->help();
    CLI::App& sub = *app.add_subcommand(std::string(help.name), std::string(help.summary));
    // Only the subcommand that is used pays for its options.
    sub.preparse_callback([&, &sub = sub, command = command.get()](std::size_t /*left*/) {
      chosen = command;
      usage += " " + sub.get_name();
      declare(sub, *command, common);
    });
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForVersion& version) {
    print(std::string(version.what()) + "\n");
    return ExitCode::Success;
  } catch (const CLI::Success&) {
    print(app.help());
    return ExitCode::Success;
  } catch (const CLI::ParseError& error) {
    throw Fatal(std::string(error.what()) + "; see `" + usage + " --help`");
  }
  if (chosen != main.get() && app.count("FILE") + app.count("-e") + app.count("--format") > 0) {
    throw Fatal("write the subcommand first, as in `" + usage + " …`");
  }
  return chosen->run(common);
}

} // namespace infer
