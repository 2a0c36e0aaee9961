#include "codegen/lower/constants.h"

#include "codegen/lower/module_emitter.h"

namespace duet::codegen {

void include_members(SetWords& words, const Type& set, Interval members) {
  members = intersection(members, set.range);
  for (Int i = members.low; i <= members.high; ++i) {
    const auto bit = static_cast<std::size_t>(i - set.first_bit());
    words[bit / 32] |= std::uint32_t{1} << bit % 32;
  }
}

SetWords constant_members(const sema::SetValue& set, const Type& type) {
  SetWords words(words_in(type));
  for (const sema::Member& member : set.members) {
    if (member.is_constant()) include_members(words, type, member.range());
  }
  return words;
}

llvm::ConstantInt* integer_constant(Int value, llvm::Type* type) {
  const llvm::APInt wide(
      128, {static_cast<std::uint64_t>(value), static_cast<std::uint64_t>(value >> 64)});
  return llvm::ConstantInt::get(type->getContext(), wide.trunc(type->getIntegerBitWidth()));
}

llvm::ConstantInt* ConstantEmitter::int64(Int value) const {
  return llvm::ConstantInt::get(llvm::Type::getInt64Ty(module_.context),
                                static_cast<std::uint64_t>(value));
}

llvm::Constant* ConstantEmitter::null() const {
  return llvm::ConstantPointerNull::get(module_.types.pointer);
}

llvm::Constant* ConstantEmitter::emit(const sema::Expr& value, const Type& type) {
  if (const auto* real = value.as<sema::RealConstant>())
    return llvm::ConstantFP::get(module_.types.in_memory(type), real->value);
  if (const auto* string = value.as<sema::StringConstant>())
    return emit_string(string->value, type);
  if (const auto* routine = value.as<sema::RoutineValue>())
    return module_.function(*routine->routine);
  if (const auto* address = value.as<sema::AddressOf>())
    return module_.global(*address->operand->to<sema::VarRef>().variable);
  if (const auto* aggregate = value.as<sema::Aggregate>()) return emit_aggregate(*aggregate, type);
  if (const auto* set = value.as<sema::SetValue>()) {
    const SetWords words = constant_members(*set, type);
    module_.note_constant_bytes({reinterpret_cast<const char*>(words.data()), 4});
    return llvm::ConstantDataArray::get(module_.context, llvm::ArrayRef(words));
  }
  if (!type.is_ordinal()) return llvm::Constant::getNullValue(module_.types.in_memory(type));
  const auto& ordinal = value.to<sema::OrdinalConstant>();
  module_.note_constant_bytes({reinterpret_cast<const char*>(&ordinal.bits), type.size});
  return integer_constant(ordinal.value(), module_.types.in_memory(type));
}

llvm::Constant* ConstantEmitter::emit_string(std::string_view text, const Type& type) {
  module_.note_constant_bytes(text);
  if (type.is(TypeKind::LongString)) {
    return emit_counted(llvm::ConstantDataArray::getString(module_.context, text), text.size(),
                        /*writable=*/false);
  }
  const bool has_length = type.is(TypeKind::ShortString);
  std::string bytes(text.substr(0, type.size - (has_length ? 1 : 0)));
  if (has_length) bytes.insert(0, 1, static_cast<char>(bytes.size()));
  llvm::Constant* start = llvm::ConstantDataArray::getString(module_.context, bytes, false);
  return bytes.size() == type.size ? start : sequence({start, zeros(type.size - bytes.size())});
}

llvm::Constant* ConstantEmitter::emit_aggregate(const sema::Aggregate& value, const Type& type) {
  llvm::SmallVector<llvm::Constant*> parts;
  if (type.is_array()) {
    for (const sema::Expr* element : value.parts) parts.push_back(emit(*element, *type.element));
    if (type.is(TypeKind::Array)) return sequence(parts);
    return emit_counted(sequence(parts), parts.size(), /*writable=*/true);
  }
  std::uint64_t end = 0;
  for (std::size_t i = 0; i < value.parts.size(); ++i) {
    if (value.parts[i] == nullptr) continue;
    const sema::Field& field = *type.record->fields[i];
    if (field.offset > end) parts.push_back(zeros(field.offset - end));
    parts.push_back(emit(*value.parts[i], *field.type));
    end = field.offset + field.type->size;
  }
  if (type.size > end) parts.push_back(zeros(type.size - end));
  return llvm::ConstantStruct::getAnon(module_.context, parts, true);
}

// A runtime::Counted whose count never changes, and then the contents, which the result points to.
llvm::Constant* ConstantEmitter::emit_counted(llvm::Constant* contents, std::uint64_t length,
                                              bool writable) {
  if (length == 0) return null();
  llvm::GlobalVariable* block =
      define(llvm::ConstantStruct::getAnon({int64(-1), int64(length), int64(length), contents}),
             "counted");
  block->setConstant(!writable);
  llvm::Type* index = llvm::Type::getInt32Ty(module_.context);
  llvm::Constant* indices[] = {integer_constant(0, index), integer_constant(3, index)};
  return llvm::ConstantExpr::getInBoundsGetElementPtr(block->getValueType(), block, indices);
}

llvm::Constant* ConstantEmitter::zeros(std::uint64_t bytes) const {
  return llvm::Constant::getNullValue(module_.types.bytes(bytes));
}

// One after another with no gaps: an array if they are all of one type.
llvm::Constant* ConstantEmitter::sequence(llvm::ArrayRef<llvm::Constant*> parts) const {
  const auto differs = [&](const llvm::Constant* part) {
    return part->getType() != parts.front()->getType();
  };
  if (parts.empty() || llvm::any_of(parts, differs))
    return llvm::ConstantStruct::getAnon(module_.context, parts, true);
  return llvm::ConstantArray::get(llvm::ArrayType::get(parts.front()->getType(), parts.size()),
                                  parts);
}

llvm::GlobalVariable* ConstantEmitter::define(llvm::Constant* value, const llvm::Twine& name) {
  auto* global = new llvm::GlobalVariable(module_.ir, value->getType(), true,
                                          llvm::GlobalValue::PrivateLinkage, value, name);
  global->setUnnamedAddr(llvm::GlobalValue::UnnamedAddr::Global);
  global->setAlignment(module_.ir.getDataLayout().getABITypeAlign(value->getType()));
  return global;
}

llvm::Constant* ConstantEmitter::c_string(std::string_view text) {
  llvm::Constant*& known = c_strings_[text];
  if (known == nullptr)
    known = define(llvm::ConstantDataArray::getString(module_.context, text), "text");
  return known;
}

llvm::Constant* ConstantEmitter::layout_of(const Type& type) {
  using Kind = runtime::Layout::Kind;
  if (llvm::Constant* known = layouts_.lookup(&type)) return known;
  // A record may hold a dynamic array of its own kind, and so refer to its own layout.
  llvm::GlobalVariable* placeholder = define(zeros(0), "layout." + llvm::Twine(type.name));
  layouts_[&type] = placeholder;
  llvm::SmallVector<llvm::Constant*> entries;
  const auto add_part = [&](const Type& part, std::uint64_t offset) {
    const auto add = [&](Kind kind, Int repeats, llvm::Constant* inner) {
      entries.push_back(llvm::ConstantStruct::getAnon(
          {int64(static_cast<Int>(kind)), int64(offset), int64(repeats), inner}));
    };
    if (!part.managed) return;
    if (part.is(TypeKind::LongString)) return add(Kind::String, 1, null());
    if (part.is(TypeKind::File)) return add(Kind::File, 1, null());
    if (part.is(TypeKind::DynamicArray)) return add(Kind::Array, 1, layout_of(*part.element));
    if (part.is(TypeKind::Record)) return add(Kind::Nested, 1, layout_of(part));
    add(Kind::Nested, part.range.count(), layout_of(*part.element));
  };
  if (type.record == nullptr) {
    add_part(type, 0);
  } else {
    for (const sema::Field* field : type.record->fields) add_part(*field->type, field->offset);
  }
  entries.insert(entries.begin(), {int64(type.size), int64(entries.size())});
  llvm::GlobalVariable* layout = define(llvm::ConstantStruct::getAnon(entries), "");
  layout->takeName(placeholder);
  placeholder->replaceAllUsesWith(layout);
  placeholder->eraseFromParent();
  return layouts_[&type] = layout;
}

llvm::Constant* ConstantEmitter::value_names(const Type& type) {
  if (type.is(TypeKind::Char)) return c_string(runtime::kAsChar);
  if (type.size == 8 && !type.is_signed()) return c_string(runtime::kAsUnsigned);
  if (type.is(TypeKind::Integer)) return null();
  llvm::Constant*& known = value_names_[type.host];
  if (known == nullptr) known = c_string(type.list_of_names());
  return known;
}

}  // namespace duet::codegen
