// What the nodes of both trees, the syntax tree and the checked tree, have in common.
//
// A node is a plain struct that carries its kind, as in Clang, in place of virtual functions. Each
// struct also has a `describe`, which names its values and its children in order. Printing,
// comparing and walking a tree are written once, in terms of that.
#pragma once

#include "support/assert.h"
#include "support/span.h"

namespace duet {

// Each tree's header declares a `kind_of` for every one of its structs.
template <class T>
inline constexpr auto kKindOf = kind_of(static_cast<const T*>(nullptr));

template <class Kind>
struct Tagged {
  Kind kind;
  Span span;

  // This node as a T, or null if it is something else.
  template <class T>
  const T* as() const {
    return kind == kKindOf<T> ? static_cast<const T*>(this) : nullptr;
  }

  // This node as the T that it is known to be.
  template <class T>
  const T& to() const {
    DUET_ASSERT(kind == kKindOf<T>);
    return static_cast<const T&>(*this);
  }
};

}  // namespace duet
