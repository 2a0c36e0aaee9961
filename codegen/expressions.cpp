// Expressions of scalar types: the dispatch, loads, conversions and conditions.
#include "codegen/emitter.h"

namespace duet::codegen {

Value* Emitter::value(const Expr& expression) {
  const Type& type = *expression.type;
  if (type.is_ordinal()) return ordinal(expression).value;
  if (type.is(TypeKind::Real)) return real(expression);
  if (!type.is_scalar()) return load(builder_.getPtrTy(), address(expression), Memory::Pointer);
  return other_value(expression);
}

// Whatever needs neither an interval nor a check for overflow.
Value* Emitter::other_value(const Expr& expression) {
  const Inside inside(*this, expression);
  using Kind = sema::ExprKind;
  switch (expression.kind) {
    case Kind::OrdinalConstant: return null();
    case Kind::RoutineValue: return routine_value(expression.to<sema::RoutineValue>());
    case Kind::SetValue: return set_value(expression.to<sema::SetValue>());
    case Kind::Binary: return binary(expression.to<sema::Binary>());
    case Kind::Convert: return convert(expression.to<sema::Convert>());
    case Kind::AddressOf: return address(*expression.to<sema::AddressOf>().operand, Access::Refer);
    case Kind::Intrinsic: return intrinsic(expression.to<sema::Intrinsic>());
    case Kind::Call: {
      Value* result = call(expression.to<sema::Call>());
      check_result_of(expression.to<sema::Call>());
      return result;
    }
    case Kind::RuntimeCall: return call(expression.to<sema::RuntimeCall>());
    default: return load_scalar(expression);
  }
}

Value* Emitter::load_scalar(const Expr& place) {
  const auto* use = place.as<sema::VarRef>();
  const auto* field = place.as<sema::FieldAccess>();
  const llvm::StringRef name = use     ? use->variable->spelling
                               : field ? field->field->spelling
                                       : "element";
  Value* stored = load_stored(address(place), *place.type, name + ".value");
  check_defined(stored, place);
  return from_stored(stored, *place.type);
}

Value* Emitter::load_stored(Value* address, const Type& type, const Twine& name) {
  llvm::Type* stored = type.is(TypeKind::Boolean) ? builder_.getInt8Ty() : types_.in_register(type);
  return load(stored, address, Representation::memory_of(type), name);
}

Value* Emitter::from_stored(Value* stored, const Type& type) {
  return type.is(TypeKind::Boolean) ? builder_.CreateIsNotNull(stored) : stored;
}

Value* Emitter::convert(const sema::Convert& expression) {
  const Type& type = *expression.type;
  if (type.is(TypeKind::Set)) return convert_set(expression);
  Value* operand = value(*expression.operand);
  if (!type.closure || expression.operand->type->closure) return operand;
  return builder_.CreateInsertValue(llvm::Constant::getNullValue(types_.in_register(type)), operand,
                                    0);
}

// A comparison, a logical operation, or an operation on sets.
Value* Emitter::binary(const sema::Binary& expression) {
  const Type& operands = *expression.left->type;
  if (expression.op == Operator::In) return membership(expression);
  if (operands.is(TypeKind::Set)) return combine_sets(expression);
  if (operands.is(TypeKind::Real)) return compare_reals(expression);
  if (operands.is_string()) return compare_strings(expression);
  if (expression.short_circuit) return emit_short_circuit(expression);
  if (operands.is_ordinal()) {
    const Ranged left = ordinal(*expression.left);
    const Ranged right = ordinal(*expression.right);
    return ast::is_comparison(expression.op) ? compare(expression.op, left, right)
                                             : bitwise(expression, left, right).value;
  }
  // `@p^` has lost the generation that `p` has, and must equal it all the same.
  const auto pointer = [&](const Expr& side) {
    return lowering_.program.makes_pointers ? untagged(value(side)) : value(side);
  };
  Value* left = pointer(*expression.left);
  Value* right = pointer(*expression.right);
  return expression.op == Operator::Equal ? builder_.CreateICmpEQ(left, right)
                                          : builder_.CreateICmpNE(left, right);
}

Value* Emitter::intrinsic(const sema::Intrinsic& expression) {
  switch (expression.operation) {
    case sema::Operation::Layout: return types_.layout(*expression.operands[0]->type->element);
    case sema::Operation::Allocate: return allocate_variable(expression);
    default: dispose(expression); return nullptr;
  }
}

Value* Emitter::emit_short_circuit(const sema::Binary& expression) {
  const bool is_and = expression.op == Operator::And;
  Value* left = value(*expression.left);
  BasicBlock* decided = builder_.GetInsertBlock();
  BasicBlock* go_on = new_block(is_and ? "and.right" : "or.right");
  BasicBlock* end = new_block(is_and ? "and.end" : "or.end");
  builder_.CreateCondBr(left, is_and ? go_on : end, is_and ? end : go_on);
  enter(go_on);
  Value* right = value(*expression.right);
  BasicBlock* evaluated = builder_.GetInsertBlock();
  enter(end);
  llvm::PHINode* result = builder_.CreatePHI(builder_.getInt1Ty(), 2, is_and ? "and" : "or");
  result->addIncoming(builder_.getInt1(!is_and), decided);
  result->addIncoming(right, evaluated);
  return result;
}

// As a condition, `and`, `or` and `not` are only jumps.
void Emitter::branch(const Expr& condition, BasicBlock* if_true, BasicBlock* if_false) {
  if (const auto* negation = condition.as<sema::Unary>())
    return branch(*negation->operand, if_false, if_true);
  const auto* node = condition.as<sema::Binary>();
  if (node == nullptr || !node->short_circuit) {
    Value* holds = value(condition);
    builder_.CreateCondBr(holds, if_true, if_false);
    return;
  }
  const bool is_and = node->op == Operator::And;
  BasicBlock* go_on = new_block(is_and ? "and.right" : "or.right");
  branch(*node->left, is_and ? go_on : if_true, is_and ? if_false : go_on);
  enter(go_on);
  branch(*node->right, if_true, if_false);
}

}  // namespace duet::codegen
