#pragma once

#include <filesystem>
#include <span>
#include <string_view>

namespace infer {

/// Gives a file its whole new content or leaves it as it was, whatever interrupts the work. Makes
/// missing folders, keeps the file's permissions, and writes through a link. Throws `Fatal`.
void writeAtomically(const std::filesystem::path& path, std::string_view content);

struct FileContent {
  std::filesystem::path path;
  std::string_view content;
};

/// The same for several files. None is replaced until the content of all is written.
void writeAtomically(std::span<const FileContent> files);

/// Whether both paths exist and lead to one file.
bool isSameFile(const std::filesystem::path& a, const std::filesystem::path& b);

} // namespace infer
