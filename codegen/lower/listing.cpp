// A compiler listing: the IR and its flow graphs, each line with the place in the source that it
// came from. Places travel through LLVM as debug locations. They are read off here, and then left
// out of the text, which is what it would have been without them.
#include "codegen/listing.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/IR/AssemblyAnnotationWriter.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/DebugInfo.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/Instructions.h>
#include <llvm/Support/FormattedStream.h>

#include "codegen/lower/lower.h"
#include "codegen/lower/runtime_library.h"

namespace duet::codegen {
namespace {

std::optional<Offset> place_of(const llvm::Instruction& instruction, const Sources& sources) {
  const llvm::DILocation* location = instruction.getDebugLoc();
  if (location == nullptr) return std::nullopt;
  for (const SourceFile& file : sources.files()) {
    if (location->getFilename() == file.path)
      return file.offset_at(location->getLine(), location->getColumn());
  }
  return std::nullopt;
}

// Notes which lines each instruction is printed on. A `switch` takes several.
struct LineFinder : llvm::AssemblyAnnotationWriter {
  struct Lines {
    std::size_t first;
    std::size_t end;
  };

  void emitInstructionAnnot(const llvm::Instruction* instruction,
                            llvm::formatted_raw_ostream& stream) override {
    lines[instruction].first = stream.getLine();
  }
  void printInfoComment(const llvm::Value& value, llvm::formatted_raw_ostream& stream) override {
    lines[&value].end = stream.getLine() + 1;
  }

  llvm::DenseMap<const llvm::Value*, Lines> lines;
};

std::string edge_label(const llvm::Instruction& jump, unsigned successor) {
  if (const auto* choice = llvm::dyn_cast<llvm::SwitchInst>(&jump)) {
    if (successor == 0) return "else";
    return std::to_string((choice->case_begin() + (successor - 1))->getCaseValue()->getSExtValue());
  }
  if (jump.getNumSuccessors() != 2) return {};
  return successor == 0 ? "true" : "false";
}

Listing::Routine flow_graph(const llvm::Function& function, const LineFinder& finder) {
  llvm::DenseMap<const llvm::BasicBlock*, std::size_t> numbers;
  for (const llvm::BasicBlock& block : function) numbers.try_emplace(&block, numbers.size());
  Listing::Routine routine{function.getName().str(), {}};
  const llvm::DominatorTree dominators(const_cast<llvm::Function&>(function));
  for (const llvm::BasicBlock& block : function) {
    const llvm::DomTreeNode* node = dominators.getNode(&block);
    std::optional<std::size_t> dominator;
    if (node != nullptr && node->getIDom() != nullptr)
      dominator = numbers[node->getIDom()->getBlock()];
    const llvm::Instruction& jump = block.back();
    std::vector<Listing::Edge> successors;
    successors.reserve(jump.getNumSuccessors());
    for (unsigned i = 0; i < jump.getNumSuccessors(); ++i)
      successors.push_back({numbers[jump.getSuccessor(i)], edge_label(jump, i)});
    routine.blocks.push_back({block.getName().str(), finder.lines.lookup(&block.front()).first,
                              finder.lines.lookup(&jump).end, std::move(successors),
                              only_fails(block), dominator});
  }
  return routine;
}

// Less what LLVM puts at the end of a line: metadata, a group of attributes, a block's
// predecessors.
std::string without_trailers(llvm::StringRef line) {
  line = line.split(", !").first.split("; preds =").first.rtrim();
  const bool opens = line.consume_back(" {");
  if (llvm::StringRef rest = line.rtrim("0123456789"); rest.consume_back(" #")) line = rest;
  return line.str() + (opens ? " {" : "");
}

}  // namespace

Listing::Ir list_module(llvm::Module& module, const Sources& sources) {
  llvm::DenseMap<const llvm::Value*, std::optional<Offset>> places;
  for (const llvm::Function& function : module) {
    for (const llvm::BasicBlock& block : function) {
      for (const llvm::Instruction& instruction : block)
        places[&instruction] = place_of(instruction, sources);
    }
  }
  llvm::StripDebugInfo(module);
  if (llvm::NamedMDNode* flags = module.getModuleFlagsMetadata()) flags->eraseFromParent();

  std::string text;
  llvm::raw_string_ostream stream(text);
  LineFinder finder;
  module.print(stream, &finder);

  Listing::Ir ir;
  for (const llvm::StringRef line : llvm::split(llvm::StringRef(text).rtrim('\n'), '\n'))
    ir.lines.push_back({line.str(), std::nullopt});
  for (const auto& [instruction, place] : places) {
    const auto [first, end] = finder.lines.lookup(instruction);
    for (std::size_t line = first; line < end; ++line) ir.lines[line].place = place;
  }
  for (const llvm::Function& function : module) {
    if (!function.isDeclaration()) ir.routines.push_back(flow_graph(function, finder));
  }
  return ir;
}

Listing::Ir list_function(const llvm::Function& function) {
  std::string text;
  llvm::raw_string_ostream stream(text);
  LineFinder finder;
  function.print(stream, &finder);
  Listing::Ir ir{{}, {flow_graph(function, finder)}};
  std::size_t skipped = 0;
  for (const llvm::StringRef line : llvm::split(llvm::StringRef(text).rtrim('\n'), '\n')) {
    if (ir.lines.empty() && !line.starts_with("define")) {
      ++skipped;
    } else {
      ir.lines.push_back({without_trailers(line), std::nullopt});
    }
  }
  for (Listing::Block& block : ir.routines.front().blocks) {
    block.first_line -= skipped;
    block.end_line -= skipped;
  }
  return ir;
}

Listing::Ir list_lowered(const sema::Program& program, const Sources& sources, Options options,
                         const Machine& machine) {
  options.locations = true;
  llvm::LLVMContext context;
  return list_module(*lower(program, sources, options, machine, context), sources);
}

}  // namespace duet::codegen
