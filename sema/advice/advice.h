// The breaches whose best wording depends on a guess at what the programmer meant.
//
// The rules decide what is wrong, and call one of these to say it. A function that returns a node
// returns the one that stands for the mistake. One named `mistaken_…` looks for a common slip,
// reports it if it is there, and says whether it was.
#pragma once

#include <unordered_set>

#include "sema/advice/reporter.h"
#include "sema/scopes.h"

namespace duet::sema {

class ResultFlow;

// What needs a value or a variable, for the message if it gets the wrong one.
struct Destination {
  enum Kind : std::uint8_t {
    Described,  // "this index must be an integer"
    Variable,   // "'x' holds an integer"
    Parameter,  // "'x' takes an integer"
  };
  std::string_view name;
  Kind kind = Described;
};

// What a statement does to a variable that it may change.
enum class Modification : std::uint8_t { Assign, Update, PassByReference };

// How a name is used, which suggests what an undeclared one was meant to be.
enum class NameUse : std::uint8_t { Plain, Called, AsText };

enum class Expected : std::uint8_t { Value, Type, Variable };

class Advice : Reporter {
 public:
  Advice(Program& program, Context context, const Scopes& scopes)
      : Reporter(program, context), scopes_(scopes), diagnostics_(context.diagnostics) {}

  // ---- names.cpp

  void use_unit(const ast::Identifier& name);
  void check_unit_is_used(const Symbol& symbol, Span span);
  void enter_block(const ast::Block& block) { open_blocks_.push_back(&block); }
  void leave_block() { open_blocks_.pop_back(); }

  // Nothing more is said about this name. Returns whether something still could have been.
  bool suppress(Name name) { return suppressed_.insert(name).second; }

  void unknown_name(const ast::Identifier& name, NameUse use = NameUse::Plain);
  bool is_unlikely_builtin(const Symbol& symbol) const;
  bool mistaken_for_builtin(const ast::Expr& node);
  bool mistaken_for_record(const ast::Select& node);
  bool mistaken_overload(const Routine& routine, const Symbol& earlier);
  void duplicate_name(const Symbol& symbol, const Symbol& earlier);
  const Expr* wrong_kind(const Symbol& symbol, Span span, Expected expected);
  const Expr* no_such_field(const Expr& base, const ast::Identifier& name);

  // ---- types.cpp

  const Expr* mismatch(const Expr& value, const Type& type, Destination destination);
  bool mistaken_for_char(const Expr& value);
  const Expr* bad_cast(Span span, const Type& from, const Type& to);
  const Expr* wrong_variable_type(Span span, const Parameter& parameter, const Type& actual);
  void not_a_type(const ast::NotAType& node);
  void check_file_layout(Span span, const Type& component);
  const Stmt* not_readable(Span span, const Type& type);
  const Stmt* not_writable(const Expr& value);

  // ---- expressions.cpp

  const Expr* bad_operands(Span span, Operator op, const Expr& left, const Expr& right);
  const Expr* missing_brackets(const ast::Binary& node);
  const Expr* not_constant(Span span, const Expr& value);
  const Expr* not_indexable(const Expr& base, const Expr& index);
  const Expr* not_a_pointer(Span span, const Type& type);
  const Expr* misplaced_width(const ast::Expr& width);
  void not_callable(const ast::Expr& callee, const Type& type);
  void wrong_argument_count(const Builtin& routine, Span span, ast::Nodes<ast::Expr> arguments);
  void note_callee(const Expr& callee, Span argument, std::size_t errors_before);

  // ---- statements.cpp

  const Expr* not_a_variable(const Expr& value, Destination needed_by);
  const Expr* not_modifiable(const Expr& value, Modification how, Destination needed_by,
                             const Routine& current);
  const Expr* read_only(Span span, const Variable& variable);
  void not_a_statement(const ast::CallStatement& node);
  void bad_control_variable(Span span, const Expr& place);
  bool mistaken_for_label(const ast::Labelled& node, bool is_declared);
  bool mistaken_for_case_label(const ast::Expr& label, const Type& selector);
  void result_never_set(const Routine& function);
  void check_result_on_every_path(const Routine& function, const ResultFlow& flow);

 private:
  bool is_available(Unit unit) const;
  std::string help_for_unknown(const ast::Identifier& name, NameUse use) const;
  std::string help_for_mismatch(const Expr& value, const Type& type, bool named_alike) const;
  std::string help_for_operands(Operator op, const Expr& left, const Expr& right) const;
  bool is_quoted_number(const Expr& value) const;
  Diagnostic& report_not_variable(const Expr& value, std::string_view needed_by);

  // Reports an error, and returns an Invalid expression.
  const Expr* error(Code code, Span span, std::string text, std::string help = {}) {
    diagnostics_.add({code, span, std::move(text), std::move(help)});
    return builder_.invalid(span);
  }

  const Scopes& scopes_;
  Diagnostics& diagnostics_;
  std::vector<const ast::Block*> open_blocks_;
  std::unordered_set<Name> suppressed_;
  std::unordered_set<Unit> used_units_{Unit::Standard, Unit::System};
  std::unordered_set<Unit> reported_units_;
  bool has_unknown_unit_ = false;
};

// "no arguments", "1 argument", "2 arguments"
std::string count_of_arguments(std::size_t count);

}  // namespace duet::sema
