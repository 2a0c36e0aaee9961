// Declaring names and looking them up.
#include "sema/absent_names.h"
#include "sema/checker.h"
#include "sema/predefined.h"
#include "support/spelling.h"

namespace duet::sema {
namespace {

// A program with a million names and a hundred mistakes should still be refused quickly.
constexpr std::size_t kMaxCandidates = 5000;

std::string_view kind_of(const Symbol& symbol) {
  switch (symbol.kind) {
    case SymbolKind::Constant: return "a constant";
    case SymbolKind::Type: return "a type";
    case SymbolKind::Variable: return "a variable";
    case SymbolKind::Routine:
      return symbol.routine->type->signature->result != nullptr ? "a function" : "a procedure";
    case SymbolKind::Predefined: return "a predefined routine";
  }
  return {};
}

// A constant or a type whose definition was wrong, or the work of Checker::spoil.
bool is_spoilt(const Symbol& symbol) {
  return (symbol.kind == SymbolKind::Constant || symbol.kind == SymbolKind::Type) &&
         symbol.type->is_error();
}

const ast::Identifier* declaration_in(const ast::Block& block, Name name) {
  const ast::Identifier* found = nullptr;
  const auto consider = [&](const ast::Identifier* declared) {
    if (found == nullptr && declared->name == name) found = declared;
  };
  for (const ast::Declaration* declaration : block.declarations) {
    if (const auto* routine = declaration->as<ast::Routine>()) consider(routine->heading->name);
    if (const auto* section = declaration->as<ast::ConstSection>()) {
      for (const ast::ConstDefinition* each : section->definitions) consider(each->name);
    }
    if (const auto* section = declaration->as<ast::TypeSection>()) {
      for (const ast::TypeDefinition* each : section->definitions) consider(each->name);
    }
    if (const auto* section = declaration->as<ast::VarSection>()) {
      for (const ast::Variables* each : section->variables)
        std::ranges::for_each(each->names, consider);
    }
  }
  return found;
}

bool is_routine(const ast::Block& block, const ast::Identifier* declared) {
  return std::ranges::any_of(block.declarations, [&](const ast::Declaration* each) {
    return each->as<ast::Routine>() && each->to<ast::Routine>().heading->name == declared;
  });
}

}  // namespace

void Checker::predefine(std::string_view name, Symbol symbol) {
  symbol.spelling = name;
  scopes_.declare(context_.names.intern(name), &program_.symbols.emplace_back(symbol));
}

Symbol* Checker::declare(const ast::Identifier& name, Symbol symbol) {
  symbol.spelling = context_.sources.text(name.span);
  symbol.span = name.span;
  symbol.owner = routine_;
  Symbol* declared = &program_.symbols.emplace_back(symbol);
  const Symbol* earlier = scopes_.find_here(name.name);
  if (earlier == nullptr) {
    check_not_used_since(name.name, name.span, scopes_.opened_at());
    scopes_.declare(name.name, declared);
    return declared;
  }
  Diagnostic& error =
      report(Code::DuplicateName, name.span, "'{}' is already declared", symbol.spelling);
  if (is_spoilt(*earlier)) {
    error.with_note(earlier->span, "it is declared here");
  } else {
    error.with_note(earlier->span, "it is {}, declared here", kind_of(*earlier));
  }
  if (earlier->spelling != symbol.spelling)
    error.with_help("capitals make no difference in Pascal");
  // Its uses are likely to mean either declaration, so neither can be held to account.
  if (symbol.variable != nullptr) symbol.variable->mentioned = true;
  if (earlier->kind != symbol.kind || earlier->type != symbol.type) {
    spoil(name.name, *earlier);
    if (earlier->variable != nullptr) earlier->variable->mentioned = true;
  }
  return declared;
}

// Hides a name that has two meanings behind a symbol about which nothing more is reported.
void Checker::spoil(Name name, const Symbol& earlier) {
  scopes_.declare(name, &program_.symbols.emplace_back(Symbol{.kind = SymbolKind::Constant,
                                                              .spelling = earlier.spelling,
                                                              .span = earlier.span,
                                                              .type = types.error,
                                                              .constant = invalid(earlier.span)}));
}

// ISO 7185, 6.2.2: a definition covers its whole region, the part before it included.
void Checker::check_not_used_since(Name name, Span span, std::uint32_t moment) {
  const Span* use = dialect.strict_scopes ? scopes_.use_since(name, moment) : nullptr;
  if (use == nullptr) return;
  report(Code::UsedBeforeDefinition, *use, "'{}' is used here, before its definition in this scope",
         source(span))
      .with_note(span, "it is defined here")
      .with_help("a name has one meaning in the whole of a scope, so the outer one cannot be used");
}

const Symbol* Checker::peek(const ast::Expr& expression) const {
  const auto* name = expression.as<ast::Identifier>();
  if (name == nullptr) return nullptr;
  for (const Variable* alias : open_records_) {
    if (alias != nullptr && alias->type->record->find(name->name) != nullptr) return nullptr;
  }
  return scopes_.find(name->name);
}

const Expr* Checker::field_in_scope(const ast::Identifier& name) {
  for (std::size_t i = open_records_.size(); i-- > 0;) {
    Variable* alias = open_records_[i];
    if (const Field* field = alias != nullptr ? alias->type->record->find(name.name) : nullptr) {
      return make<FieldAccess>(name.span, field->type, use(alias, name.span), field);
    }
  }
  return nullptr;
}

const Symbol* Checker::look_up(const ast::Identifier& name) {
  const Symbol* symbol = scopes_.use(name.name, name.span);
  if (symbol == nullptr ||
      (symbol->kind == SymbolKind::Predefined && has_everyday_name(*symbol->predefined) &&
       !is_available(symbol->unit))) {
    report_unknown(name);
    return nullptr;
  }
  if (symbol->owner == nullptr && symbol->unit != Unit::Standard) {
    if (!dialect.extensions) {
      if (reported_names_.insert(name.name).second) {
        refuse_extension(name.span, fmt::format("'{}'", symbol->spelling));
      }
      return nullptr;
    }
    check_unit(*symbol, name.span);
  }
  return is_spoilt(*symbol) ? nullptr : symbol;
}

// Is just a name, and one that has no meaning here. Reports nothing.
bool Checker::is_undeclared(const ast::Expr& source) {
  const auto* name = source.as<ast::Identifier>();
  return name != nullptr && scopes_.find(name->name) == nullptr && !field_in_scope(*name);
}

bool Checker::is_available(Unit unit) const {
  return units_.contains(unit) && (dialect.extensions || unit == Unit::Standard);
}

// `max` or `time` alone, with no `uses` for it, is far more likely a variable that was never
// declared. So is `hi` anywhere.
bool Checker::is_undeclared_variable(const ast::Expr& source) {
  const Symbol* symbol = peek(source);
  if (symbol == nullptr || symbol->kind != SymbolKind::Predefined) return false;
  const int signs = needs_arguments(*symbol->predefined) + has_everyday_name(*symbol->predefined) +
                    !is_available(symbol->unit);
  if (signs < 2) return false;
  report_unknown(source.to<ast::Identifier>());
  return true;
}

void Checker::check_unit(const Symbol& symbol, Span span) {
  if (unknown_unit_ || units_.contains(symbol.unit) || !missing_units_.insert(symbol.unit).second)
    return;
  report(Code::MissingUses, span, "'{}' belongs to the unit {}, which no 'uses' names",
         source(span), name_of(symbol.unit))
      .with_help("write 'uses {};' after the program heading; Free Pascal insists on it",
                 name_of(symbol.unit));
}

// A record variable in scope that has this field, or null.
const Symbol* Checker::record_with_field(Name field) const {
  const Symbol* found = nullptr;
  scopes_.for_each(kMaxCandidates, [&](const Symbol& symbol) {
    if (found == nullptr && symbol.kind == SymbolKind::Variable &&
        symbol.type->is(TypeKind::Record) && symbol.type->record->find(field) != nullptr) {
      found = &symbol;
    }
  });
  return found;
}

void Checker::report_unknown(const ast::Identifier& name, Position position) {
  // The name may well be in a unit, or a record, that has been reported as unknown.
  const bool unknown_record = std::ranges::count(open_records_, nullptr) > 0;
  if (unknown_unit_ || unknown_record || !reported_names_.insert(name.name).second) return;
  const std::string_view written = context_.sources.text(name.span);
  const std::string_view lower = context_.names.text(name.name);
  if (const std::string_view features = unsupported_feature(lower); !features.empty()) {
    context_.diagnostics.add(unsupported_error(name.span, features));
    return;
  }
  Diagnostic& error = report(Code::UnknownName, name.span, "'{}' is not declared", written);
  if (lower == "input" || lower == "output") {
    error.with_help("name it in the program heading, as in 'program p(input, output);'");
    return;
  }
  for (const ast::Block* block : open_blocks_) {
    const ast::Identifier* later = declaration_in(*block, name.name);
    if (later == nullptr || later->span.begin < name.span.begin) continue;
    error.message = fmt::format("'{}' is used before it is declared", written);
    error.with_note(later->span, "it is declared here")
        .with_help("move that declaration up{}",
                   is_routine(*block, later) ? ", or declare the routine 'forward' there" : "");
    return;
  }
  if (dialect.extensions && is_only_in_free_pascal(lower, position == Position::Called)) {
    error.code = Code::NotSupported;
    error.message = fmt::format("Free Pascal's '{}' is not supported", written);
    error.with_help("if it is meant as a name of your own, declare it");
    return;
  }
  if (const Symbol* record =
          position != Position::Called ? record_with_field(name.name) : nullptr) {
    error.with_help("it is a field: name its record too, as in '{}.{}'", record->spelling, written);
    return;
  }
  if (const std::string_view advice = advice_on_foreign_name(lower); !advice.empty()) {
    error.with_help("{}", advice);
    return;
  }
  if (lower == "result") {
    error.with_help("{}",
                    dialect.extensions
                        ? "only a function has a 'result' without declaring it"
                        : "in ISO 7185 a function sets its result by assigning to its own name");
    return;
  }
  SpellingGuess guess(written);
  for (const Variable* alias : open_records_) {
    for (const Field* field : alias->type->record->fields) guess.consider(field->spelling);
  }
  scopes_.for_each(kMaxCandidates, [&](const Symbol& symbol) {
    const bool available =
        symbol.owner != nullptr || dialect.extensions || symbol.unit == Unit::Standard;
    if (available && symbol.spelling != lower) {
      guess.consider(symbol.spelling);
    }
  });
  if (!guess.best().empty()) {
    error.with_help("did you mean '{}'?", guess.best());
  } else if (position == Position::ForText) {
    error.with_help("declare it; or, if it is meant as text, put it between quotes");
  } else {
    error.with_help(
        "every variable, constant, type and routine must be declared before its first use");
  }
}

void Checker::report_wrong_kind(const Symbol& symbol, Span span, std::string_view wanted) {
  Diagnostic& error = report(Code::WrongKindOfName, span, "'{}' is {}, not {}", source(span),
                             kind_of(symbol), wanted);
  if (symbol.owner != nullptr) error.with_note(symbol.span, "it is declared here");
  if (symbol.owner != nullptr && symbol.kind == SymbolKind::Type) {
    error.with_help("declare a variable of this type, and use that");
  }
  if (symbol.owner != nullptr && symbol.kind != SymbolKind::Type && wanted == "a type") {
    const Symbol* hidden = scopes_.find_hidden(context_.names.intern(symbol.spelling));
    if (hidden != nullptr && hidden->kind == SymbolKind::Type)
      error.with_help("that declaration hides the type of the same name; rename it");
  }
  if (symbol.owner == nullptr && wanted == "a type")
    error.help = advice_on_foreign_name(symbol.spelling);
}

}  // namespace duet::sema
