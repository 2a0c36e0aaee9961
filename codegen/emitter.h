// Lowers the body of one routine. Its methods are spread over the files named below, by subject.
//
// Every variable, and every value that outlives a statement, is in memory: LLVM makes the SSA form.
#pragma once

#include <llvm/IR/IRBuilder.h>

#include "codegen/lowering.h"
#include "codegen/runtime/interface.h"

namespace duet::codegen {

using llvm::BasicBlock;
using llvm::Twine;
using llvm::Value;
using runtime::Fault;
using sema::Expr;
using sema::Operator;

// An ordinal value, with all that is known of it. A check is left out only if the interval shows
// that it cannot fail. Intervals of variables come from their size and not from their declared
// range, which a variable that was never set may well be outside.
struct Ranged {
  Value* value;
  Interval range;
  const Type* type;
};

// A string's characters, wherever they happen to be.
struct Characters {
  Value* text;
  Value* length;
  Value* character = nullptr;  // in place of `text`, if it is one char that is not in memory
  Value* keeper = nullptr;     // a temporary that shares a variable's long string, to keep it alive
};

// The right side of an assignment, evaluated but not yet stored.
struct Computed {
  Value* value = nullptr;                     // a scalar, or else the address of the value
  llvm::SmallVector<Characters, 2> pieces{};  // of a string, if `value` is null
};

// A designator whose indices and pointer have been evaluated. Its address can then be worked out
// with no more calls of the program's routines, which might move or free what was found before
// them.
struct Path {
  const Expr* place;
  Value* root = nullptr;  // the pointer that it starts from, or the address of a value in memory
  llvm::SmallVector<Ranged, 2> indices{};
};

// To refer to a place is to take its address for something that may write there, or may not.
enum class Access { Read, Write, Refer };

// No string or dynamic array can be longer: there are not the addresses for it.
inline constexpr Int kLongest = Int{1} << 47;

// Both are sure to be one place, and finding it changes nothing.
bool same_place(const Expr& a, const Expr& b);

// An operand before this one has to outlast a call that may change it.
std::size_t last_with_calls(sema::Exprs operands);

class Emitter {
 public:
  Emitter(Lowering& lowering, const sema::Routine& routine);
  void emit();

 private:
  // ---- emitter.cpp: entry, exit, blocks and memory

  void allocate_variables();
  void describe_variables();
  void receive_parameters();
  Value* copy_to_stack(const Type& type, Value* original, Span span);
  void count_references(Runtime action, Value* address, const Type& type);
  void leave();

  BasicBlock* new_block(const Twine& name) { return BasicBlock::Create(lowering_.context, name); }
  // Falls into the block, unless the present one has ended.
  void enter(BasicBlock* block);
  void jump(BasicBlock* target);
  void only_if(Value* condition, const Twine& name, llvm::function_ref<void()> body);
  void at(Span span);

  // While one of these lasts, instructions belong to its expression, if Options::locations is on.
  // A debugger does better with statements alone.
  class Inside {
   public:
    Inside(Emitter& emitter, const Expr& expression);
    ~Inside();
    Inside(const Inside&) = delete;
    Inside& operator=(const Inside&) = delete;

   private:
    llvm::IRBuilder<>* builder_ = nullptr;
    llvm::DebugLoc outer_;
  };

  llvm::AllocaInst* allocate(llvm::Type* type, const Twine& name);
  // Lasts until the end of the statement. If the type is managed, it holds some valid value.
  Value* temporary(const Type& type);
  void release_shared_temporaries(std::size_t first);
  llvm::LoadInst* load(llvm::Type* type, Value* address, Memory memory, const Twine& name = "");
  void store(Value* value, Value* address, Memory memory);
  llvm::ConstantInt* number(Int value) {
    return builder_.getInt64(static_cast<std::uint64_t>(value));
  }
  llvm::Constant* null() { return llvm::ConstantPointerNull::get(builder_.getPtrTy()); }
  Value* offset(Value* address, std::int64_t bytes, const Twine& name = "");

  // Adds the site, if the function takes one.
  llvm::CallInst* call_runtime(Runtime function, llvm::ArrayRef<Value*> arguments, Span span,
                               bool stops_on_io_error = true);

  // ---- checks.cpp

  void check(Value* holds, const Twine& name, llvm::function_ref<void()> fail);
  void check(Value* holds, const Twine& name, Fault fault, Span span);
  Value* within(const Ranged& x, Interval bounds);
  void check_range(Ranged& x, const Type& type, Span span);
  void check_stack(Value* bytes, Span span);

  // ---- places.cpp

  // Anything that is not a place is first put in a temporary.
  Value* address(const Expr& place, Access access = Access::Read) {
    return address(path_to(place), access);
  }
  Path path_to(const Expr& place);
  Value* address(const Path& path, Access access) {
    return locate(*path.place, path.root, path.indices, access);
  }
  Value* locate(const Expr& place, Value* root, llvm::ArrayRef<Ranged> indices, Access access);
  Value* materialise(const Expr& value);
  Value* slot(const sema::Variable& variable);
  Value* frame_of(const sema::Routine& routine);
  Value* element(const sema::Element& place, Value* base, const Ranged& index, Access access);
  Value* checked_offset(const sema::Element& place, Ranged index, Value* low, Value* high);
  Value* selection(const sema::FieldAccess& place, Value* record);
  Value* bound(const Type& open_array, bool high);
  Value* size_of(const Type& type);
  Value* header_field(Value* handle, std::int64_t position);
  Value* length_of(Value* handle);

  // ---- heap.cpp

  Value* follow(Value* pointer, Span span);
  Value* generation_of(Value* pointer);
  Value* untagged(Value* pointer);
  Value* allocate_variable(const sema::Intrinsic& call);
  void dispose(const sema::Intrinsic& call);
  enum class Guard { None, Generation, Mark };
  Guard guard() const;

  // ---- assignments.cpp

  void assign(const sema::Assign& statement);
  // With `lasting`, the result stays good whatever routines are called before it is stored.
  Computed compute(const Expr& value, const Type& target, bool lasting);
  void put(const Computed& computed, Value* target, const Type& type, Span span);
  void assign_conformant(const sema::Assign& statement);
  Value* copy_to_temporary(const Expr& value, const Type& type);
  Value* build_aggregate(const sema::Aggregate& value);
  void store_scalar(Value* value, Value* target, const Type& type);

  // ---- expressions.cpp

  // Of a scalar type, or the pointer that a long string or dynamic array is.
  Value* value(const Expr& expression);
  Value* other_value(const Expr& expression);
  Value* load_scalar(const Expr& place);
  // As it is in memory, where a boolean is a byte; and from that to its form in a register.
  Value* load_stored(Value* address, const Type& type, const Twine& name = "");
  Value* from_stored(Value* stored, const Type& type);
  Value* convert(const sema::Convert& expression);
  Value* binary(const sema::Binary& expression);
  Value* intrinsic(const sema::Intrinsic& expression);
  Value* emit_short_circuit(const sema::Binary& expression);
  void branch(const Expr& condition, BasicBlock* if_true, BasicBlock* if_false);

  // ---- integers.cpp

  Ranged ordinal(const Expr& expression);
  Ranged evaluate_ordinal(const Expr& expression);
  Value* widen(const Ranged& x, unsigned bits = 64);
  Ranged narrow(Ranged x, const Type& type, bool checked, Span span);
  Ranged arithmetic(const Expr& node, Operator op, const Ranged& a, const Ranged& b);
  Ranged fit(Ranged result, const Expr& node);
  Ranged divide(const sema::Binary& node, const Ranged& a, Ranged b);
  Ranged bitwise(const sema::Binary& node, const Ranged& a, const Ranged& b);
  Ranged ordinal_intrinsic(const sema::Intrinsic& node);
  Value* compare(Operator op, const Ranged& a, const Ranged& b);

  // ---- reals.cpp

  Value* real(const Expr& expression);
  Value* unchecked_real(const Expr& expression, bool& may_overflow);
  Value* compare_reals(const sema::Binary& expression);
  Value* real_to_integer(const sema::Intrinsic& call);

  // ---- strings.cpp

  Characters view(const Expr& string, bool lasting = false);
  Value* string_address(const Expr& string);
  Characters view_of_variable(Value* address, const Type& type);
  Characters view_of_array(const Expr& array);
  Characters substring(const sema::Intrinsic& call);
  llvm::SmallVector<Characters, 2> pieces(const sema::Concatenation& whole, bool lasting = false);
  Value* in_memory(const Characters& piece);
  void put_short(llvm::ArrayRef<Characters> pieces, Value* target, const Type& type, Value* start);
  void put_long(llvm::ArrayRef<Characters> pieces, Value* target, Span span);
  void put_characters(const Characters& string, Value* target, const Type& array);
  Value* compare_strings(const sema::Binary& expression);
  Value* least(Value* a, Value* b);

  // ---- sets.cpp

  Value* set_value(const sema::SetValue& set);
  Value* bits_below(Value* limit, const Type& type);
  Value* convert_set(const sema::Convert& conversion);
  Value* combine_sets(const sema::Binary& expression);
  struct Bit {
    Value* word;
    Value* mask;
  };
  Bit bit_for(const Ranged& x, Value* address, const Type& set);
  Value* membership(const sema::Binary& test);
  Value* listed_membership(const Ranged& x, const sema::SetValue& set);
  bool update_one_member(const sema::Assign& statement);
  Value* is_empty(Value* set);

  // ---- calls.cpp

  // A result that is not scalar comes as its address.
  Value* call(const sema::Call& node);
  Value* call(const sema::RuntimeCall& node);
  Value* routine_value(const sema::RoutineValue& node);
  Value* link_for(const sema::Routine& callee);
  Value* value_argument(const Expr& argument, const Type& formal, bool lasting, bool is_copied);
  using Values = llvm::SmallVector<Value*, 3>;
  Values open_array_argument(const Expr& argument, Value* array, const sema::Parameter& formal);

  // ---- statements.cpp

  void statement(const sema::Stmt& node);
  void evaluate(const Expr& expression);
  void if_statement(const sema::If& node);
  void case_statement(const sema::Case& node);
  void with_statement(const sema::With& node);
  void goto_statement(const sema::Goto& node);
  BasicBlock* block_of(const sema::Label& label);
  BasicBlock* exit_block();
  Value* pending_label() { return lowering_.own_global("pending_label", builder_.getInt32Ty()); }
  Value* pending_frame() { return lowering_.own_global("pending_frame", builder_.getPtrTy()); }
  void resume_or_unwind();
  void emit_unwinding();

  // ---- loops.cpp

  void while_statement(const sema::While& node);
  void repeat_statement(const sema::Repeat& node);
  void for_statement(const sema::For& node);
  void loop_body(const sema::Stmt& loop, const sema::Stmt& body, BasicBlock* next, BasicBlock* end);
  void watch_time(Span span);

  // ---- unset.cpp: the checks do nothing unless reads of unset variables are checked

  void initialise(Value* address, const Type& type);
  void clear(Value* address, const Type& type);
  void undefine(Value* address, std::uint64_t bytes);
  Value* has_pattern(Value* stored);
  Value* defined_flag(const Type& type);
  void if_suspect(Value* stored, const Type& type, llvm::function_ref<void(Value*)> act);
  void require_defined(Value* is_defined, const Expr& place);
  void check_defined(Value* stored, const Expr& place);
  Value* is_unset_string(Value* address, const Type& type);
  void check_string_defined(Value* address, const Expr& string);
  void check_result_at_exit(const sema::Variable& result, Span end);
  void check_result_of(const sema::Call& call);
  Value* result_is_defined() {
    return lowering_.own_global("result_is_defined", builder_.getInt1Ty());
  }
  void note_defined(Value* stored, const Type& type);
  bool may_be_undefined(const Expr& place) const;

  // ---- holding.cpp

  void bind(const sema::Variable& reference, Value* address);
  Value* newest_held(std::size_t count);
  void hold_only(std::size_t count);
  Value* referent(const sema::Variable& reference, Span span);

  // ---- annex_d.cpp: these do nothing unless the checks of ISO 7185, Annex D are on

  Value* tag_selects(Value* tag, const sema::Variant& variant);
  void check_active(Value* record, const sema::FieldAccess& place);
  void change_variant(Value* tag_address, Value* tag, const sema::VariantPart& part, Span span);
  void check_whole(const Expr& place, Value* address);

  Lowering& lowering_;
  Representation& types_;
  const sema::Types& pascal_;
  const sema::Routine& routine_;
  llvm::Function& function_;
  llvm::IRBuilder<> builder_;

  BasicBlock* entry_ = nullptr;  // holds the allocas, and what has to be done only once
  BasicBlock* exit_ = nullptr;
  BasicBlock* unwind_ = nullptr;
  std::vector<BasicBlock*> failures_;  // go at the end, out of the reader's way
  Value* link_ = nullptr;
  Value* frame_ = nullptr;
  llvm::DenseMap<const sema::Variable*, Value*> slots_;
  llvm::DenseMap<const sema::Label*, BasicBlock*> labels_;
  llvm::DenseMap<const sema::Variable*, Interval> counters_;  // of the enclosing `for` loops

  struct Loop {
    BasicBlock* next;
    BasicBlock* end;
    std::size_t held;  // how many references are held outside it
  };
  std::vector<Loop> loops_;

  struct Owned {
    Value* address;
    const Type* type;
  };
  std::vector<Owned> to_release_;

  struct Temporary {
    Value* address;
    const Type* type;
    // It holds counted references that a variable may hold too. Until it is released, changing a
    // length through that variable copies all the elements.
    bool shares = false;
  };
  std::vector<Temporary> busy_temporaries_;
  llvm::DenseMap<const Type*, llvm::SmallVector<Value*, 2>> idle_temporaries_;

  Value* held_at_entry_ = nullptr;
  std::vector<Value*> held_;
  bool holds_any_ = false;
  std::uint64_t frame_bytes_ = 0;
};

}  // namespace duet::codegen
