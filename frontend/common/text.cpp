#include "frontend/common/text.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/common/unicode.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

namespace infer {

namespace {

constexpr std::uint32_t blockSize = 64;

[[noreturn]] void refuseUnreadable() {
  throw NoVerdict(errno == EISDIR ? "this is a folder, not a file"
                                  : "cannot read it: " + std::generic_category().message(errno));
}

std::string readAll(std::FILE* file) {
  struct stat status{};
  const auto known =
      static_cast<std::size_t>(fstat(fileno(file), &status) == 0 ? status.st_size : 0);
  std::string bytes;
  // A pipe or a device has no size, and may never end.
  for (std::size_t room = known + 1; std::feof(file) == 0; room = 2 * room + 4096) {
    const std::size_t filled = bytes.size();
    if (std::max(known, filled) > maxFileBytes) {
      throw NoVerdict(
          fmt::format("the limit on file size was passed: more than {} MiB", maxFileBytes >> 20U));
    }
    bytes.resize(std::min(room, maxFileBytes + 1));
    bytes.resize(filled + std::fread(&bytes[filled], 1, bytes.size() - filled, file));
    if (std::ferror(file) != 0) {
      refuseUnreadable();
    }
  }
  return bytes;
}

} // namespace

std::string readBytes(const std::string& path) {
  const auto close = [](std::FILE* file) { static_cast<void>(std::fclose(file)); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rbe"));
  if (!file) {
    refuseUnreadable();
  }
  return readAll(file.get());
}

std::string readStandardInput() {
  return readAll(stdin);
}

LineIndex::LineIndex(std::string_view text) : text_(text), lineStarts_{0}, blockCounts_{0} {
  for (auto end = text.find('\n'); end != std::string_view::npos; end = text.find('\n', end + 1)) {
    lineStarts_.push_back(static_cast<std::uint32_t>(end + 1));
  }
  for (std::size_t start = 0; start < text.size(); start += blockSize) {
    blockCounts_.push_back(blockCounts_.back() + static_cast<std::uint32_t>(countCodePoints(
                                                     text.substr(start, blockSize))));
  }
}

std::uint32_t LineIndex::codePointsBefore(std::uint32_t offset) const {
  const Span partial{offset - offset % blockSize, offset};
  return blockCounts_[offset / blockSize] +
         static_cast<std::uint32_t>(countCodePoints(slice(text_, partial)));
}

Position LineIndex::positionOf(std::uint32_t offset) const {
  const auto after = std::ranges::upper_bound(lineStarts_, offset);
  return {static_cast<std::uint32_t>(after - lineStarts_.begin()),
          codePointsBefore(offset) - codePointsBefore(*(after - 1)) + 1};
}

Span LineIndex::line(std::uint32_t number) const {
  return {lineStarts_[number - 1], number < lineStarts_.size()
                                       ? lineStarts_[number] - 1
                                       : static_cast<std::uint32_t>(text_.size())};
}

} // namespace infer
