import re
import subprocess
import sys
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs" / "python.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```python\n(.*?)```\s+```text\n(.*?)```", PAGE, re.DOTALL)


def test_each_example_shows_what_it_prints():
    assert len(EXAMPLES) == PAGE.count("```python") > 5


@pytest.mark.parametrize(("code", "shown"), EXAMPLES, ids=[code.split()[1] for code, _ in EXAMPLES])
def test_an_example_prints_what_the_page_shows(code, shown, tmp_path):
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, cwd=tmp_path)
    assert done.stdout == shown, done.stderr
