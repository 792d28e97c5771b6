#pragma once

#include "tools/common/options.hpp"

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace infer {

template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

/// Where a command declares what it takes. It keeps the argument parser's large header in one file.
/// A function that takes a value may throw `Fatal`.
class Arguments {
public:
  using Take = std::function<void(const std::string&)>;
  enum class Times : std::uint8_t { Once, Repeated };

  Arguments() = default;
  Arguments(const Arguments&) = delete;
  Arguments& operator=(const Arguments&) = delete;
  virtual ~Arguments() = default;

  /// `names` is as in "-q,--quiet".
  virtual void flag(const std::string& names, bool& target, const std::string& help) = 0;
  virtual void option(const std::string& names, const std::string& valueName, Times times,
                      Take take, const std::string& help) = 0;
  virtual void operands(const std::string& name, Take take, const std::string& help) = 0;

  void text(const std::string& names, const std::string& valueName, std::string& target,
            const std::string& help);
  /// A whole number in a range.
  void number(const std::string& names, unsigned& target, unsigned least, unsigned most,
              const std::string& help);
  template <class Value>
  void choice(const std::string& name, Value& target, const Choices<Value>& choices,
              const std::string& help) {
    const std::vector<std::string> words = wordsOf(choices);
    const auto take = [=, &target](const std::string& word) {
      target = choices[pick(name, words, word)].second;
    };
    option(name, joined(words), Times::Once, take, help);
  }
  /// Any of the choices, with commas between them or with the option repeated.
  template <class Value>
  void choices(const std::string& name, std::vector<Value>& target, const Choices<Value>& choices,
               const std::string& help) {
    const std::vector<std::string> words = wordsOf(choices);
    const auto take = [=, &target](const std::string& list) {
      for (const std::string& word : splitAtCommas(list)) {
        target.push_back(choices[pick(name, words, word)].second);
      }
    };
    option(name, joined(words), Times::Repeated, take, help);
  }

  /// The position of `word`, in any letter case. Throws `Fatal`, naming the option.
  static std::size_t pick(const std::string& option, const std::vector<std::string>& words,
                          const std::string& word);

private:
  template <class Value>
  static std::vector<std::string> wordsOf(const Choices<Value>& choices) {
    std::vector<std::string> words;
    words.reserve(choices.size());
    for (const auto& choice : choices) {
      words.push_back(choice.first);
    }
    return words;
  }
  static std::string joined(const std::vector<std::string>& words);
  static std::vector<std::string> splitAtCommas(const std::string& list);
};

/// `infer` itself, or one of its subcommands.
class Command {
public:
  struct Help {
    std::string_view name;
    std::string_view summary;
    /// Shown below the options.
    std::string_view examples;
    /// Whether it takes `--lang`, `--sound` and `--prelude`.
    bool typesPrograms = true;
  };

  Command() = default;
  Command(const Command&) = delete;
  Command& operator=(const Command&) = delete;
  virtual ~Command() = default;

  virtual Help help() const = 0;
  virtual void declare(Arguments& arguments) = 0;
  /// Runs on a large stack. Throws `Fatal`.
  virtual ExitCode run(const CommonOptions& common) = 0;
};

} // namespace infer
