#pragma once

#include "frontend/common/errors/render.hpp"

#include <stdexcept>
#include <string_view>

namespace infer {

enum class ExitCode : std::uint8_t { Success = 0, Rejected = 1, NoVerdict = 2 };

/// Ends the whole command with one line and `ExitCode::NoVerdict`.
class Fatal : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

enum class ColourChoice : std::uint8_t { Auto, Always, Never };
enum class Stream : std::uint8_t { Output, Error };

bool isTerminal(Stream stream);
Colour colourFor(Stream stream, ColourChoice choice);

/// Both throw `Fatal` at a closed pipe or a full disk.
void print(std::string_view text);
void flushOutput();
/// To standard error, after whatever standard output still holds.
void printError(std::string_view text);
/// "infer: error: …" on standard error. The message may hold any text of the user's.
void complain(std::string_view message);

} // namespace infer
