table: The relations compared.
transcribed: An AI language model transcribed the entries of the atlas; “not seen” may stand in a paper that it did not read.
paper: "Paper: from the full text."
abstract: "Abstract: from the abstract, or a part of the paper."
secondary: "Secondary: from another paper, or from software."
own_fit: "Own-fit: fitted in this project."
unverified: "Unverified: recalled from memory by an AI language model, and never checked against the paper."
sigma: σ is the scatter of observations, in degrees unless a logarithm of motion is named.
of_means: Misfit of class means.
inflated: Inflated by its weights.
kind_unknown: Kind not known.
marked: "{mark} The curve does not agree with other numbers in its source."
