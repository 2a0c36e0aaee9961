// Procedures and functions: headings, parameters and bodies.
#include <utility>

#include "sema/checker.h"

namespace duet::sema {

void Checker::routine(const ast::Routine& source) {
  const ast::RoutineType& heading = *source.heading;
  const Symbol* earlier = scopes_.find_here(heading.name->name);
  if (source.block == nullptr && earlier != nullptr && awaiting_body_.contains(earlier->routine)) {
    report(Code::DuplicateName, heading.name->span, "'{}' is declared forward twice",
           earlier->spelling)
        .with_note(earlier->span, "this is the first time");
    return;
  }
  Routine* routine = source.block != nullptr ? earlier_heading(heading) : nullptr;
  if (routine == nullptr) {
    const Span span = heading.name->span;
    const int number = static_cast<int>(program_.routines.size());
    routine = &program_.routines.emplace_back(
        Routine{context_.sources.text(span), span, routine_, number});
    routine->type = types.routine(signature(heading), false);
    if (const Symbol* twin = scopes_.find_here(heading.name->name);
        twin != nullptr && twin->kind == SymbolKind::Routine && dialect.extensions &&
        !congruent(*twin->type->signature, *routine->type->signature, dialect)) {
      context_.diagnostics.add(unsupported_error(span, "overloaded routines"))
          .with_note(twin->span, "another routine has this name")
          .with_help("give each routine a name of its own");
      spoil(heading.name->name, *twin);
    } else {
      declare(*heading.name,
              {.kind = SymbolKind::Routine, .type = routine->type, .routine = routine});
    }
  }
  routine->is_inline |= source.is_inline;
  if (source.block == nullptr) {
    awaiting_body_.insert(routine);
    return;
  }
  const bool has_own_name = scopes_.find_here(heading.name->name)->routine == routine;
  Routine* const outer = std::exchange(routine_, routine);
  const std::uint64_t outer_bytes = std::exchange(bytes_of_variables_, 0);
  declare_parameters(*routine);
  body(*routine, *source.block);
  if (has_own_name) check_result_is_set(*routine);
  scopes_.close();
  scopes_.close();
  bytes_of_variables_ = outer_bytes;
  routine_ = outer;
}

// The routine that was declared `forward` under this name, if any.
Routine* Checker::earlier_heading(const ast::RoutineType& heading) {
  const Symbol* symbol = scopes_.find_here(heading.name->name);
  if (symbol == nullptr || awaiting_body_.erase(symbol->routine) == 0) return nullptr;
  const Signature& declared = *symbol->type->signature;
  const bool repeated = heading.has_brackets || heading.result != nullptr;
  bool matches = heading.is_function == (declared.result != nullptr);
  if (repeated && !refuse_extension(heading.span, "repeating the heading of a forward routine")) {
    Signature again = signature(heading);
    matches = congruent(again, declared, dialect);
    // The body knows the parameters by the names in its own heading.
    symbol->routine->type = types.routine(std::move(again), false);
  }
  if (!matches) {
    report(Code::HeadingMismatch, heading.name->span,
           "this heading differs from the forward declaration of '{}'", symbol->spelling)
        .with_note(declared.span, "it was declared like this");
    spoil(heading.name->name, *symbol);
  }
  return symbol->routine;
}

Signature Checker::signature(const ast::RoutineType& heading) {
  Signature result{.span = heading.span};
  // The list is a scope of its own, in which names must differ, and may not hide a type it uses.
  const std::uint32_t start = scopes_.now();
  std::unordered_map<Name, Span> seen;
  const auto claim = [&](const ast::Identifier& name) {
    if (const auto [earlier, is_new] = seen.emplace(name.name, name.span); !is_new) {
      report(Code::DuplicateName, name.span, "there is already a parameter '{}'", source(name.span))
          .with_note(earlier->second, "it is declared here");
      for (Parameter& twin : result.parameters) {
        if (twin.name->name == name.name) twin.type = types.error;
      }
    }
  };
  for (const ast::Parameters* section : heading.parameters) {
    if (section->passing == ast::Passing::Routine) {
      const auto& inner = section->type->to<ast::RoutineType>();
      claim(*inner.name);
      result.parameters.push_back({context_.sources.text(inner.name->span), inner.name,
                                   ast::Passing::Routine, types.routine(signature(inner), true),
                                   true});
      continue;
    }
    const Type* type = parameter_type(*section->type);
    if (type->holds_file && section->passing == ast::Passing::Value) {
      report(Code::BadType, section->span, "a file can only be passed as a 'var' parameter");
      type = types.error;
    }
    for (const Type* level = type; level->low_bound != nullptr; level = level->element) {
      claim(*bound_names_[level->low_bound]);
      claim(*bound_names_[level->high_bound]);
    }
    for (const ast::Identifier* name : section->names) {
      claim(*name);
      // Conformant arrays in one section share their bounds. Open arrays do not.
      const bool first = name == section->names.front();
      const bool open = type->is(TypeKind::OpenArray) && type->low_bound == nullptr;
      if (open && !first) type = open_array(type->element, section->type->span);
      result.parameters.push_back(
          {context_.sources.text(name->span), name, section->passing, type, first || open});
    }
  }
  for (const auto& [name, span] : seen) check_not_used_since(name, span, start);
  if (heading.is_function) result.result = result_type(heading);
  return result;
}

const Type* Checker::parameter_type(const ast::Type& source) {
  if (const auto* conformant = source.as<ast::ConformantArrayType>()) {
    return conformant_array(*conformant, 0);
  }
  if (const auto* open = source.as<ast::ArrayType>(); open && open->indices.empty()) {
    const Type* element = type(*open->element);
    return element->is_error() ? element : open_array(element, source.span);
  }
  if (const auto* named = source.as<ast::NamedType>(); named && named->length == nullptr) {
    return type_named(*named->name);
  }
  report(Code::BadType, source.span, "the type of a parameter or a result must be a name")
      .with_help("give this type a name in a 'type' section, and use that name here");
  if (const auto* enumeration = source.as<ast::EnumerationType>()) {
    for (const ast::Identifier* name : enumeration->names) reported_names_.insert(name->name);
  }
  return types.error;
}

// A bound is a parameter too. `declare_parameters` hands it to its routine, if there is a body.
Variable* Checker::new_bound(std::string_view spelling, Span span, const Type* type) {
  const int number = static_cast<int>(program_.variables.size());
  return &program_.variables.emplace_back(
      Variable{spelling, span, type, routine_, Role::Bound, number});
}

const Type* Checker::open_array(const Type* element, Span span) {
  Type* result = types.open_array(types.int64, element, false);
  result->high_bound = new_bound("high", span, types.int64);
  return result;
}

const Type* Checker::conformant_array(const ast::ConformantArrayType& source,
                                      std::size_t dimension) {
  if (dimension == source.bounds.size()) {
    if (!source.element->as<ast::ArrayType>()) return parameter_type(*source.element);
    report(Code::BadType, source.element->span, "the elements' type must be a name here");
    return types.error;
  }
  const ast::Bounds& bounds = *source.bounds[dimension];
  const ast::NamedType index_name{{{{ast::Kind::NamedType, bounds.index->span}}}, bounds.index};
  const Type* index = ordinal_type(index_name, "an index");
  const Type* element = conformant_array(source, dimension + 1);
  const auto* low = bounds.names->low->as<ast::Identifier>();
  const auto* high = bounds.names->high->as<ast::Identifier>();
  if (low == nullptr || high == nullptr) {
    report(Code::BadType, bounds.names->span, "the bounds of a conformant array are new names")
        .with_help("write it as in 'array[low..high: integer] of real'");
  }
  if (low == nullptr || high == nullptr || index->is_error() || element->is_error()) {
    for (const ast::Identifier* name : {low, high}) {
      if (name != nullptr) reported_names_.insert(name->name);
    }
    return types.error;
  }
  const auto bound = [&](const ast::Identifier* name) {
    Variable* variable = new_bound(context_.sources.text(name->span), name->span, index);
    bound_names_[variable] = name;
    return variable;
  };
  Type* result = types.open_array(index, element, source.packed);
  result->low_bound = bound(low);
  result->high_bound = bound(high);
  return result;
}

const Type* Checker::result_type(const ast::RoutineType& heading) {
  if (heading.result == nullptr) {
    report(Code::BadType, heading.span, "a function needs a result type")
        .with_help("add one, as in ': integer', or make this a procedure");
    return types.error;
  }
  const Span span = heading.result->span;
  const Type* result = parameter_type(*heading.result);
  if (result->is(TypeKind::OpenArray) || result->holds_file) {
    report(Code::BadType, span, "a function cannot return {}",
           result->holds_file ? "a file" : "an array type that has no name");
    return types.error;
  }
  const bool simple = result->kind <= TypeKind::Pointer;
  return simple || !refuse_extension(span, "a structured result") ? result : types.error;
}

// Opens two scopes. `result` is in the outer one, so that it stays usable as a name.
void Checker::declare_parameters(Routine& routine) {
  const Signature& signature = *routine.type->signature;
  scopes_.open();
  if (signature.result != nullptr) {
    routine.result = add_variable(routine.spelling, routine.span, signature.result, Role::Result);
    make_room_for(*routine.result);
    if (dialect.extensions) {
      predefine(
          "result",
          {.kind = SymbolKind::Variable, .type = signature.result, .variable = routine.result});
    }
  }
  scopes_.open();
  for (const Parameter& parameter : signature.parameters) {
    for (const Type* level = parameter.type;
         parameter.starts_section && level->is(TypeKind::OpenArray); level = level->element) {
      for (Variable* bound : {level->low_bound, level->high_bound}) {
        if (bound == nullptr) continue;
        bound->owner = &routine;
        bound->read_only = bound->set = true;
        routine.variables.push_back(bound);
        const auto name = bound_names_.find(bound);
        if (name == bound_names_.end() || scopes_.find_here(name->second->name)) continue;
        declare(*name->second,
                {.kind = SymbolKind::Variable, .type = bound->type, .variable = bound});
      }
    }
    if (scopes_.find_here(parameter.name->name) != nullptr) continue;  // reported with the heading
    Variable* variable = declare_variable(*parameter.name, parameter.type, Role::Parameter);
    variable->read_only = parameter.passing == ast::Passing::Const || parameter.type->closure;
    // As in Free Pascal, a `const` record that would fit in two registers is a copy.
    const bool is_small_record = parameter.type->is(TypeKind::Record) && parameter.type->size <= 16;
    const bool in_memory = !parameter.type->is_scalar() && !is_small_record &&
                           !parameter.type->is(TypeKind::LongString) &&
                           !parameter.type->is(TypeKind::DynamicArray);
    variable->by_reference = parameter.by_reference() || (in_memory && variable->read_only) ||
                             parameter.type->is(TypeKind::OpenArray);
    variable->copied = variable->by_reference && parameter.passing == ast::Passing::Value;
    if (!variable->by_reference) make_room_for(*variable);
    routine.parameters.push_back(variable);
  }
}

void Checker::body(Routine& routine, const ast::Block& block) {
  const std::size_t first_nested = program_.routines.size();
  jumps_.open_routine(routine);
  open_blocks_.push_back(&block);
  declarations(block);
  for (std::size_t i = first_nested; !awaiting_body_.empty() && i < program_.routines.size(); ++i) {
    const Routine& nested = program_.routines[i];
    if (awaiting_body_.erase(&nested) == 0) continue;
    report(Code::MissingBody, nested.span, "'{}' is declared forward, but its body never comes",
           nested.spelling);
  }
  const std::size_t errors = context_.diagnostics.error_count();
  in_statement_ = true;
  Stmts statements{};
  ResultFlow flow(routine);
  for (const ast::Stmt* each : block.body->statements) {
    if (!context_.keep_statements) std::swap(program_.arena, scratch_);
    const Stmt* checked = statement(*each);
    if (!routine.is_main() && !context_.diagnostics.has_errors()) flow.follow(*checked);
    if (context_.keep_statements) {
      append(statements, checked);
    } else {
      std::swap(program_.arena, scratch_);
      scratch_.clear();
    }
  }
  routine.body = statement<Block>(block.body->span, statements);
  in_statement_ = false;
  jumps_.close_routine();
  open_blocks_.pop_back();
  // After a mistake, a variable may seem unset or unused only because of that mistake.
  if (context_.diagnostics.has_errors()) {
    usage_.forget();
    if (routine.result != nullptr && context_.diagnostics.error_count() > errors)
      routine.result->set = true;
  } else {
    usage_.report(routine);
    check_every_path(routine, flow);
  }
}

void Checker::check_every_path(Routine& routine, const ResultFlow& flow) {
  const Variable* result = routine.result;
  if (result == nullptr) routine.never_returns = !flow.can_end_unset() && routine.labels.empty();
  if (result == nullptr || !result->set || result->changed_elsewhere || !flow.can_end_unset())
    return;
  Diagnostic& warning =
      report(Code::UnsetResult, routine.span,
             "the function '{}' can end without setting its result", routine.spelling);
  if (!flow.culprit().empty())
    warning.with_note(flow.culprit(), "the result is not set on every path through this statement");
  warning.with_help("add the missing case, or begin the function with '{} := ...'",
                    routine.spelling);
}

void Checker::check_result_is_set(const Routine& routine) {
  if (routine.result == nullptr || routine.result->set || routine.result->type->is_error()) return;
  Diagnostic& error =
      report(dialect.strict_control ? Code::NoResult : Code::UnsetResult, routine.span,
             "the function '{}' never sets its result", routine.spelling);
  if (const Symbol* twin = scopes_.find_here(context_.names.intern(routine.spelling))) {
    error.with_note(twin->span, "this declaration hides the function's name")
        .with_help("remove it, or give it another name");
  } else {
    error.with_help("assign to its name, as in '{} := ...'", routine.spelling);
  }
}

}  // namespace duet::sema
