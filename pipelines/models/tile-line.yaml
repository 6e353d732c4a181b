name: Ceramic tile line with a silo (illustrative rates)
source: Reena and Kumar, "Profit and Reliability Analysis of a Ceramic Tile Production System Considering Various Subsystem Failures"

# The states are the paper's. It gives no full set of rates or prices, so these are illustrative.
parameters:
  l1: 0.004        # failures an hour: ball mill
  l2: 0.006        # spray dryer
  l3: 0.01         # hydraulic press
  l4: 0.008        # glaze line
  l5: 0.002        # kiln
  p1: 0.8          # the chance that the silo holds enough when the mill or the dryer fails
  p2: 0.7          # the chance that the repair is done before the silo runs low
  m1-early: 0.5    # repairs an hour, while the silo lasts and after
  m1-late: 0.2
  m2-early: 0.4
  m2-late: 0.25
  press-scale: 3
  glaze-scale: 0.75
  kiln-hours: 12

states:
  running: {status: up}
  mill-on-stock: {status: up, activity: mill-early}
  mill-starved: {status: failed, activity: mill-late}
  dryer-on-stock: {status: up, activity: dryer-early}
  dryer-starved: {status: failed, activity: dryer-late}
  press: {status: failed, activity: press}
  glaze: {status: failed, activity: glaze}
  kiln: {status: failed, activity: kiln}

activities:
  mill-early: {rate: m1-early}
  mill-late: {rate: m1-late}
  dryer-early: {rate: m2-early}
  dryer-late: {rate: m2-late}
  press: {weibull: {shape: 1.5, scale: press-scale}}
  glaze: {gamma: {shape: 2, scale: glaze-scale}}
  kiln: {fixed: kiln-hours}

transitions:
  - {from: running, to: mill-on-stock, rate: p1 * l1}
  - {from: running, to: mill-starved, rate: (1 - p1) * l1}
  - {from: running, to: dryer-on-stock, rate: p1 * l2}
  - {from: running, to: dryer-starved, rate: (1 - p1) * l2}
  - {from: running, to: press, rate: l3}
  - {from: running, to: glaze, rate: l4}
  - {from: running, to: kiln, rate: l5}
  - {from: mill-on-stock, to: running, probability: p2}
  - {from: mill-on-stock, to: mill-starved, probability: 1 - p2}
  - {from: dryer-on-stock, to: running, probability: p2}
  - {from: dryer-on-stock, to: dryer-starved, probability: 1 - p2}
  - {from: mill-starved, to: running}
  - {from: dryer-starved, to: running}
  - {from: press, to: running}
  - {from: glaze, to: running}
  - {from: kiln, to: running}

economics:
  revenue: 400
  visit: 350
  per-job: {mill-early: 900, mill-late: 900, dryer-early: 700, dryer-late: 700, press: 500, glaze: 300, kiln: 2500}
