"""Write rules/misuse/needles.txt, which spares each start the reading of that long table.

python -m generators.needles
"""

from suikou.rules.catalogue import all_rules
from suikou.rules.openings import build_index, index_file, index_heading

LONG_TABLES = ("misuse",)


def page(name: str) -> str:
    rule = all_rules()[name]
    rows = "".join(f"{key}\t{cells}\n" for key, cells in build_index(rule).items())
    return f"{index_heading(rule, rows)}\n{rows}"


if __name__ == "__main__":
    for name in LONG_TABLES:
        index_file(all_rules()[name]).write_text(page(name), encoding="utf-8", newline="\n")
