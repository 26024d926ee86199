transcribed: >-
  An AI language model transcribed the entries. {papers} sources were read in full; most of the rest come from abstracts
  and from other people’s software. Check a relation against its paper before you rely on it.
bundled_transcribed: >-
  An AI language model transcribed the entries that come with gmice-atlas. {papers} sources were read in full; most
  of the rest come from abstracts and from other people’s software.
recalled: For {sources}, the model recalled an equation from memory; it was never checked, and is marked unverified.
recalled_in_figures: Every other author’s curve in the figures redrawn after {papers} is of that kind.
extent: >-
  The catalogue knows {known}, of which {usable} are usable. These give {relations}:
  {paper} from the full text, {abstract} from abstracts and {secondary} from secondary sources.
own_fits: "Fitted in this project: {count}."
made_with: gmice-atlas {version}, data fingerprint {fingerprint}
licence: gmice-atlas and its catalogue are under the {licence} licence.
own_licence: "Licence of this site: {licence}."
