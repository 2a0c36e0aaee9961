// The type checker: one recursive walk over the syntax tree, which looks up each name, applies the
// rules of the language and builds the checked tree. Its functions are spread over the files named
// below, by subject. Read statements.cpp and expressions.cpp first.
//
// A `check_…` function takes syntax, or a node to be judged. A `build_…` function takes parts that
// are checked already, and applies the rule that combines them. A `make_…` function checks nothing.
//
// A mistake is reported once, and yields an Invalid expression or the Error type. Whatever meets
// either of those stays silent, so that one mistake gives one error. This is called poisoning.
//
// Only sema itself includes this header; others use sema/check.h.
#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "sema/advice/advice.h"
#include "sema/advice/loop_threats.h"
#include "sema/advice/lost_changes.h"
#include "sema/advice/unset_pointers.h"
#include "sema/advice/usage.h"
#include "sema/builtins/builtins.h"
#include "sema/describe.h"
#include "sema/jumps.h"
#include "sema/relations.h"

namespace duet::sema {

// How control may get into a statement that is part of another. One that depends on work done on
// the way in, such as the body of a `for`, can be entered only at the top, in either mode.
enum class Entry : std::uint8_t { AsDialectAllows, TopOnly };

// The predefined text files, by their descriptors.
enum StandardFile : std::uint8_t { kInput, kOutput, kErrorOutput };

// `type` if it is a set type: only such a hint is passed from one operand to the other.
const Type* hint_if_set(const Type* type, const Type* otherwise = nullptr);

class Checker : public TreeBuilder, public Reporter {
 public:
  Checker(Program& program, Context context);

  // ---- statements.cpp, with cases.cpp and loops.cpp

  const Stmt* check_statement(const ast::Stmt& node);
#define X(Name, name) const Stmt* check_##name(const ast::Name& node);
  DUET_STATEMENTS(X)
#undef X
  const Stmt* build_assignment(Span span, const Expr* target, const Expr* value);

  // ---- expressions.cpp

  // The hint is for what has no type of its own: `[1, 2]`, or the name of a routine.
  const Expr* check_expression(const ast::Expr& node, const Type* hint = nullptr);
  const Expr* dispatch_expression(const ast::Expr& node, const Type* hint);
  const Expr* check_value(const ast::Expr& node, const Type* hint = nullptr);
  const Expr* check_value_as(const ast::Expr& node, const Type* type, Destination destination);
  const Expr* build_binary(Span span, Operator op, const Expr* left, const Expr* right);

  // ---- operators.cpp

  const Type* common_integer_type(Operator op, const Type* left, const Type* right) const;
  const Type* common_real_type(const Expr* left, const Expr* right) const;
  const Expr* build_concatenation(Span span, const Expr* left, const Expr* right);

  // ---- folding.cpp

  const Expr* check_constant(const ast::Expr& node, const Type* hint = nullptr);
  const Expr* build_integer(Span span, Int value);
  const Expr* build_real(Span span, double value);

  // ---- conversions.cpp

  // Checks that `value` may be assigned to a variable of `type`, and converts it.
  const Expr* coerce(const Expr* value, const Type* type, Destination destination);

  // These take it that the conversion is allowed.
  const Expr* convert(const Expr* value, const Type* type);
  const Expr* convert_unchecked(const Expr* value, const Type* type);
  const Expr* convert_to_string(const Expr* value);

  // ---- variables.cpp

  const VarRef* refer_to(Variable* variable, Span span);
  const Expr* mark_read(const Expr* expression);
  const Expr* check_unevaluated(const ast::Expr& node);
  const Expr* check_modifiable(const Expr* place, Modification how, Destination needed_by);
  const Expr* build_element(Span span, const Expr* base, const Expr* index);
  const Expr* address_of(const Expr* place, bool is_read = false);
  const VarRef* make_temporary(std::string_view name, Span span, const Type* type);

  // A statement in which `place` is found only once, however often `body` uses it.
  template <class Body>
  const Stmt* with_alias(Span span, const Expr* place, Body body) {
    if (place->as<VarRef>() || place->type->is_error()) return body(place);
    Variable* alias = make_alias(place);
    return make<With>(span, alias, place, body(refer_to(alias, place->span)));
  }

  // A statement that evaluates `value` first, and only once. `body` is given a copy.
  template <class Body>
  const Stmt* with_temporary(Span span, const Expr* value, Body body) {
    if (is_constant(*value) || value->type->is_error()) return body(value);
    const VarRef* copy = make_temporary_for(value);
    return make_block(span, {make<Assign>(span, copy, value), body(copy), make_release(copy)});
  }

  // A statement such as `target += operand`. A call in the operand may change the target or move
  // it, so the target is not read, nor its address taken, until that call is over.
  template <class Body>
  const Stmt* read_modify_write(Span span, const Expr* target, const Expr* operand, Body body) {
    if (!operand->has_calls || operand->type->is_error() || target->type->is_error())
      return with_alias(span, target, [&](const Expr* place) { return body(place, operand); });
    const VarRef* copy = make_temporary_for(operand);
    Variable* alias = make_alias(target);
    const Stmt* update = body(refer_to(alias, target->span), copy);
    const Stmt* prelude = make<Assign>(span, copy, operand);
    return make_block(span, {make<With>(span, alias, target, update, prelude), make_release(copy)});
  }

  // ---- names.cpp

  void predefine(std::string_view name, Symbol symbol);
  const Type* look_up_type(const ast::Identifier& name);

  // ---- check.cpp

  void check_program(const ast::Program& node);
  const Expr* standard_file(StandardFile file, Span span);

  // ---- Where the walk has got to

  Switches switches(Span span) const { return context_.switches.at(span.begin); }
  Routine& current_routine() { return *routine_; }
  bool in_loop() const { return loop_depth_ > 0; }

  const Dialect& dialect;
  Scopes scopes;
  Advice advice;

 private:
  // statements.cpp
  const Expr* check_target(const ast::Expr& node);
  const Stmt* check_sequence(Span span, ast::Nodes<ast::Stmt> statements);
  const Stmt* check_nested(const ast::Stmt& node, Entry entry);
  const Stmt* check_branch(const ast::Stmt& node);
  const Stmt* check_loop_body(const ast::Stmt& node, Entry entry);
  const Stmt* check_with_from(const ast::With& node, std::size_t index);

  // cases.cpp. CaseLabels has each label by its lowest value, with its highest value and its place.
  using CaseLabels = std::map<Int, std::pair<Int, Span>>;
  std::optional<Member> check_case_label(const ast::Expr& node, const Type* type, CaseLabels& seen);
  const Stmt* check_case_else(const ast::Case& node);
  const Stmt* check_string_case(const ast::Case& node, const Expr* selector);

  // loops.cpp
  const VarRef* check_control_variable(const ast::Identifier& name);
  const Stmt* check_for_body(const ast::Stmt& node, const VarRef* control);
  const Stmt* check_for_each(const ast::ForIn& node, const VarRef* control, const Expr* collection);
  const Expr* flatten(const Expr* collection, const Type& variable);

  // expressions.cpp. From `try_binary` on, null means that the operator does not apply.
  const Expr* check_name(const ast::Identifier& node, const Type* hint);
  const Expr* check_integer(const ast::IntegerLiteral& node);
  const Expr* check_string(const ast::StringLiteral& node);
  const Expr* check_parenthesized(const ast::Parenthesized& node, const Type* hint);
  const Expr* check_binary(const ast::Binary& node, const Type* hint);
  const Expr* try_binary(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* build_integer_operation(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* build_real_operation(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* build_comparison(Span span, Operator op, const Expr* left, const Expr* right);

  // operators.cpp
  const Expr* check_unary(const ast::Unary& node, const Type* hint);
  const Expr* build_not(Span span, const Expr* operand);
  const Expr* check_right_operand(const ast::Binary& node, const Expr* left, const Type* hint);
  const Expr* check_chained_comparison(const ast::Binary& node);
  const Type* operand_type(const Expr* operand, const Expr* other) const;
  const Expr* build_bitwise(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* build_logical(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* build_string_comparison(Span span, Operator op, const Expr* left, const Expr* right);

  // folding.cpp. A `fold_…` function returns null if the result is not a constant.
  const Expr* copy_constant(const Expr* value, Span span);
  const Expr* fold_integers(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* fold_reals(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* fold_comparison(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* fold_sets(Span span, Operator op, const Expr* a, const Expr* b, const Type* type);

  // sets.cpp
  const Expr* check_set(const ast::SetConstructor& node, const Type* hint, bool only_tested);
  const Expr* check_set_member(const ast::Expr& node, const Type*& element);
  const Expr* check_set_operator(const ast::Binary& node, const Type* hint);
  const Expr* build_set_operation(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* build_membership(Span span, const Expr* member, const Expr* set);
  const Expr* convert_set(const Expr* value, const Type* type);
  bool check_set_range(Span span, Interval members);

  // conversions.cpp
  const Expr* try_coerce(const Expr* value, const Type* type);
  const Expr* try_char_array(const Expr* value, const Type* type);
  const Expr* check_cast(const ast::Call& node, const Type* type);

  // variables.cpp
  const Expr* check_index(const ast::Index& node);
  const Expr* check_select(const ast::Select& node);
  const Expr* check_dereference(const ast::Dereference& node);
  const Expr* check_address_of(const ast::Unary& node, const Type* hint);
  const Expr* check_selectable(const Expr* base);
  Variable* make_alias(const Expr* place);
  const VarRef* make_temporary_for(const Expr* value);
  const Stmt* make_release(const Expr* temporary);

  // calls.cpp
  const Expr* check_call(const ast::Expr& node, bool as_statement);
  const Expr* check_arguments(Span span, const Expr* callee, ast::Nodes<ast::Expr> arguments);
  const Expr* check_argument(const ast::Expr& node, const Parameter& parameter);
  const Expr* check_var_argument(const ast::Expr& node, const Parameter& parameter);
  const Expr* check_array_argument(const ast::Expr& node, const Parameter& parameter);
  const Expr* try_array_of_one(const Expr* value, const Type& formal);
  const Expr* abandon_call(Span span, ast::Nodes<ast::Expr> arguments);
  const Expr* make_routine_value(Routine* routine, Span span, const Type* hint);
  bool needs_hint(const ast::Expr& node) const;

  // names.cpp
  const Symbol* look_up(const ast::Identifier& name, NameUse use = NameUse::Plain);
  void declare(const ast::Identifier& name, Symbol symbol);
  void poison(Name name, const Symbol& earlier);
  void check_not_used_since(Name name, Span span, Scopes::Time time);
  const Type* default_string_type(Span span) const;

  // declarations.cpp
  void check_declaration(const ast::Declaration& node);
  void check_const_definition(const ast::ConstDefinition& node);
  void check_type_section(const ast::TypeSection& node);
  void check_variables(const ast::Variables& node);
  Variable* make_variable(std::string_view name, Span span, const Type* type, Role role);
  Variable* declare_variable(const ast::Identifier& name, const Type* type, Role role);
  void reserve_storage(const Variable& variable);
  const Expr* check_initial_value(const ast::Expr& node, const Type* type);
  const Expr* check_array_value(const ast::Expr& node, const Type* type);
  const Expr* check_record_value(Span span, ast::Nodes<ast::FieldValue> given, const Type* type);
  const Expr* check_array_constructor(const ast::SetConstructor& node, const Type* type);

  // type_denoters.cpp and records.cpp. Those that make a new type return null after an error.
  const Type* check_type(const ast::Type& node, std::string_view name = {});
  const Type* require_ordinal(const Type* type, Span span, std::string_view role);
  Type* check_new_type(const ast::Type& node);
  Type* check_string_type(const ast::NamedType& node);
  Type* check_enumeration(const ast::EnumerationType& node);
  Type* check_subrange(const ast::SubrangeType& node);
  Type* check_pointer_type(const ast::PointerType& node);
  Type* check_array_type(const ast::ArrayType& node);
  Type* check_set_type(const ast::SetType& node);
  Type* check_file_type(const ast::FileType& node);
  Type* check_record_type(const ast::RecordType& node);
  FieldList check_fields(const ast::FieldList& node, Record& record, const Variant* in);
  Field* add_field(const ast::Identifier& name, const Type* type, Record& record,
                   const Variant* in);
  void check_variants(const ast::VariantPart& node, Record& record, VariantPart& part);

  // routines.cpp
  void check_routine(const ast::Routine& node);
  Routine* declare_routine(const ast::RoutineType& heading);
  Routine* complete_forward(const ast::RoutineType& heading, const Symbol& forward);
  void check_block(const ast::Block& node);
  Stmts check_body(const ast::Compound& node, ResultFlow& flow);

  // parameters.cpp
  Signature check_signature(const ast::RoutineType& heading);
  const Type* check_parameter_type(const ast::Type& node);
  const Type* check_conformant_array(const ast::ConformantArrayType& node, std::size_t dimension);
  const Type* check_result_type(const ast::RoutineType& heading);
  const Type* make_open_array(const Type* element, Span span);
  void declare_bounds(const Type* array);
  void declare_parameter(const Parameter& parameter);

  // check.cpp
  void declare_standard_files(const ast::Header* heading);
  Stmts bind_files(const ast::Header* heading);
  const Stmt* open_p_system_file(Variable* file, int position);

  // ISO 7185 Annex D lists errors that depend on running the program. These two ask about them.
  bool checks_annex_d(Span span) const {
    return dialect.annex_d_checks && switches(span).range_checks;
  }

  // Reports a constant that is out of range, or the like. To the standard that is an error only if
  // it is executed, so in a statement it is a warning and this returns false: the check is then to
  // be made when the program runs.
  template <class... Args>
  bool rejects_value(Span span, MessageOf<sizeof...(Args)> message, const Args&... args) {
    const bool deferred = in_statement_ && dialect.annex_d_checks;
    emit(span, deferred ? diag::fails_if_reached(message) : message, {in_words(args)...});
    return !deferred;
  }

  Jumps jumps_;
  Usage usage_;
  UnsetPointers unset_pointers_{program};
  LostChanges lost_changes_;
  LoopThreats threats_;
  Arena scratch_;  // for statements that are not kept

  // In a routine
  Routine* routine_ = nullptr;
  std::uint64_t bytes_of_variables_ = 0;
  std::vector<const VarRef*> control_variables_;  // of the enclosing `for` statements
  bool in_statement_ = false;
  int loop_depth_ = 0;
  int call_count_ = 0;

  // In a type section. The target of a pointer type may be defined later in the section.
  std::optional<Name> being_defined_;
  std::optional<std::vector<std::pair<Type*, const ast::Identifier*>>> pending_pointers_;
  int record_depth_ = 0;
  bool in_packed_record_ = false;

  std::unordered_set<const Routine*> awaiting_body_;  // declared `forward`
  std::unordered_map<const Variable*, const ast::Identifier*> bound_names_;
  Variable* standard_files_[3] = {};
  bool in_heading_[2] = {true, true};  // input and output
};

}  // namespace duet::sema
