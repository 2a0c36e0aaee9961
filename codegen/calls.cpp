// Calls of the program's routines and of the runtime. Arguments are evaluated left to right.
#include "codegen/emitter.h"

namespace duet::codegen {
namespace {

// The caller empties the variable, and so may free what an earlier argument refers to.
bool is_emptied(const sema::Parameter& formal) {
  return formal.passing == ast::Passing::Out && formal.type->managed && !formal.type->holds_file;
}

}  // namespace

std::size_t last_with_calls(sema::Exprs operands) {
  std::size_t last = 0;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    if (operands[i]->has_calls) last = i;
  }
  return last;
}

Value* Emitter::call(const sema::Call& node) {
  const sema::Signature& signature = *node.callee->type->signature;
  const auto* direct = node.callee->as<sema::RoutineValue>();
  Value* code = direct != nullptr ? lowering_.function(*direct->routine) : value(*node.callee);
  Value* link = direct != nullptr ? link_for(*direct->routine) : null();
  if (direct == nullptr && node.callee->type->closure) {
    link = builder_.CreateExtractValue(code, 1, "link");
    code = builder_.CreateExtractValue(code, 0, "code");
  }

  const bool result_in_memory = node.type != nullptr && !node.type->is_scalar();
  Value* result_place = result_in_memory ? temporary(*node.type) : nullptr;
  if (result_in_memory) busy_temporaries_.back().shares = node.type->managed;
  const std::size_t temporaries_before = busy_temporaries_.size();
  const std::size_t count = node.arguments.size();
  const std::size_t last_call = last_with_calls(node.arguments);
  std::size_t last_emptied = 0;
  for (std::size_t i = 0; i < count; ++i) {
    if (is_emptied(signature.parameters[i])) last_emptied = i;
  }

  // First all that may call a routine: the values, and the paths to the variables.
  llvm::SmallVector<Values> arguments(count);
  llvm::SmallVector<Path> paths(count);
  for (std::size_t i = 0; i < count; ++i) {
    const Expr& argument = *node.arguments[i];
    const sema::Parameter& formal = signature.parameters[i];
    const bool is_open = formal.type->is(TypeKind::OpenArray);
    if (formal.by_reference() || (is_open && argument.type->is(TypeKind::OpenArray))) {
      paths[i] = path_to(argument);
    } else if (is_open) {
      Value* array =
          i < last_call ? copy_to_temporary(argument, *argument.type) : address(argument);
      arguments[i] = open_array_argument(argument, array, formal);
    } else {
      const bool lasting = i < last_call || (i < last_emptied && is_handle(*formal.type));
      arguments[i] = {
          value_argument(argument, *formal.type, lasting, formal.passing != ast::Passing::Const)};
    }
  }

  // Then the addresses of those variables.
  llvm::SmallVector<std::size_t, 0> borrowed;
  for (std::size_t i = 0; i < count; ++i) {
    if (paths[i].place == nullptr) continue;
    const Expr& argument = *node.arguments[i];
    const sema::Parameter& formal = signature.parameters[i];
    Value* place = address(paths[i], Access::Refer);
    if (formal.type->is(TypeKind::OpenArray)) {
      arguments[i] = open_array_argument(argument, place, formal);
      continue;
    }
    check_whole(argument, place);
    // A short string with too little room goes in and comes back by way of one that has enough.
    if (formal.type->size > argument.type->size) {
      borrowed.push_back(i);
      Value* original = std::exchange(place, temporary(*formal.type));
      initialise(place, *formal.type);
      builder_.CreateMemCpy(place, llvm::Align(), original, llvm::Align(), argument.type->size);
    }
    if (is_emptied(formal)) count_references(Runtime::release, place, *formal.type);
    arguments[i] = {place};
  }

  llvm::SmallVector<Value*> values;
  if (result_in_memory) values.push_back(result_place);
  for (const Values& each : arguments) values.append(each);
  const bool with_link = direct == nullptr || Lowering::takes_link(*direct->routine);
  if (with_link) values.push_back(link);

  at(node.span);
  if (direct == nullptr && lowering_.options.checks)
    check(builder_.CreateIsNotNull(code), "nil", Fault::NilPointer, node.span);
  if (node.may_recurse) {
    check_stack(nullptr, node.span);
    watch_time(node.span);
  }
  llvm::CallInst* result =
      builder_.CreateCall(types_.function_type(signature, with_link), code, values);
  if (direct != nullptr && !result->getType()->isVoidTy())
    result->setName(direct->routine->spelling);
  for (const std::size_t i : borrowed) {
    const Type& type = *node.arguments[i]->type;
    Value* original = address(paths[i], Access::Write);
    Value* length = load_stored(arguments[i].front(), *pascal_.byte);
    builder_.CreateMemCpy(original, llvm::Align(), arguments[i].front(), llvm::Align(), type.size);
    // A string that is still unset has to stay so.
    only_if(builder_.CreateICmpUGT(length, builder_.getInt8(type.range.high)), "too_long", [&] {
      Value* cut = builder_.getInt8(type.range.high);
      if (lowering_.checks_unset)
        cut = builder_.CreateSelect(
            is_unset_string(arguments[i].front(), *signature.parameters[i].type), length, cut);
      store(cut, original, Memory::Int8);
    });
  }
  release_shared_temporaries(temporaries_before);
  if (lowering_.program.jumps_out) resume_or_unwind();
  return result_in_memory ? result_place : result;
}

// What is not scalar goes by address. If the routine does not copy it, it must be of the full size.
Value* Emitter::value_argument(const Expr& argument, const Type& formal, bool lasting,
                               bool is_copied) {
  if (formal.is_scalar()) return value(argument);
  if (argument.as<sema::StringConstant>()) {
    llvm::Constant* known = lowering_.constant(argument, formal);
    return is_handle(formal) ? known : types_.private_constant(known, "constant");
  }
  Value* place = nullptr;
  const bool fits =
      is_copied ? argument.type->size <= formal.size : argument.type->size == formal.size;
  if (argument.type->kind == formal.kind && fits && (!lasting || argument.as<sema::Call>())) {
    place = string_address(argument);
    check_whole(argument, place);
  } else {
    place = copy_to_temporary(argument, formal);
  }
  return is_handle(formal) ? load(builder_.getPtrTy(), place, Memory::Pointer) : place;
}

// The address of the first element, and the bounds. `array` is the address of the argument.
Emitter::Values Emitter::open_array_argument(const Expr& argument, Value* array,
                                             const sema::Parameter& formal) {
  const Type* actual = argument.type;
  // A dynamic array is kept alive by a reference of the caller's own.
  if (actual->is(TypeKind::DynamicArray)) {
    Value* keeper = temporary(*actual);
    busy_temporaries_.back().shares = true;
    put({array}, keeper, *actual, argument.span);
    array = load(builder_.getPtrTy(), keeper, Memory::Pointer, "elements");
  }
  if (is_emptied(formal) && actual->is(TypeKind::DynamicArray)) {
    call_runtime(Runtime::release, {array, types_.layout(*actual->element), length_of(array)}, {});
  } else if (is_emptied(formal)) {
    count_references(Runtime::release, array, *actual);
  }
  Values values{array};
  for (const Type* level = formal.type; level->is(TypeKind::OpenArray);
       level = level->element, actual = actual->element) {
    const bool is_open = actual->is(TypeKind::OpenArray);
    Value* low = is_open ? bound(*actual, false)
                         : number(actual->is(TypeKind::Array) ? actual->range.low : 0);
    Value* high = is_open ? bound(*actual, true)
                  : actual->is(TypeKind::Array)
                      ? number(actual->range.high)
                      : builder_.CreateNSWSub(length_of(array), number(1));
    if (level->low_bound == nullptr) {
      values.push_back(builder_.CreateNSWSub(high, low, "high"));
      continue;
    }
    for (Value* each : {low, high}) {
      values.push_back(narrow({each, is_open ? actual->index->range : actual->range, pascal_.int64},
                              *level->index, lowering_.options.checks, argument.span)
                           .value);
    }
  }
  return values;
}

// The frame of the routine that encloses `callee`.
Value* Emitter::link_for(const sema::Routine& callee) {
  return callee.is_nested() ? frame_of(*callee.parent) : null();
}

Value* Emitter::routine_value(const sema::RoutineValue& node) {
  Value* code = lowering_.function(*node.routine);
  if (!node.type->closure) return code;
  Value* closure =
      builder_.CreateInsertValue(llvm::PoisonValue::get(types_.in_register(*node.type)), code, 0);
  return builder_.CreateInsertValue(closure, link_for(*node.routine), 1, "closure");
}

Value* Emitter::call(const sema::RuntimeCall& node) {
  llvm::SmallVector<Value*> values;
  const bool result_in_memory = node.type != nullptr && !node.type->is_scalar();
  if (result_in_memory) values.push_back(temporary(*node.type));
  const std::size_t last_call = last_with_calls(node.arguments);
  llvm::SmallVector<std::tuple<std::size_t, Path, bool>, 2> variables;
  for (std::size_t i = 0; i < node.arguments.size(); ++i) {
    const Expr& argument = *node.arguments[i];
    if (const auto* variable = argument.as<sema::AddressOf>()) {
      variables.emplace_back(values.size(), path_to(*variable->operand), variable->is_read);
      values.push_back(nullptr);
    } else if (argument.type->is_string()) {
      const Characters string = view(argument, i < last_call);
      values.append({string.text, string.length});
    } else if (argument.type->is_ordinal()) {
      values.push_back(widen(ordinal(argument)));
    } else {
      values.push_back(value_argument(argument, *argument.type, i < last_call, false));
    }
  }
  for (const auto& [position, path, is_read] : variables) {
    values[position] = address(path, Access::Refer);
    if (is_read) check_string_defined(values[position], *path.place);
  }
  Value* result = call_runtime(node.function, values, node.span, node.stops_on_io_error);
  if (result_in_memory) return values.front();
  if (node.type == nullptr || !node.type->is_ordinal()) return result;
  return builder_.CreateTrunc(result, types_.in_register(*node.type));
}

}  // namespace duet::codegen
