"""Generates a maintenance log from a fixed seed: generate.py csv|xlsx|monthly ROWS ASSETS FOLDER."""
import pathlib
import sys

import numpy as np
import pandas as pd

PARTS = ["bearing", "seal", "motor", "belt", "gearbox", "valve", "sensor", "coupling"]
JOBS = ["worn; replaced", "leaking, tightened", "tripped and reset", "noisy - lubricated", "inspected ok"]
FIRST_DAY, DAYS = pd.Timestamp("2015-01-01"), 3653


def log(rows, assets):
    draw = np.random.default_rng(1)
    start = FIRST_DAY + pd.to_timedelta(np.sort(draw.integers(0, DAYS * 24 * 60, rows)), unit="m")
    return pd.DataFrame({
        "id": np.arange(1, rows + 1),
        "asset": draw.choice([f"M-{100 + n}" for n in range(assets)], rows),
        "start": start,
        "end": start + pd.to_timedelta(np.ceil(draw.lognormal(4.5, 0.9, rows)), unit="m"),
        "type": draw.choice(["breakdown", "PM", "inspection"], rows),
        "description": draw.choice([f"{part} {job}" for part in PARTS for job in JOBS], rows),
        "technician": draw.choice([f"T{n}" for n in range(1, 40)], rows),
        "cost": draw.lognormal(5, 1, rows).round(2),
    })


form, table, folder = sys.argv[1], log(int(sys.argv[2]), int(sys.argv[3])), pathlib.Path(sys.argv[4])
folder.mkdir(parents=True, exist_ok=True)
if form == "csv":
    table.to_csv(folder / "log.csv", index=False)
elif form == "xlsx":
    table.to_excel(folder / "log.xlsx", index=False)
else:
    for month, rows in table.groupby(table.start.dt.to_period("M")):
        rows.to_excel(folder / f"{month}.xlsx", index=False)
