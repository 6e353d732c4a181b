name: Rodding anode plant, the 15 components with published rates
source: Al Rahbi, Rizwan, Alkali, Cowell and Taneja (2019), "Reliability analysis of a rodding anode plant in aluminum industry with multiple units failure and single repairman"

# Failures (l) and repairs (m) an hour. The paper describes 16 components, and lists the rates of 15.
parameters:
  l1: 0.01614
  m1: 0.21269
  l2: 0.00147
  m2: 0.21812
  l3: 0.00416
  m3: 0.22885
  l4: 0.01971
  m4: 0.17785
  l5: 0.01706
  m5: 0.17962
  l6: 0.00053
  m6: 0.23088
  l7: 0.00192
  m7: 0.51622
  l8: 0.00289
  m8: 0.18881
  l9: 0.00092
  m9: 0.16331
  l10: 0.00317
  m10: 0.23818
  l11: 0.00124
  m11: 0.21487
  l12: 0.01931
  m12: 0.18025
  l13: 0.00012
  m13: 0.20660
  l14: 0.00217
  m14: 0.20254
  l15: 0.00009
  m15: 0.17115

stations:
  butt-shot-blast:
    failures:
      unit-1: {life: {rate: l1}, repair: {rate: m1}}
      unit-2: {life: {rate: l2}, repair: {rate: m2}}
      unit-3: {life: {rate: l3}, repair: {rate: m3}}
  removal-press:
    count: 2
    standby: cold
    failures:
      unit-4: {life: {rate: l4}, repair: {rate: m4}}
      unit-5: {life: {rate: l5}, repair: {rate: m5}}
  combined-press:
    failures:
      unit-6: {life: {rate: l6}, repair: {rate: m6}}
  stub-straighten:
    failures:
      unit-7: {life: {rate: l7}, repair: {rate: m7}}
  stub-shot-blast:
    failures:
      unit-8: {life: {rate: l8}, repair: {rate: m8}}
      unit-9: {life: {rate: l9}, repair: {rate: m9}}
  stub-coating:
    failures:
      unit-10: {life: {rate: l10}, repair: {rate: m10}}
      unit-11: {life: {rate: l11}, repair: {rate: m11}}
  casting:
    failures:
      unit-12: {life: {rate: l12}, repair: {rate: m12}}
      unit-13: {life: {rate: l13}, repair: {rate: m13}}
      unit-14: {life: {rate: l14}, repair: {rate: m14}}
      unit-15: {life: {rate: l15}, repair: {rate: m15}}

# The paper gives no full set of prices, so these are illustrative. Its curves take crew-hour as 500, 1000 and 1500.
economics: {revenue: 1000, crew-hour: 1000, visit: 500}
