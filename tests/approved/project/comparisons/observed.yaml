title: Against observations
scores:
  - {title: Two earthquakes, files: events, relations: [alpha1990/pga, beta2000/pga, delta2020/pga], pairs: true}
  - {title: Alpha's means, means: alpha1990/pga, relations: [alpha1990/pga, gamma2010/pga]}
fields:
  - {title: A field, lat: 0, lon: 0, magnitude: 6, strike: 90, relations: [alpha1990/pga, gamma2010/pga], files: felt.csv, category: ground, pairs: true}
