#include "tools/corpus/cases.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/common/text.hpp"
#include "frontend/registry.hpp"
#include "tools/corpus/flags_file.hpp"

#include <fmt/core.h>

#include <map>
#include <set>
#include <unordered_set>

namespace infer {

namespace fs = std::filesystem;

namespace {

std::string withoutSuffix(const std::string& name) {
  return name.substr(0, name.size() - (name.ends_with(expectedSuffix) ? expectedSuffix.size() : 0));
}

struct Listing {
  std::set<std::string> files;
  std::set<std::string> folders;
};

/// Leaves out hidden entries and packages, and follows no link to a folder.
Listing list(const fs::path& folder) {
  Listing listing;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    std::error_code unknown;
    const std::string name = entry->path().filename();
    if (name.starts_with('.') || name == "node_modules") {
      continue;
    }
    if (!entry->is_directory(unknown)) {
      listing.files.insert(name);
    } else if (!entry->is_symlink(unknown)) {
      listing.folders.insert(name);
    }
  }
  if (error) {
    throw Fatal(fmt::format("{}: cannot read it: {}", folder.string(), error.message()));
  }
  return listing;
}

class Finder {
public:
  explicit Finder(const TypingOptions& commandLine) : options_(commandLine) {}

  void addPath(const fs::path& path) {
    std::error_code unknown;
    if (fs::is_directory(path, unknown)) {
      addFolder(path, {});
    } else if (!isPresent(path)) {
      throw Fatal(path.string() + ": there is no such file or folder");
    } else if (path.filename() != flagsFileName && path.extension() != ".prelude") {
      // A shell's `*` also names the expected outputs and the files of options.
      const fs::path program = withoutSuffix(path);
      add(identityOf(path.parent_path()) / program.filename(),
          {program, program.filename(), options_.of(path.parent_path()), isPresent(program)});
    }
  }

  /// Adds the expected outputs under `folder` that belong to no case.
  void addOrphans(const fs::path& folder, const fs::path& relative,
                  const std::set<std::string>& known) {
    const Listing listing = list(folder);
    for (const std::string& name : listing.files) {
      const std::string program = withoutSuffix(name);
      if (program != name && !known.contains(relative / program)) {
        cases.push_back({folder / program, relative / program, {}, false});
      }
    }
    for (const std::string& name : listing.folders) {
      addOrphans(folder / name, relative / name, known);
    }
  }

  std::vector<Case> cases;

private:
  static fs::path identityOf(const fs::path& folder) {
    return fs::weakly_canonical(fs::absolute(folder.empty() ? "." : folder));
  }

  void addFolder(const fs::path& folder, const fs::path& relative) {
    const Listing listing = list(folder);
    const TypingOptions options = options_.of(folder);
    const fs::path identity = identityOf(folder);
    const fs::path shown = folder == "." ? fs::path() : folder;
    for (const std::string& name : listing.files) {
      const std::string program = withoutSuffix(name);
      if (program != name || languageOfFile(name) != nullptr) {
        add(identity / program,
            {shown / program, relative / program, options, listing.files.contains(program)});
      }
    }
    for (const std::string& name : listing.folders) {
      addFolder(shown / name, relative / name);
    }
  }

  void add(const fs::path& identity, Case found) {
    if (seen_.insert(identity).second) {
      cases.push_back(std::move(found));
    }
  }

  FolderOptions options_;
  std::unordered_set<std::string> seen_;
};

} // namespace

std::string Case::expectedIn(const std::string& folder) const {
  return (folder.empty() ? path : (fs::path(folder) / relative).string()) +
         std::string(expectedSuffix);
}

std::vector<Case> findCases(const std::vector<std::string>& paths, const TypingOptions& commandLine,
                            const std::string& expectedFolder) {
  if (paths.empty()) {
    throw Fatal("no file or folder is given");
  }
  Finder finder(commandLine);
  bool onlyFolders = true;
  for (const std::string& path : paths) {
    finder.addPath(path);
    onlyFolders = onlyFolders && fs::is_directory(path);
  }
  if (!expectedFolder.empty() && onlyFolders) {
    std::set<std::string> known;
    for (const Case& found : finder.cases) {
      known.insert(found.relative);
    }
    finder.addOrphans(expectedFolder, {}, known);
  }
  return std::move(finder.cases);
}

void requireDistinctNames(const std::vector<Case>& cases, std::string_view option) {
  std::map<std::string_view, std::string_view> owners;
  for (const Case& each : cases) {
    if (const auto [first, isNew] = owners.try_emplace(each.relative, each.path); !isNew) {
      throw Fatal(
          fmt::format("{} and {} would share one file under {}; name a folder that holds both",
                      first->second, each.path, option));
    }
  }
}

bool isPresent(const fs::path& path) {
  std::error_code unknown;
  return fs::exists(fs::symlink_status(path, unknown));
}

std::string readCaseFile(const fs::path& path) {
  std::error_code unknown;
  if (fs::is_other(path, unknown)) {
    throw NoVerdict("this is a pipe or a device, not a file");
  }
  return readText(path);
}

} // namespace infer
