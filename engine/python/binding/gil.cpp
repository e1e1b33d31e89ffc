#include "python/binding/gil.hpp"

namespace aliquot::python {
namespace {

void handle_signals() {
  if (PyErr_CheckSignals() != 0) {
    throw nanobind::python_error();
  }
}

}  // namespace

nanobind::object result_of(PyObject* returned) {
  if (returned == nullptr) {
    throw nanobind::python_error();
  }
  return nanobind::steal(returned);
}

Released::Released()
    : signals_(
          {.on_progress = [this](std::string_view, const Work&) { with_gil(handle_signals); }}),
      state_(PyEval_SaveThread()) {}

Released::~Released() { enter_python(PyEval_RestoreThread, state_); }

}  // namespace aliquot::python
