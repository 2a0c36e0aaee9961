// The translation of statements into basic blocks and branches (Dragon Book, 6.6). Each function
// opens with the shape of the code that it makes. Read this file first, and expressions.cpp next.
#include "codegen/lower/emitter.h"

namespace duet::codegen {

// Calls emit_if for an If, and so on for each statement that sema/tree.h lists.
void Emitter::emit_statement(const sema::Stmt& node) {
  const std::size_t temporaries = live_temporaries_.size();
  if (!node.as<sema::Block>()) set_location(node.span);
  announce_statement(node);
  switch (node.kind) {
#define X(Name, suffix) \
  case sema::StmtKind::Name: emit_##suffix(node.to<sema::Name>()); break;
    DUET_CHECKED_STATEMENTS(X)
#undef X
  }
  free_temporaries(temporaries);
}

void Emitter::emit_block(const sema::Block& node) {
  for (const sema::Stmt* statement : node.statements) emit_statement(*statement);
}

// The value comes before the address, since a call in it may move the variable.
void Emitter::emit_assign(const sema::Assign& node) {
  const Type& type = *node.target->type;
  if (!type.is_scalar() || type.is(TypeKind::Set)) return emit_structured_assign(node);
  Value* value = emit_scalar(*node.value);
  Value* address = emit_address(*node.target, AddressUse::Write);
  set_location(node.span);
  check_tag_assignment(node, address, value);
  store_scalar(value, address, type, node.target);
}

//         if condition goto then else goto else
// then:   ...
//         goto end
// else:   ...
// end:
void Emitter::emit_if(const sema::If& node) {
  BasicBlock* then_part = new_block("if.then");
  BasicBlock* end = new_block("if.end");
  BasicBlock* else_part = node.else_part != nullptr ? new_block("if.else") : end;
  emit_condition(*node.condition, then_part, else_part);
  start_block(then_part);
  emit_statement(*node.then_part);
  if (node.else_part != nullptr) {
    builder_.CreateBr(end);
    start_block(else_part);
    emit_statement(*node.else_part);
  }
  start_block(end);
}

// test:   if condition goto body else goto end
// body:   ...
//         goto test
// end:
void Emitter::emit_while(const sema::While& node) {
  BasicBlock* test = new_block("while.test");
  BasicBlock* body = new_block("while.body");
  BasicBlock* end = new_block("while.end");
  start_block(test);
  announce_step(node.span);
  emit_condition(*node.condition, body, end);
  start_block(body);
  emit_loop_body(node, *node.body, test, end);
  builder_.CreateBr(test);
  start_block(end);
}

// body:   ...
// test:   if condition goto end else goto body
// end:
void Emitter::emit_repeat(const sema::Repeat& node) {
  BasicBlock* body = new_block("repeat.body");
  BasicBlock* test = new_block("repeat.test");
  BasicBlock* end = new_block("repeat.end");
  start_block(body);
  emit_loop_body(node, *node.body, test, end);
  start_block(test);
  set_location(node.condition->span);
  announce_step(node.condition->span);
  emit_condition(*node.condition, end, body);
  start_block(end);
}

//         if first > last goto end
// start:  i := first
// body:   ...
// test:   if i >= last goto end      tested before the step, so that i cannot overflow
// step:   i := i + 1; goto body
// end:
void Emitter::emit_for(const sema::For& node) {
  const sema::Variable& variable = *node.variable->variable;
  const Type& type = *variable.type;
  const bool up = !node.downward;
  BasicBlock* start = new_block("for.start");
  BasicBlock* body = new_block("for.body");
  BasicBlock* test = new_block("for.test");
  BasicBlock* step = new_block("for.step");
  BasicBlock* end = new_block("for.end");

  Ordinal first = emit_ordinal(*node.first);
  Ordinal last = emit_ordinal(*node.last);
  Value* runs = emit_comparison(up ? Operator::LessEqual : Operator::GreaterEqual, first, last);
  builder_.CreateCondBr(runs, start, end);

  start_block(start);
  const bool checks = module_.options.checks;
  first = convert_ordinal(first, type, checks && first.type != &type, node.first->span);
  last = convert_ordinal(last, type, checks && last.type != &type, node.last->span);
  store_scalar(first.value, emit_slot(variable), type);
  const Interval values{(up ? first : last).range.low, (up ? last : first).range.high};

  start_block(body);
  assume_induction_range(node, values);
  emit_loop_body(node, *node.body, test, end);
  induction_ranges_.erase(&variable);

  start_block(test);
  set_location(node.span);
  announce_step(node.span);
  Value* i = load_scalar(emit_slot(variable), type, variable.spelling + Twine(".value"));
  Value* more =
      emit_comparison(up ? Operator::Less : Operator::Greater, any_of_type(i, type), last);
  builder_.CreateCondBr(more, step, end);

  start_block(step);
  Value* one = integer_constant(1, i->getType());
  const bool is_signed = type.is_signed();
  Value* next =
      up ? builder_.CreateAdd(i, one, "next", /*HasNUW=*/!is_signed, /*HasNSW=*/is_signed)
         : builder_.CreateSub(i, one, "next", /*HasNUW=*/!is_signed, /*HasNSW=*/is_signed);
  store_scalar(next, emit_slot(variable), type);
  builder_.CreateBr(body);

  start_block(end);
  undefine_control_variable(variable);
}

// The two blocks are where a `continue` and a `break` in the body go.
void Emitter::emit_loop_body(const sema::Stmt& loop, const sema::Stmt& body,
                             BasicBlock* continue_to, BasicBlock* break_to) {
  check_time_limit(loop.span);
  loops_.push_back({continue_to, break_to, shadow_stack_.size()});
  emit_statement(body);
  loops_.pop_back();
}

// The record's address is taken once, and kept in a hidden variable that the body uses.
void Emitter::emit_with(const sema::With& node) {
  const LValue record = emit_lvalue(*node.place);
  if (node.prelude != nullptr) emit_statement(*node.prelude);
  bind_reference(*node.alias, emit_address(record, AddressUse::Write));
  emit_statement(*node.body);
  unbind_reference(*node.alias);
}

// Any result is discarded.
void Emitter::emit_expr_stmt(const sema::ExprStmt& node) {
  const Expr& call = *node.call;
  if (call.as<sema::Call>()) {
    emit_call(call.to<sema::Call>());
  } else if (call.type != nullptr) {
    call.type->is_scalar() ? emit_scalar(call) : emit_address(call);
  } else {
    const LocationScope location(*this, call);
    if (call.as<sema::Intrinsic>()) return emit_dispose(call.to<sema::Intrinsic>());
    emit_runtime_call(call.to<sema::RuntimeCall>());
  }
}

}  // namespace duet::codegen
