// String expressions. Each is lowered to a view, an address and a length as in std::string_view, so
// that `copy`, a comparison or `write` moves no characters, and `a + b + c` is a list of views.
// Characters move only when they are stored. A view goes stale if its variable changes, and so one
// that has to outlast a call is taken from a copy.
#include "codegen/lower/emitter.h"

namespace duet::codegen {

StringView Emitter::emit_string(const Expr& node, bool must_copy) {
  const LocationScope location(*this, node);
  const Type& type = *node.type;
  if (const auto* constant = node.as<sema::StringConstant>()) {
    module_.note_constant_bytes(constant->value);
    return {constants_.c_string(constant->value), int64(constant->value.size())};
  }
  if (const auto* joined = node.as<sema::Concatenation>()) {
    const RValue value{.pieces = emit_pieces(*joined)};
    Value* whole = new_temporary(type);
    store_rvalue(value, whole, type, node.span);
    return load_string(whole, type);
  }
  if (must_copy && !node.as<sema::Call>()) {
    Value* copy = copy_to_temporary(node, type);
    StringView view = load_string(copy, type);
    if (type.is(TypeKind::LongString) && sema::is_variable(node)) view.owner = copy;
    return view;
  }
  if (const auto* call = node.as<sema::Intrinsic>()) return emit_substring(*call);
  if (const auto* conversion = node.as<sema::Convert>()) {
    const Expr& operand = *conversion->operand;
    if (operand.type->is(TypeKind::Char)) return emit_char_as_string(operand);
    StringView view =
        operand.type->is_array() ? emit_array_as_string(operand) : emit_string(operand);
    if (type.is(TypeKind::ShortString)) view.length = emit_min(view.length, int64(type.range.high));
    return view;
  }
  Value* address = emit_address(node);
  check_defined_at(node, address);
  return load_string(address, type);
}

StringViews Emitter::emit_pieces(const sema::Concatenation& node, bool must_copy) {
  const std::size_t last_call = must_copy ? node.parts.size() : last_with_calls(node.parts);
  StringViews pieces;
  for (const Expr* part : node.parts) {
    pieces.push_back(part->type->is(TypeKind::Char)
                         ? StringView{nullptr, int64(1), emit_scalar(*part)}
                         : emit_string(*part, pieces.size() < last_call));
  }
  return pieces;
}

// copy(s, start, count): whatever of that lies inside s, with a start below 1 taken as 1. Of a
// char, Free Pascal then gives nothing.
StringView Emitter::emit_substring(const sema::Intrinsic& node) {
  DUET_ASSERT(node.operation == sema::Operation::Substring);
  const Expr& source = *node.operands[0];
  const bool is_char = source.type->is(TypeKind::Char);
  const StringView whole = is_char ? emit_char_as_string(source)
                                   : emit_string(source, last_with_calls(node.operands) > 0);
  const auto at_least = [&](const Expr& operand, Int low) {
    return builder_.CreateBinaryIntrinsic(llvm::Intrinsic::smax, extend(emit_ordinal(operand)),
                                          int64(low));
  };
  Value* start = at_least(*node.operands[1], is_char ? 0 : 1);
  Value* skipped = emit_min(builder_.CreateSub(start, int64(1)), whole.length);
  Value* count = at_least(*node.operands[2], 0);
  Value* text = builder_.CreateGEP(builder_.getInt8Ty(), whole.text, skipped, "part");
  return {text, emit_min(count, builder_.CreateNUWSub(whole.length, skipped)), nullptr,
          whole.owner};
}

StringView Emitter::emit_char_as_string(const Expr& character) {
  return {copy_to_temporary(character, *pascal_.character), int64(1)};
}

// In Free Pascal, an array of char that starts at 0 ends at its first #0.
StringView Emitter::emit_array_as_string(const Expr& array) {
  const Type& type = *array.type;
  Value* text = emit_address(array);
  Value* length = emit_size_of(type);
  const bool from_zero = type.is(TypeKind::Array) ? type.range.low == 0 : type.low_bound == nullptr;
  if (from_zero) length = call_runtime(Runtime::length_to_zero, {text, length});
  check_chars_defined(array, {text, length});
  return {text, length};
}

StringView Emitter::load_string(Value* address, const Type& type) {
  if (type.is(TypeKind::LongString)) {
    Value* text = load_pointer(address, "text");
    return {text, load_length(text)};
  }
  Value* length = load(builder_.getInt8Ty(), address, AliasClass::Int8, "length.byte");
  length = builder_.CreateZExt(length, builder_.getInt64Ty(), "length");
  // `fillchar`, or a store to s[0], can leave a length that is more than the variable holds.
  if (type.size < pascal_.string->size) length = emit_min(length, int64(type.range.high));
  return {add_offset(address, 1, "text"), length};
}

// Of a string or a dynamic array. That of a short string variable is its first byte, as it stands.
Value* Emitter::emit_length(const Expr& operand) {
  if (!operand.type->is_string()) return load_length(emit_scalar(operand));
  if (!operand.type->is(TypeKind::ShortString) || !sema::is_variable(operand))
    return emit_string(operand).length;
  Value* address = emit_address(operand);
  check_defined_at(operand, address);
  return extend(any_of_type(load_raw(address, *pascal_.byte, "length"), *pascal_.byte));
}

Value* Emitter::emit_string_comparison(const sema::Binary& node) {
  const StringView a = emit_string(*node.left, node.right->has_calls);
  const StringView b = emit_string(*node.right);
  // Against the empty string, the lengths say it all.
  Value* order = a.length == int64(0) || b.length == int64(0)
                     ? builder_.CreateNSWSub(a.length, b.length, "order")
                     : call_runtime(Runtime::compare, {a.text, a.length, b.text, b.length});
  return emit_comparison(node.op, any_of_type(order, *pascal_.int64),
                         {int64(0), {0, 0}, pascal_.int64});
}

Value* Emitter::emit_min(Value* a, Value* b) {
  return builder_.CreateSelect(builder_.CreateICmpULT(a, b), a, b, "min");
}

// ---- Storing

// Puts the pieces after the first `start` characters, as far as they fit.
void Emitter::store_short_string(llvm::ArrayRef<StringView> pieces, Value* target, const Type& type,
                                 Value* start) {
  Value* capacity = int64(type.range.high);
  Value* length = start == int64(0) ? start : emit_min(start, capacity);
  for (const StringView& piece : pieces) {
    Value* room = builder_.CreateNUWSub(capacity, length, "room");
    Value* count = emit_min(piece.length, room);
    Value* end = builder_.CreateInBoundsGEP(builder_.getInt8Ty(), target,
                                            builder_.CreateNUWAdd(length, int64(1)), "end");
    if (piece.character != nullptr) {
      emit_if_then(builder_.CreateIsNotNull(room), "fits",
                   [&] { store(piece.character, end, AliasClass::Int8); });
    } else if (count != int64(0)) {
      builder_.CreateMemMove(end, llvm::Align(), piece.text, llvm::Align(), count);
    }
    length = length == int64(0) ? count : builder_.CreateNUWAdd(length, count, "length");
  }
  store(builder_.CreateTrunc(length, builder_.getInt8Ty()), target, AliasClass::Int8);
}

// The runtime joins the pieces, which it is given as an array of runtime::View.
void Emitter::store_long_string(llvm::ArrayRef<StringView> pieces, Value* target, Span span) {
  Value* views =
      create_alloca(llvm::ArrayType::get(builder_.getInt64Ty(), 2 * pieces.size()), "pieces");
  std::size_t offset = 0;
  for (const StringView& piece : pieces) {
    Value* text = piece.character != nullptr ? new_temporary(*pascal_.character) : piece.text;
    if (piece.character != nullptr) store(piece.character, text, AliasClass::Int8);
    store(text, add_offset(views, offset), AliasClass::Pointer);
    store(piece.length, add_offset(views, offset + offsetof(runtime::View, length)),
          AliasClass::Int64);
    offset += sizeof(runtime::View);
  }
  // s := s + f(x) can append in place, if f has left s alone and s is then the string's only owner.
  for (const StringView& piece : pieces) {
    if (piece.owner == nullptr) continue;
    Value* current = load_pointer(target, "current");
    Value* before = load_pointer(piece.owner, "before");
    emit_if_then(builder_.CreateICmpEQ(current, before), "unchanged",
                 [&] { count_references(Runtime::release, piece.owner, *pascal_.ansistring); });
  }
  call_runtime(Runtime::join, {target, views, int64(pieces.size())}, span);
}

// What the string does not fill becomes #0.
void Emitter::store_char_array(const StringView& string, Value* target, const Type& type) {
  Value* count = emit_min(string.length, int64(type.size));
  builder_.CreateMemMove(target, llvm::Align(), string.text, llvm::Align(), count);
  Value* rest = builder_.CreateInBoundsGEP(builder_.getInt8Ty(), target, count);
  builder_.CreateMemSet(rest, builder_.getInt8(0), builder_.CreateNUWSub(int64(type.size), count),
                        llvm::Align());
}

// s := s + t adds to a short string where it is. Returns false for any other assignment.
bool Emitter::try_append_in_place(const sema::Assign& node) {
  const Expr& target = *node.target;
  const auto* joined = node.value->as<sema::Concatenation>();
  if (joined == nullptr || !target.type->is(TypeKind::ShortString) || joined->has_calls ||
      !is_same_variable(target, *joined->parts.front()))
    return false;
  const StringViews pieces = emit_pieces(*joined);
  store_short_string(llvm::ArrayRef(pieces).drop_front(), emit_address(target, AddressUse::Write),
                     *target.type, pieces.front().length);
  return true;
}

}  // namespace duet::codegen
