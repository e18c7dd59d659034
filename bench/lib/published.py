"""Other people's figures. Each row of data/published.json was read in the source that it names."""

from __future__ import annotations

import json
from pathlib import Path

from lib.data import Counts
from lib.runs import failures

_FILE = json.loads((Path(__file__).parent.parent / "data/published.json").read_text(encoding="utf-8"))


def rows(section: str, **wanted: object) -> list[Counts]:
    """The rows with the wanted values. Those with counts get a rate, as a point of a simulation has."""
    return [
        {**row, **failures(row["errors"], row["shots"])} if "errors" in row else row
        for row in _FILE[section]
        if all(row[key] == value for key, value in wanted.items())
    ]


def row(section: str, **wanted: object) -> Counts:
    (only,) = rows(section, **wanted)
    return only


def link(text: str, source: str) -> str:
    """A link to a source, at the commit that was read."""
    entry = _FILE["sources"][source]
    return f"[{text}]({entry['url']}{'/tree/' + entry['commit'] if 'commit' in entry else ''})"
