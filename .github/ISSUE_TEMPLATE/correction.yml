name: Correct an entry
description: A number, range, unit or reference differs from the paper, or is missing.
title: "Correction: "
body:
  - type: input
    id: relation
    attributes:
      label: Relation or source id
      placeholder: wald1999/pga
    validations:
      required: true
  - type: textarea
    id: printed
    attributes:
      label: What the paper prints
      description: Digit for digit, with the unit and the base of the logarithm. You may paste a filled-in starting file.
    validations:
      required: true
  - type: input
    id: where
    attributes:
      label: Where
      description: The page, and the equation or table. Do not attach the paper.
    validations:
      required: true
  - type: dropdown
    id: evidence
    attributes:
      label: What you read
      options:
        - The full paper
        - Its abstract
        - Another paper, or software, that quotes it
    validations:
      required: true
