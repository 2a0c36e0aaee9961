// The program as a whole (ISO 7185 6.10): its heading, its units and the files that it starts with.
// The main program is checked as a routine, inside a scope that holds the predefined names.
#include "sema/check.h"

#include "sema/checker.h"
#include "sema/standard_syntax.h"

namespace duet::sema {
namespace {

constexpr std::string_view kStandardFileNames[] = {"input", "output", "stderr"};

}  // namespace

std::unique_ptr<Program> check(const ast::Program& tree, Context context) {
  auto program = std::make_unique<Program>(context.dialect);
  if (check_standard_syntax(tree, *program, context))
    Checker(*program, context).check_program(tree);
  return program;
}

Checker::Checker(Program& program, Context context)
    : TreeBuilder(program),
      Reporter(program, context),
      dialect(program.dialect),
      advice(program, context, scopes),
      jumps_(program, context),
      usage_(context.diagnostics) {}

void Checker::check_program(const ast::Program& node) {
  const ast::Header* heading = node.header;
  const Span body = node.block->body->span;
  const Span span = heading != nullptr ? heading->name->span : body;
  routine_ = &program.routines.emplace_back(
      Routine{heading != nullptr ? spelling(span) : "program", span, nullptr, 0});
  routine_->type = types.routine({}, false);

  scopes.open();
  predefine_names(*this);
  for (const ast::Identifier* unit : node.units) advice.use_unit(*unit);
  declare_standard_files(heading);
  check_block(*node.block);
  if (error_count() == 0) threats_.report(context_.diagnostics);
  routine_->body = make_block(body, {make<Block>(span, bind_files(heading)), routine_->body});
}

// ISO 7185 6.10: naming `input` or `output` in the heading defines it in the main block, whose
// scope this leaves open. Free Pascal predefines them.
void Checker::declare_standard_files(const ast::Header* heading) {
  for (const StandardFile file : {kInput, kOutput, kErrorOutput}) {
    standard_files_[file] =
        make_variable(kStandardFileNames[file], routine_->span, types.text, Role::PredefinedFile);
  }
  const auto symbol = [this](StandardFile file) {
    Symbol result = standard_files_[file]->symbol();
    result.unit = Unit::System;
    return result;
  };
  if (!dialect.standard_files) {
    predefine("input", symbol(kInput));
    for (const char* name : {"output", "stdout"}) predefine(name, symbol(kOutput));
    for (const char* name : {"stderr", "erroutput"}) predefine(name, symbol(kErrorOutput));
  }
  if (!dialect.standard_files || heading == nullptr) return scopes.open();

  // Wirth's P-system predefines `prd`, open for reading, and `prr`, open for writing. His
  // compilers, which courses still read, name them in the heading and never declare them.
  for (const ast::Identifier* name : heading->files) {
    const std::string_view lower = context_.names.text(name->name);
    if ((lower != "prd" && lower != "prr") || scopes.find_here(name->name) != nullptr) continue;
    predefine(lower, make_variable(lower, name->span, types.text, Role::PredefinedFile)->symbol());
  }
  scopes.open();
  in_heading_[kInput] = in_heading_[kOutput] = false;
  for (const ast::Identifier* name : heading->files) {
    for (const StandardFile file : {kInput, kOutput}) {
      if (in_heading_[file] || context_.names.text(name->name) != kStandardFileNames[file])
        continue;
      in_heading_[file] = true;
      declare(*name, symbol(file));
    }
  }
}

// ISO 7185 6.9.1 and 6.9.3: `read` or `write` with no file needs the standard one in the heading.
const Expr* Checker::standard_file(StandardFile file, Span span) {
  DUET_ASSERT(file != kErrorOutput);
  if (!in_heading_[file]) {
    report(span, diag::kFileNotInHeading, kStandardFileNames[file], program.routines[0].spelling);
    in_heading_[file] = true;
  }
  return refer_to(standard_files_[file], span);
}

// ISO 7185 6.10: the names in the heading are distinct, and are variables of the main block.
// Returns the statements that connect the program's files to the world, before its first statement.
Stmts Checker::bind_files(const ast::Header* heading) {
  Stmts statements{};
  const auto call = [&](Span span, Runtime function, Exprs arguments) {
    append(statements, make_statement(make_runtime_call(span, nullptr, function, arguments)));
  };
  for (const StandardFile file : {kInput, kOutput, kErrorOutput}) {
    if (!standard_files_[file]->mentioned) continue;
    const Span span = routine_->span;
    const Expr* address = address_of(refer_to(standard_files_[file], span));
    call(span, Runtime::open_standard, list({address, make_ordinal(span, file, types.integer)}));
  }
  if (!dialect.standard_files || heading == nullptr) return statements;

  std::unordered_set<Name> seen;
  int position = 0;
  for (const ast::Identifier* name : heading->files) {
    const Span span = name->span;
    const Symbol* symbol = scopes.find(name->name);
    if (!seen.insert(name->name).second) {
      report(span, diag::kTwiceInHeading, span);
    } else if (symbol == nullptr || symbol->kind != SymbolKind::Variable) {
      report(span, diag::kOnlyInHeading, span);
    } else if (symbol->owner == nullptr) {
      append(statements, open_p_system_file(symbol->variable, ++position));
    } else if (symbol->variable->role == Role::Declared && symbol->type->is(TypeKind::File)) {
      const Expr* address = make<AddressOf>(span, types.pointer, refer_to(symbol->variable, span));
      const Expr* number = make_ordinal(span, ++position, types.integer);
      call(span, Runtime::bind_file, list({address, number, make_string(span, symbol->spelling)}));
    }
  }
  return statements;
}

// assign(prd, paramstr(position)); reset(prd). With no such argument, it is standard input.
const Stmt* Checker::open_p_system_file(Variable* file, int position) {
  const Span span = file->span;
  const Runtime open = file->spelling == "prd" ? Runtime::reset : Runtime::rewrite;
  report(span, diag::kPSystemFile, file->spelling, name_of(open));
  const Expr* address = address_of(refer_to(file, span));
  const Expr* name = make_runtime_call(span, types.ansistring, Runtime::paramstr,
                                       list({make_ordinal(span, position, types.integer)}));
  const auto call = [&](Runtime function, const Expr* argument) {
    return make_statement(make_runtime_call(span, nullptr, function, list({address, argument})));
  };
  return make_block(
      span, {call(Runtime::assign, name), call(open, make_ordinal(span, 0, types.integer))});
}

}  // namespace duet::sema
