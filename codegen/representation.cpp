#include "codegen/representation.h"

#include <llvm/IR/MDBuilder.h>

#include "codegen/runtime/interface.h"

namespace duet::codegen {

Representation::Representation(const sema::Program& program, llvm::Module& module, bool alias_tags)
    : module_(module),
      context_(module.getContext()),
      misaligned_(program.packs_records || program.makes_pointers) {
  if (alias_tags && !program.has_type_punning)
    alias_root_ = llvm::MDBuilder(context_).createTBAARoot("Pascal");
}

llvm::Type* Representation::in_memory(const Type& type) {
  llvm::Type* pointer = llvm::PointerType::getUnqual(context_);
  llvm::Type* byte = llvm::Type::getInt8Ty(context_);
  if (type.is_ordinal()) return llvm::Type::getIntNTy(context_, 8 * type.size);
  switch (type.kind) {
    case TypeKind::Real:
      return type.size == 4 ? llvm::Type::getFloatTy(context_) : llvm::Type::getDoubleTy(context_);
    case TypeKind::Routine: return type.closure ? llvm::StructType::get(pointer, pointer) : pointer;
    case TypeKind::Set:
      return llvm::ArrayType::get(llvm::Type::getInt32Ty(context_), type.size / 4);
    case TypeKind::ShortString: return llvm::ArrayType::get(byte, type.size);
    case TypeKind::Array:
    case TypeKind::Record: break;
    default: return pointer;
  }
  if (llvm::Type* known = aggregates_.lookup(&type)) return known;
  llvm::Type* made = record(type);
  if (made == nullptr) {
    made = llvm::ArrayType::get(in_memory(*type.element),
                                static_cast<std::uint64_t>(type.range.count()));
  }
  return aggregates_[&type] = made;
}

// Sema has fixed the offsets. Where LLVM would choose others, padding makes up the difference.
llvm::StructType* Representation::record(const Type& type) {
  if (type.record == nullptr) return nullptr;
  llvm::SmallVector<llvm::Type*> members;
  std::uint64_t end = 0;
  llvm::Align strictest;
  const auto pad_to = [&](std::uint64_t offset, llvm::Align natural) {
    if (llvm::alignTo(end, natural) == offset) return;
    members.push_back(llvm::ArrayType::get(llvm::Type::getInt8Ty(context_), offset - end));
  };
  for (const sema::Field* field : type.record->body.fields) {
    llvm::Type* member = in_memory(*field->type);
    const llvm::Align natural =
        type.packed ? llvm::Align() : module_.getDataLayout().getABITypeAlign(member);
    pad_to(field->offset, natural);
    field_indices_[field] = static_cast<int>(members.size());
    members.push_back(member);
    end = field->offset + field->type->size;
    strictest = std::max(strictest, natural);
  }
  pad_to(type.size, type.variant_part() != nullptr ? llvm::Align() : strictest);
  return llvm::StructType::create(context_, members, type.name.empty() ? "record" : type.name,
                                  type.packed);
}

int Representation::index_of(const sema::Field& field) const {
  return field.variant != nullptr ? -1 : field_indices_.lookup(&field);
}

llvm::Type* Representation::in_register(const Type& type) {
  if (type.is(TypeKind::Boolean)) return llvm::Type::getInt1Ty(context_);
  if (type.is(TypeKind::Set))
    return llvm::FixedVectorType::get(llvm::Type::getInt32Ty(context_), type.size / 4);
  return type.is_scalar() ? in_memory(type) : llvm::PointerType::getUnqual(context_);
}

llvm::FunctionType* Representation::function_type(const sema::Signature& signature,
                                                  bool with_link) {
  llvm::Type* pointer = llvm::PointerType::getUnqual(context_);
  llvm::Type* result = llvm::Type::getVoidTy(context_);
  llvm::SmallVector<llvm::Type*> parameters;
  if (signature.result != nullptr && signature.result->is_scalar()) {
    result = in_register(*signature.result);
  } else if (signature.result != nullptr) {
    parameters.push_back(pointer);
  }
  for (const sema::Parameter& parameter : signature.parameters) {
    parameters.push_back(parameter.by_reference() ? pointer : in_register(*parameter.type));
    for (const Type* level = parameter.type; level->is(TypeKind::OpenArray);
         level = level->element) {
      parameters.append(level->low_bound != nullptr ? 2 : 1, in_register(*level->index));
    }
  }
  if (with_link) parameters.push_back(pointer);
  return llvm::FunctionType::get(result, parameters, false);
}

llvm::Align Representation::alignment(llvm::Type* type) const {
  // A field of a packed record can lie anywhere, and can be passed on as a var parameter.
  return misaligned_ ? llvm::Align()
                     : module_.getDataLayout().getABITypeAlign(type->getScalarType());
}

Memory Representation::memory_of(const Type& type) {
  if (type.is_ordinal())
    return static_cast<Memory>(static_cast<int>(Memory::Int8) + llvm::Log2_64(type.size));
  if (type.is(TypeKind::Real)) return type.size == 4 ? Memory::Single : Memory::Double;
  return type.is(TypeKind::Set) ? Memory::Set : Memory::Pointer;
}

llvm::MDNode* Representation::alias_tag(Memory memory) {
  constexpr const char* kNames[] = {"",        "8 bits", "16 bits",    "32 bits",
                                    "64 bits", "single", "double",     "pointer",
                                    "set",     "length", "bookkeeping"};
  if (alias_root_ == nullptr || memory == Memory::Any) return nullptr;
  llvm::MDNode*& tag = alias_tags_[static_cast<int>(memory)];
  if (tag == nullptr) {
    llvm::MDBuilder builder(context_);
    llvm::MDNode* node =
        builder.createTBAAScalarTypeNode(kNames[static_cast<int>(memory)], alias_root_);
    tag = builder.createTBAAStructTagNode(node, node, 0);
  }
  return tag;
}

llvm::Constant* Representation::layout(const Type& type) {
  using Kind = runtime::Layout::Kind;
  if (llvm::Constant* known = layouts_.lookup(&type)) return known;
  // A record may hold a dynamic array of its own kind, and so the layout must exist before its
  // entries.
  llvm::GlobalVariable* result = private_constant(llvm::ConstantStruct::getAnon(context_, {}),
                                                  "layout." + llvm::Twine(type.name));
  layouts_[&type] = result;
  const auto number = [this](auto value) {
    return llvm::ConstantInt::get(llvm::Type::getInt64Ty(context_),
                                  static_cast<std::uint64_t>(value));
  };
  llvm::SmallVector<llvm::Constant*> entries;
  const auto add = [&](Kind kind, std::uint64_t offset, Int repeats, const Type* inner) {
    entries.push_back(llvm::ConstantStruct::getAnon(
        {number(kind), number(offset), number(repeats),
         inner != nullptr
             ? layout(*inner)
             : llvm::ConstantPointerNull::get(llvm::PointerType::getUnqual(context_))}));
  };
  const auto add_part = [&](const Type& part, std::uint64_t offset) {
    if (!part.managed) return;
    switch (part.kind) {
      case TypeKind::LongString: return add(Kind::String, offset, 1, nullptr);
      case TypeKind::DynamicArray: return add(Kind::Array, offset, 1, part.element);
      case TypeKind::File: return add(Kind::File, offset, 1, nullptr);
      case TypeKind::Array: return add(Kind::Nested, offset, part.range.count(), part.element);
      default: return add(Kind::Nested, offset, 1, &part);
    }
  };
  if (type.record == nullptr) {
    add_part(type, 0);
  } else {
    for (const sema::Field* field : type.record->fields) add_part(*field->type, field->offset);
  }
  entries.insert(entries.begin(), {number(type.size), number(entries.size())});
  llvm::Constant* contents = llvm::ConstantStruct::getAnon(entries);
  llvm::GlobalVariable* complete = private_constant(contents, "");
  complete->takeName(result);
  result->replaceAllUsesWith(complete);
  result->eraseFromParent();
  return layouts_[&type] = complete;
}

llvm::Constant* Representation::characters(std::string_view text) {
  llvm::Constant*& known = texts_[text];
  if (known == nullptr)
    known = private_constant(llvm::ConstantDataArray::getString(context_, text), "text");
  return known;
}

llvm::Constant* Representation::names_of(const Type& type) {
  if (type.is(TypeKind::Char)) return characters(runtime::kAsChar);
  if (type.size == 8 && !type.is_signed()) return characters(runtime::kAsUnsigned);
  if (type.is(TypeKind::Integer))
    return llvm::ConstantPointerNull::get(llvm::PointerType::getUnqual(context_));
  llvm::Constant*& known = names_[type.host];
  if (known == nullptr) known = characters(type.list_of_names());
  return known;
}

llvm::GlobalVariable* Representation::private_constant(llvm::Constant* value,
                                                       const llvm::Twine& name) {
  auto* global = new llvm::GlobalVariable(module_, value->getType(), true,
                                          llvm::GlobalValue::PrivateLinkage, value, name);
  global->setUnnamedAddr(llvm::GlobalValue::UnnamedAddr::Global);
  global->setAlignment(module_.getDataLayout().getABITypeAlign(value->getType()));
  return global;
}

}  // namespace duet::codegen
