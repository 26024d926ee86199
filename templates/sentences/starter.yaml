origin_unknown: >-
  To publish from CI, add one line to {file}: "gmice-atlas @ git+https://HOST/PATH@COMMIT", or "./NAME.whl" for a wheel that
  you keep beside it. It is not known where CI could get this copy.
origin_private: "CI gets gmice-atlas from the repository named in {file}. If that is private, give CI access to it."
origin_edited: "CI gets gmice-atlas from the commit named in {file}, without the changes in your checkout."
