// The names that a program may use without declaring them. predefined.cpp has the one table of
// them; the routines that need more than a line in it are in the predefined_*.cpp files.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "sema/program.h"

namespace duet::sema {

class Checker;

void predefine_names(Checker& checker);

const Expr* evaluate_predefined(Checker& checker, const Predefined& routine, Span span,
                                ast::Nodes<ast::Expr> arguments);
const Stmt* perform_predefined(Checker& checker, const Predefined& routine, Span span,
                               ast::Nodes<ast::Expr> arguments);

// `randseed` and `textattr` live in the runtime, and are reached as if by a call.
bool is_predefined_variable(const Predefined& routine);

bool needs_arguments(const Predefined& routine);

// `hi` or `time`, say, which may well be meant as a variable that was never declared.
bool has_everyday_name(const Predefined& routine);

std::optional<Unit> unit_named(std::string_view name);
std::string_view name_of(Unit unit);

// `low` or `high`, and `length`, of an array or a string.
const Expr* bound_of(Checker& checker, Span span, const Expr* sequence, bool high);
const Expr* length_of(Checker& checker, Span span, const Expr* sequence);

// "no arguments", "1 argument", "2 arguments"
std::string count_of_arguments(std::size_t count);

}  // namespace duet::sema
