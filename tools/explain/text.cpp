#include "tools/explain/text.hpp"

#include "frontend/common/unicode.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace infer::explain {

namespace {

struct Character {
  Face face;
  std::string_view bytes;
};

std::vector<Character> charactersOf(const Text& text) {
  std::vector<Character> characters;
  for (const Run& run : text) {
    for (std::string_view rest = run.text; !rest.empty();) {
      const std::string_view before = rest;
      takeCodePoint(rest);
      characters.push_back({run.face, before.substr(0, before.size() - rest.size())});
    }
  }
  return characters;
}

/// How many of the characters go on the next line. A formula breaks at its loosest joint.
std::size_t lineLength(std::span<const Character> characters, std::size_t width) {
  std::size_t best = 0;
  std::pair<int, int> bestCost;
  int depth = 0;
  for (std::size_t i = 0, used = 0; i < characters.size(); ++i) {
    const auto [face, bytes] = characters[i];
    if (face == Face::Formula) {
      depth += bytes == "(" ? 1 : bytes == ")" ? -1 : 0;
    }
    if (bytes == " " && i + 1 < characters.size()) {
      const Character next = characters[i + 1];
      const bool isJoint = face == Face::Formula && startsWithJoint(next.bytes);
      const bool isRelation = face == Face::Formula && (next.bytes == "=" || next.bytes == "≤");
      const std::pair cost(depth, isJoint ? 0 : isRelation ? 1 : 2);
      // A line that is too short is worse than a break in a tight place.
      if (cost <= bestCost || 3 * best < width) {
        best = i;
        bestCost = cost;
      }
    }
    used += displayWidth(bytes);
    if (used > width && i > 0) {
      return best > 0 ? best : i;
    }
  }
  return characters.size();
}

} // namespace

Text inFace(Face face, std::string_view text) {
  std::string spaced;
  for (const char c : text) {
    spaced.append(c == '\t' ? 4 : 1, c == '\t' ? ' ' : c);
  }
  return text.empty() ? Text{} : Text{{face, printable(spaced)}};
}

bool startsWithJoint(std::string_view formula) {
  return formula.starts_with("⇒") || formula.starts_with("∧");
}

Text numeral(std::size_t number) {
  return prose(std::to_string(number));
}

Text indexed(std::string_view letter, std::size_t index) {
  return formula(letter) + inFace(Face::Subscript, std::to_string(index));
}

Text blank() {
  return inFace(Face::Blank, std::string(20, '_'));
}

Text sentence(std::string_view text) {
  if (std::ranges::count(text, '`') % 2 != 0 || text.find("``") != std::string_view::npos) {
    return prose(text);
  }
  Text result;
  for (bool quoted = false; !text.empty(); quoted = !quoted) {
    const std::string_view piece = text.substr(0, text.find('`'));
    result += quoted ? code(piece) : prose(piece);
    text.remove_prefix(std::min(piece.size() + 1, text.size()));
  }
  return result;
}

Text& operator+=(Text& text, const Text& more) {
  for (const Run& run : more) {
    if (!text.empty() && text.back().face == run.face && text.back().spot == run.spot) {
      text.back().text += run.text;
    } else {
      text.push_back(run);
    }
  }
  return text;
}

Text operator+(Text text, const Text& more) {
  text += more;
  return text;
}

Text joined(const std::vector<Text>& items, const Text& separator) {
  Text all;
  for (const Text& item : items) {
    all += &item == items.data() ? item : separator + item;
  }
  return all;
}

std::string plain(const Text& text) {
  std::string all;
  for (const Run& run : text) {
    all.append(run.face == Face::Superscript ? "^" : "").append(run.text);
  }
  return all;
}

std::size_t widthOf(const Text& text) {
  return displayWidth(plain(text));
}

std::vector<Text> wrapped(const Text& text, std::size_t width) {
  const std::vector<Character> characters = charactersOf(text);
  std::span<const Character> rest = characters;
  std::vector<Text> lines;
  do {
    const std::size_t length = lineLength(rest, width);
    Text& line = lines.emplace_back();
    for (const Character& character : rest.first(length)) {
      line += {{character.face, std::string(character.bytes)}};
    }
    rest = rest.subspan(length < rest.size() && rest[length].bytes == " " ? length + 1 : length);
  } while (!rest.empty());
  return lines;
}

} // namespace infer::explain
