#include "tools/common/console.hpp"

#include "frontend/common/unicode.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>

namespace infer {

namespace {

[[noreturn]] void failOutput() {
  throw Fatal("cannot write to standard output: " + std::generic_category().message(errno));
}

std::string_view environment(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? "" : value;
}

} // namespace

bool isTerminal(Stream stream) {
  return isatty(stream == Stream::Output ? STDOUT_FILENO : STDERR_FILENO) == 1 &&
         environment("TERM") != "dumb";
}

Colour colourFor(Stream stream, ColourChoice choice) {
  const bool wanted = choice == ColourChoice::Auto
                          ? isTerminal(stream) && environment("NO_COLOR").empty()
                          : choice == ColourChoice::Always;
  return wanted ? Colour::On : Colour::Off;
}

void print(std::string_view text) {
  if (!text.empty() && std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) {
    failOutput();
  }
}

void flushOutput() {
  if (std::fflush(stdout) != 0) {
    failOutput();
  }
  if (std::ferror(stdout) != 0) {
    throw Fatal("cannot write to standard output");
  }
}

void printError(std::string_view text) {
  // A failure of standard output stays marked for `flushOutput`; one of standard error has nowhere
  // to be reported.
  static_cast<void>(std::fflush(stdout));
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

void complain(std::string_view message) {
  printError("infer: error: " + printable(message) + "\n");
}

} // namespace infer
