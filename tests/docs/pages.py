"""What a page of the manual promises: its sessions, its programs and its links."""

import re
from collections.abc import Iterator

FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)

# What may change without making a page untrue, and what is put in its place.
INCIDENTAL = [
    (r" *\d+\.\d+ ms", " TIME"),
    (r"to state \d+", "to state N"),
    (r"(?m)^(stack|\$.*?)  +(.*?)  +", r"\1  \2  "),  # the widths of an LR trace's columns
    (r" +; preds = .*", ""),
    (r"(%[a-z_.]*)\d+", r"\1"),  # LLVM numbers its values and blocks to keep them apart
    (r"(?m)^([a-z_.]+)\d+:", r"\1:"),
]


def blocks(page: str, language: str) -> list[str]:
    return [text for name, text in FENCED.findall(page) if name == language]


def programs(page: str) -> Iterator[tuple[str, str]]:
    """The name and text of each Pascal block that opens with a comment such as { name.pas }."""
    for text in blocks(page, "pascal"):
        if named := re.match(r"\{ (\w+\.pas) \}", text):
            yield named[1], text


def sessions(page: str) -> Iterator[tuple[str, str]]:
    """Each command of a console block, with the output shown. An LR stack also starts with $."""
    for text in blocks(page, "console"):
        parts = re.split(r"(?m)^\$ (?!.*  (?:shift|reduce|accept)\b)(.*)\n", text)
        yield from zip(parts[1::2], parts[2::2])


def shows(shown: str, printed: str) -> bool:
    """A line of `...` stands for any lines, and `...` within a line for any text."""
    for incidental, replacement in INCIDENTAL:
        shown, printed = (re.sub(incidental, replacement, text) for text in (shown, printed))
    pattern = "".join(
        r"(?:.*\n)*?"
        if line.strip() == "..."
        else ".*".join(map(re.escape, re.split(r" ?\.\.\. ?", line))) + r"\n"
        for line in shown.splitlines()
    )
    return re.fullmatch(pattern, printed) is not None


def links(page: str) -> list[str]:
    """The targets of links and pictures, less those that name a scheme."""
    prose = re.sub(r"`[^`\n]*`", "", FENCED.sub("", page))
    targets = re.findall(r"""(?:\]\(|\b(?:src|srcset|href)=")([^)"\s]+)""", prose)
    return [target for target in targets if not re.match(r"[a-z]+:", target)]


def anchors(page: str) -> list[str]:
    """Those that GitHub gives to the headings."""
    headings = re.findall(r"(?m)^#+ (.*)", FENCED.sub("", page))
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
