import io

import docx
import pytest


@pytest.fixture
def report():
    """A Word file with a heading, bold text, a table, a numbered list and a header."""
    document = docx.Document()
    document.add_heading("費用", 1)
    document.add_paragraph("前置きと").add_run("太字").bold = True
    table = document.add_table(2, 3)
    for cell, text in zip(
        table._cells, ["項目", "金額", "備考", "保守", "五万円", "毎年"], strict=True
    ):
        cell.text = text
    for text in ("一つ目", "二つ目"):
        document.add_paragraph(text, style="List Number")
    document.sections[0].header.paragraphs[0].text = "社外秘"
    document.save(data := io.BytesIO())
    return data.getvalue()
