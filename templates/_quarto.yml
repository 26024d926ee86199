project:
  type: website
  output-dir: _site
  render:
    - "*.qmd"
    - "comparisons/*.qmd"
    - "sources/*.qmd"
    - "pages/*.qmd"
{% if "html" in formats %}
  resources:
    - "assets/*"
    - "comparisons/*/*"
    - "consistency/*"
    - "inputs/**"
    - "pages/*/*"
{% for suffix in ("pdf", "docx", "tex", "bib", "zip") %}
    - "pages/*.{{ suffix }}"
{% endfor %}
    - "schemas/*"
    - "sources/*/*"
    - "tables/*"
    - "wanted/*"
    - audit.json
    - catalogue.csv
    - catalogue.json
    - references.bib
{% endif %}

website:
  title: {{ about.title | front_matter }}
  search: false

lang: en-GB
bibliography: references.bib

format:
  html:
    # Quarto's own scripts are modules, which browsers refuse to load from file://.
    minimal: true
    document-css: false
    css: assets/site.css
    html-math-method: mathml
    link-citations: true
    include-in-header:
      text: <link rel="icon" href="data:,">
