program LibraryStrings;
uses sysutils;
var s: ansistring; flags: treplaceflags; f: text; name: string;
begin
  s := #9' two words '#10;
  writeln(length(trimleft(s)), ' [', trimright(trimleft(s)), '] [', trimleft('  '), trimright(''), ']');
  s := 'Pascal';
  writeln(leftstr(s, 3), ' ', rightstr(s, 3), ' ', leftstr(s, 99), ' ', rightstr(s, 99), ' [', leftstr(s, -1), rightstr(s, 0), ']');
  writeln(ansiuppercase(s), ' ', ansilowercase(s), ' ', quotedstr('it''s'), ' ', quotedstr(''));
  writeln(comparestr('a', 'd'), ' ', comparestr(s, 'P'), ' ', comparestr('', s), ' ', comparestr(s, s), ' ', comparestr(s, 'pascal'));
  writeln(comparetext('a', 'D'), ' ', comparetext('_', 'a'), ' ', comparetext(s, 'PAS'), ' ', sametext(s, 'PASCAL'), ' ', sametext(s, 'P'));

  s := 'Banana band';
  writeln(stringreplace(s, 'an', '-', []), '|', stringreplace(s, 'an', '', [rfreplaceall]), '|', stringreplace(s, '', 'x', [rfreplaceall]));
  flags := [rfignorecase];
  writeln(stringreplace(s, 'ba', 'BAba', flags), '|', stringreplace(s, 'ba', 'BAba', flags + [rfreplaceall]));
  s := stringreplace(s, s, s + s, flags);
  writeln(s, '|', stringreplace('aaa', 'aa', 'b', [rfreplaceall]));

  name := 'library_strings.tmp';
  assign(f, name); rewrite(f); close(f);
  writeln(directoryexists('.'), directoryexists(name), directoryexists(''));
  writeln(renamefile(name, name + '2'), fileexists(name), deletefile(name), deletefile(name + '2'), renamefile(name, 'x'))
end.
