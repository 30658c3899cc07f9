import json
import subprocess
import sys

import suikou
from suikou_resources import read_text

COPY_THAT_DIES = """
import os
from suikou.cli.forking import map_forked

parent = os.getpid()
print(map_forked(lambda n: n * n if os.getpid() == parent else os._exit(1), range(7), cores=2))
"""


def python(*arguments):
    return subprocess.run([sys.executable, *arguments], capture_output=True).stdout


def test_a_long_file_on_several_cores_gives_what_one_core_gives(tmp_path):
    text = "".join(read_text("sample.txt").replace("図書室", f"第{n}室") for n in range(120))
    (tmp_path / "long.txt").write_bytes(text.encode())
    report = json.loads(python("-m", "suikou", "check", "--format", "json", tmp_path / "long.txt"))
    shared = [
        (f["rule"], f["start"], len(f["suggestions"])) for f in report["files"][0]["findings"]
    ]
    assert shared == [(f.rule, f.start, len(f.suggestions)) for f in suikou.check(text)]
    assert shared[-1][1] > 72_000


def test_the_share_of_a_copy_that_dies_is_not_lost():
    assert json.loads(python("-c", COPY_THAT_DIES)) == [0, 1, 4, 9, 16, 25, 36]
