// The caller's half of the calling sequence (Dragon Book, 7.2.3), for the program's routines and
// for the runtime's. The callee's half is in routines.cpp.
#include "codegen/lower/emitter.h"

namespace duet::codegen {
namespace {

// The caller empties an `out` variable, and so may free what an earlier argument refers to.
bool is_emptied(const sema::Parameter& formal) {
  return formal.passing == ast::Passing::Out && formal.type->managed && !formal.type->holds_file;
}

bool has_result_in_memory(const Expr& call) {
  return call.type != nullptr && !call.type->is_scalar();
}

}  // namespace

std::size_t last_with_calls(sema::Exprs operands) {
  std::size_t last = 0;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    if (operands[i]->has_calls) last = i;
  }
  return last;
}

struct Emitter::Callee {
  Value* code;
  Value* static_link;  // null if it takes none
};

struct Emitter::Argument {
  const Expr* actual;
  const sema::Parameter* formal;
  LValue variable;  // if it is passed by reference
  Values values;    // what the call is given for it
  bool needs_write_back = false;
};

// 1. Find the routine's code and its static link.
// 2. Make room for a result that does not fit in a register.
// 3. Evaluate the arguments from left to right.
// 4. Take the addresses of the variables among them, now that no other call can move those.
// 5. Call, with the result's address first and the static link last.
// 6. Clean up after the arguments, and go on unwinding if the routine ended by a goto.
Value* Emitter::emit_call(const sema::Call& node) {
  const auto* direct = node.callee->as<sema::RoutineValue>();
  const Callee callee = emit_callee(*node.callee);

  llvm::SmallVector<Value*> values;
  if (has_result_in_memory(node))
    values.push_back(new_temporary(*node.type, /*shares_references=*/true));

  const std::size_t temporaries = live_temporaries_.size();
  llvm::SmallVector<Argument, 4> arguments = evaluate_arguments(node);

  for (Argument& argument : arguments) {
    if (argument.variable.designator != nullptr) pass_by_reference(argument);
    values.append(argument.values);
  }

  if (callee.static_link != nullptr) values.push_back(callee.static_link);
  set_location(node.span);
  if (direct == nullptr) check_not_nil(callee.code, node.span);
  if (node.may_recurse) {
    check_stack(node.span);
    check_time_limit(node.span);
  }
  emit_event(Event::Call, node.span.begin);
  llvm::CallInst* result = builder_.CreateCall(
      types_.function_type(*node.callee->type->signature, callee.static_link != nullptr),
      callee.code, values);
  locate_call(*result, node.span);
  if (direct != nullptr && !result->getType()->isVoidTy())
    result->setName(direct->routine->spelling);

  for (const Argument& argument : arguments) {
    if (argument.needs_write_back) write_back(argument);
  }
  release_shared_temporaries(temporaries);
  emit_unwind_test();
  return has_result_in_memory(node) ? values.front() : result;
}

Emitter::Callee Emitter::emit_callee(const Expr& node) {
  if (const auto* direct = node.as<sema::RoutineValue>()) {
    const sema::Routine& routine = *direct->routine;
    return {module_.function(routine),
            takes_static_link(routine) ? emit_static_link(routine) : nullptr};
  }
  Value* value = emit_scalar(node);
  if (!node.type->closure) return {value, constants_.null()};
  Value* static_link = builder_.CreateExtractValue(value, 1, "link");
  return {builder_.CreateExtractValue(value, 0, "code"), static_link};
}

// A routine that is passed as a parameter is a closure: its code and its static link.
Value* Emitter::emit_routine_value(const sema::RoutineValue& node) {
  Value* code = module_.function(*node.routine);
  if (!node.type->closure) return code;
  Value* closure =
      builder_.CreateInsertValue(llvm::PoisonValue::get(types_.in_register(*node.type)), code, 0);
  return builder_.CreateInsertValue(closure, emit_static_link(*node.routine), 1, "closure");
}

// ---- Parameter passing

// A value that is passed by its address is copied if a later argument may change it.
llvm::SmallVector<Emitter::Argument, 4> Emitter::evaluate_arguments(const sema::Call& node) {
  const std::vector<sema::Parameter>& formals = node.callee->type->signature->parameters;
  DUET_ASSERT(formals.size() == node.arguments.size());
  const std::size_t last_call = last_with_calls(node.arguments);
  std::size_t last_emptied = 0;
  for (std::size_t i = 0; i < formals.size(); ++i) {
    if (is_emptied(formals[i])) last_emptied = i;
  }
  llvm::SmallVector<Argument, 4> arguments;
  for (std::size_t i = 0; i < formals.size(); ++i) {
    const Expr& actual = *node.arguments[i];
    const sema::Parameter& formal = formals[i];
    const bool is_open = formal.type->is(TypeKind::OpenArray);
    const bool must_copy = i < last_call || (i < last_emptied && is_counted_pointer(*formal.type));
    Argument& argument = arguments.emplace_back(Argument{&actual, &formal});
    if (formal.by_reference() || (is_open && actual.type->is(TypeKind::OpenArray))) {
      argument.variable = emit_lvalue(actual);
    } else if (is_open) {
      argument.values = pass_open_array(
          argument, must_copy ? copy_to_temporary(actual, *actual.type) : emit_address(actual));
    } else {
      const bool callee_copies = formal.passing != ast::Passing::Const;
      argument.values = {pass_by_value(actual, *formal.type, must_copy, callee_copies)};
    }
  }
  return arguments;
}

// What is not scalar goes by address. Unless the callee copies it, it must be of the full size.
Value* Emitter::pass_by_value(const Expr& actual, const Type& formal, bool must_copy,
                              bool callee_copies) {
  if (formal.is_scalar()) return emit_scalar(actual);
  if (actual.as<sema::StringConstant>()) {
    llvm::Constant* constant = constants_.emit(actual, formal);
    return is_counted_pointer(formal) ? constant : constants_.define(constant, "constant");
  }
  Value* address = nullptr;
  const bool fits =
      callee_copies ? actual.type->size <= formal.size : actual.type->size == formal.size;
  if (actual.type->kind == formal.kind && fits && (!must_copy || actual.as<sema::Call>())) {
    address = emit_address(actual);
    check_defined_at(actual, address);
    check_whole_use(actual, address);
  } else {
    address = copy_to_temporary(actual, formal);
  }
  return is_counted_pointer(formal) ? load_pointer(address) : address;
}

void Emitter::pass_by_reference(Argument& argument) {
  const Type& actual = *argument.actual->type;
  const Type& formal = *argument.formal->type;
  Value* address = emit_address(argument.variable, AddressUse::Escape);
  if (formal.is(TypeKind::OpenArray)) {
    argument.values = pass_open_array(argument, address);
    return;
  }
  check_whole_use(*argument.actual, address);
  // A short string with too little room is passed by copy-restore, in one that has enough.
  argument.needs_write_back = formal.size > actual.size;
  if (argument.needs_write_back) {
    Value* original = std::exchange(address, new_temporary(formal));
    initialise(address, formal);
    copy_bytes(address, original, int64(actual.size));
  }
  if (is_emptied(*argument.formal)) count_references(Runtime::release, address, formal);
  argument.values = {address};
}

// The second half of copy-restore. The string is cut to what the variable holds.
void Emitter::write_back(const Argument& argument) {
  const Type& type = *argument.actual->type;
  Value* copy = argument.values.front();
  Value* original = emit_address(argument.variable, AddressUse::Write);
  Value* length = load_raw(copy, *pascal_.byte, "length");
  Value* capacity = builder_.getInt8(type.range.high);
  copy_bytes(original, copy, int64(type.size));
  emit_if_then(builder_.CreateICmpUGT(length, capacity), "too_long", [&] {
    store(keep_unset_length(copy, *argument.formal->type, length, capacity), original,
          AliasClass::Int8);
  });
}

// The address of the first element, and then a dope vector: the bounds of each dimension.
Emitter::Values Emitter::pass_open_array(const Argument& argument, Value* array) {
  const Type* actual = argument.actual->type;
  const Span span = argument.actual->span;
  if (actual->is(TypeKind::DynamicArray)) {
    // A reference of the caller's own keeps the elements alive.
    Value* owner = new_temporary(*actual, /*shares_references=*/true);
    store_rvalue({array}, owner, *actual, span);
    array = load_pointer(owner, "elements");
    if (is_emptied(*argument.formal))
      call_runtime(Runtime::release,
                   {array, constants_.layout_of(*actual->element), load_length(array)});
  } else if (is_emptied(*argument.formal)) {
    count_references(Runtime::release, array, *actual);
  }
  Values values{array};
  for (const Type* formal = argument.formal->type; formal->is(TypeKind::OpenArray);
       formal = formal->element, actual = actual->element) {
    Value* low = int64(actual->range.low);
    Value* high = int64(actual->range.high);
    Interval range = actual->range;
    if (actual->is(TypeKind::OpenArray)) {
      low = load_bound(actual->low_bound);
      high = load_bound(actual->high_bound);
      range = actual->index->range;
    } else if (!actual->is(TypeKind::Array)) {
      low = int64(0);
      high = builder_.CreateNSWSub(load_length(array), int64(1));
    }
    // An open array counts from 0. A conformant one keeps the bounds of its argument.
    if (formal->low_bound == nullptr) {
      values.push_back(builder_.CreateNSWSub(high, low, "high"));
      continue;
    }
    for (Value* bound : {low, high}) {
      const Ordinal wide{bound, range, pascal_.int64};
      values.push_back(convert_ordinal(wide, *formal->index, module_.options.checks, span).value);
    }
  }
  return values;
}

// ---- The runtime

// The same sequence, with the arguments in the forms that support/runtime_functions.def describes.
Value* Emitter::emit_runtime_call(const sema::RuntimeCall& node) {
  llvm::SmallVector<Value*> values;
  if (has_result_in_memory(node)) values.push_back(new_temporary(*node.type));
  const std::size_t last_call = last_with_calls(node.arguments);
  llvm::SmallVector<std::tuple<std::size_t, LValue, bool>, 2> variables;
  const std::size_t temporaries = live_temporaries_.size();
  bool has_array = false;
  for (std::size_t i = 0; i < node.arguments.size(); ++i) {
    const Expr& actual = *node.arguments[i];
    if (const auto* variable = actual.as<sema::AddressOf>()) {
      variables.emplace_back(values.size(), emit_lvalue(*variable->operand), variable->is_read);
      values.push_back(nullptr);
    } else if (actual.type->is(TypeKind::OpenArray)) {
      const Expr& array = *actual.to<sema::Convert>().operand;
      const sema::Parameter formal{{}, nullptr, ast::Passing::Const, actual.type, true};
      values.append(pass_open_array({&array, &formal}, emit_address(array)));
      has_array = true;
    } else if (actual.type->is_string()) {
      const StringView string = emit_string(actual, i < last_call);
      values.append({string.text, string.length});
    } else if (actual.type->is_ordinal()) {
      values.push_back(extend(emit_ordinal(actual)));
    } else {
      values.push_back(pass_by_value(actual, *actual.type, i < last_call, /*callee_copies=*/false));
    }
  }
  for (const auto& [position, variable, is_read] : variables) {
    values[position] = emit_address(variable, AddressUse::Escape);
    if (is_read && variable.designator->type->is_string())
      check_defined_at(*variable.designator, values[position]);
  }
  Value* result = call_runtime(node.function, values, node.span, node.stops_on_io_error);
  if (has_array) release_shared_temporaries(temporaries);
  if (has_result_in_memory(node)) return values.front();
  if (node.type == nullptr || !node.type->is_ordinal()) return result;
  return builder_.CreateTrunc(result, types_.in_register(*node.type), result->getName() + ".value");
}

Value* Emitter::call_runtime(Runtime function, llvm::ArrayRef<Value*> arguments, Span span,
                             bool stops_on_io_error) {
  llvm::Function* callee = module_.runtime.declare(function);
  llvm::SmallVector<Value*, 8> all(arguments);
  if (takes_call_site(function)) all.push_back(module_.call_site(span, stops_on_io_error));
  DUET_ASSERT(all.size() == callee->arg_size());
  llvm::CallInst* call = builder_.CreateCall(
      callee, all, callee->getReturnType()->isVoidTy() ? "" : name_of(function));
  // The runtime is told the exact place, so the routine's own will do.
  if (takes_call_site(function)) locate_call(*call, routine_.span);
  module_.alias_tags.tag(*call, AliasClass::Any);
  return call;
}

}  // namespace duet::codegen
