program Fault;
begin
  writeln('before');
  runerror(42) {! fault 42: 'runerror' with the number 42 }
end.
