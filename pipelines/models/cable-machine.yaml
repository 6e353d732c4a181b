name: Cable plant machine, six maintenance categories
source: Taj, Rizwan, Alkali, Harrison and Taneja (2017), "Reliability analysis of a single machine subsystem of a cable plant with six maintenance categories"

# Rates an hour, from the paper: lambda for a stop, gamma for the end of its work.
parameters:
  lambda-minor-pm: 0.001423033
  gamma-minor-pm: 0.854700855
  lambda-major-pm: 0.000463760
  gamma-major-pm: 0.043887147
  lambda-electrical: 0.002133241
  gamma-electrical: 0.150557407
  lambda-electronic: 0.000390684
  gamma-electronic: 0.190779014
  lambda-mechanical: 0.002454124
  gamma-mechanical: 0.136066763
  lambda-thermal: 0.000892342
  gamma-thermal: 0.181147266

states:
  running: {status: up}
  minor-pm: {status: down, activity: minor-pm}
  major-pm: {status: down, activity: major-pm}
  electrical: {status: failed, activity: electrical}
  electronic: {status: failed, activity: electronic}
  mechanical: {status: failed, activity: mechanical}
  thermal: {status: failed, activity: thermal}

activities:
  minor-pm: {rate: gamma-minor-pm}
  major-pm: {rate: gamma-major-pm}
  electrical: {rate: gamma-electrical}
  electronic: {rate: gamma-electronic}
  mechanical: {rate: gamma-mechanical}
  thermal: {rate: gamma-thermal}

transitions:
  - {from: running, to: minor-pm, rate: lambda-minor-pm}
  - {from: running, to: major-pm, rate: lambda-major-pm}
  - {from: running, to: electrical, rate: lambda-electrical}
  - {from: running, to: electronic, rate: lambda-electronic}
  - {from: running, to: mechanical, rate: lambda-mechanical}
  - {from: running, to: thermal, rate: lambda-thermal}
  - {from: minor-pm, to: running}
  - {from: major-pm, to: running}
  - {from: electrical, to: running}
  - {from: electronic, to: running}
  - {from: mechanical, to: running}
  - {from: thermal, to: running}
