#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <cstring>

#include "aliquot/base/strings.hpp"
#include "aliquot/exact/memory.hpp"
#include "aliquot/text/output_file.hpp"
#include "aliquot/text/table.hpp"
#include "python/binding/binding.hpp"

namespace aliquot::python {
namespace {

void set_error(const char* kind, const Error& error) {
  const nb::object type = nb::module_::import_("aliquot._errors").attr(kind);
  const nb::bytes message(error.what(), std::strlen(error.what()));
  PyErr_SetObject(type.ptr(), message.attr("decode")("utf-8", "backslashreplace").ptr());
}

void translate(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    set_error("InputError", error);
  } catch (const LimitError& error) {
    set_error("LimitError", error);
  } catch (const OutputError& error) {
    set_error("OutputError", error);
  } catch (const Stopped& error) {
    set_error("TimeLimitError", error);
  }
}

void write_file(const Path& path, std::string_view text) {
  detail::OutputFile file(path);
  file.stream() << text;
  file.commit();
}

void exit_when_out_of_memory(int status) {
  static int chosen = 0;
  chosen = status;
  detail::on_arithmetic_out_of_memory([] { std::_Exit(chosen); });
}

/// Each column is a title, and whether it holds numbers.
std::string table_text(const std::vector<std::pair<std::string, bool>>& columns,
                       std::vector<std::vector<std::string>> rows, bool as_csv) {
  using Kind = detail::Table::Kind;
  detail::Table table{{}, std::move(rows)};
  for (const auto& [title, is_number] : columns) {
    table.columns.push_back({title, is_number ? Kind::number : Kind::text});
  }
  return written([&](std::ostream& stream) {
    as_csv ? write_csv(stream, table) : write_aligned(stream, table);
  });
}

void bind_text(nb::module_& module) {
  module.def("parse_rational", [](std::string_view text) { return parse_rational(text); });
  module.def("readable", &detail::readable);
  module.def("printable", &detail::printable);
  module.def("quote", &detail::quote);
  module.def("table_text", &table_text);
  module.def("write_file", &write_file, WithoutGil());

  module.def("require_model", [](std::string_view name) { parse_model(name); });
  module.def("require_method", [](std::string_view name) { parse_method(name); });
  module.def("require_family", [](std::string_view name) { parse_family(name); });
}

}  // namespace

Control control_for(Seconds time_limit) {
  Control control;
  if (time_limit) {
    if (!(*time_limit > 0)) {
      throw InputError("the time limit is not positive");
    }
    const std::chrono::duration<double> span(std::min(*time_limit, 1e8));  // No overflow.
    control.deadline =
        std::chrono::steady_clock::now() + std::chrono::ceil<std::chrono::nanoseconds>(span);
  }
  return control;
}

Limits limits_with(const LimitChanges& changes) {
  Limits limits;
  for (const auto& [name, amount] : changes) {
    detail::set_limit(limits, name + '=' + std::to_string(amount));
  }
  return limits;
}

}  // namespace aliquot::python

NB_MODULE(_core, module) {
  using namespace aliquot::python;
  nb::register_exception_translator(translate);
  nb::set_leak_warnings(false);  // Notebooks and tracebacks keep results alive until the end.
  module.attr("version") = aliquot::version();
  module.attr("no_work") = aliquot::Work();
  module.def("exit_when_out_of_memory", &exit_when_out_of_memory);
  bind_text(module);
  bind_games(module);
  bind_reading(module);
  bind_solving(module);
  bind_questions(module);
  bind_optimisers(module);
  bind_checker(module);
}
