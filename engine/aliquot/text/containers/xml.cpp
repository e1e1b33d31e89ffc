#include "aliquot/text/containers/xml.hpp"

#include <exception>
#include <memory>
#include <new>
#include <string>

#include <expat.h>

#include "aliquot/base/error.hpp"

namespace aliquot::detail {
namespace {

std::string_view local_name(std::string_view name) { return name.substr(name.find(':') + 1); }

/// An exception must not pass through Expat, so it waits here until the parser has stopped.
struct XmlVisit {
  XML_Parser parser;
  const XmlVisitor& visitor;
  std::exception_ptr failure{};

  template <typename Action>
  static void relay(void* self, Action action) {
    XmlVisit& visit = *static_cast<XmlVisit*>(self);
    try {
      if (!visit.failure) {
        action(visit.visitor);
      }
    } catch (...) {
      visit.failure = std::current_exception();
      XML_StopParser(visit.parser, XML_FALSE);
    }
  }
};

void on_xml_open(void* visit, const char* name, const char** attributes) {
  XmlVisit::relay(visit, [&](const XmlVisitor& to) { to.open({local_name(name), attributes}); });
}

void on_xml_close(void* visit, const char* name) {
  XmlVisit::relay(visit, [&](const XmlVisitor& to) { to.close(local_name(name)); });
}

void on_xml_text(void* visit, const char* text, int size) {
  XmlVisit::relay(visit, [&](const XmlVisitor& to) {
    to.text({text, static_cast<std::size_t>(size)});
  });
}

void on_xml_dtd(void* visit, const char* /*name*/, const char* /*system*/, const char* /*id*/,
                int /*is_inline*/) {
  XmlVisit::relay(visit, [](const XmlVisitor&) { throw InputError("its XML has a DTD"); });
}

}  // namespace

std::string_view XmlTag::operator[](std::string_view attribute) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (local_name(pair[0]) == attribute) {
      return pair[1];
    }
  }
  return {};
}

void visit_xml(std::string_view document, const XmlVisitor& visitor) {
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate(nullptr),
                                                                       XML_ParserFree);
  if (!parser) {
    throw std::bad_alloc();
  }
  XmlVisit visit{parser.get(), visitor};
  XML_SetUserData(parser.get(), &visit);
  XML_SetElementHandler(parser.get(), on_xml_open, on_xml_close);
  XML_SetCharacterDataHandler(parser.get(), on_xml_text);
  XML_SetStartDoctypeDeclHandler(parser.get(), on_xml_dtd);
  do {
    const std::string_view piece = document.substr(0, 1U << 22U);
    document.remove_prefix(piece.size());
    const XML_Status status = XML_Parse(parser.get(), piece.data(), static_cast<int>(piece.size()),
                                        document.empty() ? 1 : 0);
    if (visit.failure) {
      std::rethrow_exception(visit.failure);
    }
    if (status != XML_STATUS_OK) {
      throw InputError(std::string("the workbook is damaged: ") +
                       XML_ErrorString(XML_GetErrorCode(parser.get())));
    }
  } while (!document.empty());
}

}  // namespace aliquot::detail
