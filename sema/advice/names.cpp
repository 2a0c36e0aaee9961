// Advice on names: what an undeclared one may have been meant as, and names of the wrong kind.
#include "sema/advice/absent_names.h"
#include "sema/advice/advice.h"
#include "sema/builtins/builtins.h"
#include "sema/describe.h"
#include "sema/relations.h"
#include "support/spelling.h"

namespace duet::sema {
namespace {

// A program with a million names and a hundred mistakes should still be refused quickly.
constexpr std::size_t kMaxCandidates = 5000;

std::string_view kind_in_words(const Symbol& symbol) {
  switch (symbol.kind) {
    case SymbolKind::Constant: return "a constant";
    case SymbolKind::Type: return "a type";
    case SymbolKind::Variable: return "a variable";
    case SymbolKind::Routine: return symbol.routine->is_function() ? "a function" : "a procedure";
    case SymbolKind::Builtin: return "a predefined routine";
  }
  DUET_UNREACHABLE();
}

// The first declaration of the name in the block, and whether it declares a routine.
std::pair<const ast::Identifier*, bool> find_declaration(const ast::Block& block, Name name) {
  for (const ast::Declaration* declaration : block.declarations) {
    const ast::Identifier* found = nullptr;
    const auto consider = [&](const ast::Identifier* declared) {
      if (found == nullptr && declared->name == name) found = declared;
    };
    if (const auto* routine = declaration->as<ast::Routine>()) {
      consider(routine->heading->name);
    } else if (const auto* constants = declaration->as<ast::ConstSection>()) {
      for (const ast::ConstDefinition* each : constants->definitions) consider(each->name);
    } else if (const auto* types = declaration->as<ast::TypeSection>()) {
      for (const ast::TypeDefinition* each : types->definitions) consider(each->name);
    } else if (const auto* vars = declaration->as<ast::VarSection>()) {
      for (const auto* each : vars->variables) std::ranges::for_each(each->names, consider);
    }
    if (found != nullptr) return {found, declaration->as<ast::Routine>() != nullptr};
  }
  return {nullptr, false};
}

}  // namespace

void Advice::use_unit(const ast::Identifier& name) {
  if (const std::optional<Unit> unit = unit_named(context_.names.text(name.name))) {
    used_units_.insert(*unit);
    return;
  }
  diagnostics_
      .report(Code::UnknownUnit, name.span, "the unit '{}' is not supported", excerpt(name.span))
      .with_help("duet has three units, all built in: crt, math and sysutils");
  has_unknown_unit_ = true;
}

bool Advice::is_available(Unit unit) const {
  return used_units_.contains(unit) && (context_.dialect.has_library || unit == Unit::Standard);
}

void Advice::check_unit_is_used(const Symbol& symbol, Span span) {
  if (has_unknown_unit_ || used_units_.contains(symbol.unit)) return;
  if (!reported_units_.insert(symbol.unit).second) return;
  const std::string_view unit = name_of(symbol.unit);
  diagnostics_
      .report(Code::MissingUses, span, "'{}' belongs to the unit {}, which no 'uses' names",
              excerpt(span), unit)
      .with_help("write 'uses {};' after the program heading; Free Pascal insists on it", unit);
}

// With no `uses sysutils`, the name `time` is hardly meant as that unit's.
bool Advice::is_unlikely_builtin(const Symbol& symbol) const {
  return symbol.kind == SymbolKind::Builtin && symbol.builtin->has_everyday_name &&
         !is_available(symbol.unit);
}

// `max` or `time` alone, with no `uses` for it, is far more likely a variable that was never
// declared. So is `hi` anywhere.
bool Advice::mistaken_for_builtin(const ast::Expr& node) {
  const Symbol* symbol = scopes_.peek(node, SymbolKind::Builtin);
  if (symbol == nullptr) return false;
  const Builtin& routine = *symbol->builtin;
  const int signs =
      (routine.min_arguments > 0) + routine.has_everyday_name + !is_available(symbol->unit);
  if (signs >= 2) unknown_name(node.to<ast::Identifier>());
  return signs >= 2;
}

void Advice::unknown_name(const ast::Identifier& name, NameUse use) {
  // The name may well be in a unit, or a record, that has been reported as unknown.
  const bool in_unknown_record = std::ranges::count(scopes_.open_records(), nullptr) > 0;
  if (has_unknown_unit_ || in_unknown_record || !suppress(name.name)) return;
  const std::string_view written = spelling(name.span);
  const std::string_view lower = context_.names.text(name.name);
  if (const std::string_view features = unsupported_feature(lower); !features.empty()) {
    diagnostics_.add(unsupported_error(name.span, features));
    return;
  }
  Diagnostic& error =
      diagnostics_.report(Code::UnknownName, name.span, "'{}' is not declared", written);
  if (lower == "input" || lower == "output") {
    error.help = "name it in the program heading, as in 'program p(input, output);'";
    return;
  }
  for (const ast::Block* block : open_blocks_) {
    const auto [later, is_routine] = find_declaration(*block, name.name);
    if (later == nullptr || later->span.begin < name.span.begin) continue;
    error.message = fmt::format("'{}' is used before it is declared", written);
    error.with_note(later->span, "it is declared here")
        .with_help("move that declaration up{}",
                   is_routine ? ", or declare the routine 'forward' there" : "");
    return;
  }
  if (!is_iso_mode() && is_only_in_free_pascal(lower, use == NameUse::Called)) {
    error.code = Code::NotSupported;
    error.message = fmt::format("Free Pascal's '{}' is not supported", written);
    error.help = "if it is meant as a name of your own, declare it";
  } else {
    error.help = help_for_unknown(name, use);
  }
}

std::string Advice::help_for_unknown(const ast::Identifier& name, NameUse use) const {
  const std::string_view written = spelling(name.span);
  const std::string_view lower = context_.names.text(name.name);
  const std::vector<const Symbol*> visible = scopes_.innermost_symbols(kMaxCandidates);
  for (const Symbol* symbol : visible) {
    if (use != NameUse::Called && symbol->kind == SymbolKind::Variable &&
        symbol->type->is(TypeKind::Record) && symbol->type->record->find(name.name) != nullptr) {
      return fmt::format("it is a field: name its record too, as in '{}.{}'", symbol->spelling,
                         written);
    }
  }
  if (const std::string_view help = help_for_foreign_name(lower); !help.empty())
    return std::string(help);
  if (const Symbol* known = scopes_.find(name.name);
      known != nullptr && use == NameUse::Called && !is_iso_mode()) {
    return fmt::format(
        "declare it; or, for the library's '{}', write 'uses {};' after the program heading", lower,
        name_of(known->unit));
  }
  if (lower == "result") {
    return context_.dialect.has_result_variable
               ? "only a function has a 'result' without declaring it"
               : "in ISO 7185 a function sets its result by assigning to its own name";
  }
  SpellingGuess guess(written);
  for (const Variable* record : scopes_.open_records()) {
    for (const Field* field : record->type->record->fields) guess.consider(field->spelling);
  }
  for (const Symbol* symbol : visible) {
    const bool usable = context_.dialect.has_library || !symbol->is_from_library();
    if (usable && symbol->spelling != lower) guess.consider(symbol->spelling);
  }
  if (!guess.best().empty()) return fmt::format("did you mean '{}'?", guess.best());
  return use == NameUse::AsText
             ? "declare it; or, if it is meant as text, put it between quotes"
             : "every variable, constant, type and routine must be declared before its first use";
}

// crt.clrscr
bool Advice::mistaken_for_record(const ast::Select& node) {
  const auto* name = node.base->as<ast::Identifier>();
  if (is_iso_mode() || name == nullptr || scopes_.find(name->name) != nullptr ||
      scopes_.find_field(name->name).field != nullptr ||
      !unit_named(context_.names.text(name->name))) {
    return false;
  }
  diagnostics_.add(unsupported_error(node.span, "names with their unit in front"))
      .with_help("write '{}' alone", excerpt(node.field->span));
  return true;
}

// Free Pascal lets two routines have one name, if their parameters differ.
bool Advice::mistaken_overload(const Routine& routine, const Symbol& earlier) {
  if (is_iso_mode() || earlier.kind != SymbolKind::Routine ||
      congruent(*earlier.type->signature, *routine.type->signature, context_.dialect)) {
    return false;
  }
  diagnostics_.add(unsupported_error(routine.span, "overloaded routines"))
      .with_note(earlier.span, "another routine has this name")
      .with_help("give each routine a name of its own");
  return true;
}

void Advice::duplicate_name(const Symbol& symbol, const Symbol& earlier) {
  Diagnostic& error = diagnostics_.report(Code::DuplicateName, symbol.span,
                                          "'{}' is already declared", symbol.spelling);
  if (earlier.is_poisoned()) {
    error.with_note(earlier.span, "it is declared here");
  } else {
    error.with_note(earlier.span, "it is {}, declared here", kind_in_words(earlier));
  }
  if (earlier.spelling != symbol.spelling) error.help = "capitals make no difference in Pascal";
}

const Expr* Advice::wrong_kind(const Symbol& symbol, Span span, Expected expected) {
  constexpr std::string_view kExpected[] = {"a value", "a type", "a variable"};
  Diagnostic& error =
      diagnostics_.report(Code::WrongKindOfName, span, "'{}' is {}, not {}", excerpt(span),
                          kind_in_words(symbol), kExpected[static_cast<int>(expected)]);
  if (symbol.owner == nullptr) {
    if (expected == Expected::Type) error.help = help_for_foreign_name(symbol.spelling);
    return builder_.invalid(span);
  }
  error.with_note(symbol.span, "it is declared here");
  const Symbol* hidden = scopes_.find_hidden(context_.names.intern(symbol.spelling));
  if (symbol.kind == SymbolKind::Type) {
    error.help = "declare a variable of this type, and use that";
  } else if (expected == Expected::Type && hidden != nullptr && hidden->kind == SymbolKind::Type) {
    error.help = "that declaration hides the type of the same name; rename it";
  }
  return builder_.invalid(span);
}

const Expr* Advice::no_such_field(const Expr& base, const ast::Identifier& name) {
  const Type& type = *base.type;
  const std::string_view whole = excerpt(base.span);
  const std::string_view field = excerpt(name.span);
  std::string help;
  if (type.is(TypeKind::Record)) {
    SpellingGuess guess(field);
    for (const Field* each : type.record->fields) guess.consider(each->spelling);
    if (!type.record->fields.empty()) help = "its fields are " + field_names(*type.record);
    if (!guess.best().empty()) help = fmt::format("did you mean '{}'?", guess.best());
    return error(Code::UnknownField, name.span, fmt::format("'{}' has no field '{}'", whole, field),
                 help);
  }
  if (type.is(TypeKind::Pointer)) {
    help = fmt::format("follow the pointer first: '{}^.{}'", whole, field);
  } else if (type.is_indexable() && context_.names.text(name.name) == "length") {
    help = fmt::format("write 'length({})'", whole);
  } else if (type.is_array() && type.element->is(TypeKind::Record)) {
    help = fmt::format("choose an element first: '{}[i].{}'", whole, field);
  }
  return error(Code::BadSelector, name.span,
               fmt::format("'{}' is {}, so it has no field '{}'", whole, a_value_of(type), field),
               help);
}

}  // namespace duet::sema
