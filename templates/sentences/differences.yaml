only_pair: For {measure}, {a} and {b} differ by {rms:.2f} degrees RMS, and by as much as {largest:.2f} at {at}.
farthest: >-
  The farthest {measure} pair, {a} and {b}, differ by {rms:.2f} degrees RMS, and by as much as {largest:.2f} at {at}.
farthest_known: >-
  Among sources whose range is known, the farthest {measure} pair, {a} and {b}, differ by {rms:.2f} degrees RMS,
  and by as much as {largest:.2f} at {at}.
usual_and_worst: At the same {measure}, two sources typically differ by {usual:.1f} degrees of intensity, and at worst by {worst:.1f}.
usual_and_worst_known: >-
  At the same {measure}, two sources typically differ by {usual:.1f} degrees of intensity, and at worst by {worst:.1f}
  ({known:.1f} where both ranges are known).
typical: Over {pairs} pairs of {measure} relations, the median difference is {rms:.2f} degrees RMS.
over_a_window: At least one of their ranges is assumed.
none_checked: The other {measure} curves are unverified or doubtful, so their differences are only a guide.
# In a user's project, {a} is the project's own relation or the comparison's reference.
subject_nearest: For {measure}, {a} is nearest to {b}, at {rms:.2f} degrees RMS.
subject_farthest: Of those whose range is known, it is farthest from {b}, at {rms:.2f} degrees RMS and as much as {largest:.2f} at {at}.
subject_apart: For {measure}, {a} has no motion in common with any other curve.
closest: The closest are {a} and {b}, at {rms:.2f} degrees RMS.
no_overlap: No two {measure} curves have a motion in common.
no_pair: Only one {measure} curve can be drawn, so there is no pair to compare.
apart: For {pairs}, the curves have no motion in common.
pair_on_one_component: >-
  {a} minus {b} is on average {published:+.2f} degrees as published, and {mean:+.2f} with both on one component of motion.
like_for_like: "mean {mean:+.3f}, RMS {rms:.3f}, with both on the {component}"
one_component: "One component: with both on the larger horizontal, where both components are known."

cross: "{a} and {b} cross at {motions}."
no_crossing: No two curves cross where both are valid.

all_pairs_caption: Difference in intensity at equal {measure}, where both relations are valid.
reference_caption: Each relation minus {reference}, at equal {measure} where both are valid.
minus: Each minus {reference}
small_multiples: One to a panel, with the others in grey.
chart_alt: Line chart of the differences in intensity between {count} {measure} curves; see pairwise.csv.
heat_map_caption: >-
  Mean difference in intensity at equal {measure}: red where the row’s relation gives more than the column’s, blue where less.
  A cross marks a pair with no overlap.
by_similarity: Relations are in order of similarity, from low to high intensity.
heat_map_alt: Heat map of the differences in intensity between {count} {measure} curves; see pairwise.csv.
matrix: Row minus column, in degrees of intensity at equal {measure}, on average where both hold.
choose_a_cell: Choose a cell to see that pair.
cross_mark: A × marks a pair with no overlap.

# On a source's page.
from_others_fold: "{id} against {count} other {measure} relations"
from_others: Intensity by {name} minus that by each other relation, in degrees at equal {measure}, the nearest first.
nearest_only: These are the nearest {shown}.
from_others_note: Where a range is not known, {window} is assumed. Terms in M, R and site are for M {M:g}, {R:g} km and rock.

pair_table: Intensity by A minus that by B, in degrees at equal {measure}.
reference_pairs: Intensity by A minus that by B, in degrees at equal {measure}, for the pairs with {reference}.
other_pairs: The same for the pairs among the others.
fold_other_pairs: Pairs among the other relations ({count})
fold_matrix: Every pair, as a heat map
extremes_only: These are the closest and the farthest of {pairs} pairs.
degree_table: "{measure} at each degree, over each relation’s own range, or an assumed one."
ratio_table: "{measure} at each shared degree, as a multiple of that of {reference}."
inverted: For {names}, these motions invert an equation that may hold only one way.
many_inverted: For {count} relations, these motions invert an equation that may hold only one way.
