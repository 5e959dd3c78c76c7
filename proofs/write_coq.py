"""Write the Coq files of this folder again: `python proofs/write_coq.py`, with certify installed.

They differ from what `certify coq` writes in one way: they load one copy of the theory, from theory/.
"""

from pathlib import Path

import certify
from certify.export.coq import coq_source, coq_up_to, parts

THEORY = "theory"


def coq_files() -> dict[str, str]:
    """The text of each file, by its path from this folder."""
    files = {
        f"Example{k}.v": coq_source(certify.prove(certify.load(f"example{k}")), theory_folder=THEORY)
        for k in (1, 2)
    }
    files["UpTo664.v"] = coq_up_to(664, theory_folder=THEORY)
    proofs = "".join(files.values())
    theory = {f"{THEORY}/{part}.v": parts.text_of(part) for part in parts.NEEDS}
    return files | {path: text for path, text in theory.items() if path in proofs}


if __name__ == "__main__":
    folder = Path(__file__).parent
    (folder / THEORY).mkdir(exist_ok=True)
    for path, text in coq_files().items():
        (folder / path).write_text(text, encoding="ascii", newline="\n")
