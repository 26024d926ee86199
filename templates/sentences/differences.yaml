only_pair: For {measure}, {a} and {b} differ by {rms:.2f} degrees RMS, and by as much as {largest:.2f} at {at}.
farthest: >-
  The farthest {measure} pair, {a} and {b}, differ by {rms:.2f} degrees RMS, and by as much as {largest:.2f} at {at}.
farthest_known: >-
  Among sources whose range is known, the farthest {measure} pair, {a} and {b}, differ by {rms:.2f} degrees RMS,
  and by as much as {largest:.2f} at {at}.
typical: The median difference over {pairs} pairs of {measure} relations is {rms:.2f} degrees RMS.
over_a_window: That is over an assumed range.
none_checked: Every pair of {measure} curves here has one that is unverified or doubtful.
# In a user's project, {a} is the project's own relation or the comparison's reference.
subject_nearest: For {measure}, {a} is nearest to {b}, at {rms:.2f} degrees RMS.
subject_farthest: Of those whose range is known, it is farthest from {b}, at {rms:.2f} degrees RMS and as much as {largest:.2f} at {at}.
subject_apart: For {measure}, {a} has no motion in common with any other curve.
closest: The closest are {a} and {b}, at {rms:.2f} degrees RMS.
no_overlap: No two {measure} curves have a motion in common.
no_pair: Only one {measure} curve can be drawn, so there is no pair to compare.
apart: "{pairs} cannot be compared, for lack of overlap."

cross: "{a} and {b} cross at {motions}."
many_cross: Of {pairs} overlapping pairs, {crossing} cross; half of the crossings lie between {low} and {high}.
no_crossing: No two curves cross where both are valid.

all_pairs_caption: Difference in intensity at equal {measure}, where both relations are valid.
reference_caption: Each relation minus {reference}, at equal {measure} where both are valid.
small_multiples: One to a panel, with the others in grey.
some_shown: "{shown} of the {lines} are shown."
chart_alt: Line chart of the differences in intensity between {count} {measure} curves; see pairwise.csv.
heat_map_caption: >-
  Mean of row minus column, in degrees at equal {measure}; the shade gives its size.
  A cross marks a pair with no overlap.
by_similarity: Relations are in order of similarity, from low to high intensity.
heat_map_alt: Heat map of the differences in intensity between {count} {measure} curves; see pairwise.csv.

pair_table: A − B in degrees at equal {measure}.
extremes_only: The closest and farthest of {pairs} pairs; pairwise.csv has them all.
pair_table_note: >-
  Motions are in {unit}. RMS/σ is against the published σ of A, then of B: (o) scatter of observations,
  (m) misfit of bin means, (?) kind not known, – no σ, or one inflated by its weights. The kinds are not comparable.
caveats: "Caveats: {meanings}."
degree_table: "{measure} at each whole degree inside the range."
ratio_table: "{measure} at each shared degree, as a multiple of that of {reference}."
inverted: "Inverted here, though fitted one way only or by a method not known: {names}."
many_inverted: "Inverted here, though fitted one way only or by a method not known: {count} of these relations."
