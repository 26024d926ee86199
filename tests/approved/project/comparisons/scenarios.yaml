title: Magnitude and ground
views: [overlay, scenarios]
relations: [broken2005/pgv-mr, {id: broken2005/pgv-mr, set: {site: soft}}, alpha1990/pgv]
scenario: {M: 6, R: 10}
grid: {M: [5, 8]}
bounds: {parameter: R, low: 10, high: 100}
