#include "codegen/native/call_table.h"

#include <llvm/CodeGen/AsmPrinterHandler.h>
#include <llvm/CodeGen/MachineFunction.h>
#include <llvm/IR/DebugInfoMetadata.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/MC/MCContext.h>
#include <llvm/MC/MCStreamer.h>
#include <llvm/Target/TargetLoweringObjectFile.h>
#include <llvm/Transforms/Utils/ModuleUtils.h>

#include <map>

#include "codegen/runtime/interface.h"

namespace duet::codegen {
namespace {

using runtime::CallTable;

class CallTableWriter final : public llvm::AsmPrinterHandler {
 public:
  CallTableWriter(llvm::AsmPrinter& printer, bool allows_tail_calls)
      : printer_(printer), allows_tail_calls_(allows_tail_calls) {}

  // A call with no location has the place of the routine as a whole.
  void beginFunction(const llvm::MachineFunction* function) override {
    auto& code = const_cast<llvm::MachineFunction&>(*function);
    const llvm::Function& routine = code.getFunction();
    if (routine.getSubprogram() == nullptr) return;
    const bool is_optimised =
        code.getTarget().getOptLevel() != llvm::CodeGenOptLevel::None && !routine.hasOptNone();
    CallTable::Range range{nullptr, place_in(*routine.getSubprogram(), 0, CallTable::kNoPlace),
                           true, is_optimised, is_optimised && allows_tail_calls_};
    const std::uint32_t whole = range.place;
    ranges_.emplace_back(printer_.getSymbol(&routine), range);
    range.begins_routine = false;
    for (llvm::MachineBasicBlock& block : code) {
      for (llvm::MachineInstr& instruction : block) {
        if (!instruction.isCall()) continue;
        range.place = instruction.getDebugLoc() ? place_of(instruction.getDebugLoc()) : whole;
        if (range.place == ranges_.back().second.place) continue;
        ranges_.emplace_back(printer_.OutContext.createTempSymbol(), range);
        instruction.setPreInstrSymbol(code, ranges_.back().first);
      }
    }
  }

  void endFunction(const llvm::MachineFunction* /*function*/) override {}

  // Every target lays the structs out as this machine does.
  void endModule() override {
    llvm::MCStreamer& out = *printer_.OutStreamer;
    llvm::MCSymbol* const parts[] = {printer_.OutContext.createTempSymbol(),
                                     printer_.OutContext.createTempSymbol(),
                                     printer_.OutContext.createTempSymbol()};
    out.switchSection(printer_.getObjFileLowering().getDataSection());
    out.emitValueToAlignment(llvm::Align(alignof(CallTable)));
    out.emitLabel(printer_.GetExternalSymbolSymbol(kCallTableSymbol));
    out.emitInt64(0);
    out.emitInt64(ranges_.size());
    for (const llvm::MCSymbol* part : parts) out.emitSymbolValue(part, sizeof(void*));

    out.emitLabel(parts[0]);
    for (const auto& [start, range] : ranges_) {
      out.emitSymbolValue(start, sizeof(void*));
      out.emitInt32(range.place);
      for (const bool flag :
           {range.begins_routine, range.is_optimised, range.has_tail_calls, false})
        out.emitInt8(flag ? 1 : 0);
    }
    out.emitLabel(parts[1]);
    for (const Place& place : places_) {
      for (const std::uint32_t field : place) out.emitInt32(field);
    }
    out.emitLabel(parts[2]);
    out.emitBytes(names_);
  }

 private:
  using Place = std::array<std::uint32_t, 4>;  // the members of a CallTable::Place

  std::uint32_t place_of(const llvm::DILocation* location) {
    if (location == nullptr) return CallTable::kNoPlace;
    const std::uint32_t caller = place_of(location->getInlinedAt());
    if (location->isImplicitCode()) return caller;
    return place_in(*location->getScope(), location->getLine(), caller);
  }

  std::uint32_t place_in(const llvm::DILocalScope& scope, std::uint32_t line,
                         std::uint32_t caller) {
    const Place place{offset_of(scope.getSubprogram()->getName()), offset_of(scope.getFilename()),
                      line, caller};
    const auto [known, is_new] = place_indices_.try_emplace(place, places_.size());
    if (is_new) places_.push_back(place);
    return known->second;
  }

  std::uint32_t offset_of(llvm::StringRef name) {
    const auto [known, is_new] = name_offsets_.try_emplace(name, names_.size());
    if (is_new) names_.append(name).push_back('\0');
    return known->second;
  }

  llvm::AsmPrinter& printer_;
  const bool allows_tail_calls_;
  std::vector<std::pair<llvm::MCSymbol*, CallTable::Range>> ranges_;
  std::vector<Place> places_;
  std::map<Place, std::uint32_t> place_indices_;
  std::string names_;
  llvm::StringMap<std::uint32_t> name_offsets_;
};

}  // namespace

void add_call_table_at_start(llvm::Module& module) {
  llvm::IRBuilder<> builder(module.getContext());
  auto* table =
      new llvm::GlobalVariable(module, builder.getInt8Ty(), false,
                               llvm::GlobalValue::ExternalLinkage, nullptr, kCallTableSymbol);
  table->setDSOLocal(true);
  llvm::Function* add =
      llvm::Function::Create(llvm::FunctionType::get(builder.getVoidTy(), false),
                             llvm::Function::InternalLinkage, "duet.add_call_table", module);
  add->setDoesNotThrow();
  builder.SetInsertPoint(llvm::BasicBlock::Create(module.getContext(), "", add));
  builder.CreateCall(
      module.getOrInsertFunction("duet_add_call_table", builder.getVoidTy(), builder.getPtrTy()),
      table);
  builder.CreateRetVoid();
  constexpr int kDefaultPriority = 65'535;
  llvm::appendToGlobalCtors(module, add, kDefaultPriority);
}

void write_call_table(llvm::AsmPrinter& printer, bool allows_tail_calls) {
  printer.addAsmPrinterHandler(std::make_unique<CallTableWriter>(printer, allows_tail_calls));
}

void hide_from_callers(llvm::CallInst& call) {
  llvm::DISubprogram* routine = call.getFunction()->getSubprogram();
  if (routine == nullptr) return;
  const unsigned line = call.getDebugLoc() ? call.getDebugLoc().getLine() : 0;
  call.setDebugLoc(llvm::DILocation::get(call.getContext(), line, 0, routine, nullptr,
                                         /*ImplicitCode=*/true));
}

}  // namespace duet::codegen
