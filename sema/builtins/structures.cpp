// The predefined routines on arrays, sets, pointers and raw memory. Several are syntactic sugar,
// and are spelt out here as assignments and loops.
#include <utility>

#include "sema/builtins/call.h"
#include "sema/standard_syntax.h"

namespace duet::sema {
namespace {

// Arithmetic on indices, which may be of any ordinal type.
const Expr* index_arithmetic(Checker& checker, const Expr* left, Operator op, const Expr* right) {
  const Type* type = checker.dialect.wide_arithmetic ? checker.types.int64 : checker.types.integer;
  return checker.build_binary(left->span, op, checker.convert_unchecked(left, type),
                              checker.convert_unchecked(right, type));
}

// for counter := first to last do body(counter)
template <class Body>
const Stmt* make_loop(const BuiltinCall& call, const Expr* first, const Expr* last, Body body) {
  Checker& checker = call.checker;
  const VarRef* counter = checker.make_temporary("each", call.span, call.types.int64);
  return checker.make<For>(call.span, false, false, counter, checker.convert(first, counter->type),
                           checker.convert(last, counter->type), body(counter));
}

// ISO 7185 6.6.5.3: the constants of `new(p, c1, …, cn)` choose variants, each inside the one
// before. Returns the innermost, or null if there are no constants or one is wrong.
const Variant* check_tags(const BuiltinCall& call, const Type& record, Exprs& tags) {
  Checker& checker = call.checker;
  const Variant* chosen = nullptr;
  for (std::size_t i = 1; i < call.count() && !record.is_error(); ++i) {
    const ast::Expr& written = *call.arguments[i];
    const VariantPart* part = chosen ? chosen->fields.variant_part : record.variant_part();
    if (part == nullptr) return checker.error_null(written.span, diag::kNoVariantPart);
    if (!is_standard_constant(written) && checker.refuses(written.span, ext::kConstantExpression))
      return nullptr;
    const Type* host = part->tag_type->is_error() ? part->tag_type : part->tag_type->host;
    const Expr* tag = checker.coerce(checker.check_constant(written), host, {"this tag"});
    if (!tag->as<OrdinalConstant>()) return nullptr;
    const auto has_tag = [&](Interval label) {
      return label.contains(tag->to<OrdinalConstant>().value());
    };
    const auto found = std::ranges::find_if(part->variants, [&](const Variant* variant) {
      return std::ranges::any_of(variant->labels, has_tag);
    });
    if (found == part->variants.end())
      return checker.error_null(written.span, diag::kNoSuchVariant, to_text(*tag));
    checker.append(tags, checker.convert_unchecked(tag, part->tag_type));
    chosen = *found;
  }
  return chosen;
}

const Expr* expect_typed_pointer(const BuiltinCall& call, const Expr* x) {
  return call.expect(x, x->type->is(TypeKind::Pointer) && x->type->element,
                     "a pointer to some type");
}

// setlength(a, m, n) sets the length of a to m, and of each a[i] to n.
const Stmt* resize(const BuiltinCall& call, const Expr* target,
                   std::span<const Expr* const> lengths) {
  Checker& checker = call.checker;
  if (target->type->is_error()) return call.block();
  if (target->type->is_string() && lengths.size() == 1) {
    return call.procedure(Runtime::set_string_length,
                          {checker.address_of(target), call.capacity_of(target), lengths[0]});
  }
  if (target->type->is(TypeKind::OpenArray))
    return checker.error_stmt(target->span, diag::kResizedOpenArray);
  if (!target->type->is(TypeKind::DynamicArray)) {
    if (lengths.size() + 1 < call.count() || target->type->is_string())
      return checker.error_stmt(call.span, diag::kTooManyLengths);
    call.expect(target, false, "a string or a dynamic array");
    return call.block();
  }
  return checker.with_alias(call.span, target, [&](const Expr* array) {
    const Stmt* outer = call.procedure(
        Runtime::set_array_length, {checker.address_of(array), call.layout_of(array), lengths[0]});
    if (lengths.size() == 1) return outer;
    const Stmt* inner = make_loop(
        call, call.constant(0), bound_of(checker, call.span, array, End::High), [&](const Expr* i) {
          return resize(call, checker.build_element(call.span, array, i), lengths.subspan(1));
        });
    return call.block({outer, inner});
  });
}

// The first argument, which may be the name of a type, is not what this routine takes.
const Expr* reject_first(const BuiltinCall& call, const Expr* argument, std::string_view expected) {
  if (argument != nullptr) return call.expect(argument, false, expected);
  const Span span = call.arguments[0]->span;
  return call.checker.error_expr(span, diag::kTypeAsArgument, call.routine.name, span, expected);
}

// ISO 7185 6.6.5.4: pack(a, i, z) and unpack(z, a, i) copy all of z from or to a[i], a[i + 1], …
const Stmt* check_transfer(const BuiltinCall& call, bool packs) {
  Checker& checker = call.checker;
  const auto array = [&](std::size_t i, bool changed, bool packed) {
    const Expr* result = changed ? call.variable(i) : call.variable_to_read(i);
    const Type& type = *result->type;
    const bool fits = type.is_array() && !type.is(TypeKind::DynamicArray) &&
                      (type.packed == packed || !checker.dialect.strict_types);
    return call.expect(result, fits,
                       packed ? "a packed array here" : "an array that is not packed here");
  };
  const Expr* unpacked = array(packs ? 0 : 1, !packs, false);
  const Expr* packed_array = array(packs ? 2 : 0, packs, true);
  if (unpacked->type->is_error() || packed_array->type->is_error()) return call.block();
  const Expr* start = call.value_as(packs ? 1 : 2, unpacked->type->index);
  if (!equivalent(*unpacked->type->element, *packed_array->type->element, checker.dialect))
    return checker.error_stmt(call.span, diag::kUnlikeElements, call.routine.name);
  const Expr* offset = checker.make_temporary("start", call.span, call.types.int64);
  const Stmt* copying = checker.with_alias(call.span, unpacked, [&](const Expr* a) {
    return checker.with_alias(call.span, packed_array, [&](const Expr* z) {
      const Expr* low = bound_of(checker, call.span, z, End::Low);
      return make_loop(call, low, bound_of(checker, call.span, z, End::High), [&](const Expr* j) {
        const Expr* k = index_arithmetic(checker, offset, Operator::Add,
                                         index_arithmetic(checker, j, Operator::Subtract, low));
        const Expr* in_a =
            checker.build_element(call.span, a, checker.convert(k, a->type->index->host));
        const Expr* in_z =
            checker.build_element(call.span, z, checker.convert_unchecked(j, z->type->index));
        return call.assign(packs ? in_z : in_a, packs ? in_a : in_z);
      });
    });
  });
  return call.block(
      {checker.make<Assign>(call.span, offset, checker.convert(start, offset->type)), copying});
}

const Expr* length_of(Checker& checker, Span span, const Expr* sequence) {
  const Type& type = *sequence->type;
  if (type.is(TypeKind::Array))
    return checker.make_ordinal(span, type.range.count(), checker.types.int64);
  if (const auto* constant = sequence->as<StringConstant>())
    return checker.make_ordinal(span, constant->value.size(), checker.types.int64);
  if (type.is(TypeKind::OpenArray)) {
    const Expr* past = index_arithmetic(checker, bound_of(checker, span, sequence, End::High),
                                        Operator::Add, checker.build_integer(span, 1));
    if (!type.is_conformant()) return past;
    return index_arithmetic(checker, past, Operator::Subtract,
                            bound_of(checker, span, sequence, End::Low));
  }
  return checker.make<Intrinsic>(
      span, type.is(TypeKind::ShortString) ? checker.types.byte : checker.types.int64,
      Operation::Length, checker.list({checker.mark_read(sequence)}));
}

// The type that the first argument names, or else that argument, which is not to be evaluated.
std::pair<const Type*, const Expr*> type_or_variable(const BuiltinCall& call) {
  const ast::Expr& written = *call.arguments[0];
  if (call.checker.scopes.peek(written, SymbolKind::Type))
    return {call.checker.look_up_type(written.to<ast::Identifier>()), nullptr};
  const Expr* argument = call.checker.check_unevaluated(written);
  return {argument->type, argument};
}

}  // namespace

const Expr* bound_of(Checker& checker, Span span, const Expr* sequence, End end) {
  const Type& type = *sequence->type;
  const auto number = [&](Int value) {
    return checker.make_ordinal(span, value, checker.types.integer);
  };
  const bool high = end == End::High;
  if (type.is(TypeKind::Array))
    return checker.make_ordinal(span, high ? type.range.high : type.range.low, type.index);
  if (type.is(TypeKind::OpenArray)) {
    Variable* bound = high ? type.high_bound : type.low_bound;
    return bound != nullptr ? checker.refer_to(bound, span) : number(0);
  }
  if (type.is_string()) return high ? length_of(checker, span, sequence) : number(1);
  DUET_ASSERT(type.is(TypeKind::DynamicArray));
  if (!high) return number(0);
  return index_arithmetic(checker, length_of(checker, span, sequence), Operator::Subtract,
                          number(1));
}

// Extension: the ends of an ordinal type, of the indices of an array, or of the members of a set.
const Expr* check_low_or_high(const BuiltinCall& call) {
  const auto [type, argument] = type_or_variable(call);
  if (type->is_error()) return call.invalid();
  const bool high = call.tag<End>() == End::High;
  const Type* values = type->is_ordinal()                ? type
                       : type->is(TypeKind::Array)       ? type->index
                       : type->is(TypeKind::Set)         ? type->element
                       : type->is(TypeKind::ShortString) ? call.types.integer
                                                         : nullptr;
  if (values != nullptr) {
    const Int value = high ? type->range.high : type->range.low;
    if (values->is(TypeKind::Integer)) return call.checker.build_integer(call.span, value);
    return call.checker.make_ordinal(call.span, value, values);
  }
  if (argument != nullptr && type->is_indexable())
    return bound_of(call.checker, call.span, argument, call.tag<End>());
  return reject_first(call, argument, "an ordinal type, or an array, a string or a set");
}

// Extension: the size of a type or a variable, in bytes.
const Expr* check_sizeof(const BuiltinCall& call) {
  const auto [type, argument] = type_or_variable(call);
  if (type->is(TypeKind::OpenArray))
    return call.intrinsic(call.types.int64, Operation::SizeOf, {argument});
  return call.constant(type->size);
}

// Extension: the number of elements in an array, or of characters in a string.
const Expr* check_length(const BuiltinCall& call) {
  const auto [type, argument] = type_or_variable(call);
  if (type->is_error()) return call.invalid();
  if (type->is(TypeKind::Array)) return call.constant(type->range.count());
  if (type->is(TypeKind::Char)) return call.checker.build_integer(call.span, 1);
  if (argument != nullptr && type->is_indexable())
    return length_of(call.checker, call.span, argument);
  return reject_first(call, argument, "a string or an array");
}

// Extension: `assigned(p)` is `p <> nil`.
const Expr* check_assigned(const BuiltinCall& call) {
  const Expr* x = call.value(0);
  x = call.expect(x,
                  x->type->is(TypeKind::Pointer) || x->type->is(TypeKind::DynamicArray) ||
                      x->type->is(TypeKind::Routine),
                  "a pointer");
  return call.binary(Operator::NotEqual, x,
                     call.checker.make_ordinal(call.span, 0, call.types.nil));
}

// Extension. With several lengths, each is evaluated once, before any array is changed.
const Stmt* check_setlength(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* target = call.variable(0);
  Stmts statements{};
  std::vector<const Expr*> lengths;
  for (std::size_t i = 1; i < call.count(); ++i) {
    lengths.push_back(call.integer(i));
    if (call.count() == 2) break;
    const Expr* saved = checker.make_temporary("length", call.span, call.types.int64);
    checker.append(statements, call.assign(saved, std::exchange(lengths.back(), saved)));
  }
  checker.append(statements, resize(call, target, lengths));
  return checker.make<Block>(call.span, statements);
}

// Extension: `include(s, x)` is `s := s + [x]`.
const Stmt* check_include_or_exclude(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* set = call.variable(0, Modification::Update);
  const Type* type = call.expect(set, set->type->is(TypeKind::Set), "a set")->type;
  if (type->is_error()) return call.block();
  const Expr* member = call.value_as(1, type->element);
  const Operator op = call.tag<Operator>();
  return checker.read_modify_write(call.span, set, member, [&](const Expr* place, const Expr* x) {
    const Expr* singleton =
        checker.make<SetValue>(x->span, type, checker.program.arena.list<Member>({{x, nullptr}}));
    const Expr* changed = checker.make_binary(call.span, type, op, place, singleton);
    return checker.make<Assign>(call.span, place, changed);
  });
}

const Stmt* check_pack(const BuiltinCall& call) { return check_transfer(call, /*packs=*/true); }
const Stmt* check_unpack(const BuiltinCall& call) { return check_transfer(call, /*packs=*/false); }

// ISO 7185 6.6.5.3: `new(p)` makes a variable, and points p at it.
const Stmt* check_new(const BuiltinCall& call) {
  const Expr* pointer = expect_typed_pointer(call, call.variable(0));
  if (pointer->type->is_error()) return call.block();
  Exprs operands{};
  const Variant* variant = check_tags(call, *pointer->type->element, operands);
  call.checker.append(operands, call.constant(variant != nullptr ? variant->number : 0));
  const Expr* fresh =
      call.checker.make<Intrinsic>(call.span, pointer->type, Operation::Allocate, operands);
  return call.checker.make<Assign>(call.span, pointer, fresh);
}

// ISO 7185 6.6.5.3: `dispose(p)` removes the variable, and names the variants that `new` did.
const Stmt* check_dispose(const BuiltinCall& call) {
  const Expr* pointer = expect_typed_pointer(call, call.value(0));
  if (pointer->type->is_error()) return call.block();
  Exprs tags{};
  const Variant* variant = check_tags(call, *pointer->type->element, tags);
  const Expr* form = call.constant(variant != nullptr ? variant->number : 0);
  call.checker.program.disposes = true;
  return call.checker.make_statement(call.intrinsic(nullptr, Operation::Dispose, {pointer, form}));
}

// Extension: fillchar(variable, count, byte)
const Stmt* check_fillchar(const BuiltinCall& call) {
  const Expr* target = call.checker.address_of(call.variable(0));
  const Expr* count = call.integer(1);
  const Expr* filler = call.value(2);
  return call.procedure(
      Runtime::fillchar,
      {target, count, call.expect(filler, filler->type->is_ordinal(), "a byte or a char")});
}

// Extension: move(source, target, count)
const Stmt* check_move(const BuiltinCall& call) {
  const Expr* source = call.checker.address_of(call.variable_to_read(0));
  const Expr* target = call.checker.address_of(call.variable(1));
  return call.procedure(Runtime::move, {source, target, call.integer(2)});
}

}  // namespace duet::sema
