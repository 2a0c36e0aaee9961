#include "sema/scopes.h"

namespace duet::sema {

void Scopes::open() { open_.push_back({bindings_.size(), clock_}); }

void Scopes::close() {
  DUET_ASSERT(!open_.empty() && records_.empty());
  for (; bindings_.size() > open_.back().first_binding; bindings_.pop_back()) {
    innermost_[static_cast<std::size_t>(bindings_.back().name)] = bindings_.back().hides;
  }
  open_.pop_back();
}

void Scopes::declare(Name name, const Symbol* symbol) {
  const auto index = static_cast<std::size_t>(name);
  if (index >= innermost_.size()) innermost_.resize(2 * index + 1);
  bindings_.push_back({symbol, name, innermost_[index]});
  innermost_[index] = bindings_.size() - 1;
}

std::uint32_t Scopes::innermost(Name name) const {
  const auto index = static_cast<std::size_t>(name);
  return index < innermost_.size() ? innermost_[index] : 0;
}

const Symbol* Scopes::find(Name name) const { return bindings_[innermost(name)].symbol; }

const Symbol* Scopes::find_here(Name name) const {
  return innermost(name) >= open_.back().first_binding ? find(name) : nullptr;
}

const Symbol* Scopes::find_hidden(Name name) const {
  return bindings_[bindings_[innermost(name)].hides].symbol;
}

const Symbol* Scopes::find_past_parameters(Name name) const {
  for (std::uint32_t i = innermost(name);; i = bindings_[i].hides) {
    const Symbol* symbol = bindings_[i].symbol;
    if (symbol == nullptr || symbol->variable == nullptr ||
        symbol->variable->role != Role::Parameter)
      return symbol;
  }
}

const Symbol* Scopes::peek(const ast::Expr& node) const {
  const auto* name = node.as<ast::Identifier>();
  return name != nullptr && find_field(name->name).field == nullptr ? find(name->name) : nullptr;
}

const Symbol* Scopes::peek(const ast::Expr& node, SymbolKind kind) const {
  const Symbol* symbol = peek(node);
  return symbol != nullptr && symbol->kind == kind ? symbol : nullptr;
}

std::vector<const Symbol*> Scopes::innermost_symbols(std::size_t limit) const {
  std::vector<const Symbol*> symbols;
  for (std::size_t i = bindings_.size() - 1; i > 0 && symbols.size() < limit; --i) {
    symbols.push_back(bindings_[i].symbol);
  }
  return symbols;
}

Scopes::OpenField Scopes::find_field(Name name) const {
  for (std::size_t i = records_.size(); i-- > 0;) {
    if (records_[i] == nullptr) continue;
    if (const Field* field = records_[i]->type->record->find(name)) return {records_[i], field};
  }
  return {};
}

const Symbol* Scopes::use(Name name, Span span) {
  Binding& binding = bindings_[innermost(name)];
  binding.used_at = ++clock_;
  binding.use = span;
  return binding.symbol;
}

const Span* Scopes::use_since(Name name, Time time) const {
  const Binding& binding = bindings_[innermost(name)];
  return binding.symbol != nullptr && binding.used_at > time ? &binding.use : nullptr;
}

}  // namespace duet::sema
