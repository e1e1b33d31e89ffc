#pragma once

// Giving up the GIL, and calling Python code, on threads that may outlive the interpreter.

#include <chrono>
#include <thread>

#include <nanobind/nanobind.h>

#include "aliquot/base/control.hpp"

namespace aliquot::python {

/// Makes one call of Python's C API that may wait for the GIL, as any Python code can.
///
/// Once the interpreter is exiting, such a call ends a daemon thread by unwinding its stack. That
/// would abort the process at the first noexcept function, or free objects without the GIL. So the
/// thread sleeps here instead, until the process is gone.
template <typename Function, typename... Arguments>
auto enter_python(Function function, Arguments... arguments) {
  try {
    return function(arguments...);
  } catch (...) {
    while (true) {
      std::this_thread::sleep_for(std::chrono::hours(1));
    }
  }
}

/// Takes over what the C API has returned, or throws what it has raised.
nanobind::object result_of(PyObject* returned);

/// A scope that touches no Python object. Other threads run meanwhile, and each checkpoint in it
/// can throw what a signal handler raises, such as KeyboardInterrupt.
class Released {
 public:
  Released();
  Released(const Released&) = delete;
  Released& operator=(const Released&) = delete;
  ~Released();

  /// Runs `action` with the GIL, which is given up again however that ends.
  template <typename Action>
  auto with_gil(Action action) const {
    const Held held(state_);
    return action();
  }

 private:
  struct Held {
    explicit Held(PyThreadState* state) { enter_python(PyEval_RestoreThread, state); }
    Held(const Held&) = delete;
    Held& operator=(const Held&) = delete;
    ~Held() { PyEval_SaveThread(); }
  };

  detail::Meter signals_;
  PyThreadState* state_;
};

/// Marks a function whose whole body is such a scope.
using WithoutGil = nanobind::call_guard<Released>;

}  // namespace aliquot::python
