# One machine, seven years of monthly workbooks. The logs are generated and the prices made up: see sample-data/README.md.
name: Cable plant
logs:
  folder: ../sample-data/cable-plant
period: {from: 2019-12-01, to: 2026-12-01}
plant:
  stations:
    extruder:
      assets: [Extruder 1]
economics:
  currency: OMR
  revenue: 250          # earned in an hour of full output
  crew-hour: 20
  per-job:              # parts
    extruder.mechanical: 300
    extruder.electrical: 120
    extruder.electronic: 450
    extruder.thermal: 90
    extruder.minor-pm: 15
    extruder.major-pm: 600
reports: ../reports/cable-plant
