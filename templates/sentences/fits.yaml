errors: >-
  The first error, t and p take the fitted points as independent. The second, and its {confidence} % interval, come from
  resampling the {units}.
not_resampled: Too few reports or earthquakes to resample, so the errors take the points as independent and may be too small.
few_earthquakes: "With only {count} earthquakes, even the resampled errors may be too small."
one_component: The files hold different components, so their motions are converted to the larger horizontal.
falling: Intensity does not rise with motion throughout, so this relation cannot be inverted.
beats_line: Two segments beat the line.
no_better: Two segments are not shown to beat the line.
against_the_line: "The line has a sigma of {sigma:.3f}, and an SD of the pairs of {scatter:.3f}."
slope_change: "At the breakpoint the slope changes by {change:+.2f} ({low:+.2f} to {high:+.2f})."
cannot_compare: Without resampling, it is not known whether two segments beat it.
entry_origin: "Unpublished; derived by gmice-atlas fit."
entry_errors: Each error is the larger of the regression's own and that from resampling the felt reports and earthquakes.
refitted: "Refitted {id}: {equation}"
kept: "  Kept your own {key}. The fit now gives {value}."
all_current: No fit needs renewing.
