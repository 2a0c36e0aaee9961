var f: text;
begin
  writeln('before');
  assign(f, 'missing.txt');
  {$I-} reset(f); {$I+}
  writeln('next'); {! fault 2: 'ioresult' was not asked }
  writeln('after')
end.
