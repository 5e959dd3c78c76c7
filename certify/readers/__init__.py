"""From a file's bytes to claims. docs/commands.md lists the formats.

    stream ─┬─ documents ─┬─ members ─┐
            ├─ arrays ────┘           ├─ tables ─→ claims
            └─ layout ─→ paragraphs ──┘

Nothing that could be data is skipped, and nothing is guessed: both are errors that name the place.
"""
