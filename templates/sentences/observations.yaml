column_taken: "Several columns could be {role}; {column} is taken."
emsc_corrected: The intensities are EMSC's corrected ones, icorr.
passed_over: "{file} was passed over: no observations were recognised in it."
passed_over_because: "{file} was passed over: {cause}."
ids_joined: "The event ids {ids} are taken as one earthquake's, since the files share their origin time or their recordings."
two_readings: "{count} instruments have a different {measure} in two files. That of the longer list is taken."
nearly_equal: "These share a place and have nearly one motion. Each counts, but they may be one recording: {stations}."
odd_heading: "The column {name} was not understood, and is not read."
taken_as_felt: "The property {name} in {file} is taken as felt. Check that it was not computed from motion."
copy: "{file} is a copy of another file, and counts once."
bad_cells: "{file}, line {line}, {cause}. Such cells are taken as missing."
mixed_scales: "The intensities are in {scales}, taken as equal degree for degree."
equal_motions: >-
  In {event}, {count} instruments have exactly the same {measure}. Check that these motions were recorded,
  not computed from intensity.
unnamed_earthquakes: >-
  The magnitudes differ, but no column names the earthquakes, so the intervals may be too narrow. Add a column "event".
some_unnamed: "{count} pairs name no earthquake, and are taken as one more."

coded: "{count} of {total} values are codes, not degrees, and give no motion."
larger_of: "The larger of {columns} is converted."
signed_or_logarithms: >-
  {count} of {total} values are negative, and give no intensity. If they are signed peaks, give --absolute; if logarithms, say so,
  like {option}.
like_logarithms: "{count} of {total} values are negative, as logarithms would be, and give no intensity. Say which they are, like {option}."
no_value: "{count} of {total} values are missing or zero, or only a bound, and give no intensity."
openquake_unit: "{measure} is taken in {unit}, as OpenQuake writes it."
unit_overruled: "OpenQuake writes {measure} in {documented}, but it is taken in {given}, as you asked. Check that."
point_by_point: >-
  A hazard map that is converted point by point leaves the scatter out, and so understates the intensity at a small
  probability. `hazard` includes it.
from_table: "Taken from the table: {names}."
rows_lacking: "{count} of {total} rows have no {name}, and give no result where it is needed."

far_epicentre: "The nearest report is {km:,.0f} km from the epicentre, but {other:,.0f} km from {lat:g}, {lon:g}. Check the signs."
other_epicentre: "The files put the epicentre at {lat:g}, {lon:g}, {km:,.0f} km from the one given."
