"""The man page and the completions, as groff, bash and zsh read them."""

import os
import pty
import re
import select
import subprocess
import tempfile
import unittest
from pathlib import Path

DUET = Path(os.environ.get("DUET", Path(__file__).parents[2] / "build/duet")).resolve()


def output(*command: object, stdin: str = "") -> str:
    words = [str(word) for word in command]
    result = subprocess.run(words, input=stdin, capture_output=True, text=True, check=True)
    assert not result.stderr, result.stderr
    return result.stdout


class ManPageTest(unittest.TestCase):
    def test_it_has_every_option_of_every_command(self) -> None:
        source = output(DUET, "help", "--format=man")
        page = output("groff", "-man", "-ww", "-Tascii", "-P-cbou", "-rLL=300n", stdin=source)
        sections = dict(re.findall(r"(?ms)^   duet ([a-z ]+) [A-Z[].*?\n(.*?)(?=^ {0,3}\S)", page))
        self.assertLessEqual({"run", "emit", "grammar table"}, sections.keys())
        for command in sections.keys() - {"grammar"}:
            for option in re.findall(r"(?m)^  (-\S+)", output(DUET, *command.split(), "--help"))[1:]:
                self.assertIn(option, sections[command])


class BashTest(unittest.TestCase):
    def offers(self, *words: str) -> list[str]:
        script = output(DUET, "help", "--format=bash")
        script += 'COMP_WORDS=(duet "$@"); COMP_CWORD=$#; _duet; echo "${COMPREPLY[@]}"'
        return output("bash", "-c", script, "bash", *words).split()

    def test_commands_options_and_values(self) -> None:
        self.assertEqual(self.offers("e"), ["emit", "explain"])
        self.assertEqual(self.offers("regex", "--automaton", "m"), ["minimal"])
        self.assertEqual(self.offers("emit", "a"), ["ast", "asm"])
        self.assertEqual(self.offers("build", "--ta"), ["--target"])
        self.assertEqual(self.offers("build", "--target", "=", "r"), ["riscv64"])
        self.assertEqual(self.offers("run", "--std", "="), ["fpc", "iso"])
        self.assertEqual(self.offers("grammar", "ta"), ["table"])
        self.assertEqual(self.offers("grammar", "table", "--method", "lr"), ["lr0", "lr1"])

    def test_files_are_left_to_bash(self) -> None:
        for words in ("run", ""), ("emit", "ast", "a"), ("p.pas", ""), ("build", "-o", ""):
            self.assertEqual(self.offers(*words), [])


class ZshTest(unittest.TestCase):
    def test_a_tab_completes_commands_options_values_and_files(self) -> None:
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (folder / "_duet").write_text(output(DUET, "help", "--format=zsh"))
        (folder / "primes.pas").touch()
        (folder / ".zshrc").write_text(
            "fpath=($PWD $fpath); autoload -U compinit; compinit -u -D\n"
            'duet() { print -r -- "<$*>" }\n'
        )
        lines = {
            "bui\t--tar\tri\tpri\t": "build --target=riscv64 primes.pas",
            "emit tok\t--no-ch\tpri\t": "emit tokens --no-checks primes.pas",
            "gram\ttab\t--meth\tsl\t": "grammar table --method=slr",
            "pri\t": "primes.pas",
        }
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        environment = os.environ | {"ZDOTDIR": str(folder), "TERM": "xterm"}
        with subprocess.Popen(
            ["zsh", "-d", "-i"], cwd=folder, env=environment, stdin=theirs, stdout=theirs,
            stderr=theirs, start_new_session=True,
        ) as shell:
            try:
                for typed, completed in lines.items():
                    self.read_until(ours, r"\x1b\[\?2004h")  # the line editor is ready
                    os.write(ours, f"duet {typed}\n".encode())
                    self.assertEqual(self.read_until(ours, r"<([a-z].*)>\r\n")[1], completed)
            finally:
                shell.kill()
                os.close(theirs)

    def read_until(self, terminal: int, pattern: str) -> re.Match[str]:
        text = ""
        while not (found := re.search(pattern, text)):
            self.assertTrue(select.select([terminal], [], [], 60)[0], text)
            text += os.read(terminal, 1).decode("latin-1")
        return found
