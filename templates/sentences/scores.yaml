only: "{title}: {best} has an RMSE of {rmse:.2f} degrees."
no_best: >-
  {title}: these data cannot single out one relation. The {level} % intervals of {count} overlap,
  with RMSEs from {rmse:.2f} to {most:.2f} degrees.
own: "On {title}, {own} has an RMSE of {rmse:.2f} degrees."
own_fitted: "On {title}, {own} has an RMSE of {rmse:.2f} degrees. It was fitted to these data, so it is not ranked."
best_and_next: >-
  {title}: the best fit is {best}, with an RMSE of {rmse:.2f} degrees;
  next is {next}, with an RMSE of {next_rmse:.2f} degrees.
none_ranked: "{title}: no relation can be ranked."
on_means: >-
  The observations are the bin means in {table} of {label}, unweighted.
  That paper's own relations are not ranked, and means scatter far less than single observations.
dropped: "Left out: {reason} ({count})."
first_only: The tables show the first {shown} of {count} relations.
skipped: "{relations} cannot be applied to these data."

caption: The observations under the leading relations, and the residuals of the first.
alt: Scatter plots of {pairs} observations with curves, and of residuals. Tables give the scores.
classes_caption: >-
  The observations under the leading relations, and the residuals of the first, as means of classes of {fewest} or more pairs.
classes_alt: Class means of {pairs} observations with curves, and of residuals. Tables give the scores.
ranking_table: Observed minus predicted intensity over {pairs} pairs, with bootstrap intervals.
detail_table: The same inside each range; then, over all pairs, shares of small residuals, log-likelihood and LLH.
caveat: "{relations}: {caveat}."
not_scored: "not scored: {reason}"

sample: "The data are {pairs}, from {reports}."
sample_of_earthquakes: "The data are {pairs}, from {reports} of {earthquakes}."
by_report: Intervals come from resampling the felt reports.
by_earthquake: Intervals come from resampling the earthquakes, and are no narrower than those from resampling the reports.
few_earthquakes: With so few earthquakes, the intervals and the scatter between earthquakes are rough.
too_few: "Fewer than {fewest} distinct felt reports bear no rank and no interval."
not_told_apart: "These data cannot tell apart {relations}: their {level} % intervals of RMSE overlap the first one's."
event_table: The mean residual of each earthquake under the leading relations.
some_events: "The table shows the {shown} earthquakes with the most pairs, of {count}."
many_not_told_apart: "These data cannot tell apart {count} leading relations: their {level} % intervals of RMSE overlap the first one's."
