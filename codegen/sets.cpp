// Sets, as vectors of 32-bit words: union is `or`, intersection is `and`, and nothing is a call.
#include "codegen/emitter.h"

namespace duet::codegen {
namespace {

unsigned words_in(const Type& set) { return set.size / 4; }

}  // namespace

Value* Emitter::set_value(const sema::SetValue& set) {
  const Type& type = *set.type;
  Value* result =
      llvm::ConstantDataVector::get(lowering_.context, Lowering::constant_members(set, type));
  for (const sema::Member& member : set.members) {
    if (member.is_constant()) continue;
    const Ranged low = ordinal(*member.low);
    const Ranged high = member.high != nullptr ? ordinal(*member.high) : low;
    if (set.is_checked) {
      Value* fits = within(low, type.range);
      fits = builder_.CreateAnd(fits, within(high, type.range));
      if (member.high != nullptr)
        fits = builder_.CreateOr(fits, compare(Operator::Greater, low, high));
      check(fits, "member", Fault::SetMember, member.low->span);
    }
    // Cut to the type's range first, so that the positions fit in 32 bits.
    const auto position = [&](const Ranged& x, Int extra) {
      const unsigned bits = x.type->size == 8 ? 128 : 64;
      const auto constant = [&](Int value) {
        return lowering_.ordinal(value, builder_.getIntNTy(bits));
      };
      Value* v = builder_.CreateAdd(widen(x, bits), constant(extra));
      v = builder_.CreateBinaryIntrinsic(llvm::Intrinsic::smax, v, constant(type.range.low));
      v = builder_.CreateBinaryIntrinsic(llvm::Intrinsic::smin, v, constant(type.range.high + 1));
      return builder_.CreateTrunc(builder_.CreateSub(v, constant(type.first_bit())),
                                  builder_.getInt32Ty());
    };
    Value* below = bits_below(position(low, 0), type);
    Value* through = bits_below(position(high, 1), type);
    result = builder_.CreateOr(result, builder_.CreateAnd(through, builder_.CreateNot(below)),
                               "members");
  }
  return result;
}

// The set whose first `limit` bits are on: whole words, then part of one.
Value* Emitter::bits_below(Value* limit, const Type& type) {
  const unsigned words = words_in(type);
  llvm::SmallVector<std::uint32_t, 8> positions(words);
  for (unsigned i = 0; i < words; ++i) positions[i] = i;
  Value* each = llvm::ConstantDataVector::get(lowering_.context, positions);
  Value* word = builder_.CreateVectorSplat(words, builder_.CreateLShr(limit, 5));
  Value* part =
      builder_.CreateSub(builder_.CreateShl(builder_.getInt32(1), builder_.CreateAnd(limit, 31)),
                         builder_.getInt32(1));
  const auto mask = [&](Value* lanes) { return builder_.CreateSExt(lanes, each->getType()); };
  Value* whole_words = mask(builder_.CreateICmpSLT(each, word));
  Value* last_word = mask(builder_.CreateICmpEQ(each, word));
  return builder_.CreateOr(whole_words,
                           builder_.CreateAnd(last_word, builder_.CreateVectorSplat(words, part)));
}

Value* Emitter::convert_set(const sema::Convert& conversion) {
  const Type& from = *conversion.operand->type;
  const Type& to = *conversion.type;
  Value* set = value(*conversion.operand);
  if (!from.range.empty() && !to.range.contains(from.range)) {
    Lowering::Words room(words_in(from));
    Lowering::include(room, from, to.range);
    Value* kept = builder_.CreateAnd(set, llvm::ConstantDataVector::get(lowering_.context, room));
    if (conversion.is_checked)
      check(is_empty(builder_.CreateXor(set, kept)), "member", Fault::SetMember, conversion.span);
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

Value* Emitter::is_empty(Value* set) {
  if (set->getType()->getPrimitiveSizeInBits() > 256)
    return builder_.CreateIsNull(builder_.CreateOrReduce(set), "empty");
  llvm::Type* bits = builder_.getIntNTy(set->getType()->getPrimitiveSizeInBits());
  return builder_.CreateIsNull(builder_.CreateBitCast(set, bits), "empty");
}

Value* Emitter::combine_sets(const sema::Binary& expression) {
  Value* a = value(*expression.left);
  Value* b = value(*expression.right);
  const auto without = [&](Value* x, Value* y) {
    return builder_.CreateAnd(x, builder_.CreateNot(y), "difference");
  };
  switch (expression.op) {
    case Operator::Add: return builder_.CreateOr(a, b, "union");
    case Operator::Multiply: return builder_.CreateAnd(a, b, "intersection");
    case Operator::Subtract: return without(a, b);
    case Operator::LessEqual: return is_empty(without(a, b));
    case Operator::GreaterEqual: return is_empty(without(b, a));
    case Operator::Equal: return is_empty(builder_.CreateXor(a, b));
    default: return builder_.CreateNot(is_empty(builder_.CreateXor(a, b)));
  }
}

// The word that would hold `x` in a set at `address`, and the bit in it. If `x` cannot be a member
// at all, the mask is zero.
Emitter::Bit Emitter::bit_for(const Ranged& x, Value* address, const Type& set) {
  Value* possible = within(x, set.range);
  Value* position = builder_.CreateSelect(
      possible, builder_.CreateSub(widen(x), number(set.first_bit())), number(0), "position");
  Value* word = builder_.CreateInBoundsGEP(
      builder_.getInt32Ty(), address,
      words_in(set) == 1 ? number(0) : builder_.CreateLShr(position, 5), "word");
  Value* shift = builder_.CreateTrunc(builder_.CreateAnd(position, 31), builder_.getInt32Ty());
  return {word,
          builder_.CreateShl(builder_.CreateZExt(possible, builder_.getInt32Ty()), shift, "bit")};
}

Value* Emitter::membership(const sema::Binary& test) {
  const Ranged x = ordinal(*test.left);
  const Expr& set = *test.right;
  if (const auto* listed = set.as<sema::SetValue>()) return listed_membership(x, *listed);
  Value* place = address(set);
  if (may_be_undefined(set)) check_defined(load_stored(place, *set.type), set);
  const Bit bit = bit_for(x, place, *set.type);
  return builder_.CreateIsNotNull(
      builder_.CreateAnd(load(builder_.getInt32Ty(), bit.word, Memory::Set), bit.mask), "member");
}

// x in [a, b..c] is (x = a) or ((x >= b) and (x <= c)), with every member evaluated.
Value* Emitter::listed_membership(const Ranged& x, const sema::SetValue& set) {
  Value* found = nullptr;
  for (const sema::Member& member : set.members) {
    const Ranged low = ordinal(*member.low);
    const Ranged high = member.high != nullptr ? ordinal(*member.high) : low;
    Value* here = nullptr;
    if (low.range.count() == 1 && high.range.count() == 1) {
      here = within(x, {low.range.low, high.range.low});
    } else if (member.high == nullptr) {
      here = compare(Operator::Equal, x, low);
    } else {
      Value* above = compare(Operator::GreaterEqual, x, low);
      here = builder_.CreateAnd(above, compare(Operator::LessEqual, x, high));
    }
    found = found != nullptr ? builder_.CreateOr(found, here, "member") : here;
  }
  return found != nullptr ? found : builder_.getFalse();
}

// s := s + [x] and s := s - [x] touch only one word. Returns false for any other assignment.
bool Emitter::update_one_member(const sema::Assign& statement) {
  const auto unconverted = [](const Expr* set) {
    return set->as<sema::Convert>() ? set->to<sema::Convert>().operand : set;
  };
  const auto* change = unconverted(statement.value)->as<sema::Binary>();
  if (change == nullptr || change->op == Operator::Multiply || change->has_calls ||
      lowering_.checks_unset || !same_place(*statement.target, *unconverted(change->left))) {
    return false;
  }
  const auto* one = unconverted(change->right)->as<sema::SetValue>();
  if (one == nullptr || one->members.size() != 1 || one->members[0].high != nullptr) return false;
  const Ranged x = ordinal(*one->members[0].low);
  if (one->is_checked)
    check(within(x, one->type->range), "member", Fault::SetMember, one->members[0].low->span);
  const Bit bit = bit_for(x, address(*statement.target, Access::Write), *statement.target->type);
  Value* word = load(builder_.getInt32Ty(), bit.word, Memory::Set);
  store(change->op == Operator::Add ? builder_.CreateOr(word, bit.mask)
                                    : builder_.CreateAnd(word, builder_.CreateNot(bit.mask)),
        bit.word, Memory::Set);
  return true;
}

}  // namespace duet::codegen
