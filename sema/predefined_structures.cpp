// The predefined routines on arrays, sets, pointers and raw memory.
#include <utility>

#include "sema/invocation.h"
#include "sema/standard_syntax.h"

namespace duet::sema {
namespace {

const Expr* plus(Checker& checker, const Expr* value, Operator op, const Expr* amount) {
  const Type* wide = checker.dialect.wide_arithmetic ? checker.types.int64 : checker.types.integer;
  return checker.binary(value->span, op, checker.convert_unchecked(value, wide),
                        checker.convert_unchecked(amount, wide));
}

// The number of the variant that the tags of `new(p, c1, …, cn)` choose, or 0 if there are none.
int form_of(const Invocation& call, const Type& target, Exprs& tags) {
  const VariantPart* part = target.variant_part();
  int form = 0;
  for (std::size_t i = 1; i < call.count() && !target.is_error(); ++i) {
    const Span span = call.arguments[i]->span;
    if (part == nullptr) {
      call.checker.report(Code::BadArgument, span,
                          "there is no variant part for this tag to choose from");
      break;
    }
    if (!is_standard_constant(*call.arguments[i]) &&
        call.checker.refuse_extension(span, "a constant expression"))
      break;
    const Type* host = part->tag_type->is_error() ? part->tag_type : part->tag_type->host;
    const auto* tag =
        call.checker
            .coerce(call.checker.constant(*call.arguments[i]), host, {Purpose::Other, "this tag"})
            ->as<OrdinalConstant>();
    if (tag == nullptr) break;
    const auto chosen = std::ranges::find_if(part->variants, [&](const Variant* variant) {
      return std::ranges::any_of(variant->labels,
                                 [&](Interval label) { return label.contains(tag->value()); });
    });
    if (chosen == part->variants.end()) {
      call.checker.report(Code::BadArgument, span, "no variant has the constant {}", to_text(*tag));
      break;
    }
    call.checker.append(tags, call.checker.convert_unchecked(tag, part->tag_type));
    form = (*chosen)->number;
    part = (*chosen)->fields.variant_part;
  }
  return form;
}

// setlength(a, m, n) sets the length of a to m, and of each a[i] to n.
const Stmt* resize(const Invocation& call, const Expr* target,
                   std::span<const Expr* const> lengths) {
  Checker& checker = call.checker;
  if (target->type->is_error()) return call.nothing();
  if (target->type->is_string() && lengths.size() == 1) {
    return call.perform(Runtime::set_string_length,
                        {checker.address_of(target), capacity_of(call, target), lengths[0]});
  }
  if (target->type->is(TypeKind::OpenArray)) {
    checker.report(Code::BadArgument, target->span, "the length of an open array cannot be changed")
        .with_help("to take a dynamic array, a parameter needs a type named in a 'type' section");
    return call.nothing();
  }
  if (!target->type->is(TypeKind::DynamicArray)) {
    if (lengths.size() + 1 == call.count() && !target->type->is_string()) {
      call.expect(target, false, "a string or a dynamic array");
    } else {
      checker.report(Code::ArgumentCount, call.span,
                     "this gives more lengths than there are dimensions");
    }
    return call.nothing();
  }
  return checker.with_place(call.span, target, [&](const Expr* array) {
    const Stmt* outer =
        call.perform(Runtime::set_array_length,
                     {checker.address_of(array),
                      call.intrinsic(call.types.pointer, Operation::Layout, {array}), lengths[0]});
    if (lengths.size() == 1) return outer;
    const Stmt* inner = call.count_through(
        call.number(0), bound_of(checker, call.span, array, true), [&](const Expr* i) {
          return resize(call, checker.element(call.span, array, i), lengths.subspan(1));
        });
    return checker.block(call.span, {outer, inner});
  });
}

// The first argument, which may be the name of a type, is not what this routine takes.
const Expr* refuse_first(const Invocation& call, const Expr* argument, std::string_view wanted) {
  if (argument != nullptr) return call.expect(argument, false, wanted);
  const Span span = call.arguments[0]->span;
  call.checker
      .report(Code::BadArgument, span, "'{}' cannot be applied to the type '{}'", call.name,
              call.checker.source(span))
      .with_help("it takes {}", wanted);
  return call.invalid();
}

}  // namespace

const Expr* bound_of(Checker& checker, Span span, const Expr* sequence, bool high) {
  const Type& type = *sequence->type;
  const auto number = [&](Int value) {
    return checker.ordinal(span, value, checker.types.integer);
  };
  switch (type.kind) {
    case TypeKind::Array:
      return checker.ordinal(span, high ? type.range.high : type.range.low, type.index);
    case TypeKind::OpenArray: {
      Variable* bound = high ? type.high_bound : type.low_bound;
      return bound != nullptr ? checker.use(bound, span) : number(0);
    }
    case TypeKind::DynamicArray:
      return high ? plus(checker, length_of(checker, span, sequence), Operator::Subtract, number(1))
                  : number(0);
    default: return high ? length_of(checker, span, sequence) : number(1);
  }
}

const Expr* length_of(Checker& checker, Span span, const Expr* sequence) {
  const Type& type = *sequence->type;
  if (type.is(TypeKind::Array))
    return checker.ordinal(span, type.range.count(), checker.types.int64);
  if (const auto* known = sequence->as<StringConstant>())
    return checker.ordinal(span, known->value.size(), checker.types.int64);
  if (type.is(TypeKind::OpenArray)) {
    const Expr* past = plus(checker, bound_of(checker, span, sequence, true), Operator::Add,
                            checker.integer_constant(span, 1));
    if (type.low_bound == nullptr) return past;
    return plus(checker, past, Operator::Subtract, bound_of(checker, span, sequence, false));
  }
  return checker.make<Intrinsic>(
      span, type.is(TypeKind::ShortString) ? checker.types.byte : checker.types.int64,
      Operation::Length, checker.list({checker.read(sequence)}));
}

const Expr* low_or_high(const Invocation& call) {
  const auto [type, argument] = call.type_or_variable(0);
  if (type->is_error()) return call.invalid();
  const bool high = call.name == "high";
  const Type* values = type->is_ordinal()                ? type
                       : type->is(TypeKind::Array)       ? type->index
                       : type->is(TypeKind::Set)         ? type->element
                       : type->is(TypeKind::ShortString) ? call.types.integer
                                                         : nullptr;
  if (values != nullptr) {
    const Int value = high ? type->range.high : type->range.low;
    if (values->is(TypeKind::Integer)) return call.checker.integer_constant(call.span, value);
    return call.checker.ordinal(call.span, value, values);
  }
  if (argument != nullptr && (type->is_array() || type->is_string()))
    return bound_of(call.checker, call.span, argument, high);
  return refuse_first(call, argument, "an ordinal type, or an array, a string or a set");
}

const Expr* size_of(const Invocation& call) {
  const auto [type, argument] = call.type_or_variable(0);
  if (type->is(TypeKind::OpenArray))
    return call.intrinsic(call.types.int64, Operation::SizeOf, {argument});
  return call.number(type->size);
}

const Expr* length(const Invocation& call) {
  const auto [type, argument] = call.type_or_variable(0);
  if (type->is_error()) return call.invalid();
  if (type->is(TypeKind::Array)) return call.number(type->range.count());
  if (type->is(TypeKind::Char)) return call.checker.integer_constant(call.span, 1);
  if (argument != nullptr && (type->is_array() || type->is_string()))
    return length_of(call.checker, call.span, argument);
  return refuse_first(call, argument, "a string or an array");
}

const Expr* assigned(const Invocation& call) {
  const Expr* x = call.value(0);
  x = call.expect(x,
                  x->type->is(TypeKind::Pointer) || x->type->is(TypeKind::DynamicArray) ||
                      x->type->is(TypeKind::Routine),
                  "a pointer");
  return call.checker.binary(call.span, Operator::NotEqual, x,
                             call.checker.ordinal(call.span, 0, call.types.nil));
}

const Expr* runtime_variable(const Invocation& call) {
  const Type* type = call.name == "randseed" ? call.types.cardinal : call.types.byte;
  return call.checker.make<Dereference>(
      call.span, type,
      call.runtime(call.types.pointer,
                   call.name == "randseed" ? Runtime::randseed : Runtime::textattr, {}));
}

const Stmt* set_length(const Invocation& call) {
  Checker& checker = call.checker;
  const Expr* target = call.variable(0, Access::Write);
  Stmts statements{};
  std::vector<const Expr*> lengths;
  for (std::size_t i = 1; i < call.count(); ++i) {
    lengths.push_back(call.integer(i));
    if (call.count() == 2) break;
    const Expr* saved = checker.use(
        checker.add_variable("length", call.span, call.types.int64, Role::Hidden), call.span);
    checker.append(statements,
                   checker.assign(call.span, saved, std::exchange(lengths.back(), saved)));
  }
  checker.append(statements, resize(call, target, lengths));
  return checker.statement<Block>(call.span, statements);
}

const Stmt* include_or_exclude(const Invocation& call) {
  Checker& checker = call.checker;
  const Expr* set = call.variable(0, Access::Update);
  const Type* type = call.expect(set, set->type->is(TypeKind::Set), "a set")->type;
  if (type->is_error()) return call.nothing();
  const Expr* member = call.value_as(1, type->element);
  const Operator op = call.name == "include" ? Operator::Add : Operator::Subtract;
  return checker.update(call.span, set, member, [&](const Expr* place, const Expr* x) {
    const Expr* changed =
        checker.make_binary(call.span, type, op, place, checker.singleton(x, type));
    return checker.statement<Assign>(call.span, place, changed);
  });
}

// pack(a, i, z) and unpack(z, a, i) copy all of z from or to a[i], a[i + 1], … (ISO 7185, 6.6.5.4)
const Stmt* pack_or_unpack(const Invocation& call) {
  Checker& checker = call.checker;
  const bool packs = call.name == "pack";
  const auto array = [&](std::size_t i, bool changed, bool packed) {
    const Expr* result = changed ? call.variable(i, Access::Write) : call.variable_to_read(i);
    const Type& type = *result->type;
    const bool fits = type.is_array() && !type.is(TypeKind::DynamicArray) &&
                      (type.packed == packed || !checker.dialect.strict_types);
    return call.expect(result, fits,
                       packed ? "a packed array here" : "an array that is not packed here");
  };
  const Expr* loose = array(packs ? 0 : 1, !packs, false);
  const Expr* tight = array(packs ? 2 : 0, packs, true);
  if (loose->type->is_error() || tight->type->is_error()) return call.nothing();
  const Expr* start = call.value_as(packs ? 1 : 2, loose->type->index);
  if (!same(*loose->type->element, *tight->type->element, checker.dialect)) {
    checker.report(Code::BadArgument, call.span, "'{}' needs two arrays with elements of one type",
                   call.name);
    return call.nothing();
  }
  const Expr* offset = checker.use(
      checker.add_variable("start", call.span, call.types.int64, Role::Hidden), call.span);
  const Stmt* copying = checker.with_place(call.span, loose, [&](const Expr* a) {
    return checker.with_place(call.span, tight, [&](const Expr* z) {
      const Expr* low = bound_of(checker, call.span, z, false);
      return call.count_through(low, bound_of(checker, call.span, z, true), [&](const Expr* j) {
        const Expr* k =
            plus(checker, offset, Operator::Add, plus(checker, j, Operator::Subtract, low));
        const Expr* in_a = checker.element(call.span, a, checker.convert(k, a->type->index->host));
        const Expr* in_z =
            checker.element(call.span, z, checker.convert_unchecked(j, z->type->index));
        return checker.assign(call.span, packs ? in_z : in_a, packs ? in_a : in_z);
      });
    });
  });
  return checker.block(call.span, {checker.statement<Assign>(call.span, offset,
                                                             checker.convert(start, offset->type)),
                                   copying});
}

const Stmt* new_or_dispose(const Invocation& call) {
  const bool creates = call.name == "new";
  const Expr* pointer = creates ? call.variable(0, Access::Write) : call.value(0);
  const Type* type = pointer->type;
  type = call.expect(pointer, type->is(TypeKind::Pointer) && type->element != nullptr,
                     "a pointer to some type")
             ->type;
  if (type->is_error()) return call.nothing();
  Exprs tags{};
  const Expr* form = call.number(form_of(call, *type->element, tags));
  if (creates) {
    call.checker.append(tags, form);
    const Expr* fresh = call.checker.make<Intrinsic>(call.span, type, Operation::Allocate, tags);
    return call.checker.statement<Assign>(call.span, pointer, fresh);
  }
  call.checker.result().disposes = true;
  return call.checker.perform(call.intrinsic(nullptr, Operation::Dispose, {pointer, form}));
}

const Stmt* fill_char(const Invocation& call) {
  const Expr* target = call.checker.address_of(call.variable(0, Access::Write));
  const Expr* count = call.integer(1);
  const Expr* filler = call.value(2);
  return call.perform(
      Runtime::fillchar,
      {target, count, call.expect(filler, filler->type->is_ordinal(), "a byte or a char")});
}

const Stmt* move(const Invocation& call) {
  const Expr* source = call.checker.address_of(call.variable_to_read(0));
  const Expr* target = call.checker.address_of(call.variable(1, Access::Write));
  return call.perform(Runtime::move, {source, target, call.integer(2)});
}

}  // namespace duet::sema
