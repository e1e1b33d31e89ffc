#pragma once

#include <initializer_list>
#include <string>
#include <utility>

#include <dlfcn.h>

namespace aliquot::detail {

/// A library that few runs need, and that would slow the start of all if it were linked. Once it
/// is loaded, it stays. `Failure` is thrown, with `advice`, for a symbol that cannot be had.
template <typename Failure>
class SharedLibrary {
 public:
  /// Loads the first of `files` that can be loaded.
  SharedLibrary(std::initializer_list<const char*> files, std::string advice)
      : advice_(std::move(advice)) {
    for (const char* file : files) {
      if (handle_ == nullptr) {
        handle_ = dlopen(file, RTLD_LAZY | RTLD_LOCAL);
      }
    }
  }

  template <typename Pointer>
  Pointer find(const char* name) const {
    void* const symbol = handle_ == nullptr ? nullptr : dlsym(handle_, name);
    if (symbol == nullptr) {
      throw Failure(advice_);
    }
    return reinterpret_cast<Pointer>(symbol);
  }

 private:
  void* handle_ = nullptr;
  std::string advice_;
};

}  // namespace aliquot::detail
