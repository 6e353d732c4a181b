# As a user of format 1 stored it, with generated logs. Never rewrite this folder.
format: 1
name: Stored
logs:
  folder: logs
  columns: {asset: Machine, start: Start, end: End, category: Type, text: [Problem]}
  dates: day-first
  duration-unit: hours
  time-zone: Asia/Muscat
  drop: {Machine: [Test rig]}
period: {from: 2024-03-04, to: 2024-04-01}
calendar: {mon-fri: 06:00-22:00, closed: [2024-03-28..2024-03-29]}
assets: {Saw: [SAW-1]}
categories:
  forced: {kind: corrective, labels: [U1], keywords: [trip]}
plant:
  crews: 1
  stations:
    sawing: {assets: [Saw], maintenance: {minor-pm: {renews: none}}}
economics: {currency: OMR, revenue: 400, crew-hour: 30, per-job: {sawing.forced: 900}}
policies: policies.xlsx
models: [model.yaml]
reports: reports
seed: 7
draws: 20
keep-runs: 5
