#include "codegen/runtime_library.h"

#include <llvm/Support/ModRef.h>

#include "codegen/runtime/interface.h"

namespace duet::codegen {
namespace {

using namespace runtime;

template <class T>
constexpr char kLetter = std::is_void_v<T>           ? 'v'
                         : std::is_pointer_v<T>      ? 'p'
                         : std::is_same_v<T, double> ? 'd'
                         : std::is_same_v<T, Site>   ? 's'
                                                     : 'i';

// A function's type as a letter for its result and one for each parameter.
template <class Function>
constexpr const char* kLetters = nullptr;
template <class Result, class... Parameters>
constexpr char kLetters<Result(Parameters...)>[] = {kLetter<Result>, kLetter<Parameters>..., 0};

struct Declaration {
  Effect effect;
  const char* letters;
};

constexpr Declaration kDeclarations[] = {
#define DUET_RUNTIME(name, effect, result, parameters) \
  {Effect::effect, kLetters<decltype(duet_##name)>},
#include "support/runtime_functions.def"
#undef DUET_RUNTIME
};

llvm::Type* type_for(char letter, llvm::LLVMContext& context) {
  switch (letter) {
    case 'v': return llvm::Type::getVoidTy(context);
    case 'p': return llvm::PointerType::getUnqual(context);
    case 'd': return llvm::Type::getDoubleTy(context);
    default: return llvm::Type::getInt64Ty(context);
  }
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

RuntimeLibrary::Entry RuntimeLibrary::find(Runtime function) {
  Entry& entry = declared_[static_cast<int>(function)];
  if (entry.function != nullptr) return entry;
  const Declaration* declaration = &kDeclarations[static_cast<int>(function)];
  const std::string_view letters = declaration->letters;
  llvm::SmallVector<llvm::Type*> parameters;
  for (const char letter : letters.substr(1))
    parameters.push_back(type_for(letter, module_.getContext()));
  entry.function = llvm::Function::Create(
      llvm::FunctionType::get(type_for(letters.front(), module_.getContext()), parameters, false),
      llvm::Function::ExternalLinkage, "duet_" + llvm::Twine(name_of(function)), module_);
  entry.takes_site = letters.back() == 's';
  describe_effect(*entry.function, declaration->effect);
  return entry;
}

}  // namespace duet::codegen
