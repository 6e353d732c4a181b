name: Stored model
parameters: {life: 95}
states:
  running: {status: up}
  broken: {status: failed, activity: repair}
activities:
  repair: {log: forced, law: exponential}
transitions:
  - {from: running, to: broken, rate: 1 / life}
  - {from: broken, to: running}
