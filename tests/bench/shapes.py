"""Programs whose shapes are hard on a just-in-time compiler. Each reads how many rounds to run."""


def mixing(k: int) -> str:
    return f"x := (x * {k % 89 + 2} + {k}) mod 10007"


def many_small_routines() -> str:
    routines = "".join(f"procedure P{k}; begin {mixing(k)} end;\n" for k in range(300))
    calls = "".join(f"P{k};\n" for k in range(300))
    return f"""var x, i, n: integer;
        {routines} begin read(n); x := 1; for i := 1 to n do begin {calls} end; writeln(x) end."""


def many_small_loops() -> str:
    loops = "".join(f"for i := 1 to n do {mixing(k)};\n" for k in range(300))
    return f"var x, i, n: integer; begin read(n); x := 1;\n{loops} writeln(x) end."


def deep_nest() -> str:
    counters = [f"i{k}" for k in range(400)]
    loops = "".join(f"for {counter} := 1 to one do\n" for counter in counters)
    return f"""var x, i, n, one, {", ".join(counters)}: integer;
        begin read(n); x := 1; one := 1; for i := 1 to n do {loops} {mixing(1)}; writeln(x) end."""


def one_long_loop() -> str:
    statements = "".join(f"if x <> {k} then {mixing(k)};\n" for k in range(1000))
    return f"""procedure Work; var x, i, n: integer;
        begin read(n); x := 1; for i := 1 to n do begin {statements} end; writeln(x) end;
        begin Work end."""


def large_case() -> str:
    arms = "".join(f"{k}: {mixing(k)};\n" for k in range(5000))
    return f"""var x, i, n: integer;
        begin read(n); x := 1; for i := 1 to 100 * n do case i mod 5000 of {arms} end; writeln(x) end."""


def deep_recursion() -> str:
    """Most of it is seldom run, and slow to compile."""
    reports = "".join(f"if x = {k} then writeln(x div {k + 1});\n" for k in range(1000))
    return f"""var x, i, n: integer;
        procedure Report; begin {reports} end;
        procedure Down(depth: integer); begin if depth > 0 then Down(depth - 1); {mixing(1)} end;
        begin read(n); x := 1; for i := 0 to n div 2000 do Down(100 * (n mod 2000)); Report end."""


SHAPES = many_small_routines, many_small_loops, deep_nest, one_long_loop, large_case, deep_recursion
