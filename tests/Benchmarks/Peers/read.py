"""Reads the logs of a folder with pandas: read.py FOLDER [OUTPUT]. With OUTPUT, it also sorts the events and writes them there.

Prints the rows and the sum of their minutes.
"""
import pathlib
import sys

import pandas as pd


def read(path):
    if path.suffix == ".xlsx":
        return pd.read_excel(path)
    table = pd.read_csv(path)
    for column in ("start", "end"):
        table[column] = pd.to_datetime(table[column], format="%Y-%m-%d %H:%M:%S")
    return table


tables = [read(path) for path in sorted(pathlib.Path(sys.argv[1]).iterdir())]
log = tables[0] if len(tables) == 1 else pd.concat(tables)
log["hours"] = (log.end - log.start).dt.total_seconds() / 3600
if len(sys.argv) > 2:
    log.sort_values("start", kind="stable").to_csv(
        sys.argv[2], columns=["asset", "start", "end", "hours", "type", "description"], index=False)
print(len(log), round(log.hours.sum() * 60))
