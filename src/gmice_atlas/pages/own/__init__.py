"""A project's own pages: an author's Markdown, whose values, figures and tables come from each build."""
