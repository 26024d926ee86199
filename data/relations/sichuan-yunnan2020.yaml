format: 1
label: Support vector regression for Sichuan and Yunnan (2020)
cite: sichuan-yunnan2020
evidence: missing
region: Sichuan and Yunnan
note: The authors were not seen. It takes 16 measures of motion, and is compared with linear regression.
