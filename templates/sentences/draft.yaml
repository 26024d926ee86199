head: >-
  Drafted from {name}. Compare every number with the paper, and replace each {blank}: it marks what was not read.
  Remove the relations that the paper only quotes from others. Then run `gmice-atlas check`.
found: "{where}: {text}"
log_from: The paper says so at {where}.
sigma: "{where} gives a sigma of {sigma}. Enter it under `sigma`, with what it is of."
coefficients: >-
  Give each number, or name a table like {{table: table3, row: PGA}}. A variable goes under `parameters`.
parameters: >-
  Add what the paper says of each, like {{meaning: moment magnitude, range: 4-7}}.
tables: To have a table of means audited, name it and its columns under a relation's `means`.
row: "The numbers are those of {table}, for “{row}”."
plus_minus: "{where} ends in ± {value}. If that is its scatter, enter it under `sigma`."
shared_blank: "This answer also stands wherever the file says *{anchor}. Replace that where a relation has another."
means_unsure: "Remove the # below if these are this relation's own means, in its unit:"
refit_unsure: "Remove the # from each relation that the paper says it fitted to its means:"
comparisons: "Comparisons with catalogued sources: {drafted} drafted as claims, {unchecked} listed as not checked."
unchecked: To have an `unchecked` sentence tested, make it a `curve` claim. Remove those that compare no curves.

blank_scale: MMI, MSK-64, MCS, EMS-98, JMA, ... or not stated
blank_log: 10 or e, whichever the paper means by log
blank_measure: PGA, PGV, PGD, Ia, IH, CAV or like SA(0.3)
blank_unit: "the unit that the coefficients are for: {units}"
blank_equation: none was found; type it as printed
blank_valid: like IV-VIII or 0.5 ≤ PGA ≤ 900 cm/s2, or not stated

unread_equation: "Not read: at {where}, “{text}” may link intensity and motion, but could not be read surely."
unread_condition: "Not read: “{text}”, after the equation at {where}, may limit where it holds."
unread_opening: "Not read: “{text}”, before the equation at {where}, may limit where it holds."
unread_values: "Not read: the text after {where} gives more than one number for a letter of “{equation}”."
unread_table: "Not read: the cells of {table} ({where}) could not be told apart surely. Paste them below `rows: |`."
unread_tables: "Not read: other tables, whose text does not point to a relation: {tables}."
unread_displays: "Not read: at {where}, what is numbered {numbers} stands near intensity and motion, but is not legible."
unread_rows: "Not read: {table} lacks a usable number for a letter of “{equation}” at {rows}."
unknown_signs: "Not read: some signs in {table}, which are shown as {sign}. Type in those cells."
scanned: "Not sure: {pages} may be scanned, with a text that OCR has guessed. Compare every digit."
pages_garbled: "Not read: pages whose glyphs have no known meaning ({pages}). Run them through OCR."
pages_skimmed: "Only skimmed: {skimmed} of {pages} pages, where nothing names intensity and motion among numbers."
included: "Not read: the included file {name}. Draft it by itself."
embedded: "Not read: embedded objects, such as equations made with MathType."
pages_without_text: "Not read: pages without text ({pages})."
