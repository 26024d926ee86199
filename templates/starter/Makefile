# gmice-atlas must be installed; see requirements.txt.
ATLAS ?= gmice-atlas
PORT ?= 8000

.PHONY: build check serve clean help

build: ## Renew any fit whose data have changed; build the site, the report and your pages in build/site
	$(ATLAS) refit
	$(ATLAS) build

check: ## Audit this project's papers
	$(ATLAS) check --all

serve: build ## Serve the site to this computer alone
	python3 -m http.server --bind 127.0.0.1 --directory build/site $(PORT)

clean: ## Remove what builds have made
	$(ATLAS) clean

help: ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile
