// Declaring names and looking them up: the rules of scope (ISO 7185 6.2.2), on top of the symbol
// table in scopes.h.
#include "sema/checker.h"

namespace duet::sema {

void Checker::predefine(std::string_view name, Symbol symbol) {
  symbol.spelling = name;
  scopes.declare(context_.names.intern(name), &program.symbols.emplace_back(symbol));
}

// ISO 7185 6.2.2.7: a name is defined only once in a region.
void Checker::declare(const ast::Identifier& name, Symbol symbol) {
  symbol.spelling = spelling(name.span);
  symbol.span = name.span;
  symbol.owner = routine_;
  const Symbol* declared = &program.symbols.emplace_back(symbol);
  const Symbol* earlier = scopes.find_here(name.name);
  if (earlier == nullptr) {
    check_not_used_since(name.name, name.span, scopes.opened_at());
    return scopes.declare(name.name, declared);
  }
  advice.duplicate_name(symbol, *earlier);
  // A use may mean either declaration, so neither is warned of as unused.
  if (symbol.variable != nullptr) symbol.variable->mentioned = true;
  if (earlier->kind == symbol.kind && earlier->type == symbol.type) return;
  poison(name.name, *earlier);
  if (earlier->variable != nullptr) earlier->variable->mentioned = true;
}

// Hides a name that has two meanings behind a symbol about which nothing more is reported.
void Checker::poison(Name name, const Symbol& earlier) {
  const Symbol poisoned{.kind = SymbolKind::Constant,
                        .spelling = earlier.spelling,
                        .span = earlier.span,
                        .type = types.error,
                        .constant = invalid(earlier.span)};
  scopes.declare(name, &program.symbols.emplace_back(poisoned));
}

// ISO 7185 6.2.2.9: a definition covers its whole region, and comes before every use in it.
void Checker::check_not_used_since(Name name, Span span, Scopes::Time time) {
  const Span* use = dialect.strict_scopes ? scopes.use_since(name, time) : nullptr;
  if (use != nullptr) report({*use, span}, diag::kUsedBeforeDefinition, span);
}

// ISO 7185 6.2.2.1: every name that is used has a definition. Returns null after an error.
const Symbol* Checker::look_up(const ast::Identifier& name, NameUse use) {
  const Symbol* symbol = scopes.use(name.name, name.span);
  if (symbol == nullptr || advice.is_unlikely_builtin(*symbol)) {
    advice.unknown_name(name, use);
    return nullptr;
  }
  if (symbol->is_from_library()) {
    if (!dialect.has_library) {
      if (advice.suppress(name.name)) refuses(name.span, ext::kLibraryName, symbol->spelling);
      return nullptr;
    }
    advice.check_unit_is_used(*symbol, name.span);
  }
  return symbol->is_poisoned() ? nullptr : symbol;
}

// ISO 7185 6.4.1: a type's definition cannot use its own name, except in a pointer type.
const Type* Checker::look_up_type(const ast::Identifier& name) {
  if (being_defined_ == name.name && scopes.find(name.name) == nullptr)
    return error_type(name.span, diag::kRecursiveType, name.span);
  const Symbol* symbol = look_up(name);
  if (symbol == nullptr) return types.error;
  // Free Pascal lets a parameter have the name of its type, and still finds the type.
  const Symbol* hidden = dialect.strict_scopes ? nullptr : scopes.find_past_parameters(name.name);
  if (hidden != nullptr && hidden->kind == SymbolKind::Type) symbol = hidden;
  if (symbol->kind != SymbolKind::Type)
    return advice.wrong_kind(*symbol, name.span, Expected::Type)->type;
  const bool is_string = symbol->owner == nullptr && symbol->spelling == "string";
  return is_string ? default_string_type(name.span) : symbol->type;
}

// Extension: `string` is a short string, or under {$H+} a long one.
const Type* Checker::default_string_type(Span span) const {
  return switches(span).long_strings ? types.ansistring : types.string;
}

}  // namespace duet::sema
