// Lowers one routine, like Clang's CodeGenFunction. It is a syntax-directed translation: each kind
// of node has a function that emits its instructions at the end of the current basic block. The
// functions are spread over the files named below, by subject.
//
// Never pass two expressions that emit IR to one call: C++ leaves their order open.
#pragma once

#include <llvm/IR/IRBuilder.h>

#include "codegen/lower/events.h"
#include "codegen/lower/module_emitter.h"

namespace duet::codegen {

using llvm::BasicBlock;
using llvm::Twine;
using llvm::Value;
using sema::Expr;

// The value of an ordinal expression, with the interval that it must lie in (see intervals.h).
struct Ordinal {
  Value* value;
  Interval range;
  const Type* type;
};

// Nothing is known of the value but its size. A declared subrange is not trusted: see
// checks/subrange_analysis.h.
inline Ordinal any_of_type(Value* value, const Type& type) {
  return {value, type.storage_range(), &type};
}

// A string's characters, wherever they happen to be.
struct StringView {
  Value* text;
  Value* length;
  Value* character = nullptr;  // in place of `text`, if it is one char that is not in memory
  Value* owner = nullptr;      // a temporary that shares a variable's long string, to keep it alive
};
using StringViews = llvm::SmallVector<StringView, 2>;

// The right side of an assignment, evaluated but not yet stored.
struct RValue {
  Value* value = nullptr;  // a scalar, or else the address of the value
  StringViews pieces{};    // of a string, if `value` is null
};

// A designator whose indices and pointer have been evaluated. Its address follows from these with
// no more calls of the program's routines, which might move or free the variable.
struct LValue {
  const Expr* designator = nullptr;
  Value* base = nullptr;  // the pointer that it starts from, or the address of a value in memory
  llvm::SmallVector<Ordinal, 2> indices{};
};

// What an address is wanted for. One that escapes goes to code that may write there, or may not.
enum class AddressUse { Read, Write, Escape };

// Both are sure to denote one variable, and evaluating them changes nothing.
bool is_same_variable(const Expr& a, const Expr& b);

// The last operand that calls a routine, or 0. That call may change what the earlier ones denote.
std::size_t last_with_calls(sema::Exprs operands);

class Emitter {
 public:
  Emitter(ModuleEmitter& module, const sema::Routine& routine);
  void emit_routine();

 private:
  using Values = llvm::SmallVector<Value*, 3>;
  using Emit = llvm::function_ref<void()>;

  // ---- statements.cpp, and jumps.cpp for `case`, `goto`, `break`, `continue` and `exit`

  void emit_statement(const sema::Stmt& node);
#define X(Name, suffix) void emit_##suffix(const sema::Name& node);
  DUET_CHECKED_STATEMENTS(X)
#undef X
  void emit_loop_body(const sema::Stmt& loop, const sema::Stmt& body, BasicBlock* continue_to,
                      BasicBlock* break_to);
  BasicBlock* label_block(const sema::Label& label);
  BasicBlock* exit_block();
  Value* pending_label() { return module_.internal_global("pending_label", builder_.getInt32Ty()); }
  Value* pending_frame() { return module_.internal_global("pending_frame", types_.pointer); }
  void emit_unwind_test();
  void emit_landing_pad();

  // ---- expressions.cpp

  // Also the pointer that a long string or dynamic array is.
  Value* emit_scalar(const Expr& node);
  Ordinal emit_ordinal(const Expr& node);
  Ordinal dispatch_ordinal(const Expr& node);
  Value* emit_load_or_call(const Expr& node);
  Ordinal emit_binary(const sema::Binary& node);
  Ordinal emit_arithmetic(const Expr& node, Operator op, const Ordinal& a, const Ordinal& b);
  Value* emit_relation(const sema::Binary& node);
  Value* emit_comparison(Operator op, const Ordinal& a, const Ordinal& b);
  void emit_condition(const Expr& node, BasicBlock* if_true, BasicBlock* if_false);
  Value* emit_short_circuit(const sema::Binary& node);

  // ---- integers.cpp

  Value* extend(const Ordinal& x, unsigned bits = 64);
  Ordinal convert_ordinal(Ordinal x, const Type& type, bool is_checked, Span span);
  Ordinal convert_result(Ordinal result, const Expr& node);
  Ordinal emit_ordinal_cast(const sema::Reinterpret& node);
  Ordinal emit_division(const sema::Binary& node, const Ordinal& a, Ordinal b);
  Ordinal emit_bitwise(const sema::Binary& node, const Ordinal& a, const Ordinal& b);
  Ordinal emit_ordinal_intrinsic(const sema::Intrinsic& node);
  Ordinal emit_abs(const sema::Intrinsic& node);
  Value* emit_in_range(const Ordinal& x, Interval bounds);
  static unsigned comparison_width(const Ordinal& a, const Ordinal& b);
  Interval range_of(const sema::VarRef& use) const;
  void assume_induction_range(const sema::For& loop, Interval values);

  // ---- reals.cpp

  Value* emit_real(const Expr& node);
  Value* emit_unchecked_real(const Expr& node, bool& may_overflow);
  Value* emit_real_binary(const sema::Binary& node, bool& may_overflow);
  Value* emit_real_intrinsic(const sema::Intrinsic& node, bool& may_overflow);
  Value* emit_real_comparison(const sema::Binary& node);
  Value* emit_real_to_integer(const sema::Intrinsic& node);
  Value* emit_is_smaller(Value* x, double limit, const Twine& name);

  // ---- sets.cpp

  Value* emit_set(const Expr& node);
  Value* emit_set_constructor(const sema::SetValue& node);
  Value* emit_bits_below(const Ordinal& limit, Int addend, const Type& set);
  Value* emit_set_conversion(const sema::Convert& node);
  Value* emit_set_binary(const sema::Binary& node);
  Value* emit_is_empty(Value* set);
  struct SetBit {
    Value* word;  // its address
    Value* mask;
  };
  SetBit locate_bit(const Ordinal& x, Value* address, const Type& set);
  Value* emit_membership(const sema::Binary& node);
  Value* emit_listed_membership(const Ordinal& x, const sema::SetValue& set);
  bool try_update_one_member(const sema::Assign& node);

  // ---- strings.cpp. With `must_copy`, a result stays good whatever routines are called next.

  StringView emit_string(const Expr& node, bool must_copy = false);
  StringViews emit_pieces(const sema::Concatenation& node, bool must_copy = false);
  StringView emit_substring(const sema::Intrinsic& node);
  StringView emit_char_as_string(const Expr& character);
  StringView emit_array_as_string(const Expr& array);
  StringView load_string(Value* address, const Type& type);
  Value* emit_length(const Expr& operand);
  Value* emit_string_comparison(const sema::Binary& node);
  void store_short_string(llvm::ArrayRef<StringView> pieces, Value* target, const Type& type,
                          Value* start);
  void store_long_string(llvm::ArrayRef<StringView> pieces, Value* target, Span span);
  void store_char_array(const StringView& string, Value* target, const Type& type);
  bool try_append_in_place(const sema::Assign& node);
  Value* emit_min(Value* a, Value* b);

  // ---- designators.cpp

  // A value that is not a variable is first put in a temporary.
  Value* emit_address(const Expr& node, AddressUse use = AddressUse::Read) {
    return emit_address(emit_lvalue(node), use);
  }
  LValue emit_lvalue(const Expr& node);
  Value* emit_address(const LValue& lvalue, AddressUse use) {
    return emit_address(*lvalue.designator, lvalue.base, lvalue.indices, use);
  }
  Value* emit_address(const Expr& node, Value* base, llvm::ArrayRef<Ordinal> indices,
                      AddressUse use);
  Value* materialise(const Expr& node);
  Value* emit_field(const sema::FieldAccess& node, Value* record);
  Value* emit_element(const sema::Element& node, Value* array, const Ordinal& index,
                      AddressUse use);
  Value* emit_counted_element(const sema::Element& node, Value* variable, const Ordinal& index,
                              AddressUse use);
  Value* emit_position(const sema::Element& node, const Ordinal& index, Value* low, Value* high);
  Value* load_bound(const sema::Variable* bound);
  Value* emit_size_of(const Type& type);
  Value* emit_header_field(Value* elements, std::int64_t offset);
  Value* load_length(Value* elements);

  // ---- assignments.cpp

  void emit_structured_assign(const sema::Assign& node);
  RValue emit_rvalue(const Expr& node, const Type& target, bool must_copy = false);
  void store_rvalue(const RValue& rvalue, Value* target, const Type& type, Span span);
  Value* emit_aggregate(const sema::Aggregate& node);
  Value* copy_to_temporary(const Expr& node, const Type& type);
  Value* copy_to_stack(Value* original, const Type& type, Span span);
  void zero_fill(Value* address, const Type& type);

  // ---- heap.cpp

  Value* emit_pointer(const Expr& node);
  Value* emit_pointer_comparison(const sema::Binary& node);
  Value* emit_new(const sema::Intrinsic& node);
  void emit_dispose(const sema::Intrinsic& node);

  // ---- routines.cpp

  void allocate_variables();
  void receive_parameters();
  void receive_parameter(const sema::Variable& parameter, Value* incoming);
  void initialise_variables();
  void emit_epilogue();
  Value* emit_slot(const sema::Variable& variable);
  Value* emit_frame(const sema::Routine& routine);
  Value* emit_static_link(const sema::Routine& callee);

  // ---- calls.cpp. A result that is not scalar comes as its address.

  struct Callee;
  struct Argument;
  Value* emit_call(const sema::Call& node);
  Callee emit_callee(const Expr& node);
  llvm::SmallVector<Argument, 4> evaluate_arguments(const sema::Call& node);
  Value* pass_by_value(const Expr& actual, const Type& formal, bool must_copy, bool callee_copies);
  void pass_by_reference(Argument& argument);
  Values pass_open_array(const Argument& argument, Value* array);
  void write_back(const Argument& argument);
  Value* emit_routine_value(const sema::RoutineValue& node);
  Value* emit_runtime_call(const sema::RuntimeCall& node);
  // Adds the call site, if the function takes one.
  Value* call_runtime(Runtime function, llvm::ArrayRef<Value*> arguments, Span span = {},
                      bool stops_on_io_error = true);

  // ---- emitter.cpp: blocks, memory and temporaries

  BasicBlock* new_block(const Twine& name) { return BasicBlock::Create(module_.context, name); }
  // Makes it the current block. The one before falls through to it, unless it has ended.
  void start_block(BasicBlock* block);
  void emit_jump(BasicBlock* target);
  void emit_if_then(Value* condition, const Twine& name, Emit then_part);
  void emit_if_rarely(Value* condition, const Twine& name, Emit then_part);

  llvm::ConstantInt* int64(Int value) { return constants_.int64(value); }
  llvm::AllocaInst* create_alloca(llvm::Type* type, const Twine& name);
  Value* add_offset(Value* address, Int bytes, const Twine& name = "");
  llvm::LoadInst* load(llvm::Type* type, Value* address, AliasClass alias_class,
                       const Twine& name = "", const Expr* place = nullptr);
  Value* load_pointer(Value* address, const Twine& name = "") {
    return load(types_.pointer, address, AliasClass::Pointer, name);
  }
  void store(Value* value, Value* address, AliasClass alias_class, const Expr* place = nullptr);
  // In its form in memory, where a boolean is a byte.
  Value* load_raw(Value* address, const Type& type, const Twine& name = "",
                  const Expr* place = nullptr);
  Value* from_raw(Value* raw, const Type& type);
  Value* load_scalar(Value* address, const Type& type, const Twine& name = "") {
    return from_raw(load_raw(address, type, name), type);
  }
  void store_scalar(Value* value, Value* address, const Type& type, const Expr* place = nullptr);
  void copy_bytes(Value* target, Value* source, Value* count);

  // It lasts to the end of the statement. If the type is managed, it holds some valid value.
  Value* new_temporary(const Type& type, bool shares_references = false);
  void release_shared_temporaries(std::size_t first);
  void free_temporaries(std::size_t first);
  // `action` is Runtime::retain or Runtime::release, for all the counted references in a value.
  void count_references(Runtime action, Value* address, const Type& type);
  void retain_until_exit(Value* address, const Type& type);

  // ---- The rest are hooks, which emit nothing unless what they serve is switched on.

  // ---- checks/checks.cpp

  void check(Value* holds, const Twine& name, Emit fail);
  void check(Value* holds, const Twine& name, Runtime fail, Span span);
  void check_range(Ordinal& x, const Type& type, Span span);
  void check_index(const sema::Element& node, const Ordinal& index);
  Value* emit_with_overflow_check(llvm::Instruction::BinaryOps opcode, Value* a, Value* b,
                                  bool is_signed, const Twine& name, Span span);
  Value* stack_limit() { return module_.internal_global("stack_limit", types_.pointer); }
  void set_stack_limit();
  void check_stack(Span span, Value* bytes_wanted = nullptr);
  void check_time_limit(Span span);

  // ---- checks/pointers.cpp

  void check_not_nil(Value* pointer, Span span);
  Value* emit_dereference(Value* pointer, Span span);
  Value* strip_generation(Value* pointer);
  Value* emit_allocation(const Type& type, Span span);
  void emit_deallocation(Value* variable, const Type& type);
  void check_from_new(Value* variable, Span span);

  // ---- checks/references.cpp

  void bind_reference(const sema::Variable& reference, Value* address);
  void unbind_reference(const sema::Variable& reference);
  void check_referent(const sema::Variable& reference, Value* address, Span span);
  void cancel_references(Value* variable, const Type& type);
  Value* newest_reference() { return module_.internal_global(kNewestReference, types_.pointer); }
  Value* shadow_stack_top(std::size_t depth);
  void restore_shadow_stack(std::size_t depth);

  // ---- checks/annex_d.cpp

  Value* emit_selects(Value* raw_tag, const sema::Variant& variant);
  void check_variant_active(const sema::FieldAccess& node, Value* record);
  void check_tag_assignment(const sema::Assign& node, Value* address, Value* tag);
  void check_whole_use(const Expr& node, Value* address);
  void check_unreferenced(Value* start, std::uint64_t bytes, Runtime fail, Span span);
  void note_fixed_variant(const sema::Intrinsic& call_of_new, Value* variable);
  bool may_dispose_nil() const;
  void check_dispose(const sema::Intrinsic& call, Value* variable);
  void undefine_disposed_pointer(const Expr& pointer);
  void undefine_control_variable(const sema::Variable& variable);
  void check_result_set(Span end);

  // ---- checks/unset.cpp

  void track_whether_set(const sema::Variable& variable);
  bool note_whether_set(Value* address, bool is_set);
  void initialise(Value* address, const Type& type);
  void initialise_global(const sema::Variable& variable);
  void undefine(Value* address, std::uint64_t bytes);
  bool needs_whole_stores() const;
  bool may_be_undefined(const Expr& node) const;
  Value* emit_has_pattern(Value* raw);
  Value* emit_is_unset_string(Value* address, const Type& type);
  Value* defined_flag(const Type& type);
  void if_has_pattern(Value* raw, const Type& type, llvm::function_ref<void(Value*)> act);
  void require_defined(Value* is_defined, const Expr& node);
  void check_defined(const Expr& node, Value* raw);
  void check_defined_at(const Expr& node, Value* address);
  void check_chars_defined(const Expr& array, const StringView& string);
  Value* keep_unset_length(Value* address, const Type& type, Value* length, Value* otherwise);
  Value* result_flag() {
    return module_.internal_global("result_is_defined", builder_.getInt1Ty());
  }
  void note_result_defined();
  void check_result_defined(const sema::Call& call);
  void note_defined(Value* raw, const Type& type);
  void note_char_defined(const Expr& node, Value* value);
  void note_bytes_defined(Value* address, const Type& type);

  // ---- debug/events.cpp

  void emit_event(Event event, std::uint64_t subject = 0, Value* first = nullptr,
                  Value* second = nullptr);
  void announce_frame();
  void announce_statement(const sema::Stmt& node);
  void announce_step(Span span) { emit_event(Event::Statement, span.begin); }
  void announce_new(const Type& type, Value* variable, Value* pointer);

  // ---- debug/variables.cpp

  void describe_variables();
  void set_location(Span span);
  void locate_call(llvm::CallInst& call, Span span);

  // While one of these lasts, instructions belong to its expression, if Options::locations is on.
  // A debugger does better with statements alone.
  class LocationScope {
   public:
    LocationScope(Emitter& emitter, const Expr& expression);
    ~LocationScope();
    LocationScope(const LocationScope&) = delete;
    LocationScope& operator=(const LocationScope&) = delete;

   private:
    llvm::IRBuilder<>* builder_ = nullptr;
    llvm::DebugLoc outer_;
  };

  ModuleEmitter& module_;
  TypeLowering& types_;
  ConstantEmitter& constants_;
  const sema::Types& pascal_;  // the predefined types
  const sema::Routine& routine_;
  llvm::Function& function_;
  llvm::IRBuilder<> builder_;

  BasicBlock* entry_ = nullptr;  // holds the allocas, and what has to be done only once
  BasicBlock* exit_ = nullptr;
  BasicBlock* landing_pad_ = nullptr;
  std::vector<BasicBlock*> failure_blocks_;
  llvm::DenseMap<const sema::Label*, BasicBlock*> label_blocks_;

  struct LoopTargets {
    BasicBlock* continue_to;
    BasicBlock* break_to;
    std::size_t shadow_depth;  // outside the loop
  };
  std::vector<LoopTargets> loops_;
  llvm::DenseMap<const sema::Variable*, Interval> induction_ranges_;  // of the enclosing loops

  Value* static_link_ = nullptr;
  Value* frame_ = nullptr;
  llvm::DenseMap<const sema::Variable*, Value*> slots_;
  std::uint64_t stack_bytes_ = 0;

  struct Cleanup {
    Value* address;
    const Type* type;
  };
  std::vector<Cleanup> cleanups_;  // what the epilogue releases

  struct Temporary {
    Value* address;
    const Type* type;
    // It holds counted references that a variable may hold too. Until it is released, changing a
    // length through that variable copies all the elements.
    bool shares_references;
  };
  std::vector<Temporary> live_temporaries_;
  llvm::DenseMap<const Type*, llvm::SmallVector<Value*, 2>> free_temporaries_;

  llvm::DenseMap<const Value*, Value*> set_flags_;  // by the addresses of their variables
  llvm::DenseSet<const Value*> passed_pattern_check_;

  bool tracks_references_ = false;
  std::vector<Value*> shadow_stack_;  // this routine's entries
  Value* caller_shadow_top_ = nullptr;
};

}  // namespace duet::codegen
