#include "tools/corpus/known_failures.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/common/text.hpp"
#include "frontend/common/unicode.hpp"

namespace infer {

namespace fs = std::filesystem;

namespace {

std::string absoluteOf(const fs::path& path) {
  return fs::absolute(path).lexically_normal();
}

} // namespace

KnownFailures::KnownFailures(const std::string& file) : file_(file) {
  try {
    const std::string text = readText(file);
    for (const ContentLine line : contentLines(text)) {
      const std::size_t comment = std::min(line.text.find(" #"), line.text.find("\t#"));
      const fs::path listed = trimmed(line.text.substr(0, comment));
      paths_.insert({listed.lexically_normal(), absoluteOf(listed),
                     absoluteOf(fs::path(file).parent_path() / listed)});
    }
  } catch (const NoVerdict& reason) {
    throw Fatal(file + ": " + reason.what());
  }
}

void KnownFailures::apply(const Case& each, Result& result) const {
  if (paths_.empty() ||
      !(paths_.contains(each.relative) || paths_.contains(absoluteOf(each.path)))) {
    return;
  }
  if (result.status == Status::Failed) {
    result.status = Status::KnownFailure;
  } else if (result.status == Status::Passed) {
    result.status = Status::UnexpectedPass;
    result.details = {"it passes, but is listed as a known failure in " + printable(file_)};
  }
}

} // namespace infer
