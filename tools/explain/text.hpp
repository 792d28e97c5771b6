#pragma once

#include <infer/id.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace infer::explain {

/// A construct of the shown program. The constructs inside one have the ids right after its own.
enum class SpotId : std::uint32_t {};

enum class Face : std::uint8_t {
  Prose,
  Code,        ///< The program's own text.
  Inserted,    ///< What a transformation or the annotation adds to it.
  Formula,     ///< Types, equations and judgements.
  Superscript, ///< The type variable of what stands before it.
  Subscript,
  Blank, ///< Room for an answer.
};

/// Its text is always printable, on one line, and free of any format's markup.
struct Run {
  Face face;
  std::string text;
  SpotId spot = none<SpotId>;
};

using Text = std::vector<Run>;

Text inFace(Face face, std::string_view text);
inline Text prose(std::string_view text) {
  return inFace(Face::Prose, text);
}
inline Text code(std::string_view text) {
  return inFace(Face::Code, text);
}
inline Text formula(std::string_view text) {
  return inFace(Face::Formula, text);
}
/// Whether it starts with a sign that stands between two whole equations or types.
bool startsWithJoint(std::string_view formula);
Text numeral(std::size_t number);
/// A letter with a subscript, such as Σ₃.
Text indexed(std::string_view letter, std::size_t index);
Text blank();
/// Prose in which backquotes enclose code, as in a diagnostic.
Text sentence(std::string_view text);

Text& operator+=(Text& text, const Text& more);
Text operator+(Text text, const Text& more);
Text joined(const std::vector<Text>& items, const Text& separator);

/// Without faces. A superscript follows a `^`.
std::string plain(const Text& text);
std::size_t widthOf(const Text& text);
/// Lines of at most `width` columns, broken at spaces where there are any. There is at least one.
std::vector<Text> wrapped(const Text& text, std::size_t width);

} // namespace infer::explain
