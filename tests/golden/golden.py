#!/usr/bin/env python3
"""Compares the checked tree and the IR of each small program here with the files beside it.

NAME.pas shows one construct. NAME.checked and NAME.ll are what `duet emit` gives for it. After a
deliberate change, --refresh writes them anew; read their diff before you commit it.
DUET names the executable (default: build/duet).
"""

import argparse
import difflib
import os
import re
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
DUET = Path(os.environ.get("DUET", HERE.parents[1] / "build/duet")).resolve()

# What is the same in every program, or depends on the machine or on LLVM's version.
BOILERPLATE = [
    r"(?ms)^define i32 @main\(.*?^}\n",
    r"(?m)^(; |source_filename|target |declare |attributes |!|@setup).*\n",
    r" +; preds = .*",
    r"(?m) #\d+(?= \{$|$)",
    r", align \d+",
    r"(?<=inbounds) nuw",
    r"(?<=\n\n)\n+|\A\n+|(?<=\n)\n+\Z",
]


def emit(stage: str, source: Path) -> str:
    command = [str(DUET), "emit", stage, "--target=x86-64", source.name]
    result = subprocess.run(command, cwd=HERE, capture_output=True, text=True, check=False)
    if result.returncode != 0 or result.stderr:
        sys.exit(f"{source.name} does not compile cleanly:\n{result.stderr}")
    text = result.stdout
    for pattern in BOILERPLATE if stage == "ir" else []:
        text = re.sub(pattern, "", text)
    return re.sub(r"splat \((i32 \d+)\)", r"<\1>", text)  # later LLVMs' word for a vector


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--refresh", action="store_true", help="write the expected files")
    refresh = parser.parse_args().refresh
    passed = failed = 0
    for source in sorted(HERE.glob("*.pas")):
        for stage, suffix in ("checked", ".checked"), ("ir", ".ll"):
            golden, found = source.with_suffix(suffix), emit(stage, source)
            if refresh:
                golden.write_text(found)
            expected = golden.read_text() if golden.exists() else ""
            lines = expected.splitlines(True), found.splitlines(True)
            sys.stdout.writelines(difflib.unified_diff(*lines, golden.name, "now"))
            passed += found == expected
            failed += found != expected
    print(f"{passed} passed, {failed} failed")
    return 0 if passed and not failed else 1


if __name__ == "__main__":
    sys.exit(main())
