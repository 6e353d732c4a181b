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
policies:
  - name: "Model I: repairs only"
    stations: {drawing: {maintenance: {minor-pm: off, major-pm: off}}}
  - name: "Model II: skip PM if busy"
    queue: priority
    stations: {drawing: {maintenance: {major-pm: {if-busy: skip}}}}
  - name: "Model III: queue and cool"
    queue: priority
    stations: {drawing: {maintenance: {major-pm: {if-busy: wait, cooling: {fixed: 0.5}}}}}
  - name: Second crew
    crews: 2
    economics: {fixed: 12}
  - name: Best interval
    stations: {drawing: {maintenance: {major-pm: {every: best}}}}
reports: ../reports/wire-drawing
