// Sets as bit vectors, in words of 32 bits: union is `or`, intersection is `and`, and nothing is a
// call of the runtime.
#include <numeric>

#include "codegen/lower/emitter.h"

namespace duet::codegen {

Value* Emitter::emit_set(const Expr& node) {
  const LocationScope location(*this, node);
  if (const auto* constructor = node.as<sema::SetValue>())
    return emit_set_constructor(*constructor);
  if (const auto* binary = node.as<sema::Binary>()) return emit_set_binary(*binary);
  if (const auto* conversion = node.as<sema::Convert>()) return emit_set_conversion(*conversion);
  return emit_load_or_call(node);
}

// The constant members are there from the start. Each other low..high adds the bits that are below
// high + 1, but not below low.
Value* Emitter::emit_set_constructor(const sema::SetValue& node) {
  const Type& type = *node.type;
  Value* set = llvm::ConstantDataVector::get(module_.context, constant_members(node, type));
  for (const sema::Member& member : node.members) {
    if (member.is_constant()) continue;
    const Ordinal low = emit_ordinal(*member.low);
    const Ordinal high = member.high != nullptr ? emit_ordinal(*member.high) : low;
    if (node.is_checked) {
      Value* fits = emit_in_range(low, type.range);
      fits = builder_.CreateAnd(fits, emit_in_range(high, type.range));
      if (member.high != nullptr)
        fits = builder_.CreateOr(fits, emit_comparison(Operator::Greater, low, high));
      check(fits, "member", Runtime::fail_set_member, member.low->span);
    }
    Value* below = emit_bits_below(low, 0, type);
    Value* through = emit_bits_below(high, 1, type);
    set = builder_.CreateOr(set, builder_.CreateAnd(through, builder_.CreateNot(below)), "members");
  }
  return set;
}

// The set of all that is below limit + addend: some whole words, and then a part of one.
Value* Emitter::emit_bits_below(const Ordinal& limit, Int addend, const Type& set) {
  // Cut to the set's range first, so that the count of bits fits in 32 bits.
  const unsigned width = limit.type->size == 8 ? 128 : 64;
  const auto wide = [&](Int value) { return integer_constant(value, builder_.getIntNTy(width)); };
  Value* end = builder_.CreateAdd(extend(limit, width), wide(addend));
  end = builder_.CreateBinaryIntrinsic(llvm::Intrinsic::smax, end, wide(set.range.low));
  end = builder_.CreateBinaryIntrinsic(llvm::Intrinsic::smin, end, wide(set.range.high + 1));
  Value* bits =
      builder_.CreateTrunc(builder_.CreateSub(end, wide(set.first_bit())), builder_.getInt32Ty());

  SetWords indices(words_in(set));
  std::iota(indices.begin(), indices.end(), 0);
  Value* index = llvm::ConstantDataVector::get(module_.context, indices);
  Value* last = builder_.CreateVectorSplat(words_in(set), builder_.CreateLShr(bits, 5));
  Value* one = builder_.getInt32(1);
  Value* part = builder_.CreateSub(builder_.CreateShl(one, builder_.CreateAnd(bits, 31)), one);
  Value* whole_words = builder_.CreateSExt(builder_.CreateICmpSLT(index, last), index->getType());
  Value* last_word = builder_.CreateSExt(builder_.CreateICmpEQ(index, last), index->getType());
  return builder_.CreateOr(
      whole_words, builder_.CreateAnd(last_word, builder_.CreateVectorSplat(words_in(set), part)));
}

Value* Emitter::emit_set_conversion(const sema::Convert& node) {
  const Type& from = *node.operand->type;
  const Type& to = *node.type;
  Value* set = emit_scalar(*node.operand);
  if (!from.range.empty() && !to.range.contains(from.range)) {
    SetWords mask(words_in(from));
    include_members(mask, from, to.range);
    Value* kept = builder_.CreateAnd(set, llvm::ConstantDataVector::get(module_.context, mask));
    if (node.is_checked)
      check(emit_is_empty(builder_.CreateXor(set, kept)), "member", Runtime::fail_set_member,
            node.span);
    set = kept;
  }
  if (from.size == to.size && from.first_bit() == to.first_bit()) return set;
  // Each word comes from the old set if that has it, and otherwise from a set of zeros.
  llvm::SmallVector<int, 8> sources;
  for (unsigned i = 0; i < words_in(to); ++i) {
    const Int source = (to.first_bit() - from.first_bit()) / 32 + i;
    sources.push_back(
        static_cast<int>(source >= 0 && source < words_in(from) ? source : words_in(from)));
  }
  return builder_.CreateShuffleVector(set, llvm::Constant::getNullValue(set->getType()), sources);
}

// An operation on two sets, or a comparison of them.
Value* Emitter::emit_set_binary(const sema::Binary& node) {
  Value* a = emit_scalar(*node.left);
  Value* b = emit_scalar(*node.right);
  const auto difference = [&](Value* x, Value* y) {
    return builder_.CreateAnd(x, builder_.CreateNot(y), "difference");
  };
  if (node.op == Operator::Add) return builder_.CreateOr(a, b, "union");
  if (node.op == Operator::Multiply) return builder_.CreateAnd(a, b, "intersection");
  if (node.op == Operator::Subtract) return difference(a, b);
  if (node.op == Operator::LessEqual) return emit_is_empty(difference(a, b));
  if (node.op == Operator::GreaterEqual) return emit_is_empty(difference(b, a));
  DUET_ASSERT(node.op == Operator::Equal || node.op == Operator::NotEqual);
  Value* equal = emit_is_empty(builder_.CreateXor(a, b));
  return node.op == Operator::Equal ? equal : builder_.CreateNot(equal);
}

Value* Emitter::emit_is_empty(Value* set) {
  const unsigned bits = set->getType()->getPrimitiveSizeInBits();
  Value* any = bits > 256 ? builder_.CreateOrReduce(set)
                          : builder_.CreateBitCast(set, builder_.getIntNTy(bits));
  return builder_.CreateIsNull(any, "empty");
}

// ---- Single members

// Where `x` would be in the set at `address`. If it cannot be a member at all, the mask is zero.
Emitter::SetBit Emitter::locate_bit(const Ordinal& x, Value* address, const Type& set) {
  llvm::Type* word_type = builder_.getInt32Ty();
  Value* possible = emit_in_range(x, set.range);
  Value* position = builder_.CreateSelect(
      possible, builder_.CreateSub(extend(x), int64(set.first_bit())), int64(0), "position");
  Value* word = builder_.CreateInBoundsGEP(
      word_type, address, words_in(set) == 1 ? int64(0) : builder_.CreateLShr(position, 5), "word");
  Value* shift = builder_.CreateTrunc(builder_.CreateAnd(position, 31), word_type);
  return {word, builder_.CreateShl(builder_.CreateZExt(possible, word_type), shift, "bit")};
}

Value* Emitter::emit_membership(const sema::Binary& node) {
  const Ordinal x = emit_ordinal(*node.left);
  const Expr& set = *node.right;
  if (const auto* listed = set.as<sema::SetValue>()) return emit_listed_membership(x, *listed);
  Value* address = emit_address(set);
  check_defined_at(set, address);
  const SetBit bit = locate_bit(x, address, *set.type);
  Value* word = load(builder_.getInt32Ty(), bit.word, AliasClass::Set);
  return builder_.CreateIsNotNull(builder_.CreateAnd(word, bit.mask), "member");
}

// x in [a, b..c] is (x = a) or ((x >= b) and (x <= c)), with every member evaluated.
Value* Emitter::emit_listed_membership(const Ordinal& x, const sema::SetValue& set) {
  Value* found = nullptr;
  for (const sema::Member& member : set.members) {
    const Ordinal low = emit_ordinal(*member.low);
    const Ordinal high = member.high != nullptr ? emit_ordinal(*member.high) : low;
    Value* matches = nullptr;
    if (low.range.count() == 1 && high.range.count() == 1) {
      matches = emit_in_range(x, {low.range.low, high.range.low});
    } else if (member.high == nullptr) {
      matches = emit_comparison(Operator::Equal, x, low);
    } else {
      Value* above = emit_comparison(Operator::GreaterEqual, x, low);
      matches = builder_.CreateAnd(above, emit_comparison(Operator::LessEqual, x, high));
    }
    found = found != nullptr ? builder_.CreateOr(found, matches, "member") : matches;
  }
  return found != nullptr ? found : builder_.getFalse();
}

// s := s + [x] and s := s - [x] touch only one word. Returns false for any other assignment.
bool Emitter::try_update_one_member(const sema::Assign& node) {
  const auto unconverted = [](const Expr* set) {
    return set->as<sema::Convert>() ? set->to<sema::Convert>().operand : set;
  };
  const Expr& target = *node.target;
  const auto* change = unconverted(node.value)->as<sema::Binary>();
  if (!target.type->is(TypeKind::Set) || change == nullptr || change->op == Operator::Multiply ||
      change->has_calls || needs_whole_stores() ||
      !is_same_variable(target, *unconverted(change->left)))
    return false;
  const auto* one = unconverted(change->right)->as<sema::SetValue>();
  if (one == nullptr || one->members.size() != 1 || one->members[0].high != nullptr) return false;

  const Expr& member = *one->members[0].low;
  const Ordinal x = emit_ordinal(member);
  if (one->is_checked)
    check(emit_in_range(x, one->type->range), "member", Runtime::fail_set_member, member.span);
  const SetBit bit = locate_bit(x, emit_address(target, AddressUse::Write), *target.type);
  Value* word = load(builder_.getInt32Ty(), bit.word, AliasClass::Set);
  word = change->op == Operator::Add ? builder_.CreateOr(word, bit.mask)
                                     : builder_.CreateAnd(word, builder_.CreateNot(bit.mask));
  store(word, bit.word, AliasClass::Set);
  return true;
}

}  // namespace duet::codegen
