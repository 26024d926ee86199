format: 1
label: Davenport (2004)
cite: davenport2004
scale: MMI
evidence: missing
region: New Zealand
note: A neural network.
