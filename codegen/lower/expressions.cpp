// The translation of expressions (Dragon Book, 6.4 and 6.6). An expression is lowered either for
// its value, by lowering its operands and adding one instruction, or as a condition, which jumps to
// one of two blocks. This file has the main line: variables, integer arithmetic and comparison.
#include "codegen/lower/emitter.h"

namespace duet::codegen {

// ---- Values

Value* Emitter::emit_scalar(const Expr& node) {
  const Type& type = *node.type;
  if (type.is_ordinal()) return emit_ordinal(node).value;
  if (type.is(TypeKind::Real)) return emit_real(node);
  if (type.is(TypeKind::Set)) return emit_set(node);
  return emit_pointer(node);
}

// An integer, boolean, char or value of an enumeration.
Ordinal Emitter::emit_ordinal(const Expr& node) {
  const LocationScope location(*this, node);
  const std::size_t temporaries = live_temporaries_.size();
  const Ordinal result = dispatch_ordinal(node);
  release_shared_temporaries(temporaries);
  note_char_defined(node, result.value);
  return result;
}

Ordinal Emitter::dispatch_ordinal(const Expr& node) {
  using enum sema::ExprKind;
  const Type& type = *node.type;
  switch (node.kind) {
    case OrdinalConstant: {
      const Int value = node.to<sema::OrdinalConstant>().value();
      return {integer_constant(value, types_.in_register(type)), {value, value}, &type};
    }
    case VarRef: return {emit_load_or_call(node), range_of(node.to<sema::VarRef>()), &type};
    case Element:
    case FieldAccess:
    case Dereference:
    case Buffer:
    case Call:
    case RuntimeCall: return any_of_type(emit_load_or_call(node), type);
    case Binary: return emit_binary(node.to<sema::Binary>());
    case Unary:  // `not`; sema has made a subtraction of any minus sign
      return any_of_type(builder_.CreateNot(emit_scalar(*node.to<sema::Unary>().operand), "not"),
                         type);
    case Convert:
      return convert_ordinal(emit_ordinal(*node.to<sema::Convert>().operand), type, node.is_checked,
                             node.span);
    case Reinterpret: return emit_ordinal_cast(node.to<sema::Reinterpret>());
    case Intrinsic: return emit_ordinal_intrinsic(node.to<sema::Intrinsic>());
    case Invalid:
    case RealConstant:
    case StringConstant:
    case RoutineValue:
    case Aggregate:
    case SetValue:
    case Concatenation:
    case AddressOf: break;
  }
  DUET_UNREACHABLE();
}

// The operands that are lowered alike for every scalar type: a call, a variable, or a part of one.
Value* Emitter::emit_load_or_call(const Expr& node) {
  if (const auto* call = node.as<sema::RuntimeCall>()) return emit_runtime_call(*call);
  if (const auto* call = node.as<sema::Call>()) {
    Value* result = emit_call(*call);
    check_result_defined(*call);
    return result;
  }
  llvm::StringRef name = "element";
  if (const auto* use = node.as<sema::VarRef>()) name = use->variable->spelling;
  if (const auto* access = node.as<sema::FieldAccess>()) name = access->field->spelling;
  Value* raw = load_raw(emit_address(node), *node.type, name + ".value", &node);
  check_defined(node, raw);
  return from_raw(raw, *node.type);
}

Ordinal Emitter::emit_binary(const sema::Binary& node) {
  if (ast::is_comparison(node.op)) return any_of_type(emit_relation(node), *node.type);
  if (node.short_circuit) return any_of_type(emit_short_circuit(node), *node.type);
  const Ordinal a = emit_ordinal(*node.left);
  const Ordinal b = emit_ordinal(*node.right);
  if (node.op == Operator::Add || node.op == Operator::Subtract || node.op == Operator::Multiply)
    return emit_arithmetic(node, node.op, a, b);
  if (node.op == Operator::Div || node.op == Operator::Mod) return emit_division(node, a, b);
  return emit_bitwise(node, a, b);
}

// +, - or *. It is done in 64 bits, as in Free Pascal, and then converted to the type of `node`.
Ordinal Emitter::emit_arithmetic(const Expr& node, Operator op, const Ordinal& a,
                                 const Ordinal& b) {
  using llvm::Instruction;
  const auto [opcode, name] = op == Operator::Add        ? std::pair(Instruction::Add, "sum")
                              : op == Operator::Subtract ? std::pair(Instruction::Sub, "difference")
                                                         : std::pair(Instruction::Mul, "product");
  const Type& wide = node.type->size == 8 ? *node.type : *pascal_.int64;
  const Interval range = arithmetic_range(op, a.range, b.range);
  Value* left = extend(a);
  Value* right = extend(b);
  Ordinal result{nullptr, clipped(range, wide.range), &wide};
  if (wide.range.contains(range)) {  // it cannot overflow, and LLVM is told so
    result.value = builder_.CreateBinOp(opcode, left, right, name);
    if (auto* instruction = llvm::dyn_cast<llvm::BinaryOperator>(result.value))
      wide.is_signed() ? instruction->setHasNoSignedWrap() : instruction->setHasNoUnsignedWrap();
  } else if (node.is_checked) {
    result.value = emit_with_overflow_check(opcode, left, right, wide.is_signed(), name, node.span);
  } else {  // it may wrap round
    result = {builder_.CreateBinOp(opcode, left, right, name), wide.range, &wide};
  }
  return convert_result(result, node);
}

// =, <>, <, <=, >, >= or `in`, on operands of any type.
Value* Emitter::emit_relation(const sema::Binary& node) {
  const Type& operands = *node.left->type;
  if (node.op == Operator::In) return emit_membership(node);
  if (operands.is(TypeKind::Real)) return emit_real_comparison(node);
  if (operands.is(TypeKind::Set)) return emit_set_binary(node);
  if (operands.is_string()) return emit_string_comparison(node);
  if (!operands.is_ordinal()) return emit_pointer_comparison(node);
  const Ordinal a = emit_ordinal(*node.left);
  const Ordinal b = emit_ordinal(*node.right);
  return emit_comparison(node.op, a, b);
}

// LLVM's integers have no sign: it is the comparison that is signed or unsigned.
Value* Emitter::emit_comparison(Operator op, const Ordinal& a, const Ordinal& b) {
  using llvm::ICmpInst;
  // In the order of Operator.
  static constexpr std::pair<ICmpInst::Predicate, const char*> kComparisons[] = {
      {ICmpInst::ICMP_EQ, "equal"},    {ICmpInst::ICMP_NE, "unequal"},
      {ICmpInst::ICMP_ULT, "less"},    {ICmpInst::ICMP_ULE, "at_most"},
      {ICmpInst::ICMP_UGT, "greater"}, {ICmpInst::ICMP_UGE, "at_least"}};
  DUET_ASSERT(op <= Operator::GreaterEqual);
  auto [predicate, name] = kComparisons[static_cast<int>(op)];
  if (a.range.low < 0 || b.range.low < 0) predicate = ICmpInst::getSignedPredicate(predicate);
  const unsigned bits = comparison_width(a, b);
  Value* left = extend(a, bits);
  Value* right = extend(b, bits);
  return builder_.CreateICmp(predicate, left, right, name);
}

// ---- Conditions

// Jumping code: `and`, `or` and `not` compute nothing, and only decide where the jumps go.
//
//   a and b:          if a goto right else goto if_false
//   a or b:           if a goto if_true else goto right
//            right:   if b goto if_true else goto if_false
//   not a:            if a goto if_false else goto if_true
void Emitter::emit_condition(const Expr& node, BasicBlock* if_true, BasicBlock* if_false) {
  const auto* binary = node.as<sema::Binary>();
  if (binary != nullptr && binary->short_circuit) {
    const bool is_and = binary->op == Operator::And;
    BasicBlock* right = new_block(is_and ? "and.right" : "or.right");
    emit_condition(*binary->left, is_and ? right : if_true, is_and ? if_false : right);
    start_block(right);
    emit_condition(*binary->right, if_true, if_false);
  } else if (const auto* negation = node.as<sema::Unary>()) {
    DUET_ASSERT(negation->op == Operator::Not);  // no other unary operator gives a boolean
    emit_condition(*negation->operand, if_false, if_true);
  } else {
    builder_.CreateCondBr(emit_scalar(node), if_true, if_false);
  }
}

// Where the value of `a and b` is wanted, a phi chooses it by the way that control came.
//
//         if a goto right else goto end
// right:  b
// end:    phi(false, b)
Value* Emitter::emit_short_circuit(const sema::Binary& node) {
  const bool is_and = node.op == Operator::And;
  BasicBlock* right = new_block(is_and ? "and.right" : "or.right");
  BasicBlock* end = new_block(is_and ? "and.end" : "or.end");
  Value* a = emit_scalar(*node.left);
  BasicBlock* after_a = builder_.GetInsertBlock();
  builder_.CreateCondBr(a, is_and ? right : end, is_and ? end : right);
  start_block(right);
  Value* b = emit_scalar(*node.right);
  BasicBlock* after_b = builder_.GetInsertBlock();
  start_block(end);
  llvm::PHINode* result = builder_.CreatePHI(builder_.getInt1Ty(), 2, is_and ? "and" : "or");
  result->addIncoming(builder_.getInt1(!is_and), after_a);
  result->addIncoming(b, after_b);
  return result;
}

}  // namespace duet::codegen
