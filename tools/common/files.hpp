#pragma once

#include <filesystem>
#include <string_view>

namespace infer {

/// Gives a file its whole new content or leaves it as it was, whatever interrupts the work. Makes
/// missing folders, keeps the file's permissions, and writes through a link. Throws `Fatal`.
void writeAtomically(const std::filesystem::path& path, std::string_view content);

/// Whether both paths exist and lead to one file.
bool isSameFile(const std::filesystem::path& a, const std::filesystem::path& b);

} // namespace infer
