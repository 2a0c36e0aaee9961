// Types.
#include "parser/descent/rules.h"

namespace duet::parser::descent {

// type-denoter = simple-type | "^" identifier | structured-type | routine-type
const ast::Type* Parser::type_denoter() {
  const Rule rule(*this, "type_denoter");
  if (at(kStructureStart)) return structured_type();
  if (at({Procedure, Function})) return routine_type();
  if (!accept(Caret)) return simple_type();
  const ast::Identifier* target = identifier();
  return build_.make<ast::PointerType>(rule.span(), target);
}

// simple-type = "(" identifier "," identifiers ")" | simple-expression [ ".." simple-expression ]
//
// A lone expression covers `t`, `string[20]` and the enumeration `(only)`. A bound holds no
// comparison, so in `const x: 1..5 = 3` the "=" ends the type.
const ast::Type* Parser::simple_type() {
  const Rule rule(*this, "simple_type");
  if (const std::size_t first = position(); accept(LeftParen)) {
    const Follow follow(*this, RightParen);
    if (at(kName) && followed_by(Comma)) {
      const Nodes<ast::Identifier> names = identifiers();
      expect(RightParen);
      return build_.make<ast::EnumerationType>(rule.span(), names);
    }
    const Expr* inner = expression();
    expect(RightParen);
    ahead_ = {build_.make<ast::Parenthesized>(rule.span(), inner), first};
  }
  const Expr* low = simple_expression();
  if (!accept(DotDot)) return build_.type_from(low);
  const Expr* high = simple_expression();
  return build_.make<ast::SubrangeType>(rule.span(), low, high);
}

// structured-type = [ "packed" ] ( array-type | "record" field-list "end"
//                                | "set" "of" type-denoter | "file" "of" type-denoter )
const ast::Type* Parser::structured_type() {
  const Rule rule(*this, "structured_type");
  const bool packed = accept(Packed);
  if (at(Array)) return array_type(rule, packed);
  if (accept(Record)) {
    const ast::FieldList* fields = field_list(End);
    expect(End);
    return build_.make<ast::RecordType>(rule.span(), packed, fields);
  }
  const bool is_set = accept(Set);
  if (!is_set) expect(File);
  expect(Of, kTypeStart);
  const ast::Type* element = type_denoter();
  if (is_set) return build_.make<ast::SetType>(rule.span(), packed, element);
  return build_.make<ast::FileType>(rule.span(), packed, element);
}

// array-type = "array" [ "[" ( type-denoter { "," type-denoter } | bounds { ";" bounds } ) "]" ]
//              "of" type-denoter
const ast::Type* Parser::array_type(const Rule& whole, bool packed) {
  const Rule rule(*this, "array_type");
  advance();
  Nodes<ast::Type> indices{};
  Nodes<ast::Bounds> conformant{};
  if (accept(LeftBracket)) {
    const Follow follow(*this, {RightBracket, Of});
    const std::size_t first = position();
    const ast::Type* index = type_denoter();
    if (const auto* names = index->as<ast::SubrangeType>(); names != nullptr && at(Colon)) {
      conformant = build_.list(bounds(names, first));
      while (accept(Semicolon)) conformant = build_.append(conformant, bounds(nullptr, position()));
    } else {
      indices = build_.list(index);
      while (accept(Comma)) indices = build_.append(indices, type_denoter());
    }
    expect(RightBracket);
  }
  expect(Of, kStructureStart);
  const ast::Type* element = type_denoter();
  if (conformant.empty())
    return build_.make<ast::ArrayType>(whole.span(), packed, indices, element);
  return build_.make<ast::ConformantArrayType>(whole.span(), packed, conformant, element);
}

// bounds = subrange ":" identifier
//
// The first subrange of a list has been read already, since only the ":" shows what it was.
const ast::Bounds* Parser::bounds(const ast::SubrangeType* names, std::size_t first) {
  const Rule rule(*this, "bounds", first);
  if (names == nullptr) names = subrange();
  expect(Colon);
  const ast::Identifier* index = identifier();
  return build_.make<ast::Bounds>(rule.span(), names, index);
}

// subrange = simple-expression ".." simple-expression
const ast::SubrangeType* Parser::subrange() {
  const Rule rule(*this, "subrange");
  const Expr* low = simple_expression();
  expect(DotDot);
  const Expr* high = simple_expression();
  return build_.make<ast::SubrangeType>(rule.span(), low, high);
}

// routine-type = "procedure" formals | "function" formals ":" type-denoter
const ast::Type* Parser::routine_type() {
  const Rule rule(*this, "routine_type");
  const Token& keyword = advance();
  const Formals list = formals();
  const ast::Type* result = nullptr;
  if (keyword.kind == Function) {
    expect(Colon);
    result = type_denoter();
  }
  return build_.heading(rule.span(), keyword, nullptr, list, result);
}

// field-list = { field ";" } [ field | variant-part ]
const ast::FieldList* Parser::field_list(TokenKind closer) {
  const Rule rule(*this, "field_list");
  const Follow follow(*this, {Semicolon, Case, closer});
  Nodes<ast::Variables> fixed{};
  do {
    if (at(closer)) break;
    if (at(Case)) {
      const ast::VariantPart* variants = variant_part(closer);
      return build_.make<ast::FieldList>(rule.span(), fixed, variants);
    }
    fixed = build_.append(fixed, field());
  } while (another(Semicolon, kName | Case, closer));
  return build_.make<ast::FieldList>(rule.span(), fixed);
}

// field = identifiers ":" type-denoter
const ast::Variables* Parser::field() {
  const Rule rule(*this, "field");
  const Nodes<ast::Identifier> names = identifiers();
  expect(Colon, kStructureStart);
  const ast::Type* type = type_denoter();
  return build_.make<ast::Variables>(rule.span(), names, type);
}

// variant-part = "case" [ identifier ":" ] type-denoter "of" variant { ";" variant } [ ";" ]
const ast::VariantPart* Parser::variant_part(TokenKind closer) {
  const Rule rule(*this, "variant_part");
  advance();
  const ast::Identifier* tag = nullptr;
  if (at(kName) && followed_by(Colon)) {
    tag = identifier();
    advance();
  }
  const ast::Type* tag_type = type_denoter();
  expect(Of, kName | kLiteral);
  Nodes<ast::Variant> variants = build_.list(variant());
  while (another(Semicolon, kName | kLiteral, closer) && !at(closer)) {
    variants = build_.append(variants, variant());
  }
  return build_.make<ast::VariantPart>(rule.span(), tag, tag_type, variants);
}

// variant = members ":" "(" field-list ")"
const ast::Variant* Parser::variant() {
  const Rule rule(*this, "variant");
  const Nodes<Expr> labels = members();
  expect(Colon, LeftParen);
  expect(LeftParen, kName | RightParen);
  const ast::FieldList* fields = field_list(RightParen);
  expect(RightParen);
  return build_.make<ast::Variant>(rule.span(), labels, fields);
}

}  // namespace duet::parser::descent
