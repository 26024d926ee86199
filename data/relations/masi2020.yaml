format: 1
label: Masi et al. (2020)
evidence: missing
note: >-
  No reference could be confirmed. It is probably “Correlations between macroseismic intensity estimations and ground
  motion measures of seismic events” (doi 10.1007/s10518-019-00782-2), whose authors and year were not seen: Italy, EMS-98
  and MCS; PGA, PGV and Housner intensity in both directions; 179 records of 32 earthquakes.
