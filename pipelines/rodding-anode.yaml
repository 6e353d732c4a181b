# Seven stations in series and one crew, six years of a maintenance system's export.
# The logs are generated and the prices made up: see sample-data/README.md.
name: Rodding anode plant
logs:
  folder: ../sample-data/rodding-anode
period: {from: 2020-12-01, to: 2026-12-01}
plant:
  crews: 1
  while-stopped: idle   # nothing ages or fails while the line stands
  stations:
    butt-shot-blast: {assets: [Butt shot blast]}
    removal-press: {assets: [Removal press A, Removal press B], standby: cold}
    combined-press: {assets: [Combined press]}
    stub-straighten: {assets: [Stub straightener]}
    stub-shot-blast: {assets: [Stub shot blast]}
    stub-coating: {assets: [Stub coating]}
    casting: {assets: [Casting]}
economics:
  currency: OMR
  revenue: 900          # earned in an hour of full output
  crew-hour: 60
  visit: 25
policies:               # `fixed` is what each would cost an hour
  - name: Second crew
    crews: 2
    economics: {fixed: 20}
  - name: Standby butt shot blast
    stations: {butt-shot-blast: {count: 2, standby: cold}}
    economics: {fixed: 25}
  - name: Third removal press
    stations: {removal-press: {count: 3}}
    economics: {fixed: 30}
  - name: Casting spares at the line
    stations: {casting: {failures: {mechanical: {repair-factor: 0.75}}}}
    economics: {fixed: 4}
models: [models/rodding-anode.yaml]   # the published rates, beside the logs' own
reports: ../reports/rodding-anode
