#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace infer {

std::string_view trimmed(std::string_view text);
/// Without their line breaks. A last line break starts no further line.
std::vector<std::string_view> splitLines(std::string_view text);
/// Changes ASCII letters only, whatever the locale.
std::string lowerCase(std::string_view text);
/// Source text for a message: in backquotes, on one line, and cut if it is long.
std::string inQuotes(std::string_view code);
/// "1 argument", "2 arguments".
std::string counted(std::size_t count, std::string_view noun);
/// "a", "a or b", "a, b or c".
std::string alternatives(const std::vector<std::string>& items);

} // namespace infer
