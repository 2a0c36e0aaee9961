#include "codegen/lower/types.h"

namespace duet::codegen {

TypeLowering::TypeLowering(const sema::Program& program, const llvm::Module& module)
    : pointer(llvm::PointerType::getUnqual(module.getContext())),
      context_(module.getContext()),
      data_layout_(module.getDataLayout()),
      may_be_misaligned_(program.packs_records || program.makes_pointers) {}

llvm::Type* TypeLowering::in_memory(const Type& type) {
  switch (type.kind) {
    case TypeKind::Integer:
    case TypeKind::Boolean:
    case TypeKind::Char:
    case TypeKind::Enumeration: return llvm::Type::getIntNTy(context_, 8 * type.size);
    case TypeKind::Real:
      return type.size == 4 ? llvm::Type::getFloatTy(context_) : llvm::Type::getDoubleTy(context_);
    case TypeKind::Pointer:
    case TypeKind::LongString:
    case TypeKind::DynamicArray:
    case TypeKind::OpenArray:
    case TypeKind::File: return pointer;
    case TypeKind::Routine:
      if (type.closure) return llvm::StructType::get(pointer, pointer);
      return pointer;
    case TypeKind::Set:
      return llvm::ArrayType::get(llvm::Type::getInt32Ty(context_), words_in(type));
    case TypeKind::ShortString: return bytes(type.size);
    case TypeKind::Array:
    case TypeKind::Record: {
      if (llvm::Type* known = aggregates_.lookup(&type)) return known;
      llvm::Type* lowered =
          type.is(TypeKind::Record)
              ? lower_record(type)
              : llvm::ArrayType::get(in_memory(*type.element), type.range.count());
      return aggregates_[&type] = lowered;
    }
    case TypeKind::Error: break;
  }
  DUET_UNREACHABLE();
}

llvm::Type* TypeLowering::in_register(const Type& type) {
  if (type.is(TypeKind::Boolean)) return llvm::Type::getInt1Ty(context_);
  if (type.is(TypeKind::Set))
    return llvm::FixedVectorType::get(llvm::Type::getInt32Ty(context_), words_in(type));
  return type.is_scalar() ? in_memory(type) : pointer;
}

llvm::Type* TypeLowering::bytes(std::uint64_t count) const {
  return llvm::ArrayType::get(llvm::Type::getInt8Ty(context_), count);
}

// Sema has fixed the offsets. Where LLVM would choose others, padding makes up the difference.
llvm::Type* TypeLowering::lower_record(const Type& type) {
  llvm::SmallVector<llvm::Type*> members;
  std::uint64_t end = 0;
  llvm::Align strictest;
  const auto pad_to = [&](std::uint64_t offset, llvm::Align natural) {
    if (llvm::alignTo(end, natural) != offset) members.push_back(bytes(offset - end));
  };
  for (const sema::Field* field : type.record->body.fields) {
    llvm::Type* member = in_memory(*field->type);
    const llvm::Align natural = type.packed ? llvm::Align() : data_layout_.getABITypeAlign(member);
    pad_to(field->offset, natural);
    field_indices_[field] = members.size();
    members.push_back(member);
    end = field->offset + field->type->size;
    strictest = std::max(strictest, natural);
  }
  pad_to(type.size, type.variant_part() != nullptr ? llvm::Align() : strictest);
  return llvm::StructType::create(context_, members, type.name.empty() ? "record" : type.name,
                                  type.packed);
}

llvm::FunctionType* TypeLowering::function_type(const sema::Signature& signature,
                                                bool with_static_link) {
  llvm::Type* result = llvm::Type::getVoidTy(context_);
  llvm::SmallVector<llvm::Type*> parameters;
  if (signature.result != nullptr && signature.result->is_scalar()) {
    result = in_register(*signature.result);
  } else if (signature.result != nullptr) {
    parameters.push_back(pointer);
  }
  for (const sema::Parameter& parameter : signature.parameters) {
    parameters.push_back(parameter.by_reference() ? pointer : in_register(*parameter.type));
    for (const Type* level = parameter.type; level->is(TypeKind::OpenArray); level = level->element)
      parameters.append(level->low_bound != nullptr ? 2 : 1, in_register(*level->index));
  }
  if (with_static_link) parameters.push_back(pointer);
  return llvm::FunctionType::get(result, parameters, false);
}

// A field of a packed record can lie anywhere, and can be passed on as a var parameter.
llvm::Align TypeLowering::alignment(llvm::Type* type) const {
  return may_be_misaligned_ ? llvm::Align() : data_layout_.getABITypeAlign(type->getScalarType());
}

}  // namespace duet::codegen
