// What listing.cpp shares with the recording of passes.
#pragma once

#include <llvm/IR/Function.h>

#include "codegen/listing.h"

namespace duet::codegen {

// One function and its flow graph, without the attributes, metadata and comments.
Listing::Ir list_function(const llvm::Function& function);

}  // namespace duet::codegen
