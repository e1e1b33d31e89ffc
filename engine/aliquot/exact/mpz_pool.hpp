#pragma once

#include <cstddef>
#include <cstdlib>
#include <utility>

#include <gmp.h>

#include "aliquot/exact/memory.hpp"

namespace aliquot::detail {

/// The GMP integers that a thread has done with, kept with their limbs: on short numbers, an
/// allocation costs more than the arithmetic. Each is a block of its own, which belongs to no
/// thread while it is in use. So any thread may give it back, at any time.
class MpzPool {
 public:
  /// Its value is arbitrary.
  static mpz_ptr take() {
    if (first == nullptr) [[unlikely]] {
      return make();
    }
    ++room;
    return std::exchange(first, first->next)->value;
  }

  static void give_back(mpz_ptr value) {
    auto* node = reinterpret_cast<Node*>(value);
    if (room == 0 || value->_mp_alloc > most_limbs) [[unlikely]] {
      destroy(node);
    } else {
      --room;
      node->next = std::exchange(first, node);
    }
  }

 private:
  struct Node {
    mpz_t value;
    Node* next;
  };

  /// Gives the pool room for as long as its thread lives.
  struct Owner {
    Owner() { room = most_integers; }
    ~Owner() {
      room = 0;
      while (first != nullptr) {
        destroy(std::exchange(first, first->next));
      }
    }
  };

  [[gnu::noinline]] static mpz_ptr make() {
    thread_local const Owner owner;
    auto* node = static_cast<Node*>(allocate_for_arithmetic(sizeof(Node)));
    mpz_init2(node->value, mp_bitcnt_t{least_limbs} * GMP_NUMB_BITS);
    return node->value;
  }

  [[gnu::noinline]] static void destroy(Node* node) {
    mpz_clear(node->value);
    std::free(node);
  }

  static constexpr int least_limbs = 3;  ///< They fit in malloc's smallest block.
  static constexpr int most_limbs = 64;
  static constexpr std::size_t most_integers = std::size_t{1} << 14U;

  static inline constinit thread_local Node* first = nullptr;
  static inline constinit thread_local std::size_t room = 0;
};

}  // namespace aliquot::detail
