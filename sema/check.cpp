// The program as a whole: its heading, its units and the files that it starts with.
#include "sema/check.h"

#include "sema/checker.h"
#include "sema/predefined.h"
#include "sema/standard_syntax.h"

namespace duet::sema {
namespace {

constexpr std::string_view kStandardFiles[] = {"input", "output", "stderr"};

}  // namespace

std::unique_ptr<Program> check(const ast::Program& tree, Context context) {
  auto program = std::make_unique<Program>(context.dialect);
  const std::size_t errors = context.diagnostics.error_count();
  if (!context.dialect.extensions) refuse_extensions(tree, context);
  if (context.diagnostics.error_count() == errors) Checker(*program, context).program(tree);
  return program;
}

Checker::Checker(Program& program, Context context)
    : types(program.types),
      dialect(program.dialect),
      program_(program),
      context_(context),
      jumps_(program, context),
      usage_(context.diagnostics) {}

void Checker::program(const ast::Program& tree) {
  const ast::Header* header = tree.header;
  const Span span = header != nullptr ? header->name->span : tree.block->body->span;
  Routine& main = program_.routines.emplace_back(
      Routine{header != nullptr ? context_.sources.text(span) : "program", span, nullptr, 0});
  main.type = types.routine({}, false);
  routine_ = &main;

  scopes_.open();
  predefine_names(*this);
  use_units(tree);
  declare_standard_files(header);
  body(main, *tree.block);
  if (!context_.diagnostics.has_errors()) threats_.report(context_.diagnostics);
  main.body =
      block(tree.block->body->span, {statement<Block>(span, bind_files(header)), main.body});
}

void Checker::use_units(const ast::Program& tree) {
  for (const ast::Identifier* name : tree.units) {
    if (const std::optional<Unit> unit = unit_named(context_.names.text(name->name))) {
      units_.insert(*unit);
      continue;
    }
    report(Code::UnknownUnit, name->span, "the unit '{}' is not supported", source(name->span))
        .with_help("duet has three units, all built in: crt, math and sysutils");
    unknown_unit_ = true;
  }
}

// Leaves open the scope of the main block, in which the standard's heading defines these files.
void Checker::declare_standard_files(const ast::Header* header) {
  for (int i = 0; i < 3; ++i) {
    standard_files_[i] =
        add_variable(kStandardFiles[i], routine_->span, types.text, Role::PredefinedFile);
  }
  const auto symbol = [this](int descriptor) {
    return Symbol{.kind = SymbolKind::Variable,
                  .unit = Unit::System,
                  .type = types.text,
                  .variable = standard_files_[descriptor]};
  };
  if (!dialect.standard_files) {
    predefine("input", symbol(0));
    for (const char* name : {"output", "stdout"}) predefine(name, symbol(1));
    for (const char* name : {"stderr", "erroutput"}) predefine(name, symbol(2));
  }
  const bool has_files = dialect.standard_files && header != nullptr;
  if (has_files) predefine_p_system_files(*header);
  scopes_.open();
  if (!has_files) return;
  in_heading_[0] = in_heading_[1] = false;
  for (const ast::Identifier* name : header->files) {
    for (int i = 0; i < 2; ++i) {
      if (context_.names.text(name->name) != kStandardFiles[i] || in_heading_[i]) continue;
      in_heading_[i] = true;
      declare(*name, symbol(i));
    }
  }
}

// Wirth's P-system predefines `prd`, open for reading, and `prr`, open for writing. His compilers,
// which courses still read, name them in the heading and never declare them.
void Checker::predefine_p_system_files(const ast::Header& header) {
  for (const ast::Identifier* name : header.files) {
    const std::string_view lower = context_.names.text(name->name);
    if ((lower != "prd" && lower != "prr") || scopes_.find_here(name->name) != nullptr) continue;
    predefine(lower,
              {.kind = SymbolKind::Variable,
               .type = types.text,
               .variable = add_variable(lower, name->span, types.text, Role::PredefinedFile)});
  }
}

// With no argument for it, the file is standard input or output.
const Stmt* Checker::open_p_system_file(Variable* variable, int position) {
  const Span span = variable->span;
  report(Code::PSystemFile, span, "'{}' is not declared, so it is taken as the P-system's file",
         variable->spelling)
      .with_help("ISO 7185 wants '{0}: text' among the variables, and '{1}({0})' before its use",
                 variable->spelling, variable->spelling == "prd" ? "reset" : "rewrite");
  const Expr* file = address_of(use(variable, span));
  const Expr* name = runtime(span, types.ansistring, Runtime::paramstr,
                             list({ordinal(span, position, types.integer)}));
  return block(span,
               {perform(runtime(span, nullptr, Runtime::assign, list({file, name}))),
                perform(runtime(span, nullptr,
                                variable->spelling == "prd" ? Runtime::reset : Runtime::rewrite,
                                list({file, ordinal(span, 0, types.integer)})))});
}

const Expr* Checker::standard_file(int descriptor, Span span) {
  if (!in_heading_[descriptor]) {
    report(Code::ProgramParameter, span, "this uses '{}', which the program heading does not name",
           kStandardFiles[descriptor])
        .with_help("write 'program {}(input, output);'", program_.routines.front().spelling);
    in_heading_[descriptor] = true;
  }
  return use(standard_files_[descriptor], span);
}

// The statements that connect the program's files to the world, before its first statement.
Stmts Checker::bind_files(const ast::Header* header) {
  Stmts statements{};
  const Span start = routine_->span;
  for (int i = 0; i < 3; ++i) {
    if (!standard_files_[i]->mentioned) continue;
    const Expr* file = address_of(use(standard_files_[i], start));
    append(statements, perform(runtime(start, nullptr, Runtime::open_standard,
                                       list({file, ordinal(start, i, types.integer)}))));
  }
  if (!dialect.standard_files || header == nullptr) return statements;

  std::unordered_set<Name> seen;
  int position = 0;
  for (const ast::Identifier* name : header->files) {
    const Span span = name->span;
    const Symbol* symbol = scopes_.find(name->name);
    if (!seen.insert(name->name).second) {
      report(Code::ProgramParameter, span, "the heading names '{}' twice", source(span));
    } else if (symbol == nullptr || symbol->kind != SymbolKind::Variable) {
      report(Code::ProgramParameter, span,
             "'{}' is in the heading, but is not declared as a variable", source(span))
          .with_help("declare it in the program's 'var' section, as in '{}: text;'", source(span));
    } else if (symbol->owner == nullptr) {
      append(statements, open_p_system_file(symbol->variable, ++position));
    } else if (symbol->variable->role == Role::Declared && symbol->type->is(TypeKind::File)) {
      const Expr* file = make<AddressOf>(span, types.pointer, use(symbol->variable, span));
      append(statements, perform(runtime(span, nullptr, Runtime::bind_file,
                                         list({file, ordinal(span, ++position, types.integer),
                                               text(span, symbol->spelling)}))));
    }
  }
  return statements;
}

bool Checker::refuse_extension(Span span, std::string_view feature) {
  if (!dialect.extensions) context_.diagnostics.add(extension_error(span, feature));
  return !dialect.extensions;
}

std::string_view Checker::source(Span span) const {
  constexpr std::size_t kLongestQuoted = 60;
  const std::string_view text = context_.sources.text(span);
  const bool quotable = text.size() <= kLongestQuoted && text.find('\n') == std::string_view::npos;
  return quotable ? text : "...";
}

}  // namespace duet::sema
