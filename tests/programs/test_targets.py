"""Assembly and executables for each processor. run_cases.py --target runs the cases on them."""

import os
import platform
import re
import shutil

from compilers import DUET, ROOT, ScratchTest, run

GCD = ROOT / "examples/gcd.pas"
REMAINDERS = {"x86-64": "idiv", "aarch64": "sdiv", "riscv64": "rem"}  # the instruction for `mod`
HOST = platform.machine().replace("_", "-").replace("arm64", "aarch64")
OTHERS = [target for target in REMAINDERS if target != HOST]
SOURCE_LINE = re.compile(r"(?m)^(?:##|//|;;) (\S+) \| (.*)\n")


def tool(target: str, name: str) -> str:
    return f"{target.replace('-', '_')}-linux-gnu-{name}"


class TargetTest(ScratchTest):
    def refusal(self, *command: object) -> str:
        result = run(self.scratch, *command)
        self.assertEqual((result.returncode, result.stdout), (2, b""))
        return result.stderr.decode()

    def test_the_ir_differs_only_in_its_heading(self) -> None:
        bodies = set()
        for target in REMAINDERS:
            ir = self.output(DUET, "emit", "ir", "--target", target, GCD)
            self.assertRegex(ir, f'target triple = "({target.replace("-", "_")}|arm64)-')
            bodies.add(re.sub(r"(?m)^target .*", "", ir))
        self.assertEqual(len(bodies), 1)

    def test_instructions_come_under_their_source_line(self) -> None:
        lines = GCD.read_text().split("\n")
        for target, remainder in REMAINDERS.items():
            for level in "-O0", "-O2":
                with self.subTest(target=target, level=level):
                    text = self.output(DUET, "emit", "asm", f"--target={target}", level, GCD)
                    for number, quoted in SOURCE_LINE.findall(text):
                        self.assertEqual(quoted, lines[int(number) - 1].strip())
                    self.assertNotRegex(text, r"\.loc\t|\.debug_|Ltmp")
                    if level == "-O0":
                        above = text[: text.index(f"\t{remainder}")]
                        self.assertIn(" mod ", SOURCE_LINE.findall(above)[-1][1])

    def test_directives_can_be_left_out(self) -> None:
        for target in REMAINDERS:
            command = DUET, "emit", "asm", f"--target={target}", GCD
            whole, plain = self.output(*command), self.output(*command, "--no-directives")
            self.assertIn(".p2align", whole)
            self.assertNotRegex(plain, r"\.(p2align|globl|type|size|section|text|file|attribute)")
            self.assertIn('"The greatest common divisor is ', plain)
            instructions = [re.findall(r"(?m)^[ \t]+([a-z]\S*)", text) for text in (whole, plain)]
            self.assertEqual(*instructions)

    def test_a_line_of_an_included_file_is_quoted_with_its_name(self) -> None:
        self.write("part.inc", "\nwriteln(paramcount)")
        text = self.output(DUET, "emit", "asm", self.write("p.pas", "begin {$I part.inc} end."))
        self.assertIn(("part.inc:2", "writeln(paramcount)"), SOURCE_LINE.findall(text))

    def test_what_cannot_be_done_is_refused_by_name(self) -> None:
        self.assertIn("riscv64, not 'mips'", self.refusal(DUET, "build", "--target=mips", GCD))
        for target in OTHERS:
            self.assertIn(f"cannot run code for {target}", self.refusal(DUET, "--target", target, GCD))
        for target, cpu in ("x86-64", "i386"), ("aarch64", "haswell"), ("riscv64", "sifive-e20"):
            said = self.refusal(DUET, "emit", "asm", f"--target={target}", f"--cpu={cpu}", GCD)
            self.assertIn(f"'{cpu}' is not a processor that LLVM knows for {target}", said)
            self.output(DUET, "emit", "asm", f"--target={target}", "--cpu", said.split()[-1], GCD)

    def test_only_x86_64_has_two_syntaxes(self) -> None:
        command = DUET, "emit", "asm", "--target=x86-64", GCD
        self.assertEqual(self.output(*command, "--syntax=att"), self.output(*command))
        intel = self.output(*command, "--syntax=intel")
        self.assertIn("a := b;\n\tmov\teax, dword ptr [Gcd.b]\n\tmov\tdword ptr [Gcd.a], eax\n", intel)
        for target, syntax in ("aarch64", "intel"), ("riscv64", "att"):
            said = self.refusal(DUET, "emit", "asm", f"--target={target}", f"--syntax={syntax}", GCD)
            self.assertIn("--syntax is for --target=x86-64", said)

    def test_a_missing_cross_compiler_is_named_with_its_package(self) -> None:
        for target in OTHERS:
            said = self.refusal("env", "PATH=.", DUET, "build", f"--target={target}", GCD, "-ogcd")
            self.assertIn(f"g++-{target}-linux-gnu", said)
            self.assertEqual(os.listdir(self.scratch), [])


class CrossTest(ScratchTest):
    def test_the_assembly_can_be_assembled_whatever_the_source_says(self) -> None:
        source = self.write("p.pas", "begin\nwriteln('/* \" \x0b.error é'); // \\\nwriteln(1)\nend.")
        for target in OTHERS:
            for program in source, ROOT / "examples/pl0.pas":
                for options in ["-O0"], ["-O2"], ["-g"]:
                    self.output(DUET, "emit", "asm", f"--target={target}", *options, program, "-op.s")
                    self.output(tool(target, "g++"), "-c", "p.s")
                    self.assertNotRegex(self.output(tool(target, "nm"), "-u", "p.o"), r"\.L")

    def test_both_syntaxes_assemble_to_the_same_code(self) -> None:
        # In Intel's syntax these names are registers and operators.
        source = self.write(
            "p.pas",
            """program rax; const ptr: array[0..1] of byte = (1, 2); var offset, al, rip: integer; st: real;
            procedure dword(var eq: integer); begin inc(eq) end;
            begin read(offset, st); dword(al); writeln(ptr[offset], al, rip, sin(st), 'short') end.""",
        )
        for program in source, ROOT / "examples/pl0.pas":
            for options in ["-O0"], ["-O2"], ["-g"]:
                code = []
                for syntax in "--syntax=att", "--syntax=intel":
                    self.output(DUET, "emit", "asm", "--target=x86-64", syntax, *options, program, "-op.s")
                    self.output(tool("x86-64", "as"), "--fatal-warnings", "p.s", "-o", "p.o")
                    code.append(self.output(tool("x86-64", "objdump"), "-dr", "p.o"))
                self.assertEqual(*code)

    def test_a_damaged_cache_is_made_again(self) -> None:
        target = OTHERS[-1]
        cache = self.scratch / "cache"
        build = "env", f"XDG_CACHE_HOME={cache}", DUET, "build", f"--target={target}", GCD, "-ogcd"
        self.output(*build)
        (entry,) = cache.glob("duet/*")
        whole = entry.read_bytes()
        entry.write_bytes(whole[:1000])
        self.output(*build)
        self.assertEqual(entry.stat().st_size, len(whole))
        emulator = shutil.which(f"qemu-{target.replace('-', '_')}")
        self.assertEqual(self.output(emulator, "gcd"), GCD.with_suffix(".out").read_text())
