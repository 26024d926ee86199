# One for each kind of explanation.
swap: In {where}, {printed} would agree as {likely}, two digits swapped.
digit: In {where}, {printed} would agree as {likely}, one digit changed.
doubled: In {where}, {printed} would agree as {likely}, without the doubled digit.
sign: In {where}, {printed} would agree as {likely}, with the other sign.
power: In {where}, {printed} would agree as {likely}, the decimal point moved.
ln: In {where}, {printed} would agree as {likely}, the difference between ln and log10.
g: In {where}, {printed} would agree as {likely}, the difference between g and cm/s².
copied: In {where}, {printed} would agree as about {likely}; it stands in the next row too, and may have been copied.
other: In {where}, {printed} would agree as about {likely}.
unit: In {where}, the unit {printed} would agree as {likely}.
logarithm: In {where}, {printed} would agree as {likely}.
