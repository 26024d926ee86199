format: 1
label: Chen et al. (2011)
cite: chen2011
scale: CSIS
evidence: missing
note: A weighting of PGA and PGV. The authors' names were seen in Chinese, and are given in pinyin.
