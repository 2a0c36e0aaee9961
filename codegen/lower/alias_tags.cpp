#include "codegen/lower/alias_tags.h"

#include <llvm/IR/IntrinsicInst.h>

namespace duet::codegen {
namespace {

// In the order of AliasClass.
constexpr const char* kClassNames[] = {"data",    "8 bits", "16 bits", "32 bits",
                                       "64 bits", "single", "double",  "pointer",
                                       "set",     "header", "internal"};

bool is_only_accessed(const llvm::Value* address) {
  return llvm::all_of(address->uses(), [](const llvm::Use& use) {
    return llvm::isa<llvm::LoadInst, llvm::MemSetInst>(use.getUser()) ||
           (llvm::isa<llvm::StoreInst>(use.getUser()) && use.getOperandNo() == 1);
  });
}

}  // namespace

AliasClass alias_class_of(const sema::Type& scalar) {
  if (scalar.is_ordinal())
    return static_cast<AliasClass>(static_cast<int>(AliasClass::Int8) + llvm::Log2_64(scalar.size));
  if (scalar.is(sema::TypeKind::Real))
    return scalar.size == 4 ? AliasClass::Single : AliasClass::Double;
  return scalar.is(sema::TypeKind::Set) ? AliasClass::Set : AliasClass::Pointer;
}

AliasTags::AliasTags(const sema::Program& program, llvm::LLVMContext& context, bool are_wanted)
    : builder_(context), has_classes_(!program.has_type_punning) {
  if (!are_wanted) return;
  llvm::MDNode* root = builder_.createTBAARoot("Pascal");
  root_ = builder_.createTBAAStructTagNode(root, root, 0);
  data_ = tag_for(root_, nullptr, kClassNames[0]);
}

// LLVM takes two nodes with the same name and parent to be one, so each gets a number.
llvm::MDNode* AliasTags::tag_for(const llvm::MDNode* parent, const void* key,
                                 llvm::StringRef name) {
  llvm::MDNode*& tag = tags_[{parent, key}];
  if (tag != nullptr) return tag;
  llvm::MDNode* node =
      builder_.createTBAAScalarTypeNode((name + "." + llvm::Twine(tags_.size())).str(),
                                        llvm::cast<llvm::MDNode>(parent->getOperand(0)));
  return tag = builder_.createTBAAStructTagNode(node, node, 0);
}

void AliasTags::tag(llvm::Instruction& access, AliasClass alias_class, const sema::Expr* place) {
  if (root_ == nullptr) return;
  llvm::MDNode* tag = data_;
  if (has_classes_ && alias_class != AliasClass::Any) {
    const char* name = kClassNames[static_cast<int>(alias_class)];
    tag = tag_for(data_, name, name);
    const auto* field = place != nullptr ? place->as<sema::FieldAccess>() : nullptr;
    const auto* element = place != nullptr ? place->as<sema::Element>() : nullptr;
    if (field != nullptr) tag = tag_for(tag, field->field, field->field->spelling);
    if (element != nullptr && element->base->type->is(sema::TypeKind::Array))
      tag = tag_for(tag, nullptr, "element");
    if (element != nullptr && element->base->type->is(sema::TypeKind::DynamicArray))
      tag = tag_for(tag, this, "dynamic element");
  }
  access.setMetadata(llvm::LLVMContext::MD_tbaa, tag);
}

void AliasTags::note_address(const void* variable, llvm::Value* address) {
  if (root_ != nullptr) addresses_[variable].push_back(address);
}

void AliasTags::finish() {
  for (const auto& [variable, addresses] : addresses_) {
    if (!llvm::all_of(addresses, is_only_accessed)) continue;
    llvm::MDNode* own = tag_for(root_, variable, "variable");
    for (llvm::Value* address : addresses) {
      for (llvm::User* user : address->users())
        llvm::cast<llvm::Instruction>(user)->setMetadata(llvm::LLVMContext::MD_tbaa, own);
    }
  }
}

}  // namespace duet::codegen
