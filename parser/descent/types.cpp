// Recursive descent for types. Most begin with a keyword of their own. A name, an enumeration and a
// subrange can all begin alike, so those rules are left-factored: the common part is parsed first,
// and the token after it decides.
#include "parser/descent/rules.h"

namespace duet::parser::descent {

// type-denoter = simple-type | "^" identifier | structured-type | routine-type
const ast::Type* type_denoter(Parser& p) {
  const Rule rule(p, "type_denoter");
  if (p.at(kStructureStart)) return structured_type(p);
  if (p.at({Procedure, Function})) return routine_type(p);
  if (!p.accept(Caret)) return simple_type(p);
  const ast::Identifier* target = identifier(p);
  return rule.make<ast::PointerType>(target);
}

// simple-type = "(" identifier "," identifiers ")" | simple-expression [ ".." simple-expression ]
//
// A lone expression covers `t`, `string[20]` and the enumeration `(only)`. A bound holds no
// comparison, so in `const x: 1..5 = 3` the "=" ends the type.
const ast::Type* simple_type(Parser& p) {
  const Rule rule(p, "simple_type");
  if (const std::size_t first = p.position(); p.accept(LeftParen)) {
    const SyncSet sync(p, RightParen);
    if (p.at(kName) && p.followed_by(Comma)) {
      const Nodes<ast::Identifier> names = identifiers(p);
      p.expect(RightParen);
      return rule.make<ast::EnumerationType>(names);
    }
    const Expr* inner = expression(p);
    p.expect(RightParen);
    p.pending = {rule.make<ast::Parenthesized>(inner), first};
  }
  const Expr* low = simple_expression(p);
  if (!p.accept(DotDot)) return p.build.type_from(low);
  const Expr* high = simple_expression(p);
  return rule.make<ast::SubrangeType>(low, high);
}

// structured-type = [ "packed" ] ( array-type | "record" field-list "end"
//                                | "set" "of" type-denoter | "file" "of" type-denoter )
const ast::Type* structured_type(Parser& p) {
  const Rule rule(p, "structured_type");
  const bool packed = p.accept(Packed);
  if (p.at(Array)) return array_type(p, rule, packed);
  if (p.accept(Record)) {
    const ast::FieldList* fields = field_list(p, End);
    p.expect(End);
    return rule.make<ast::RecordType>(packed, fields);
  }
  const bool is_set = p.accept(Set);
  if (!is_set) p.expect(File);
  p.expect(Of, kTypeStart);
  const ast::Type* element = type_denoter(p);
  if (is_set) return rule.make<ast::SetType>(packed, element);
  return rule.make<ast::FileType>(packed, element);
}

// array-type = "array" [ "[" ( type-denoter { "," type-denoter } | bounds { ";" bounds } ) "]" ]
//              "of" type-denoter
const ast::Type* array_type(Parser& p, const Rule& whole, bool packed) {
  const Rule rule(p, "array_type");
  p.advance();
  Nodes<ast::Type> indices{};
  Nodes<ast::Bounds> conformant{};
  if (p.accept(LeftBracket)) {
    const SyncSet sync(p, {RightBracket, Of});
    const std::size_t first = p.position();
    const ast::Type* index = type_denoter(p);
    if (const auto* names = index->as<ast::SubrangeType>(); names != nullptr && p.at(Colon)) {
      conformant = p.build.list(bounds(p, names, first));
      while (p.accept(Semicolon))
        conformant = p.build.append(conformant, bounds(p, nullptr, p.position()));
    } else {
      indices = p.build.list(index);
      while (p.accept(Comma)) indices = p.build.append(indices, type_denoter(p));
    }
    p.expect(RightBracket);
  }
  p.expect(Of, kStructureStart);
  const ast::Type* element = type_denoter(p);
  if (conformant.empty()) return whole.make<ast::ArrayType>(packed, indices, element);
  return whole.make<ast::ConformantArrayType>(packed, conformant, element);
}

// bounds = subrange ":" identifier
//
// The first subrange of a list has been read already, since only the ":" shows what it was.
const ast::Bounds* bounds(Parser& p, const ast::SubrangeType* names, std::size_t first) {
  const Rule rule(p, "bounds", first);
  if (names == nullptr) names = subrange(p);
  p.expect(Colon);
  const ast::Identifier* index = identifier(p);
  return rule.make<ast::Bounds>(names, index);
}

// subrange = simple-expression ".." simple-expression
const ast::SubrangeType* subrange(Parser& p) {
  const Rule rule(p, "subrange");
  const Expr* low = simple_expression(p);
  p.expect(DotDot);
  const Expr* high = simple_expression(p);
  return rule.make<ast::SubrangeType>(low, high);
}

// routine-type = "procedure" formals | "function" formals ":" type-denoter
const ast::Type* routine_type(Parser& p) {
  const Rule rule(p, "routine_type");
  const Token& keyword = p.advance();
  const Formals list = formals(p);
  const ast::Type* result = nullptr;
  if (keyword.kind == Function) {
    p.expect(Colon);
    result = type_denoter(p);
  }
  return p.build.heading(rule.span(), keyword, nullptr, list, result);
}

// field-list = { field ";" } [ field | variant-part ]
const ast::FieldList* field_list(Parser& p, TokenKind closer) {
  const Rule rule(p, "field_list");
  const SyncSet sync(p, {Semicolon, Case, closer});
  Nodes<ast::Variables> fixed{};
  do {
    if (p.at(closer)) break;
    if (p.at(Case)) {
      const ast::VariantPart* variants = variant_part(p, closer);
      return rule.make<ast::FieldList>(fixed, variants);
    }
    fixed = p.build.append(fixed, field(p));
  } while (p.accept_separator(Semicolon, closer, kName | Case));
  return rule.make<ast::FieldList>(fixed);
}

// field = identifiers ":" type-denoter
const ast::Variables* field(Parser& p) {
  const Rule rule(p, "field");
  const Nodes<ast::Identifier> names = identifiers(p);
  p.expect(Colon, kStructureStart);
  const ast::Type* type = type_denoter(p);
  return rule.make<ast::Variables>(names, type);
}

// variant-part = "case" [ identifier ":" ] type-denoter "of" variant { ";" variant } [ ";" ]
const ast::VariantPart* variant_part(Parser& p, TokenKind closer) {
  const Rule rule(p, "variant_part");
  p.advance();
  const ast::Identifier* tag = nullptr;
  if (p.at(kName) && p.followed_by(Colon)) {
    tag = identifier(p);
    p.advance();
  }
  const ast::Type* tag_type = type_denoter(p);
  p.expect(Of, kName | kLiteral);
  Nodes<ast::Variant> variants = p.build.list(variant(p));
  while (p.accept_separator(Semicolon, closer, kName | kLiteral) && !p.at(closer)) {
    variants = p.build.append(variants, variant(p));
  }
  return rule.make<ast::VariantPart>(tag, tag_type, variants);
}

// variant = members ":" "(" field-list ")"
const ast::Variant* variant(Parser& p) {
  const Rule rule(p, "variant");
  const Nodes<Expr> labels = members(p);
  p.expect(Colon, LeftParen);
  p.expect(LeftParen, kName | RightParen);
  const ast::FieldList* fields = field_list(p, RightParen);
  p.expect(RightParen);
  return rule.make<ast::Variant>(labels, fields);
}

}  // namespace duet::parser::descent
