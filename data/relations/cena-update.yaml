format: 1
label: Updated GMICE for central and eastern North America
cite: cena-update
evidence: missing
region: Central United States and eastern North America
note: >-
  The authors and the year were not seen. It has two segments, reaches intensity 8, and adds earthquakes of M 3-5 near
  Cushing, Oklahoma.
