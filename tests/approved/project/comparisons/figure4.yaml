title: Slipped, Figure 4
original: Figure 4 of Slipped (2001)
relations: [slipped2001/pga, slipped2001/pga-bands, {id: beta2000/pga, line: dashed}, recalled1985/pga, traced2015/pga, gone1999/pga]
reference: slipped2001/pga
highlight: slipped2001
intensity_axis: y
unit: g
sigma: [slipped2001/pga, beta2000/pga]
means: slipped2001/pga
thresholds: [{label: Damage begins, motion: 100, intensity: VI}]
