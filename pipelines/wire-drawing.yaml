# Two machines in parallel and one crew, five years of workbooks in a hand-kept layout.
# The logs are generated and the prices made up: see sample-data/README.md.
name: Wire drawing
logs:
  folder: ../sample-data/wire-drawing
period: {from: 2021-12-01, to: 2026-12-01}
plant:
  crews: 1
  stations:
    drawing:
      assets: [Drawing 1, Drawing 2]
      share: 0.5        # each machine gives half of full output
economics:
  currency: OMR
  revenue: 400          # earned in an hour of full output
  crew-hour: 30
  per-job:              # parts and scrap
    drawing.mechanical: 4500
    drawing.electrical: 120
    drawing.electronic: 600
    drawing.thermal: 150
    drawing.minor-pm: 20
    drawing.major-pm: 350
policies: wire-drawing-policies.xlsx   # a column for each policy: open it to add your own
reports: ../reports/wire-drawing
