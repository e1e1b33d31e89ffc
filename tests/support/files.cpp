#include "support/files.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>
#include <stdexcept>

#include <sys/wait.h>

namespace support {

namespace fs = std::filesystem;

namespace {

std::vector<std::string> sorted_paths(const fs::path& folder) {
  std::vector<std::string> paths;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    paths.push_back(entry.path());
  }
  std::ranges::sort(paths);
  return paths;
}

}  // namespace

std::vector<std::string> data_files(const std::string& folder) {
  const char* root = std::getenv("ALIQUOT_DATA");
  if (root == nullptr || *root == '\0') {
    std::cout << "skipped, as ALIQUOT_DATA is not set\n";
    return {};
  }
  std::vector<std::string> paths = sorted_paths(fs::absolute(root) / folder);
  if (paths.empty()) {
    throw std::runtime_error("ALIQUOT_DATA has no files in " + folder);
  }
  return paths;
}

std::string source_path(const std::string& relative) { return ALIQUOT_SOURCES "/" + relative; }

std::string read_file(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    throw std::runtime_error("cannot read " + path);
  }
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

Sandbox::Sandbox() : root_(fs::temp_directory_path() / "aliquot-test-XXXXXX") {
  if (mkdtemp(root_.data()) == nullptr) {
    throw std::runtime_error("cannot make " + root_);
  }
  fs::create_directory(path(""));
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  fs::remove_all(root_, ignored);
}

std::string Sandbox::path(const std::string& name) const { return root_ + "/work/" + name; }

void Sandbox::write(const std::string& name, const std::string& bytes) const {
  std::ofstream(path(name), std::ios::binary) << bytes;
}

std::string Sandbox::listing() const {
  std::string names;
  for (const std::string& entry : sorted_paths(path(""))) {
    names += (names.empty() ? "" : " ") + fs::path(entry).filename().string();
  }
  return names;
}

Ran Sandbox::run(const std::string& command) const {
  const std::string script = "cd '" + path("") + "' && PATH='" ALIQUOT_PROGRAMS "':$PATH && " +
                             "EXAMPLES='" + source_path("docs/examples") + "' && (" + command +
                             "\n) </dev/null >../out 2>../err";
  const int status = std::system(script.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          read_file(root_ + "/out"), read_file(root_ + "/err")};
}

}  // namespace support
