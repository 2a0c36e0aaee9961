// Which symbol each name means at the moment. A name's declarations form a stack, so that looking
// one up takes one step however deep the scopes are nested.
#pragma once

#include <cstdint>
#include <vector>

#include "sema/program.h"

namespace duet::sema {

class Scopes {
 public:
  void open();
  void close();

  // Hides any earlier declaration of the name, until this scope closes.
  void declare(Name name, const Symbol* symbol);

  const Symbol* find(Name name) const;
  const Symbol* find_here(Name name) const;

  // The declaration that the innermost one hides.
  const Symbol* find_hidden(Name name) const;

  // The innermost declaration that is not of a parameter.
  const Symbol* find_past_parameters(Name name) const;

  // As `find`, but remembers the use.
  const Symbol* use(Name name, Span span);

  // Counts uses, so that a moment in the walk can be named.
  std::uint32_t now() const { return clock_; }
  std::uint32_t opened_at() const { return open_.back().opened_at; }

  // Where the present meaning of `name` was last used, if that was after `moment`.
  const Span* use_since(Name name, std::uint32_t moment) const;

  // Visits the symbols in scope, innermost first, up to `most` of them.
  template <class Visit>
  void for_each(std::size_t most, Visit visit) const {
    for (std::size_t i = bindings_.size(); i > 1 && most > 0; --i, --most) {
      visit(*bindings_[i - 1].symbol);
    }
  }

 private:
  struct Binding {
    const Symbol* symbol;
    Name name;
    std::uint32_t hides;  // an index into `bindings_`
    std::uint32_t used_at;
    Span use;
  };
  struct Scope {
    std::size_t first_binding;
    std::uint32_t opened_at;
  };

  std::uint32_t innermost(Name name) const;

  std::vector<Binding> bindings_{Binding{}};  // the first stands for "undeclared"
  std::vector<std::uint32_t> innermost_;      // by name
  std::vector<Scope> open_;
  std::uint32_t clock_ = 0;
};

}  // namespace duet::sema
