var
  a: int; {! error wrong-kind-of-name: the type is 'integer' }
  b: str; {! error wrong-kind-of-name: the type is 'string' }
  n: integer; s: string;
begin
  n := s {! error type-mismatch: 'val' }
end.
