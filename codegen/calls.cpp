// Calls of the program's routines and of the runtime. Arguments are evaluated left to right.
#include "codegen/emitter.h"

namespace duet::codegen {
namespace {

// Neither sema nor the runtime may include the other, so each has its own copy.
static_assert(sema::kNotGiven == runtime::kNotGiven);

// The caller empties the variable, and so may free what an earlier argument refers to.
bool is_emptied(const sema::Parameter& formal) {
  return formal.passing == ast::Passing::Out && formal.type->managed && !formal.type->holds_file;
}

}  // namespace

std::size_t last_with_calls(sema::Exprs operands) {
  std::size_t last = 0;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    if (operands[i]->calls) last = i;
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

  llvm::SmallVector<Value*> values;
  const bool result_in_memory = node.type != nullptr && !node.type->is_scalar();
  if (result_in_memory) values.push_back(temporary(*node.type));
  struct Borrowed {
    Value* original;
    const Type* type;
    Value* copy;
    const Type* copy_type;
  };
  llvm::SmallVector<Borrowed, 0> borrowed;
  const int held_before = held_;
  const std::size_t temporaries_before = busy_temporaries_.size();
  const std::size_t last_call = last_with_calls(node.arguments);
  std::size_t last_emptied = 0;
  for (std::size_t i = 0; i < node.arguments.size(); ++i) {
    if (is_emptied(signature.parameters[i])) last_emptied = i;
  }
  for (std::size_t i = 0; i < node.arguments.size(); ++i) {
    const Expr& argument = *node.arguments[i];
    const sema::Parameter& formal = signature.parameters[i];
    if (formal.type->is(TypeKind::OpenArray)) {
      open_array_argument(argument, formal, i < last_call, values);
    } else if (!formal.by_reference()) {
      const bool lasting = i < last_call || (i < last_emptied && is_handle(*formal.type));
      values.push_back(value_argument(argument, *formal.type, lasting));
    } else {
      Value* place = address(argument, Access::Refer);
      check_whole(argument, place);
      hold(argument, place);
      // A short string with too little room goes in and comes back by way of one that has enough.
      if (formal.type->size > argument.type->size) {
        borrowed.push_back({place, argument.type, temporary(*formal.type), formal.type});
        put_short(view_of_variable(place, *argument.type), borrowed.back().copy, *formal.type,
                  number(0));
        place = borrowed.back().copy;
      }
      if (is_emptied(formal)) count_references("release", place, *formal.type);
      values.push_back(place);
    }
  }
  const bool with_link = direct == nullptr || Lowering::takes_link(*direct->routine);
  if (with_link) values.push_back(link);

  at(node.span);
  if (direct == nullptr && lowering_.options.checks)
    check(builder_.CreateIsNotNull(code), "nil", Fault::NilPointer, node.span);
  if (node.may_recurse) check_stack(nullptr, node.span);
  llvm::CallInst* result =
      builder_.CreateCall(types_.function_type(signature, with_link), code, values);
  if (direct != nullptr && !result->getType()->isVoidTy())
    result->setName(direct->routine->spelling);
  for (const Borrowed& each : borrowed) {
    put_short(view_of_variable(each.copy, *each.copy_type), each.original, *each.type, number(0));
  }
  for (Temporary& each : llvm::drop_begin(busy_temporaries_, temporaries_before)) {
    if (std::exchange(each.shares, false)) count_references("release", each.address, *each.type);
  }
  if (held_ > held_before) let_go(held_before);
  if (lowering_.program.jumps_out) resume_or_unwind();
  return result_in_memory ? values.front() : result;
}

// What is not scalar goes by address, and the routine copies it unless it is `const`.
Value* Emitter::value_argument(const Expr& argument, const Type& formal, bool lasting) {
  if (formal.is_scalar()) return value(argument);
  if (argument.as<sema::Text>()) {
    llvm::Constant* known = lowering_.constant(argument, formal);
    return is_handle(formal) ? known : types_.private_constant(known, "constant");
  }
  Value* place = nullptr;
  if (argument.type->kind == formal.kind && argument.type->size <= formal.size &&
      (!lasting || argument.as<sema::Call>())) {
    place = address(argument);
    check_whole(argument, place);
  } else {
    place = copy_to_temporary(argument, formal);
  }
  return is_handle(formal) ? load(builder_.getPtrTy(), place, Memory::Pointer) : place;
}

void Emitter::open_array_argument(const Expr& argument, const sema::Parameter& formal, bool lasting,
                                  llvm::SmallVectorImpl<Value*>& values) {
  const Type* actual = argument.type;
  const bool copies = lasting && !formal.by_reference() && !actual->is(TypeKind::OpenArray);
  // A dynamic array is kept alive by a reference of the caller's own.
  Value* array = copies || actual->is(TypeKind::DynamicArray)
                     ? copy_to_temporary(argument, *actual)
                     : address(argument, formal.by_reference() ? Access::Refer : Access::Read);
  if (actual->is(TypeKind::DynamicArray))
    array = load(builder_.getPtrTy(), array, Memory::Pointer, "elements");
  if (formal.by_reference()) hold(argument, array);
  if (is_emptied(formal) && actual->is(TypeKind::DynamicArray)) {
    call_runtime("release", {array, types_.layout(*actual->element), length_of(array)}, {});
  } else if (is_emptied(formal)) {
    count_references("release", array, *actual);
  }
  values.push_back(array);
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
  for (std::size_t i = 0; i < node.arguments.size(); ++i) {
    const Expr& argument = *node.arguments[i];
    if (argument.type->is_string()) {
      const Characters string = view(argument, i < last_call);
      values.append({string.text, string.length});
    } else if (argument.type->is_ordinal()) {
      values.push_back(widen(ordinal(argument)));
    } else {
      values.push_back(value_argument(argument, *argument.type, i < last_call));
    }
  }
  Value* result = call_runtime(node.name, values, node.span, node.stops_on_io_error);
  if (result_in_memory) return values.front();
  if (node.type == nullptr || !node.type->is_ordinal()) return result;
  return builder_.CreateTrunc(result, types_.in_register(*node.type));
}

}  // namespace duet::codegen
