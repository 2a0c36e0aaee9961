type Two = array[1..2] of char;
begin writeln(Two('ab') + 'c', Two('ab') = 'ab') end.
