name: "Model II: PM, skipped when busy (reconstruction)"
source: Taj and Rizwan (2023), "Comparative Analysis between Three Reliability Models of a Two-Unit Complex Industrial System"

# A reconstruction. The paper states this model's assumptions and results, but neither its states nor its rates.
# The PM rates are those of cable-machine; nothing is tuned to the printed results.
parameters:
  lambda: 0.00368   # failures an hour
  gamma: 0.24729    # repairs an hour
  lambda-minor-pm: 0.001423033
  gamma-minor-pm: 0.854700855
  lambda-major-pm: 0.000463760
  gamma-major-pm: 0.043887147

queue: preemptive   # a repair interrupts PM
stations:
  machine:
    count: 2
    failures:
      breakdown: {life: {rate: lambda}, repair: {rate: gamma}}
    maintenance:
      minor-pm: {every: {rate: lambda-minor-pm}, duration: {rate: gamma-minor-pm}}
      major-pm:
        every: {rate: lambda-major-pm}
        duration: {rate: gamma-major-pm}
        if-busy: skip
