#include "codegen/lowering.h"

#include "codegen/emitter.h"
#include "codegen/runtime/interface.h"

namespace duet::codegen {
namespace {

// A longer name for a deeply nested routine would help nobody.
constexpr int kMaxQualifiers = 4;

// Finding registers for thousands of variables takes long, and gains nothing.
constexpr int kMaxInRegisters = 1000;

// A `const` parameter up to this size is copied if its variable could be freed during the call.
constexpr std::uint64_t kLargestCopiedConstant = 1024;

}  // namespace

Lowering::Lowering(const sema::Program& program, const Sources& sources, const Options& options,
                   llvm::Module& module)
    : program(program),
      sources(sources),
      options(options),
      module(module),
      context(module.getContext()),
      types(program, module, options.optimisation > 0),
      runtime(module),
      annex_d(program.dialect.annex_d_checks && options.checks),
      checks_unset(annex_d || options.check_unset),
      references(program, kDynamicArray | kLongString | (options.checks ? kHeapVariable : 0) |
                              (annex_d ? kVariantOrBuffer : 0)),
      functions_(program.routines.size()),
      frames_(program.routines.size()),
      globals_(program.variables.size()),
      frame_indices_(program.variables.size()),
      site_files_{&sources.files().front()} {
  if (options.debug_info || options.locations)
    debug.emplace(module, sources, options.optimisation > 0);
}

void Lowering::lower() {
  for (const sema::Routine& routine : program.routines) {
    declare(routine);
    if (routine.is_nested() && frame(*routine.parent) == nullptr) lay_out_frame(*routine.parent);
  }
  define_globals();
  for (const sema::Routine& routine : program.routines) {
    Emitter(*this, routine).emit();
    // The IR reads best in the order of the source, with the runtime's declarations after it.
    if (routine.is_main()) continue;
    function(routine)->removeFromParent();
    module.getFunctionList().insert(functions_.front()->getIterator(), function(routine));
  }
  define_main();
  if (debug) debug->finish();
}

// "Sort.Quick.Swap". The dot keeps it apart from every name in libc and the runtime.
std::string Lowering::qualified(const sema::Routine& routine) const {
  std::string name(routine.spelling);
  const sema::Routine* outer = routine.parent;
  for (int i = 0; outer != nullptr && i < kMaxQualifiers; ++i, outer = outer->parent) {
    name.insert(0, std::string(outer->spelling) + '.');
  }
  return name == "llvm" || name.starts_with("llvm.") ? '_' + name : name;
}

void Lowering::declare(const sema::Routine& routine) {
  llvm::Function* function = functions_[routine.number] =
      llvm::Function::Create(types.function_type(*routine.type->signature, takes_link(routine)),
                             llvm::Function::InternalLinkage,
                             qualified(routine) + (routine.is_main() ? ".program" : ""), module);
  function->setDoesNotThrow();
  if (routine.is_inline) function->addFnAttr(llvm::Attribute::InlineHint);
  // Endless recursion must overflow the stack, and not become an endless loop.
  if (options.checks && options.optimisation > 0) function->addFnAttr("disable-tail-calls", "true");
  // Unchecked, following nil should still fault, and not be taken for something that never happens.
  if (!options.checks) function->addFnAttr(llvm::Attribute::NullPointerIsValid);
  if (options.debug_info) {
    function->addFnAttr("frame-pointer", "all");
    function->setUWTableKind(llvm::UWTableKind::Default);
  }
  if (debug) debug->describe(routine, *function);
}

bool Lowering::is_copied(const sema::Variable& variable) const {
  return variable.copied ||
         (variable.read_only && references.dangers(variable) != 0 &&
          !variable.type->is(TypeKind::OpenArray) && variable.type->size <= kLargestCopiedConstant);
}

llvm::Type* Lowering::slot_type(const sema::Variable& variable) {
  return is_indirect(variable) ? llvm::PointerType::getUnqual(context)
                               : types.in_memory(*variable.type);
}

void Lowering::lay_out_frame(const sema::Routine& routine) {
  llvm::SmallVector<llvm::Type*> members{llvm::PointerType::getUnqual(context)};
  for (const sema::Variable* variable : routine.variables) {
    if (!variable->captured || variable->is_static()) continue;
    frame_indices_[variable->number] = members.size();
    members.push_back(slot_type(*variable));
  }
  frames_[routine.number] =
      llvm::StructType::create(context, members, std::string(routine.spelling) + ".frame");
}

// A scalar that only the main block uses does better on the stack, from where it can go to a
// register.
bool Lowering::is_global(const sema::Variable& variable) const {
  const bool could_be_local = variable.owner->is_main() && variable.number < kMaxInRegisters &&
                              !variable.captured && variable.type->is_scalar() &&
                              !(variable.address_taken && program.makes_pointers);
  return variable.is_static() &&
         !(could_be_local && options.optimisation > 0 && !options.debug_info);
}

void Lowering::define_globals() {
  const auto each_global = [this](auto visit) {
    for (const sema::Routine& routine : program.routines) {
      for (const sema::Variable* variable : routine.variables) {
        if (is_global(*variable) && (variable->mentioned || variable->role == sema::Role::Declared))
          visit(*variable);
      }
    }
  };
  const auto define = [this](const sema::Variable& variable, llvm::Constant* value) {
    auto* global = new llvm::GlobalVariable(module, value->getType(), false,
                                            llvm::GlobalValue::InternalLinkage, value);
    global->setAlignment(llvm::Align(variable.type->size >= 32 ? 32 : variable.type->alignment));
    return global;
  };
  each_global([&](const sema::Variable& variable) {
    globals_[variable.number] =
        define(variable, llvm::Constant::getNullValue(types.in_memory(*variable.type)));
  });
  // An initial value may hold the address of any global, and may be of an LLVM type of its own.
  each_global([&](const sema::Variable& variable) {
    llvm::GlobalVariable*& global = globals_[variable.number];
    if (variable.initial_value != nullptr) {
      llvm::GlobalVariable* blank = global;
      global = define(variable, constant(*variable.initial_value, *variable.type));
      blank->replaceAllUsesWith(global);
      blank->eraseFromParent();
    }
    global->setName(qualified(*variable.owner) + '.' + llvm::Twine(variable.spelling));
    if (options.debug_info) debug->describe(variable, *global, function(*variable.owner));
  });
}

llvm::GlobalVariable* Lowering::own_global(llvm::StringRef name, llvm::Type* type) {
  if (llvm::GlobalVariable* known = module.getNamedGlobal(name)) return known;
  return new llvm::GlobalVariable(module, type, false, llvm::GlobalValue::InternalLinkage,
                                  llvm::Constant::getNullValue(type), name);
}

llvm::GlobalVariable* Lowering::defined_flags() {
  return own_global("defined_flags",
                    llvm::ArrayType::get(llvm::Type::getInt8Ty(context), runtime::kDefinedFlags));
}

llvm::GlobalVariable* Lowering::newest_reference() {
  return own_global("newest_reference", llvm::PointerType::getUnqual(context));
}

llvm::GlobalVariable* Lowering::time_is_up() {
  return own_global("time_is_up", llvm::Type::getInt8Ty(context));
}

void Lowering::add_frame(std::uint64_t bytes) {
  frame_bytes_ += bytes;
  largest_frame_ = std::max(largest_frame_, bytes);
}

std::int64_t Lowering::site(Span span) {
  const Location place = sources.locate(span.begin);
  const auto known = std::ranges::find(site_files_, place.file);
  const std::int64_t file = known - site_files_.begin();
  if (file >= INT64_MAX / runtime::kSiteFile) return 0;
  if (known == site_files_.end()) site_files_.push_back(place.file);
  const auto column = static_cast<std::int64_t>(place.column);
  return file * runtime::kSiteFile + column / runtime::kSiteLine * runtime::kSiteWideColumn +
         static_cast<std::int64_t>(place.line) * runtime::kSiteLine + column % runtime::kSiteLine;
}

// A runtime::Setup.
llvm::Constant* Lowering::setup() {
  std::string files;
  for (const SourceFile* file : site_files_)
    files.append(files.empty() ? 0 : 1, '\0').append(file->path);
  std::uint64_t fixed_bytes = largest_frame_;
  for (const sema::Variable& variable : program.variables) {
    if (global(variable) != nullptr && variable.mentioned) fixed_bytes += variable.type->size;
  }
  if (checks_unset)
    defined_flags()->setInitializer(llvm::ConstantDataArray::get(context, first_defined_flags_));
  const auto number = [this](Int value) { return ordinal(value, llvm::Type::getInt64Ty(context)); };
  llvm::Constant* none = llvm::ConstantPointerNull::get(llvm::PointerType::getUnqual(context));
  return types.private_constant(
      llvm::ConstantStruct::getAnon(
          {types.characters(files), number(program.dialect.standard_files), number(annex_d),
           number(frame_bytes_), number(fixed_bytes), number(options.time_limit),
           number(options.memory_limit), checks_unset ? defined_flags() : none,
           references.all_dangers() != 0 ? newest_reference() : none,
           options.time_limit > 0 ? time_is_up() : none}),
      "setup");
}

// int main(int argc, char** argv) hands the program's body to the runtime, which calls it back.
void Lowering::define_main() {
  llvm::IRBuilder<> builder(context);
  llvm::Function* main = llvm::Function::Create(
      llvm::FunctionType::get(builder.getInt32Ty(), {builder.getInt32Ty(), builder.getPtrTy()},
                              false),
      llvm::Function::ExternalLinkage, "main");
  module.getFunctionList().insertAfter(functions_.front()->getIterator(), main);
  main->setDoesNotThrow();
  main->getArg(0)->setName("argc");
  main->getArg(1)->setName("argv");
  builder.SetInsertPoint(llvm::BasicBlock::Create(context, "entry", main));
  Value* count = builder.CreateSExt(main->getArg(0), builder.getInt64Ty(), "count");
  llvm::Constant* description = setup();
  builder.CreateCall(runtime.find(Runtime::start).function,
                     {count, main->getArg(1), functions_.front(), description});
  builder.CreateRet(builder.getInt32(0));
}

}  // namespace duet::codegen
