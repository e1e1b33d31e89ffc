#pragma once

#include <functional>
#include <string_view>

namespace aliquot::detail {

/// An opening tag. Names are without their namespace's prefix.
struct XmlTag {
  std::string_view name;
  const char** attributes;

  /// The first of this name, or empty.
  std::string_view operator[](std::string_view attribute) const;
};

struct XmlVisitor {
  std::function<void(const XmlTag&)> open;
  std::function<void(std::string_view name)> close = [](std::string_view) {};
  std::function<void(std::string_view piece)> text = [](std::string_view) {};
};

/// Throws InputError for what is malformed or has a DTD, and passes on what the visitor throws.
void visit_xml(std::string_view document, const XmlVisitor& visitor);

}  // namespace aliquot::detail
