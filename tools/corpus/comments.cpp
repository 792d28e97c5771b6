#include "frontend/common/strings.hpp"
#include "tools/corpus/expectation.hpp"

#include <map>

namespace infer {

namespace {

/// The comment lines above a line, and the comment at its end.
struct Comments {
  std::string above;
  std::string_view beside;
};

/// Names a line by its first word and by how often that has come before.
class LineKeys {
public:
  using Key = std::pair<std::string_view, std::size_t>;

  Key next(std::string_view line) {
    const std::string_view name = line.substr(0, line.find_first_of(" \t:#", 1));
    return {name, counts_[name]++};
  }

private:
  std::map<std::string_view, std::size_t> counts_;
};

} // namespace

std::string withCommentsOf(std::string_view old, std::string_view fresh) {
  std::string result;
  std::string pending;
  std::vector<Comments> comments;
  std::map<LineKeys::Key, std::size_t> places;
  LineKeys oldKeys;
  for (const std::string_view raw : splitLines(old)) {
    const std::string_view line = trimmed(raw);
    if (line.empty() || line.starts_with('#')) {
      // Comments before the first line are about the whole file, and stay at its top.
      (comments.empty() ? result : pending).append(raw) += '\n';
    } else {
      places[oldKeys.next(line)] = comments.size();
      comments.push_back(
          {std::exchange(pending, {}), line.substr(std::min(line.find('#'), line.size()))});
    }
  }
  LineKeys freshKeys;
  for (const std::string_view line : splitLines(fresh)) {
    const auto place = places.find(freshKeys.next(line));
    const Comments own =
        place == places.end() ? Comments{} : std::exchange(comments[place->second], {});
    result.append(own.above)
        .append(line)
        .append(own.beside.empty() ? "" : "  ")
        .append(own.beside) += '\n';
  }
  for (const Comments& orphan : comments) {
    result.append(orphan.above).append(orphan.beside).append(orphan.beside.empty() ? "" : "\n");
  }
  return result + pending;
}

} // namespace infer
