#include "codegen/lower/debug/debug_info.h"

#include <llvm/IR/Module.h>
#include <llvm/Support/FileSystem.h>

namespace duet::codegen {

using sema::TypeKind;
namespace dwarf = llvm::dwarf;

DebugInfo::DebugInfo(llvm::Module& module, const Sources& sources, const Options& options)
    : builder_(module), sources_(sources), optimised_(options.optimisation > 0) {
  module.addModuleFlag(llvm::Module::Warning, "Debug Info Version", llvm::DEBUG_METADATA_VERSION);
  module.addModuleFlag(llvm::Module::Warning, "Dwarf Version", 4);
  unit_ = builder_.createCompileUnit(dwarf::DW_LANG_Pascal83, file_at(sources.files().front().base),
                                     "duet", optimised_, "", 0, {},
                                     options.debug_info  ? llvm::DICompileUnit::FullDebug
                                     : options.locations ? llvm::DICompileUnit::LineTablesOnly
                                                         : llvm::DICompileUnit::NoDebug);
}

llvm::DIFile* DebugInfo::file_at(Offset offset) {
  const SourceFile& source = sources_.file_at(offset);
  llvm::DIFile*& file = files_[&source];
  if (file == nullptr) {
    llvm::SmallString<128> folder;
    if (llvm::sys::fs::current_path(folder)) folder = ".";
    file = builder_.createFile(source.path, folder);
  }
  return file;
}

void DebugInfo::describe(const sema::Routine& routine, llvm::Function& function) {
  const sema::Type* result = routine.type->signature->result;
  llvm::SmallVector<llvm::Metadata*> signature{
      result != nullptr && result->is_scalar() ? type(*result) : nullptr};
  const unsigned line = sources_.line_at(routine.span.begin);
  llvm::DIFile* file = file_at(routine.span.begin);
  function.setSubprogram(builder_.createFunction(
      file, routine.spelling, {}, file, line,
      builder_.createSubroutineType(builder_.getOrCreateTypeArray(signature)), line,
      llvm::DINode::FlagPrototyped,
      llvm::DISubprogram::toSPFlags(true, true, optimised_, llvm::DISubprogram::SPFlagNonvirtual,
                                    routine.is_main())));
}

void DebugInfo::describe(const sema::Variable& variable, llvm::GlobalVariable& global,
                         llvm::Function* owner) {
  llvm::DIScope* scope =
      variable.owner->is_main() ? static_cast<llvm::DIScope*>(unit_) : owner->getSubprogram();
  global.addDebugInfo(builder_.createGlobalVariableExpression(
      scope, variable.spelling, {}, file_at(variable.span.begin),
      sources_.line_at(variable.span.begin), type(*variable.type), true));
}

void DebugInfo::describe(const sema::Variable& variable, llvm::Value* storage,
                         llvm::ArrayRef<std::uint64_t> offsets, bool is_own,
                         llvm::BasicBlock& block) {
  if (variable.role == sema::Role::Hidden) return;
  llvm::DISubprogram* scope = block.getParent()->getSubprogram();
  llvm::DIFile* file = file_at(variable.span.begin);
  const unsigned line = sources_.line_at(variable.span.begin);
  const std::vector<sema::Variable*>& parameters = variable.owner->parameters;
  const unsigned position = llvm::find(parameters, &variable) - parameters.begin() + 1;
  const llvm::StringRef name = variable.role == sema::Role::Result ? "result" : variable.spelling;
  llvm::DILocalVariable* described =
      is_own && variable.role == sema::Role::Parameter
          ? builder_.createParameterVariable(scope, name, position, file, line,
                                             type(*variable.type))
          : builder_.createAutoVariable(scope, name, file, line, type(*variable.type));
  llvm::SmallVector<std::uint64_t> path;
  for (const std::uint64_t& offset : offsets) {
    if (&offset != offsets.begin()) path.push_back(dwarf::DW_OP_deref);
    if (offset > 0) path.append({dwarf::DW_OP_plus_uconst, offset});
  }
  builder_.insertDeclare(storage, described, builder_.createExpression(path),
                         llvm::DILocation::get(block.getContext(), line, 0, scope), &block);
}

llvm::DILocation* DebugInfo::location(Offset offset, llvm::Function& function) {
  const Location place = sources_.locate(offset);
  llvm::DIScope* scope = function.getSubprogram();
  if (file_at(offset) != scope->getFile())
    scope = builder_.createLexicalBlockFile(scope, file_at(offset));
  return llvm::DILocation::get(function.getContext(), place.line, place.column, scope);
}

llvm::DIType* DebugInfo::type(const sema::Type& source) {
  if (const auto known = types_.find(&source); known != types_.end())
    return llvm::cast<llvm::DIType>(known->second.get());
  // A type that leads back to itself by way of no record, such as `t = ^t`, finds this there.
  types_[&source].reset(builder_.createPointerType(nullptr, 64));
  llvm::DIType* made = new_type(source);
  types_[&source].reset(made);
  return made;
}

llvm::DIType* DebugInfo::array(llvm::DIType* element, std::uint64_t bytes, sema::Interval bounds) {
  return builder_.createArrayType(
      8 * bytes, 0, element,
      builder_.getOrCreateArray(builder_.getOrCreateSubrange(
          static_cast<std::int64_t>(bounds.low), static_cast<std::int64_t>(bounds.count()))));
}

llvm::DIType* DebugInfo::member(llvm::StringRef name, llvm::DIType* of, std::uint64_t bytes,
                                std::uint64_t offset) {
  return builder_.createMemberType(unit_, name, nullptr, 0, 8 * bytes, 0, 8 * offset,
                                   llvm::DINode::FlagZero, of);
}

llvm::DIType* DebugInfo::structure(const sema::Type& source) {
  llvm::DICompositeType* made = builder_.createReplaceableCompositeType(
      dwarf::DW_TAG_structure_type, source.name, unit_, nullptr, 0, 0, 8 * source.size, 0,
      llvm::DINode::FlagZero);
  made = llvm::MDNode::replaceWithDistinct(llvm::TempDICompositeType(made));
  types_[&source].reset(made);
  llvm::SmallVector<llvm::Metadata*> members;
  if (source.record == nullptr) {
    // gdb prints a struct with just these two members as a string.
    members = {member("length", builder_.createBasicType("byte", 8, dwarf::DW_ATE_unsigned), 1, 0),
               member("st", array(type(*source.element), source.size - 1, {1, source.range.high}),
                      source.size - 1, 1)};
  } else {
    for (const sema::Field* field : source.record->fields) {
      members.push_back(
          member(field->spelling, type(*field->type), field->type->size, field->offset));
    }
  }
  builder_.replaceArrays(made, builder_.getOrCreateArray(members));
  return made;
}

llvm::DIType* DebugInfo::new_type(const sema::Type& source) {
  const std::uint64_t bits = 8 * source.size;
  switch (source.kind) {
    case TypeKind::Integer:
      return builder_.createBasicType(
          source.name.empty() ? "integer" : source.name, bits,
          source.is_signed() ? dwarf::DW_ATE_signed : dwarf::DW_ATE_unsigned);
    case TypeKind::Boolean: return builder_.createBasicType("boolean", bits, dwarf::DW_ATE_boolean);
    case TypeKind::Char: return builder_.createBasicType("char", bits, dwarf::DW_ATE_unsigned_char);
    case TypeKind::Real: return builder_.createBasicType(source.name, bits, dwarf::DW_ATE_float);
    case TypeKind::Enumeration: {
      if (source.host != &source) return type(*source.host);
      llvm::SmallVector<llvm::Metadata*> values;
      for (const std::string_view name : source.enumerators)
        values.push_back(builder_.createEnumerator(name, values.size()));
      return builder_.createEnumerationType(unit_, source.name, nullptr, 0, bits, 0,
                                            builder_.getOrCreateArray(values), nullptr);
    }
    case TypeKind::Set:
      // gdb counts a set's bits from its element type's first value, which suits only these.
      if (source.first_bit() == 0 && source.element != nullptr &&
          source.element->is(TypeKind::Enumeration)) {
        return builder_.createSetType(unit_, source.name, nullptr, 0, bits, 0,
                                      type(*source.element));
      }
      return array(builder_.createBasicType("cardinal", 32, dwarf::DW_ATE_unsigned), source.size,
                   {0, source.size / 4 - 1});
    case TypeKind::ShortString:
    case TypeKind::Record: return structure(source);
    case TypeKind::Array: return array(type(*source.element), source.size, source.range);
    case TypeKind::File:
    case TypeKind::Routine: return builder_.createPointerType(nullptr, 64);
    case TypeKind::Pointer:
    case TypeKind::LongString:
    case TypeKind::DynamicArray:
    case TypeKind::OpenArray:
      // A record's fields may need this very pointer type, and will make it anew.
      if (source.element != nullptr && source.element->record != nullptr) types_.erase(&source);
      return builder_.createPointerType(source.element != nullptr ? type(*source.element) : nullptr,
                                        64);
    case TypeKind::Error: break;
  }
  DUET_UNREACHABLE();
}

}  // namespace duet::codegen
