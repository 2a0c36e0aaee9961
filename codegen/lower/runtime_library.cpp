#include "codegen/lower/runtime_library.h"

#include <llvm/IR/Instructions.h>
#include <llvm/Support/ModRef.h>

#include "codegen/runtime/interface.h"

namespace duet::codegen {
namespace {

using runtime::CallSite;
using runtime::Effect;

constexpr llvm::StringLiteral kSymbolPrefix = "duet_";

template <class T>
constexpr char kLetter = std::is_void_v<T>             ? 'v'
                         : std::is_pointer_v<T>        ? 'p'
                         : std::is_same_v<T, double>   ? 'd'
                         : std::is_same_v<T, CallSite> ? 's'
                                                       : 'i';

// A function's type as a letter for its result and one for each parameter.
template <class Function>
constexpr const char* kLetters = nullptr;
template <class Result, class... Parameters>
constexpr char kLetters<Result(Parameters...)>[] = {kLetter<Result>, kLetter<Parameters>..., 0};

struct Declaration {
  Effect effect;
  std::string_view letters;
};

constexpr Declaration kDeclarations[] = {
#define DUET_RUNTIME(name, effect, result, parameters) \
  {Effect::effect, kLetters<decltype(runtime::duet_##name)>},
#include "support/runtime_functions.def"
#undef DUET_RUNTIME
};

llvm::Type* type_for(char letter, llvm::LLVMContext& context) {
  if (letter == 'v') return llvm::Type::getVoidTy(context);
  if (letter == 'd') return llvm::Type::getDoubleTy(context);
  if (letter == 'i') return llvm::Type::getInt64Ty(context);
  return llvm::PointerType::getUnqual(context);
}

void describe_effect(llvm::Function& function, Effect effect) {
  using llvm::Attribute;
  using llvm::MemoryEffects;
  function.setDoesNotThrow();
  if (effect == Effect::CallsBack) return;
  function.addFnAttr(Attribute::NoCallback);
  function.setNoSync();
  if (effect == Effect::Any) return;
  if (effect == Effect::Pure || effect == Effect::Reads) function.setWillReturn();
  if (effect == Effect::Ends || effect == Effect::Fails) function.setDoesNotReturn();
  if (effect == Effect::Fails) function.addFnAttr(Attribute::Cold);
  if (effect == Effect::Allocates) function.setReturnDoesNotAlias();
  function.setMemoryEffects(
      effect == Effect::Pure
          ? MemoryEffects::none()
          : MemoryEffects::inaccessibleOrArgMemOnly(
                effect == Effect::Reads ? llvm::ModRefInfo::Ref : llvm::ModRefInfo::ModRef));
}

}  // namespace

std::string symbol_of(Runtime function) { return kSymbolPrefix.str().append(name_of(function)); }

std::optional<Runtime> runtime_callee(const llvm::Instruction& instruction) {
  const auto* call = llvm::dyn_cast<llvm::CallInst>(&instruction);
  const llvm::Function* callee = call != nullptr ? call->getCalledFunction() : nullptr;
  llvm::StringRef name = callee != nullptr && callee->isDeclaration() ? callee->getName() : "";
  if (!name.consume_front(kSymbolPrefix)) return std::nullopt;
  return static_cast<Runtime>(llvm::find(kRuntimeNames, std::string_view(name)) - kRuntimeNames);
}

bool takes_call_site(Runtime function) {
  return kDeclarations[static_cast<int>(function)].letters.back() == 's';
}

bool reports_error(Runtime function) {
  return kDeclarations[static_cast<int>(function)].effect == Effect::Fails &&
         function != Runtime::runerror;
}

bool only_fails(const llvm::BasicBlock& block) {
  if (!llvm::isa<llvm::UnreachableInst>(block.back()) || block.isEntryBlock()) return false;
  const llvm::Instruction* last = block.back().getPrevNode();
  const std::optional<Runtime> callee = last != nullptr ? runtime_callee(*last) : std::nullopt;
  return callee && reports_error(*callee);
}

llvm::Function* RuntimeLibrary::declare(Runtime function) {
  llvm::Function*& declared = declared_[static_cast<int>(function)];
  if (declared != nullptr) return declared;
  const auto [effect, letters] = kDeclarations[static_cast<int>(function)];
  llvm::SmallVector<llvm::Type*> parameters;
  for (const char letter : letters.substr(1))
    parameters.push_back(type_for(letter, module_.getContext()));
  declared = llvm::Function::Create(
      llvm::FunctionType::get(type_for(letters.front(), module_.getContext()), parameters, false),
      llvm::Function::ExternalLinkage, symbol_of(function), module_);
  describe_effect(*declared, effect);
  // A call site is passed as a pointer, but points to nothing.
  if (takes_call_site(function))
    declared->addParamAttr(parameters.size() - 1, llvm::Attribute::ReadNone);
  return declared;
}

}  // namespace duet::codegen
