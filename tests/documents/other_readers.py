"""pandoc and LibreOffice, as readers of the Word files that Suikou writes."""

import shutil
import subprocess

PANDOC = shutil.which("pandoc")
LIBREOFFICE = shutil.which("soffice")

_MACRO = """<script:module xmlns:script="http://openoffice.org/2000/script"
 script:name="Module1" script:language="StarBasic">
Sub Resolve(url, command)
  On Error GoTo Unreadable
  Dim options(1) As New com.sun.star.beans.PropertyValue
  options(0).Name = "FilterName" : options(0).Value = "Text (encoded)"
  options(1).Name = "FilterOptions" : options(1).Value = "UTF8"
  document = StarDesktop.loadComponentFromURL(url, "_blank", 0, Array())
  dispatcher = createUnoService("com.sun.star.frame.DispatchHelper")
  frame = document.CurrentController.Frame
  dispatcher.executeDispatch(frame, ".uno:" + command + "AllTrackedChanges", "", 0, Array())
  document.RecordChanges = False
  For index = 0 To document.Footnotes.Count - 1
    document.Text.insertString(document.Text.End, document.Footnotes(index).String, False)
  Next
  document.storeToURL(url + "." + command, options())
  document.close(True)
Unreadable:
End Sub
Sub Main
{calls}
  StarDesktop.terminate()
End Sub
</script:module>
"""


def pandoc(data, changes, to="markdown"):
    command = [PANDOC, "-f", "docx", "-t", to, "--wrap=none", f"--track-changes={changes}"]
    return subprocess.run(command, input=data, capture_output=True, check=True).stdout.decode()


def libreoffice(files, folder):
    """Each file's text with all changes accepted, and with all rejected. None if unreadable."""
    profile = folder / "profile"
    office = [LIBREOFFICE, f"-env:UserInstallation={profile.as_uri()}", "--headless"]
    subprocess.run([*office, "--terminate_after_init"], capture_output=True, timeout=120)
    paths = [folder / f"{index}.docx" for index in range(len(files))]
    for path, data in zip(paths, files, strict=True):
        path.write_bytes(data)
    commands = ("Accept", "Reject")
    calls = (f'Resolve("{path.as_uri()}", "{each}")' for path in paths for each in commands)
    module = profile / "user/basic/Standard/Module1.xba"
    module.write_text(_MACRO.format(calls="\n".join(calls)), encoding="utf-8")
    subprocess.run([*office, "macro:///Standard.Module1.Main"], capture_output=True, timeout=300)
    return [
        tuple(_text_in(path.with_suffix(f".docx.{each}")) for each in commands) for path in paths
    ]


def _text_in(path):
    return path.read_text(encoding="utf-8-sig") if path.exists() else None
