"""The two renderers of one Quarto project: Quarto itself, and the embedded Pandoc and Typst."""
