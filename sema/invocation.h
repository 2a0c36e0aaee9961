// One call of a predefined routine, as the function that lowers it sees it.
#pragma once

#include "sema/checker.h"
#include "sema/predefined.h"

namespace duet::sema {

// The number of arguments has been checked. Each accessor checks one argument, and returns an
// Invalid expression after reporting a mistake in it.
struct Invocation {
  Checker& checker;
  Types& types;
  std::string_view name;
  Span span;
  ast::Nodes<ast::Expr> arguments;

  std::size_t count() const { return arguments.size(); }

  const Expr* value(std::size_t i) const { return checker.value(*arguments[i]); }
  const Expr* value_as(std::size_t i, const Type* type) const {
    return checker.value_as(*arguments[i], type, {Purpose::Argument, name});
  }
  const Expr* integer(std::size_t i) const;
  const Expr* string(std::size_t i) const { return value_as(i, types.ansistring); }
  const Expr* variable(std::size_t i, Access access) const;
  const Expr* variable_to_read(std::size_t i) const;

  // `argument` itself if it is `acceptable`.
  const Expr* expect(const Expr* argument, bool acceptable, std::string_view wanted) const;

  // The type that the argument names, or else the argument, which is not to be evaluated.
  std::pair<const Type*, const Expr*> type_or_variable(std::size_t i) const;

  const Expr* number(Int value) const { return checker.ordinal(span, value, types.int64); }
  const Expr* invalid() const { return checker.invalid(span); }
  const Stmt* nothing() const { return checker.block(span, {}); }
  const Expr* intrinsic(const Type* type, Operation operation,
                        std::initializer_list<const Expr*> operands) const;
  const Expr* runtime(const Type* result, Runtime function,
                      std::initializer_list<const Expr*> operands) const;
  const Stmt* perform(Runtime function, std::initializer_list<const Expr*> operands) const {
    return checker.perform(runtime(nullptr, function, operands));
  }

  // for counter := first to last do body(counter)
  template <class Body>
  const Stmt* count_through(const Expr* first, const Expr* last, Body body) const {
    const VarRef* counter =
        checker.use(checker.add_variable("each", span, types.int64, Role::Hidden), span);
    return checker.statement<For>(span, false, false, counter, checker.convert(first, types.int64),
                                  checker.convert(last, types.int64), body(counter));
  }
};

// The runtime takes a string variable as its address and its capacity, which is 0 for a long one.
const Expr* capacity_of(const Invocation& call, const Expr* string);

// What a plain routine, one that is just a call of the runtime, takes or gives.
enum class Sort : std::uint8_t {
  None,
  Integer,  // as a parameter, of any size
  Byte,
  Word,
  Int64,
  Number,
  Boolean,
  Char,
  String,
  FloatFormat,
  ReplaceFlags,  // a set, passed as its bits
  AnyFile,
  TextFile,
  TypedFile,

  // Where Free Pascal has a routine for each type, the runtime is told about the type as well.
  SizedInteger,  // the value, and its size in bytes
  SizedReal,     // the value, and how many digits it holds; as a result, a single for a single

  // A variable to be set, passed as its address and its size in bytes.
  OutWord,
  OutInteger,
  OutInt64,
  OutQuotient,  // any integer type of 2 or 4 bytes
  OutReal,      // or a single
  OutBoolean,
};

// The digits of a SizedReal.
inline constexpr int kSingleDigits = 10;
inline constexpr int kLiteralDigits = 15;
inline constexpr int kDoubleDigits = 17;

// predefined_library.cpp
const Type* type_for(Sort sort, Checker& checker);
void pass_argument(const Invocation& call, std::size_t i, Sort sort, Exprs& arguments);
const Expr* hi_or_lo(const Invocation& call);
const Expr* swap_halves(const Invocation& call);
const Expr* in_range(const Invocation& call);
const Expr* ensure_range(const Invocation& call);
const Expr* if_then(const Invocation& call);
const Expr* boolean_to_string(const Invocation& call);

// predefined_numbers.cpp
const Expr* abs_or_sqr(const Invocation& call);
const Expr* square_root(const Invocation& call);
const Expr* trunc_or_round(const Invocation& call);
const Expr* min_or_max(const Invocation& call);
const Expr* random(const Invocation& call);
const Expr* odd(const Invocation& call);
const Expr* ord(const Invocation& call);
const Expr* chr(const Invocation& call);
const Expr* succ_or_pred(const Invocation& call);
const Stmt* inc_or_dec(const Invocation& call);

// predefined_structures.cpp
const Expr* low_or_high(const Invocation& call);
const Expr* size_of(const Invocation& call);
const Expr* length(const Invocation& call);
const Expr* assigned(const Invocation& call);
const Expr* runtime_variable(const Invocation& call);
const Stmt* set_length(const Invocation& call);
const Stmt* include_or_exclude(const Invocation& call);
const Stmt* pack_or_unpack(const Invocation& call);
const Stmt* new_or_dispose(const Invocation& call);
const Stmt* fill_char(const Invocation& call);
const Stmt* move(const Invocation& call);

// predefined_strings.cpp
const Expr* copy(const Invocation& call);
const Expr* pos(const Invocation& call);
const Expr* concat(const Invocation& call);
const Expr* change_case(const Invocation& call);
const Expr* integer_to_string(const Invocation& call);
const Expr* format(const Invocation& call);
const Stmt* delete_or_insert(const Invocation& call);
const Stmt* val(const Invocation& call);

// predefined_files.cpp
const Expr* file_test(const Invocation& call);
const Stmt* reset_or_rewrite(const Invocation& call);
const Stmt* page_or_flush(const Invocation& call);
const Stmt* read(const Invocation& call);
const Stmt* write(const Invocation& call);
const Stmt* str(const Invocation& call);

// predefined_control.cpp
const Stmt* exit(const Invocation& call);
const Stmt* break_or_continue(const Invocation& call);
const Stmt* halt(const Invocation& call);
const Stmt* assertion(const Invocation& call);

}  // namespace duet::sema
