transcribed: An AI language model transcribed the entries. {papers} sources were read in full; check a relation before you rely on it.
bundled_entries: An AI language model transcribed the entries that come with gmice-atlas.
recalled: Equations marked “unverified” ({sources}) are from its memory.
extent: >-
  The catalogue knows {known}, of which {usable} are usable. These give {relations}:
  {paper} from the full text, {abstract} from abstracts and {secondary} from secondary sources.
own_fits: "Fitted in this project: {count}."
made_with: gmice-atlas {version}, data fingerprint {fingerprint}
licence: gmice-atlas and its catalogue are under the {licence} licence.
own_licence: "Licence of this site: {licence}."
