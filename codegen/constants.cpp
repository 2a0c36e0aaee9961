// Values that are known before the program runs, as LLVM constants in their form in memory.
#include "codegen/lowering.h"

namespace duet::codegen {

llvm::Constant* Lowering::ordinal(Int value, llvm::Type* type) const {
  const llvm::APInt wide(
      128, {static_cast<std::uint64_t>(value), static_cast<std::uint64_t>(value >> 64)});
  return llvm::ConstantInt::get(type, wide.trunc(type->getScalarSizeInBits()));
}

// A constant may look like a variable that was never set.
void Lowering::note_bytes(std::string_view bytes) {
  for (int i = 0; checks_unset && i < runtime::kDefinedFlags; ++i) {
    const std::string pattern(std::size_t{1} << i, static_cast<char>(runtime::kUndefinedByte));
    if (bytes.find(pattern) != std::string_view::npos) first_defined_flags_[i] = 1;
  }
}

llvm::Constant* Lowering::text(std::string_view characters) {
  note_bytes(characters);
  return types.characters(characters);
}

llvm::Constant* Lowering::zeros(std::uint64_t bytes) const {
  return llvm::Constant::getNullValue(llvm::ArrayType::get(llvm::Type::getInt8Ty(context), bytes));
}

// One after another with no gaps: an array if they are all of one type.
llvm::Constant* Lowering::sequence(llvm::ArrayRef<llvm::Constant*> parts) const {
  const auto differs = [&](const llvm::Constant* part) {
    return part->getType() != parts.front()->getType();
  };
  if (parts.empty() || llvm::any_of(parts, differs))
    return llvm::ConstantStruct::getAnon(context, parts, true);
  return llvm::ConstantArray::get(llvm::ArrayType::get(parts.front()->getType(), parts.size()),
                                  parts);
}

// A runtime::Counted whose count never changes, and then the contents.
llvm::Constant* Lowering::counted(llvm::Constant* contents, std::uint64_t length, bool writable) {
  if (length == 0) return llvm::ConstantPointerNull::get(llvm::PointerType::getUnqual(context));
  llvm::Type* number = llvm::Type::getInt64Ty(context);
  llvm::GlobalVariable* block = types.private_constant(
      llvm::ConstantStruct::getAnon(
          {ordinal(-1, number), ordinal(length, number), ordinal(length, number), contents}),
      "counted");
  block->setConstant(!writable);
  llvm::Type* index = llvm::Type::getInt32Ty(context);
  return llvm::ConstantExpr::getInBoundsGetElementPtr(
      block->getValueType(), block,
      llvm::ArrayRef<llvm::Constant*>{ordinal(0, index), ordinal(3, index)});
}

llvm::Constant* Lowering::text_constant(std::string_view text, const Type& type) {
  note_bytes(text);
  if (type.is(TypeKind::LongString)) {
    return counted(llvm::ConstantDataArray::getString(context, text), text.size(), false);
  }
  const bool has_length = type.is(TypeKind::ShortString);
  std::string bytes(text.substr(0, type.size - (has_length ? 1 : 0)));
  if (has_length) bytes.insert(0, 1, static_cast<char>(bytes.size()));
  llvm::Constant* start = llvm::ConstantDataArray::getString(context, bytes, false);
  return bytes.size() == type.size ? start : sequence({start, zeros(type.size - bytes.size())});
}

llvm::Constant* Lowering::aggregate_constant(const sema::Aggregate& value, const Type& type) {
  llvm::SmallVector<llvm::Constant*> parts;
  if (type.is_array()) {
    for (const sema::Expr* element : value.parts)
      parts.push_back(constant(*element, *type.element));
    return type.is(TypeKind::Array) ? sequence(parts)
                                    : counted(sequence(parts), parts.size(), true);
  }
  std::uint64_t end = 0;
  for (std::size_t i = 0; i < value.parts.size(); ++i) {
    if (value.parts[i] == nullptr) continue;
    const sema::Field& field = *type.record->fields[i];
    if (field.offset > end) parts.push_back(zeros(field.offset - end));
    parts.push_back(constant(*value.parts[i], *field.type));
    end = field.offset + field.type->size;
  }
  if (type.size > end) parts.push_back(zeros(type.size - end));
  return llvm::ConstantStruct::getAnon(context, parts, true);
}

void Lowering::include(Words& words, const Type& set, Interval members) {
  members = intersection(members, set.range);
  for (Int i = members.low; i <= members.high; ++i) {
    const auto bit = static_cast<std::size_t>(i - set.first_bit());
    words[bit / 32] |= std::uint32_t{1} << bit % 32;
  }
}

Lowering::Words Lowering::constant_members(const sema::SetValue& set, const Type& type) {
  Words words(type.size / 4);
  for (const sema::Member& member : set.members) {
    if (member.is_constant()) include(words, type, member.range());
  }
  return words;
}

llvm::Constant* Lowering::constant(const sema::Expr& value, const Type& type) {
  using Kind = sema::ExprKind;
  switch (value.kind) {
    case Kind::RealConstant:
      return llvm::ConstantFP::get(types.in_memory(type), value.to<sema::RealConstant>().value);
    case Kind::StringConstant: return text_constant(value.to<sema::StringConstant>().value, type);
    case Kind::RoutineValue: return function(*value.to<sema::RoutineValue>().routine);
    case Kind::AddressOf:
      return global(*value.to<sema::AddressOf>().operand->to<sema::VarRef>().variable);
    case Kind::Aggregate: return aggregate_constant(value.to<sema::Aggregate>(), type);
    case Kind::SetValue: {
      const Words words = constant_members(value.to<sema::SetValue>(), type);
      note_bytes({reinterpret_cast<const char*>(words.data()), 4});
      return llvm::ConstantDataArray::get(context, llvm::ArrayRef(words));
    }
    default:
      if (!type.is_ordinal()) return llvm::Constant::getNullValue(types.in_memory(type));
      note_bytes(
          {reinterpret_cast<const char*>(&value.to<sema::OrdinalConstant>().bits), type.size});
      return ordinal(value.to<sema::OrdinalConstant>().value(), types.in_memory(type));
  }
}

}  // namespace duet::codegen
