// Storage allocation for the whole program: a function for each routine, a global for each static
// variable, and the C `main` that starts it all.
#include "codegen/lower/module_emitter.h"

#include <fmt/format.h>

#include "codegen/lower/checks/subrange_analysis.h"
#include "codegen/lower/emitter.h"
#include "codegen/lower/llvm_versions.h"

namespace duet::codegen {
namespace {

// "Sort.Quick.Swap". The dot keeps it apart from every name in libc and the runtime.
std::string qualified_name(const sema::Routine& routine) {
  constexpr int kMaxQualifiers = 4;
  std::string name(routine.spelling);
  const sema::Routine* outer = routine.parent;
  for (int i = 0; outer != nullptr && i < kMaxQualifiers; ++i, outer = outer->parent)
    name.insert(0, std::string(outer->spelling) + '.');
  return name == "llvm" || name.starts_with("llvm.") ? '_' + name : name;
}

}  // namespace

std::unique_ptr<llvm::Module> lower(const sema::Program& program, const Sources& sources,
                                    const Options& options, const Machine& machine,
                                    llvm::LLVMContext& context) {
  auto ir = std::make_unique<llvm::Module>(sources.files().front().path, context);
  ir->setTargetTriple(triple_argument(machine.triple));
  ir->setDataLayout(machine.data_layout);
  ModuleEmitter(program, sources, options, *ir).emit();
  return ir;
}

llvm::Function& main_block_of(llvm::Module& module) {
  const llvm::User* start = module.getFunction(symbol_of(Runtime::start))->user_back();
  return *llvm::cast<llvm::Function>(start->getOperand(2));
}

ModuleEmitter::ModuleEmitter(const sema::Program& program, const Sources& sources,
                             const Options& options, llvm::Module& ir)
    : program(program),
      sources(sources),
      options(options),
      ir(ir),
      context(ir.getContext()),
      gives_hints(options.optimisation > 0),
      checks_annex_d(program.dialect.annex_d_checks && options.checks),
      checks_unset(checks_annex_d || options.check_unset),
      types(program, ir),
      alias_tags(program, context, gives_hints),
      constants(*this),
      runtime(ir),
      references(program, options.checks, checks_annex_d),
      checked_variables(find_checked_variables(program)),
      functions_(program.routines.size()),
      frame_types_(program.routines.size()),
      globals_(program.variables.size()),
      frame_indices_(program.variables.size()),
      site_files_{&sources.files().front()} {
  if (options.locates_statements() || options.lists_callers()) debug.emplace(ir, sources, options);
  if (options.events)
    written_statements.insert(program.written_statements.begin(), program.written_statements.end());
}

// Everything is declared before any body is lowered, so that a body may refer to all of it.
void ModuleEmitter::emit() {
  for (const sema::Routine& routine : program.routines) {
    declare_function(routine);
    if (routine.is_nested() && frame_type(*routine.parent) == nullptr)
      lay_out_frame(*routine.parent);
  }
  define_globals();
  for (const sema::Routine& routine : program.routines) {
    Emitter(*this, routine).emit_routine();
    // The IR reads best in the order of the source, with the main block last.
    if (routine.is_main()) continue;
    function(routine)->removeFromParent();
    ir.getFunctionList().insert(functions_.front()->getIterator(), function(routine));
  }
  define_main();
  for (llvm::GlobalVariable& each : ir.globals()) {
    if (!each.isConstant()) alias_tags.note_address(&each, &each);
  }
  alias_tags.finish();
  if (debug) debug->finish();
}

void ModuleEmitter::declare_function(const sema::Routine& routine) {
  llvm::Function* function = functions_[routine.number] = llvm::Function::Create(
      types.function_type(*routine.type->signature, takes_static_link(routine)),
      llvm::Function::InternalLinkage,
      qualified_name(routine) + (routine.is_main() ? ".program" : ""), ir);
  function->setDoesNotThrow();
  if (routine.is_inline) function->addFnAttr(llvm::Attribute::InlineHint);
  // The main block stays on the stack, to be listed as a caller.
  if ((!options.allows_tail_calls() || routine.is_main()) && gives_hints)
    function->addFnAttr("disable-tail-calls", "true");
  // Unchecked, following nil should still fault, and not be taken for something that never happens.
  if (!options.checks) function->addFnAttr(llvm::Attribute::NullPointerIsValid);
  if (options.debug_info) function->addFnAttr("frame-pointer", "all");
  if (options.debug_info || options.lists_callers())
    function->setUWTableKind(llvm::UWTableKind::Default);
  if (debug) debug->describe(routine, *function);
}

llvm::Type* ModuleEmitter::slot_type(const sema::Variable& variable) {
  return is_indirect(variable) ? types.pointer : types.in_memory(*variable.type);
}

// The routine's own static link, and then its captured variables.
void ModuleEmitter::lay_out_frame(const sema::Routine& routine) {
  llvm::SmallVector<llvm::Type*> members{types.pointer};
  for (const sema::Variable* variable : routine.variables) {
    if (!variable->captured || variable->is_static()) continue;
    frame_indices_[variable->number] = members.size();
    members.push_back(slot_type(*variable));
  }
  frame_types_[routine.number] =
      llvm::StructType::create(context, members, std::string(routine.spelling) + ".frame");
}

void ModuleEmitter::define_globals() {
  const auto define = [this](const sema::Variable& variable, llvm::Constant* value) {
    auto* global = new llvm::GlobalVariable(ir, value->getType(), false,
                                            llvm::GlobalValue::InternalLinkage, value);
    global->setAlignment(llvm::Align(variable.type->size >= 32 ? 32 : variable.type->alignment));
    return globals_[variable.number] = global;
  };
  std::vector<const sema::Variable*> statics;
  for (const sema::Routine& routine : program.routines) {
    for (const sema::Variable* variable : routine.variables) {
      if (!variable->is_static()) continue;
      if (!variable->mentioned && variable->role != sema::Role::Declared) continue;
      define(*variable, llvm::Constant::getNullValue(types.in_memory(*variable->type)));
      statics.push_back(variable);
    }
  }
  // An initial value may hold the address of any global, and may be of an LLVM type of its own.
  for (const sema::Variable* variable : statics) {
    if (variable->initial_value != nullptr) {
      llvm::GlobalVariable* placeholder = global(*variable);
      placeholder->replaceAllUsesWith(
          define(*variable, constants.emit(*variable->initial_value, *variable->type)));
      placeholder->eraseFromParent();
    }
    global(*variable)->setName(qualified_name(*variable->owner) + '.' + Twine(variable->spelling));
    if (options.debug_info)
      debug->describe(*variable, *global(*variable), function(*variable->owner));
  }
}

llvm::GlobalVariable* ModuleEmitter::internal_global(llvm::StringRef name, llvm::Type* type) {
  if (llvm::GlobalVariable* known = ir.getNamedGlobal(name)) return known;
  return new llvm::GlobalVariable(ir, type, false, llvm::GlobalValue::InternalLinkage,
                                  llvm::Constant::getNullValue(type), name);
}

void ModuleEmitter::note_stack_use(std::uint64_t bytes) {
  stack_bytes_ += bytes;
  largest_stack_use_ = std::max(largest_stack_use_, bytes);
}

// File, line and column are packed in one word. For a reader that word is given a name, such as
// @line16.col11. Only an address can have one in LLVM, and so the word is passed as a pointer.
llvm::Constant* ModuleEmitter::call_site(Span span, bool stops_on_io_error) {
  const Location place = sources.locate(span.begin);
  const std::int64_t file = llvm::find(site_files_, place.file) - site_files_.begin();
  if (file >= INT64_MAX / runtime::kSiteFile) return constants.null();
  if (file == std::ssize(site_files_)) site_files_.push_back(place.file);
  const auto line = static_cast<std::int64_t>(place.line);
  const auto column = static_cast<std::int64_t>(place.column);
  std::int64_t packed = file * runtime::kSiteFile + line * runtime::kSiteLine +
                        column / runtime::kSiteLine * runtime::kSiteWideColumn +
                        column % runtime::kSiteLine;
  if (!stops_on_io_error) packed = -packed;
  llvm::Constant* word = llvm::ConstantExpr::getIntToPtr(constants.int64(packed), types.pointer);
  if (context.shouldDiscardValueNames()) return word;

  llvm::Constant*& named = named_sites_[packed];
  if (named != nullptr) return named;
  const std::string& path = place.file->path;
  const std::string name =
      fmt::format("{}line{}.col{}{}", file > 0 ? path.substr(path.rfind('/') + 1) + '.' : "", line,
                  column, stops_on_io_error ? "" : ".ioresult");
  return named = llvm::GlobalAlias::create(llvm::Type::getInt8Ty(context), 0,
                                           llvm::GlobalValue::PrivateLinkage, name, word, &ir);
}

// A runtime::Setup.
llvm::Constant* ModuleEmitter::emit_setup() {
  std::string files;
  for (const SourceFile* file : site_files_)
    files.append(files.empty() ? 0 : 1, '\0').append(file->path);
  std::uint64_t fixed_bytes = largest_stack_use_;
  for (const sema::Variable& variable : program.variables) {
    if (global(variable) != nullptr && variable.mentioned) fixed_bytes += variable.type->size;
  }
  const auto shared_if = [this](bool is_needed, llvm::StringRef name, llvm::Type* type) {
    return is_needed ? internal_global(name, type) : constants.null();
  };
  llvm::Constant* flags = finish_defined_flags();
  return constants.define(
      llvm::ConstantStruct::getAnon(
          {constants.c_string(files), constants.int64(program.dialect.standard_files),
           constants.int64(checks_annex_d), constants.int64(stack_bytes_),
           constants.int64(fixed_bytes), constants.int64(options.time_limit),
           constants.int64(options.memory_limit), flags,
           shared_if(references.all_hazards() != 0, kNewestReference, types.pointer),
           shared_if(options.time_limit > 0, kTimeIsUp, llvm::Type::getInt8Ty(context))}),
      "setup");
}

// int main(int argc, char** argv) hands the main block to the runtime, which calls it back.
void ModuleEmitter::define_main() {
  llvm::IRBuilder<> builder(context);
  llvm::Function* main = llvm::Function::Create(
      llvm::FunctionType::get(builder.getInt32Ty(), {builder.getInt32Ty(), types.pointer}, false),
      llvm::Function::ExternalLinkage, "main");
  ir.getFunctionList().insertAfter(functions_.front()->getIterator(), main);
  main->setDoesNotThrow();
  main->getArg(0)->setName("argc");
  main->getArg(1)->setName("argv");
  builder.SetInsertPoint(BasicBlock::Create(context, "entry", main));
  Value* count = builder.CreateSExt(main->getArg(0), builder.getInt64Ty(), "count");
  llvm::Constant* setup = emit_setup();
  builder.CreateCall(runtime.declare(Runtime::start),
                     {count, main->getArg(1), functions_.front(), setup});
  builder.CreateRet(builder.getInt32(0));
}

}  // namespace duet::codegen
