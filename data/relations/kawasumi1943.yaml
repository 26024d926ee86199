format: 1
label: Kawasumi (1943)
scale: JMA
evidence: secondary
via: two Japanese reference pages (weblio.jp, and one on instrumental intensity, acceleration and velocity)  # 計測震度と加速度・速度
style: 37
region: Japan
note: No full reference was seen.
relations:
  pga:
    measure: PGA
    unit: cm/s2
    equation: I = 2*log10(PGA) + 0.7
    valid: not seen
