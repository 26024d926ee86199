# What editors show for each key, through the JSON Schemas. `Entry/key` goes before a plain `key`.

# Any file
format: The version of the file format, 1.
note: Free text, shown with the entry.
title: The heading.
where: Where the paper prints it, like eq. 2 or Table 3.
unit: The unit of motion, as printed.
meaning: What it is, in words.
table: The name of a table of this file.
relation: A relation's name in this file, or its full id.
set: Parameters for this relation alone, like M 6 or site rock.
scale: The intensity scale.
measure: The measure of motion, like PGA or SA(0.3).
intensity: A degree, like VII or 6.5.
motion: A motion.
value: The number as printed, optionally with ± its error.
se: The printed standard error.

# A source
label: The name in legends.
cite: A key in data/references.bib. An unpublished draft has none.
year: The year of publication. By default the one in the file's name.
style: A number that fixes the source's colour and dashes.
evidence: How well the numbers are known.
log: What a bare log means in the paper, 10 or e.
exact: Whether the numbers are definitions, as in a building code, and so were not rounded.
via: For secondary evidence, where the numbers were seen.
region: Where the data are from.
component: The component of motion, like larger horizontal, geometric mean or RotD50.
method: The regression method, in the paper's words.
basis: Whether it is a regression on data, a standard or a rule of thumb. A stated method implies the first.
unit_assumed: Whether the unit of motion is inferred, as the source does not print it or that part was not seen.
records: The size of the data set.
parameters: Further variables of the equations, by their names, like M and R.
measures: Measures that the atlas does not know, by their symbols.
SourceEntry/relations: The relations by name. Each gets the id <file>/<name>.
tables: The paper's tables, by a name of your choice.
claims: What the paper says about itself, for the audit to recompute.
acknowledged: Notes on known differences, by the name of the check.
field: The laws and constants of a field simulation.

shares_data_with: The id of a source with the same data. The two have one vote in a median.
doubtful: Why the entry may be wrong. It stays usable by id, but enters no statistic or ranking.
warning: The paper's own warning on the use of its relations.
original_seen: Whether the published figure itself was seen, or only its text and caption.

# A relation
RelationEntry/measure: The measure of motion. A list gives second motions after it.
RelationEntry/unit: The unit that the coefficients are for. A list gives one for each measure.
symbol: The paper's own symbol for the measure, if it is an unusual one.
variant: Words added to the label, to tell it from the source's other relations.
valid: Where it holds, like IV-VIII, 3 ≤ I ≤ 9 or 0.5 ≤ PGA ≤ 900 cm/s2; or not stated, or not seen.
equation: The equation as printed, optionally followed by its condition.
segments: Several equations, each for a part of the range.
RelationEntry/bands: A band of motion for each degree.
points: A curve digitised from a figure, as [intensity, motion] pairs.
combine: A rule that switches from one relation to another.
coefficients: Numbers by name; or the table, and the row or column, that holds them.
for_each_row: A table with a row of coefficients for each measure. The word each in the name becomes the measure.
RelationEntry/sigma: The published standard deviation, or a list with one for each direction.
counterpart: The relation that the source fits separately for the other direction.
RelationEntry/means: The table and columns that hold the mean motion at each degree.
origin: Whether the segment was fitted to data or assigned.
up_to_log_motion: The log10 of motion at which the segment ends, or a coefficient's name.
up_to_motion: The motion at which the segment ends, or a coefficient's name.
up_to_intensity: The segment ends where the next one reaches this degree.
degree: The band's degree, like V, II-III or X+.
Band/from: The motion at which the band starts.
to: The motion at which the band ends.
upper_half_from: The motion from which a split degree is its upper class, like 5+.
first: The relation to use first.
then: The relation to switch to.
Combination/from: The degree from which the second relation is used.
t: The printed t value.
p: The printed p value.
SegmentEntry/sigma: The standard deviation, if it holds for this segment alone.
SigmaEntry/valid: The degrees for which it holds, if not for all.
SigmaEntry/column: The column of the table of coefficients that holds the sigma.
SigmaEntry/of: What it is the standard deviation of. By default the equation's left side.
SigmaEntry/kind: Whether it is the scatter of observations or the misfit of bin means.
Parameter/unit: The parameter's unit, like km.
Parameter/kind: Which magnitude or distance it is.
role: A name, like site, by which one setting reaches every paper's own letter.
range: Its range in the data, like 3.0-7.3.
default: The value or level to use when none is set.
levels: The paper's code for each named level.
Means/intensity: The column of degrees.
Means/motion: The column of mean motions.
log_motion: The column of mean logarithms of motion, in the base that `log` gives, else 10.
count: The column with the number of observations.
spread: The column of standard deviations.
spread_of: What those are of. By default it is told from their sizes.
average: How the motions of a degree were averaged. By default it is told from the heading, or left open.
columns: The headings. Pasted rows may bring their own as the first line.
TableEntry/rows: A list of rows, or rows pasted from a spreadsheet, PDF or LaTeX.

# Statements
kind: Which check to make.
says: What the paper says. A review quotes it.
seen: The fingerprint that `check` prints. With it, the note lapses when the numbers change.
ValueClaim/unit: The unit of the quoted motion. By default the relation's.
bands: The relation whose bands should follow from the equation.
RefitClaim/method: How the paper says that it fitted its means. By default the relation's method.
variance_ratio: For an orthogonal fit, the error variance of intensity over that of log motion.
r: The printed correlation coefficient.
r2: The printed R².
residual_variance: The printed residual variance.
divisor: What the sum of squared residuals is divided by. By default both are tried.
column: The column's heading.
statistic: What to compute from the column.
rows: The rows to count, by their first cell.
printed: The number or range that the paper gives.
within: The allowance, where the paper says "about".
row: The row, by its first cell.
before: The column with the value before the change.
after: The column with the value after it.
by_table: The table of the amounts said to be taken off.
by_column: The column of those amounts.
numerator: The parameters for the motion above the line.
denominator: The parameters for the motion below it.
lies: How the curve is said to lie against the other.
of: Whether lower and higher are in intensity or in motion. With "not stated", the audit says for which they hold.
other: The other curve.
second: The second curve, for between.
over: The degrees over which the statement holds.
at: The one motion at which it holds.
CurveClaim/unit: The unit of that motion. By default the relation's.
by: By about how many degrees.

# The record of a fit
fit: The files and options from which the relation was fitted. `gmice-atlas refit` repeats the fit.
FitRecord/method: means, weighted, orthogonal or multiple.
FitRecord/form: line or two-segment.
FitRecord/valid: The degrees that are fitted.
FitRecord/unit: The unit of a motion column whose name states none.
FitRecord/within: Pair an instrument with its nearest felt report within these km.
FitRecord/column: The column of motion, or what a column holds and its name, like lat=Y.
FitRecord/seen: A fingerprint of the pairs and the options. It changes when the fit would.
breakpoint: In log10 of the motion. By default the best.
step: The width of the intensity classes, in degrees.
seed: The seed of the bootstrap.
wrote: Fingerprints of what the fit wrote. By them, `refit` knows which values you have changed, and keeps those.

# A field model
energy: Energy as an expression in M.
fault_length: The fault's length in km, as an expression in M.
point_source: PGA as an expression in M and R.
k: The attenuation exponent of acceleration.
gamma: The exponent that links energy to acceleration.
C: The pseudo-depth in km.
C_stated: Whether the paper states C.
ground: The ground categories, softest first.
description: The category in words.
correction: The degrees added on this ground.

# A comparison
group: The heading under which the comparison is listed.
order: Its place in the list.
featured: Whether it supplies findings to the home page.
original: The published figure that it redraws.
commentary: Plain text. An empty line starts a paragraph.
views: What the page shows.
panels: One for each measure. Without it, the file itself is one panel.
scores: Observations to score relations on.
fields: Earthquakes whose fields are mapped.
relations: Relations by their ids.
select: A query for relations.
scenario: Parameters for every relation that takes them, like M 6, R 20 and site rock.
window: The degrees for a relation whose range is not known.
motions: Draw and compare only these motions, in the standard unit.
highlight: Relations or sources to draw heavier and to name.
bounds: A band between two values of a parameter.
grid: One or two parameters, with their values for the scenarios view.
reference: The curve that the others are measured from.
sigma: Relations whose ±σ band is drawn.
means: Relations whose printed means are used.
thresholds: Motions that a paper associates with a degree.
hazard: A hazard curve, to be turned into intensity by each relation.
Choice/weight: Its weight in the mean of the panel's hazard curves. The weights sum to 1.
Choice/sigma: Its scatter of intensity in degrees, for the panel's hazard curve.
HazardEntry/column: What a column holds and its name, like motion=Level or probability=Value.
HazardEntry/file: The table or XML file of hazard curves, by the path from the project's folder.
HazardEntry/sigma: The scatter of intensity in degrees, for all relations; 0 for none. By default each takes its own, or an assumed one.
HazardEntry/component: The component of the hazard curve's motion, if the file does not show it.
ScoreEntry/component: The component of the recorded motions, if the files do not show it.
HazardEntry/unit: The unit of the levels, if the file does not settle it.
years: The investigation time, if the file does not state it.
HazardEntry/row: The site's row, counted from 1, if the file has several.
return_periods: In years.
id: The relation's id.
Query/region: Any part of the stated region.
source: Source ids.
form: Only equations, or only bands.
uses: Only relations that take these parameters.
exclude: Relations or sources to leave out.
parameter: The parameter's name.
low: Its lower value.
high: Its upper value.
files: Observation files, by their paths from the project's folder.
encoding: That of a file which is not UTF-8, like cp1253.
decimal: The decimal mark, where a table leaves it open.
sheet: The sheet of a workbook.
ScoreEntry/within: Pair an instrument with its nearest felt report within these km.
lat: The epicentre's latitude.
lon: The epicentre's longitude.
magnitude: The earthquake's magnitude.
strike: The fault's strike, clockwise from north.
strike_assumed: Whether the strike is an assumption.
model: The source whose field model is used.
A: The amplitude. By default it is calibrated.
radius: Half the map's width, in km.
category: The column of ground categories.
corrections: Whether the corrections for ground are estimated or the published ones.
intensity_axis: The axis of the figures that shows intensity, x or y.
width: The width of the figures of curves and of differences, in millimetres.
line: The curve's dashes, to follow a published figure.
PanelEntry/unit: The unit of motion in the figures.
ComparisonEntry/unit: The unit of motion in the figures.
each: Whether each file is an earthquake of its own.
absolute: Whether peaks are signed, so that their absolute values are taken.
ScoreEntry/pairs: Whether the site draws each pair, and offers the pairs as a CSV file.
FieldEntry/pairs: Whether the map shows each felt report at its place.
ScoreEntry/column: The column of motion, or what a column holds and its name, like lat=Y.
FieldEntry/column: What a column holds and its name, like lat=Y.
FieldEntry/event: The earthquake to take, where the files hold several.
intensity_column: The column of intensities, if its name does not say so.
