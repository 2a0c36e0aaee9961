// String expressions. Each is lowered to a view, an address and a length, so that `copy`, a
// comparison or `write` moves no characters, and an assignment moves only those that are there.
#include "codegen/emitter.h"

namespace duet::codegen {

// With `lasting`, the view stays good whatever routines are called before it is used.
Characters Emitter::view(const Expr& string, bool lasting) {
  const Inside inside(*this, string);
  const Type& type = *string.type;
  if (const auto* known = string.as<sema::StringConstant>())
    return {lowering_.text(known->value), number(known->value.size())};
  if (const auto* joined = string.as<sema::Concatenation>()) {
    const llvm::SmallVector<Characters, 2> all = pieces(*joined);
    Value* whole = temporary(type);
    put({nullptr, all}, whole, type, string.span);
    return view_of_variable(whole, type);
  }
  if (lasting && !string.as<sema::Call>()) {
    Value* copy = copy_to_temporary(string, type);
    Characters result = view_of_variable(copy, type);
    if (type.is(TypeKind::LongString) && sema::is_variable(string)) result.keeper = copy;
    return result;
  }
  if (const auto* part = string.as<sema::Intrinsic>()) return substring(*part);
  const auto* conversion = string.as<sema::Convert>();
  if (conversion == nullptr) return view_of_variable(string_address(string), type);
  const Expr& operand = *conversion->operand;
  if (operand.type->is(TypeKind::Char))
    return {copy_to_temporary(operand, *pascal_.character), number(1)};
  Characters result = operand.type->is_array() ? view_of_array(operand) : view(operand);
  if (type.is(TypeKind::ShortString)) result.length = least(result.length, number(type.range.high));
  return result;
}

Value* Emitter::string_address(const Expr& string) {
  Value* place = address(string);
  check_string_defined(place, string);
  return place;
}

Characters Emitter::view_of_variable(Value* address, const Type& type) {
  if (type.is(TypeKind::LongString)) {
    Value* text = load(builder_.getPtrTy(), address, Memory::Pointer, "text");
    return {text, length_of(text)};
  }
  Value* length = load(builder_.getInt8Ty(), address, Memory::Int8);
  length = builder_.CreateZExt(length, builder_.getInt64Ty(), "length");
  // `fillchar`, or a store to s[0], can leave a length that is more than the variable holds.
  if (type.size < pascal_.string->size) length = least(length, number(type.range.high));
  return {offset(address, 1, "text"), length};
}

// In Free Pascal, an array of char that starts at 0 ends at its first #0.
Characters Emitter::view_of_array(const Expr& array) {
  const Type& type = *array.type;
  Value* text = address(array);
  Value* length = size_of(type);
  const bool from_zero = type.is(TypeKind::Array) ? type.range.low == 0 : type.low_bound == nullptr;
  if (from_zero) length = call_runtime(Runtime::length_to_zero, {text, length}, array.span);
  if (may_be_undefined(array))
    require_defined(builder_.CreateIsNotNull(call_runtime(Runtime::is_defined, {text, length}, {})),
                    array);
  return {text, length};
}

// copy(s, start, count): whatever of that lies inside s, with a start below 1 taken as 1. Of a
// char, Free Pascal then gives nothing.
Characters Emitter::substring(const sema::Intrinsic& call) {
  const Expr& source = *call.operands[0];
  const bool is_char = source.type->is(TypeKind::Char);
  const Characters whole =
      is_char ? Characters{copy_to_temporary(source, *pascal_.character), number(1)}
              : view(source, call.operands[1]->has_calls || call.operands[2]->has_calls);
  const auto at_least = [&](const Expr& operand, Int low) {
    return builder_.CreateBinaryIntrinsic(llvm::Intrinsic::smax, widen(ordinal(operand)),
                                          number(low));
  };
  Value* skipped = least(
      builder_.CreateSub(at_least(*call.operands[1], is_char ? 0 : 1), number(1)), whole.length);
  Value* count = at_least(*call.operands[2], 0);
  return {builder_.CreateGEP(builder_.getInt8Ty(), whole.text, skipped, "part"),
          least(count, builder_.CreateNUWSub(whole.length, skipped)), nullptr, whole.keeper};
}

llvm::SmallVector<Characters, 2> Emitter::pieces(const sema::Concatenation& whole, bool lasting) {
  const std::size_t last_call = lasting ? whole.parts.size() : last_with_calls(whole.parts);
  llvm::SmallVector<Characters, 2> result;
  for (const Expr* part : whole.parts) {
    result.push_back(part->type->is(TypeKind::Char) ? Characters{nullptr, number(1), value(*part)}
                                                    : view(*part, result.size() < last_call));
  }
  return result;
}

Value* Emitter::in_memory(const Characters& piece) {
  if (piece.character == nullptr) return piece.text;
  Value* place = temporary(*pascal_.character);
  store(piece.character, place, Memory::Int8);
  return place;
}

Value* Emitter::least(Value* a, Value* b) {
  return builder_.CreateSelect(builder_.CreateICmpULT(a, b), a, b);
}

// Puts the pieces after the first `start` characters, as far as they fit.
void Emitter::put_short(llvm::ArrayRef<Characters> pieces, Value* target, const Type& type,
                        Value* start) {
  Value* capacity = number(type.range.high);
  Value* length = start == number(0) ? start : least(start, capacity);
  for (const Characters& piece : pieces) {
    Value* room = builder_.CreateNUWSub(capacity, length, "room");
    Value* count = least(piece.length, room);
    Value* end = builder_.CreateInBoundsGEP(builder_.getInt8Ty(), target,
                                            builder_.CreateNUWAdd(length, number(1)), "end");
    if (piece.character != nullptr) {
      only_if(builder_.CreateIsNotNull(room), "fits",
              [&] { store(piece.character, end, Memory::Int8); });
    } else if (count != number(0)) {
      builder_.CreateMemMove(end, llvm::Align(), piece.text, llvm::Align(), count);
    }
    length = length == number(0) ? count : builder_.CreateNUWAdd(length, count, "length");
  }
  store(builder_.CreateTrunc(length, builder_.getInt8Ty()), target, Memory::Int8);
}

void Emitter::put_long(llvm::ArrayRef<Characters> pieces, Value* target, Span span) {
  constexpr std::int64_t kStride = sizeof(runtime::View);
  Value* table = allocate(llvm::ArrayType::get(builder_.getInt64Ty(), 2 * pieces.size()), "pieces");
  std::int64_t position = 0;
  for (const Characters& piece : pieces) {
    Value* text = in_memory(piece);
    store(text, offset(table, position), Memory::Pointer);
    store(piece.length, offset(table, position + kStride / 2), Memory::Int64);
    position += kStride;
  }
  // s := s + f(x) can add in place, if f has left s alone and s is then all that holds its string.
  for (const Characters& piece : pieces) {
    if (piece.keeper == nullptr) continue;
    Value* present = load(builder_.getPtrTy(), target, Memory::Pointer, "present");
    Value* kept = load(builder_.getPtrTy(), piece.keeper, Memory::Pointer, "kept");
    only_if(builder_.CreateICmpEQ(present, kept), "unchanged",
            [&] { count_references(Runtime::release, piece.keeper, *pascal_.ansistring); });
  }
  call_runtime(Runtime::join, {target, table, number(pieces.size())}, span);
}

// What the string does not fill becomes #0.
void Emitter::put_characters(const Characters& string, Value* target, const Type& array) {
  Value* count = least(string.length, number(array.size));
  builder_.CreateMemMove(target, llvm::Align(), string.text, llvm::Align(), count);
  Value* rest = builder_.CreateInBoundsGEP(builder_.getInt8Ty(), target, count);
  builder_.CreateMemSet(rest, builder_.getInt8(0), builder_.CreateNUWSub(number(array.size), count),
                        llvm::Align());
}

Value* Emitter::compare_strings(const sema::Binary& expression) {
  const Characters a = view(*expression.left, expression.right->has_calls);
  const Characters b = view(*expression.right);
  // Against the empty string, the lengths say it all.
  Value* order =
      a.length == number(0) || b.length == number(0)
          ? builder_.CreateNSWSub(a.length, b.length, "order")
          : call_runtime(Runtime::compare, {a.text, a.length, b.text, b.length}, expression.span);
  return compare(expression.op, {order, pascal_.int64->range, pascal_.int64},
                 {number(0), {0, 0}, pascal_.int64});
}

}  // namespace duet::codegen
