// The symbol table: which symbol each name means at this point of the walk.
//
// It is the imperative table of Appel's chapter 5. A name's bindings form a stack, so a look-up
// takes one step however deep the scopes are nested, and closing a scope undoes its bindings.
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

  // The symbol, if this is just a name and no `with` hides it; the second, only if of that kind.
  const Symbol* peek(const ast::Expr& node) const;
  const Symbol* peek(const ast::Expr& node, SymbolKind kind) const;

  // Up to `limit` of the symbols in scope, innermost first.
  std::vector<const Symbol*> innermost_symbols(std::size_t limit) const;

  // A `with` statement opens a record, whose fields hide all other names. `record` is the variable
  // that stands for it, or null after an error.
  struct OpenField {
    Variable* record;
    const Field* field;  // null if there is none
  };
  void open_record(Variable* record) { records_.push_back(record); }
  void close_record() { records_.pop_back(); }
  const std::vector<Variable*>& open_records() const { return records_; }
  OpenField find_field(Name name) const;

  // A clock ticks at each use of a name, so that uses can be told from those before some point.
  using Time = std::uint32_t;
  Time now() const { return clock_; }
  Time opened_at() const { return open_.back().opened_at; }

  // As `find`, but remembers the use.
  const Symbol* use(Name name, Span span);

  // Where the present meaning of `name` was last used, if that was after `time`.
  const Span* use_since(Name name, Time time) const;

 private:
  struct Binding {
    const Symbol* symbol;
    Name name;
    std::uint32_t hides;  // an index into `bindings_`
    Time used_at;
    Span use;
  };
  struct Scope {
    std::size_t first_binding;
    Time opened_at;
  };

  std::uint32_t innermost(Name name) const;

  std::vector<Binding> bindings_{Binding{}};  // the first stands for "undeclared"
  std::vector<std::uint32_t> innermost_;      // by name
  std::vector<Scope> open_;
  std::vector<Variable*> records_;
  Time clock_ = 0;
};

}  // namespace duet::sema
