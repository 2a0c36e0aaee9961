"""Large Pascal programs of a given number of lines, in four shapes. Each prints one number."""

ROUTINE = """
function Step{n}(limit: integer; var table: Row): integer;
var
  i, sum: integer;
  point: Pair;
begin
  sum := {n} mod 97;
  point.x := limit;
  point.y := 0;
  for i := 1 to limit do
  begin
    if (table[i] > sum) and odd(i) then
      table[i] := table[i] - sum
    else
      table[i] := (table[i] + i * {factor}) mod 1000;
    sum := (sum + table[i]) mod 10007
  end;
  while point.x > 0 do
  begin
    point.y := point.y + point.x mod 3;
    point.x := point.x div 2
  end;
  Step{n} := sum + point.y
end;
"""

HEAD = """program Large;
type
  Row = array[1..50] of integer;
  Pair = record x, y: integer end;
var
  data: Row;
  total, a, b, c: integer;
"""

STATEMENTS = [
    "  a := (a + b * {k}) mod 10007;",
    "  if a > c then b := (b + data[{i}]) mod 997 else c := (c + {k}) mod 9973;",
    "  data[{i}] := (a + c) mod 1000;",
    "  total := (total + data[a mod 50 + 1]) mod 1000003;",
]


def main_block(statements: list[str]) -> str:
    # The count of arguments is 0, but no optimiser can know that and fold the program away.
    return "\n".join(["begin", "  a := paramcount; b := 0; c := 0; total := 0; fillchar(data, sizeof(data), 0);", *statements, "  writeln(total)", "end.", ""])


def many_routines(lines: int) -> str:
    count = lines // (ROUTINE.count("\n") + 1)
    routines = "".join(ROUTINE.format(n=n, factor=n % 13 + 2) for n in range(count))
    calls = [f"  total := (total + Step{n}(a + {n % 50 + 1}, data)) mod 1000003;" for n in range(count)]
    return HEAD + routines + main_block(calls)


def one_long_routine(lines: int) -> str:
    return HEAD + main_block(
        [STATEMENTS[n % len(STATEMENTS)].format(k=n % 89 + 1, i=n % 50 + 1) for n in range(lines)]
    )


def many_names(lines: int) -> str:
    count = lines // 3
    constants = "".join(f"  Limit{n} = {n % 1000};\n" for n in range(count))
    variables = "".join(f"  value{n}: integer;\n" for n in range(count))
    uses = [f"  value{n} := (value{max(n - 1, 0)} + Limit{n}) mod 10007;" for n in range(1, count)]
    block = main_block(["  value0 := a;", *uses, f"  total := value{count - 1};"])
    return f"{HEAD}const\n{constants}var\n{variables}{block}"
