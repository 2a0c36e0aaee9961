// The walk that checks a program. Its methods are spread over the files named below, by subject.
// Only sema itself includes this header; others use sema/check.h.
//
// A mistake is reported once and yields an Invalid expression or the Error type. Whatever meets
// either of those stays silent, so that one mistake gives one error.
#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "sema/check.h"
#include "sema/describe.h"
#include "sema/jumps.h"
#include "sema/loop_threats.h"
#include "sema/relations.h"
#include "sema/result_flow.h"
#include "sema/scopes.h"
#include "sema/usage.h"

namespace duet::sema {

// Why a value has to be of some type: the end of a sentence, such as "'x' holds".
struct Purpose {
  enum Kind { Assignment, Argument, Other } kind;
  std::string_view subject;
};

// What an assignment, or the like, does to its variable.
enum class Access { Write, Update, Share };

class Checker {
 public:
  Checker(Program& program, Context context);

  // ---- check.cpp: the program as a whole

  void program(const ast::Program& tree);
  const Expr* standard_file(int descriptor, Span span);

  // ---- names.cpp

  // Reports a name that is not declared, and returns null.
  const Symbol* look_up(const ast::Identifier& name);
  Symbol* declare(const ast::Identifier& name, Symbol symbol);
  void predefine(std::string_view name, Symbol symbol);

  // The symbol, if this is just a name, and no `with` hides it. Reports nothing.
  const Symbol* peek(const ast::Expr& expression) const;

  // ---- declarations.cpp

  Variable* add_variable(std::string_view spelling, Span span, const Type* type, Role role);
  const Expr* constant(const ast::Expr& source, const Type* wanted = nullptr);

  // ---- type_denoters.cpp

  const Type* type_named(const ast::Identifier& name);

  // ---- expressions.cpp

  // `wanted` is only a hint, for what has no type of its own: `[1, 2]`, or the name of a routine.
  const Expr* value(const ast::Expr& source, const Type* wanted = nullptr);
  const Expr* value_as(const ast::Expr& source, const Type* type, Purpose purpose);
  const Expr* condition(const ast::Expr& source, std::string_view of);

  // As `value`, but does not count as reading a variable.
  const Expr* expression(const ast::Expr& source, const Type* wanted = nullptr);
  const Expr* read(const Expr* expression);

  // For `sizeof(p^)` and the like, where not even `p` counts as read.
  const Expr* unread(const ast::Expr& source);

  // ---- variables.cpp

  const Expr* variable(const ast::Expr& source, Access access, std::string_view needed_for);
  const Expr* change(const Expr* place, Access access, std::string_view needed_for);
  Diagnostic& report_not_variable(const Expr& value, std::string_view needed_for);
  const VarRef* use(Variable* variable, Span span);
  const Expr* element(Span span, const Expr* base, const Expr* index);
  const Expr* address_of(const Expr* place, bool is_read = false);

  // Makes a statement in which `place` is found only once, however often `body` uses it.
  template <class Body>
  const Stmt* with_place(Span span, const Expr* place, Body body) {
    if (place->as<VarRef>() || place->type->is_error()) return body(place);
    Variable* alias = alias_for(place);
    return statement<With>(span, alias, place, body(use(alias, place->span)));
  }

  // Makes a statement that evaluates `value` first, and only once. `body` is given a copy.
  template <class Body>
  const Stmt* with_value(Span span, const Expr* value, Body body) {
    if (is_constant(*value) || value->type->is_error()) return body(value);
    const VarRef* copy = copy_for(value);
    return block(span, {statement<Assign>(span, copy, value), body(copy), emptying(copy)});
  }

  // Makes a statement such as `target += operand`. A call in the operand may change the target or
  // move it, so the target is not read, nor its address taken, until that call is over.
  template <class Body>
  const Stmt* update(Span span, const Expr* target, const Expr* operand, Body body) {
    if (!operand->has_calls || operand->type->is_error() || target->type->is_error())
      return with_place(span, target, [&](const Expr* place) { return body(place, operand); });
    const VarRef* copy = copy_for(operand);
    Variable* alias = alias_for(target);
    const Stmt* change = body(use(alias, target->span), copy);
    return block(
        span, {statement<With>(span, alias, target, change, statement<Assign>(span, copy, operand)),
               emptying(copy)});
  }

  // ---- operators.cpp

  const Expr* binary(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* concatenate(Span span, const Expr* left, const Expr* right);
  const Type* arithmetic_type(const Type* left, const Type* right, Operator op) const;
  const Type* real_type(const Expr* left, const Expr* right) const;
  const Expr* integer_constant(Span span, Int value);
  const Expr* real_constant(Span span, double value);

  // ---- conversions.cpp

  // Checks that `value` may be assigned to a variable of `type`, and converts it.
  const Expr* coerce(const Expr* value, const Type* type, Purpose purpose);

  // These take it that the conversion is allowed.
  const Expr* convert(const Expr* value, const Type* type);
  const Expr* convert_unchecked(const Expr* value, const Type* type);
  const Expr* as_string(const Expr* value);
  bool is_textual(const Type& type) const;

  // ---- sets.cpp

  const Expr* singleton(const Expr* member, const Type* set);

  // ---- Making nodes

  template <class T, class... Fields>
  T* make(Span span, const Type* type, Fields... fields) {
    const bool calls = kKindOf<T> == ExprKind::Call || (calls_in(fields) || ...);
    return program_.arena.make(T{{{kKindOf<T>, span}, false, calls, type}, fields...});
  }

  template <class T, class... Fields>
  const T* statement(Span span, Fields... fields) {
    return program_.arena.make(T{{{kKindOf<T>, span}}, fields...});
  }

  template <class T>
  static T* checked_if(bool on, T* node) {
    node->is_checked = on;
    return node;
  }

  const Expr* invalid(Span span) { return make<Invalid>(span, types.error); }
  const Expr* ordinal(Span span, Int value, const Type* type) {
    return make<OrdinalConstant>(span, type, static_cast<std::uint64_t>(value));
  }
  const Expr* text(Span span, std::string_view value) {
    return make<StringConstant>(span, types.string_constant, value);
  }
  Binary* make_binary(Span span, const Type* type, Operator op, const Expr* left,
                      const Expr* right) {
    return make<Binary>(span, type, op, /*short_circuit=*/false, left, right);
  }
  Exprs list(std::initializer_list<const Expr*> items) { return program_.arena.list(items); }
  template <class T>
  void append(List<T>& list, const std::type_identity_t<T>& item) {
    list = program_.arena.append(list, item);
  }
  const Stmt* block(Span span, std::initializer_list<const Stmt*> statements) {
    return statement<Block>(span, program_.arena.list(statements));
  }
  const Expr* runtime(Span span, const Type* result, Runtime function, Exprs arguments) {
    return make<RuntimeCall>(span, result, function, arguments, /*stops_on_io_error=*/true);
  }
  const Stmt* perform(const Expr* call) { return statement<ExprStmt>(call->span, call); }
  const Stmt* assign(Span span, const Expr* target, const Expr* value) {
    return statement<Assign>(
        span, target, coerce(value, target->type, {Purpose::Assignment, source(target->span)}));
  }

  // ---- Reporting

  template <class... Args>
  Diagnostic& report(Code code, Span span, fmt::format_string<Args...> format, Args&&... args) {
    return context_.diagnostics.report(code, span, format, std::forward<Args>(args)...);
  }

  // For a constant that is out of range, or the like. To the standard that is an error only if it
  // is executed, so in a statement it is a warning, and this returns false: the check is to be made
  // when the program runs.
  template <class... Args>
  bool refuse_value(Code code, Span span, fmt::format_string<Args...> format, Args&&... args) {
    const bool later = in_statement_ && dialect.annex_d_checks;
    Diagnostic& report = this->report(later ? Code::FailsIfReached : code, span, format,
                                      std::forward<Args>(args)...);
    if (later) report.with_help("the program stops with an error if it ever gets here");
    return !later;
  }

  // Reports `feature` if the dialect has no extensions, and says whether it did.
  bool refuse_extension(Span span, std::string_view feature);

  // The text of a span, cut short if it is too long to quote.
  std::string_view source(Span span) const;

  Switches switches(Span span) const { return context_.switches.at(span.begin); }
  Program& result() { return program_; }
  Routine& current_routine() { return *routine_; }
  bool in_loop() const { return loop_depth_ > 0; }
  const Type* string_type(Span span) const {
    return switches(span).long_strings ? types.ansistring : types.string;
  }

  Types& types;
  const Dialect& dialect;

 private:
  static bool calls_in(const Expr* operand) { return operand != nullptr && operand->has_calls; }
  static bool calls_in(Member member) { return calls_in(member.low) || calls_in(member.high); }
  template <class T>
  static bool calls_in(List<T> items) {
    for (const T& item : items) {
      if (calls_in(item)) return true;
    }
    return false;
  }
  template <class T>
    requires(!std::is_convertible_v<T, const Expr*>)
  static bool calls_in(const T& /*other*/) {
    return false;
  }

  // check.cpp
  void use_units(const ast::Program& tree);
  void declare_standard_files(const ast::Header* header);
  void predefine_p_system_files(const ast::Header& header);
  const Stmt* open_p_system_file(Variable* variable, int position);
  Stmts bind_files(const ast::Header* header);

  // names.cpp
  void spoil(Name name, const Symbol& earlier);
  bool is_undeclared(const ast::Expr& source);
  enum class Position { Plain, Called, ForText };  // where a name stands, which decides the advice
  void report_unknown(const ast::Identifier& name, Position position = Position::Plain);
  const Symbol* record_with_field(Name field) const;
  bool is_available(Unit unit) const;
  bool is_undeclared_variable(const ast::Expr& source);
  void check_unit(const Symbol& symbol, Span span);
  void check_not_used_since(Name name, Span span, std::uint32_t moment);
  const Expr* field_in_scope(const ast::Identifier& name);
  void report_wrong_kind(const Symbol& symbol, Span span, std::string_view wanted);

  // declarations.cpp
  void declarations(const ast::Block& block);
  void const_definition(const ast::ConstDefinition& definition);
  void type_section(const ast::TypeSection& section);
  void variables(const ast::Variables& declaration);
  Variable* declare_variable(const ast::Identifier& name, const Type* type, Role role);
  void make_room_for(const Variable& variable);
  const Expr* initial_value(const ast::Expr& source, const Type* type);
  const Expr* array_value(const ast::Expr& source, const Type* type);
  const Expr* record_value(const ast::RecordValue& source, const Type* type);

  // type_denoters.cpp
  const Type* type(const ast::Type& source, std::string_view name = {});
  Type* new_type(const ast::Type& source);
  const Type* ordinal_type(const ast::Type& source, std::string_view role);
  Type* sized_string(const ast::NamedType& source);
  Type* enumeration(const ast::EnumerationType& source);
  Type* subrange(const ast::SubrangeType& source);
  Type* pointer(const ast::PointerType& source);
  Type* array(const ast::ArrayType& source);
  Type* set(const ast::SetType& source);
  Type* file(const ast::FileType& source);

  // records.cpp
  Type* record(const ast::RecordType& source);
  FieldList field_list(const ast::FieldList& source, Record& record, const Variant* variant);
  Field* add_field(const ast::Identifier& name, const Type* type, Record& record,
                   const Variant* in);
  void variant_part(const ast::VariantPart& source, Record& record, const Variant* parent,
                    FieldList& list);

  // routines.cpp
  void routine(const ast::Routine& source);
  Routine* earlier_heading(const ast::RoutineType& heading);
  Signature signature(const ast::RoutineType& heading);
  const Type* parameter_type(const ast::Type& source);
  Variable* new_bound(std::string_view spelling, Span span, const Type* type);
  const Type* open_array(const Type* element, Span span);
  const Type* conformant_array(const ast::ConformantArrayType& source, std::size_t dimension);
  const Type* result_type(const ast::RoutineType& heading);
  void declare_parameters(Routine& routine);
  void body(Routine& routine, const ast::Block& block);
  void check_every_path(Routine& routine, const ResultFlow& flow);
  void check_result_is_set(const Routine& routine);

  // expressions.cpp
  const Expr* name(const ast::Identifier& source, const Type* wanted);
  const Expr* report_width(const ast::Expr& width);
  const Expr* bracketed(const ast::Parenthesized& source, const Type* wanted);
  const Expr* named_constant(const Expr* value, Span span);
  const Expr* integer_literal(const ast::IntegerLiteral& source);
  const Expr* string_literal(const ast::StringLiteral& source);
  const Expr* address(const ast::Unary& source, const Type* wanted);
  const Expr* array_constructor(const ast::SetConstructor& source, const Type* type);

  // variables.cpp
  const Expr* indexed(const ast::Index& source);
  const Expr* selected(const ast::Select& source);
  const Expr* dereferenced(const ast::Dereference& source);
  const Expr* selectable(const Expr* base);
  Variable* alias_for(const Expr* place);
  const VarRef* copy_for(const Expr* value);
  const Stmt* emptying(const Expr* copy);
  bool is_open(const Routine* routine) const;

  // operators.cpp
  const Expr* unary(const ast::Unary& source, const Type* wanted);
  const Expr* binary(const ast::Binary& source, const Type* wanted);
  const Expr* try_binary(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* integer_operation(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* bitwise_operation(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* real_operation(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* logical_operation(Span span, Operator op, const Expr* left, const Expr* right);
  void report_operands(Span span, Operator op, const Expr* left, const Expr* right);

  // comparisons.cpp
  const Expr* comparison(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* string_comparison(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* report_missing_brackets(const ast::Binary& source);

  // conversions.cpp
  const Expr* try_coerce(const Expr* value, const Type* type);
  const Expr* to_char_array(const Expr* value, const Type* type);
  const Expr* cast(const ast::Call& source, const Type* type);
  void report_mismatch(const Expr* value, const Type* type, Purpose purpose);
  bool report_wide_character(const Expr* value);
  bool is_quoted_number(const Expr& value) const;

  // sets.cpp
  const Expr* set_constructor(const ast::SetConstructor& source, const Type* wanted, bool tested);
  const Expr* set_operation(Span span, Operator op, const Expr* left, const Expr* right);
  const Expr* membership(Span span, const Expr* member, const Expr* set);
  const Expr* convert_set(const Expr* value, const Type* type);
  bool set_fits(Span span, Interval members);

  // calls.cpp
  const Expr* call(const ast::Expr& source, bool as_statement);
  const Stmt* call_statement(const ast::CallStatement& source);
  const Expr* call_routine(Span span, const Expr* callee, ast::Nodes<ast::Expr> arguments);
  const Expr* argument(const ast::Expr& source, const Parameter& parameter);
  const Expr* var_argument(const ast::Expr& source, const Parameter& parameter);
  const Expr* array_argument(const ast::Expr& source, const Parameter& parameter);
  const Expr* array_of_one(const Expr* value, const Type& formal);
  const Expr* routine_value(Routine* routine, Span span, const Type* wanted);
  void skip(ast::Nodes<ast::Expr> arguments);

  // statements.cpp
  const Stmt* statement(const ast::Stmt& source);
  const Stmt* sequence(Span span, ast::Nodes<ast::Stmt> statements);
  const Stmt* inner(const ast::Stmt& source, bool sealed = false);
  const Stmt* branch(const ast::Stmt& source);
  const Stmt* labelled(const ast::Labelled& source);
  const Stmt* assignment(const ast::Assignment& source);
  const Stmt* if_statement(const ast::If& source);
  const Stmt* with_statement(const ast::With& source, std::size_t index);

  // cases.cpp
  const Stmt* case_statement(const ast::Case& source);
  const Stmt* string_case(const ast::Case& source, const Expr* selector);
  const Stmt* case_else(const ast::Case& source);
  // Each label so far by its lowest value, with its highest value and its place.
  using CaseLabels = std::map<Int, std::pair<Int, Span>>;
  std::optional<Member> case_label(const ast::Expr& source, const Type* type, CaseLabels& seen);

  // loops.cpp
  const Stmt* while_statement(const ast::While& source);
  const Stmt* repeat_statement(const ast::Repeat& source);
  const Stmt* for_statement(const ast::For& source);
  const Stmt* for_in_statement(const ast::ForIn& source);
  const Expr* flattened(const Expr* collection, const Type& variable);
  const Stmt* for_each(const ast::ForIn& source, const Expr* target, const Expr* collection);
  const VarRef* control_variable(const ast::Identifier& name);
  const Stmt* loop_body(const ast::Stmt& source, const VarRef* control);

  Program& program_;
  Context context_;
  Scopes scopes_;
  Jumps jumps_;
  Usage usage_;
  LoopThreats threats_;
  Arena scratch_;  // for statements that are not kept

  Routine* routine_ = nullptr;
  std::uint64_t bytes_of_variables_ = 0;  // in the routine being checked
  std::vector<const ast::Block*> open_blocks_;
  std::vector<Variable*> open_records_;  // the aliases of the enclosing `with` statements
  std::vector<const VarRef*> controls_;  // the variables of the enclosing `for` statements
  bool in_statement_ = false;
  int loop_depth_ = 0;
  int calls_made_ = 0;
  std::optional<Name> being_defined_;  // in a type section
  int open_record_types_ = 0;
  bool in_packed_record_ = false;

  // Pointer types in a type section, whose targets may come later in it.
  std::optional<std::vector<std::pair<Type*, const ast::Identifier*>>> pending_pointers_;

  std::unordered_set<const Routine*> awaiting_body_;
  std::unordered_map<const Variable*, const ast::Identifier*> bound_names_;
  std::unordered_set<Name> reported_names_;
  std::unordered_set<Unit> units_{Unit::Standard, Unit::System};
  std::unordered_set<Unit> missing_units_;
  bool unknown_unit_ = false;
  Variable* standard_files_[3] = {};
  bool in_heading_[2] = {true, true};  // input and output
};

}  // namespace duet::sema
