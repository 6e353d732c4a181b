name: "Model I: repairs only"
source: Taj and Rizwan (2023), "Comparative Analysis between Three Reliability Models of a Two-Unit Complex Industrial System"

# Two machines in parallel, and one crew.
parameters:
  lambda: 0.00368   # failures an hour
  gamma: 0.24729    # repairs an hour

stations:
  machine:
    count: 2
    failures:
      breakdown: {life: {rate: lambda}, repair: {rate: gamma}}
