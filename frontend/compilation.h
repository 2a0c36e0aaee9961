// The pipeline: one source file on its way through the lexer, a parser and sema. A Compilation owns
// all that those phases make. code_commands.cpp takes its checked tree on to machine code.
#pragma once

#include <memory>
#include <string>

#include "ast/nodes.h"
#include "frontend/options.h"
#include "lexer/token.h"
#include "parser/input.h"
#include "sema/program.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace duet::frontend {

class Compilation {
 public:
  // Reads the file, or takes Options::input, and makes its tokens. Throws Failure if it cannot be
  // read, or is not text.
  Compilation(const Options& options, const std::string& path);

  // The same, for text that is already in memory.
  Compilation(const Options& options, std::string name, std::string text);

  // Returns null if the mistakes leave no tree that later phases can trust, and for a fragment.
  const ast::Program* parse();

  // Runs every phase that can find a mistake. Returns whether there was no error.
  bool check();

  // The same, but it keeps neither the tokens nor the checked statements, and so takes less memory.
  bool check_only();

  parser::Input parser_input() const { return {tokens_, sources_, names_, goal_}; }

  const Sources& sources() const { return sources_; }
  const Names& names() const { return names_; }
  const TokenStream& tokens() const { return tokens_; }
  const ast::Node* root() const { return root_; }  // of a program or a fragment
  const ast::Program* tree() const {
    return root_ != nullptr ? root_->as<ast::Program>() : nullptr;
  }
  const sema::Program* program() const { return program_.get(); }  // null before `check`
  const Diagnostics& diagnostics() const { return diagnostics_; }
  Diagnostics& diagnostics() { return diagnostics_; }
  Arena& arena() { return arena_; }

 private:
  bool analyse(bool keep_statements);
  void tokenize(const SourceFile& file, const Options& options);

  parser::Strategy strategy_;
  Sources sources_;
  Names names_;
  Arena arena_;
  Diagnostics diagnostics_;
  TokenStream tokens_;
  parser::Goal goal_ = parser::Goal::Program;
  const ast::Node* root_ = nullptr;
  std::unique_ptr<sema::Program> program_;
};

}  // namespace duet::frontend
