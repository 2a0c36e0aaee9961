{ Conditional text, switches and included files. }
{$mode objfpc}{$apptype console}
program Directives;
{$define TRACE}
{$I directives.inc}
{$H+} type Long = string; {$H-} type Short = string;
var b: byte; n: integer;
begin
  {$ifdef trace} write('a'); {$ifndef Included} write('b'); {$else} write('c'); {$endif}
  {$else} this is skipped {$ifdef TRACE} too {$endif} {$endif}
  {$undef TRACE} {$ifdef TRACE} write('d'); {$endif}
  (*$ifdef FPC*) write('e'); (*$endif*)
  n := 257; {$R-} b := n; {$R+}
  writeln(b, Tripled(2), ' ', sizeof(Long), ' ', sizeof(Short))
end.
