GOLANGCI_VERSION := v2.15.0
GOLANGCI := .tools/$(GOLANGCI_VERSION)/golangci-lint
UNOPTIMISED := -gcflags='all=-N -l -dwarf=false' -gcflags='std=-dwarf=false'

.PHONY: test lint linter generate check-generated bench tools

# Installs what the tests need, and runs them all.
test: tools
	go test ./...

linter: $(GOLANGCI)

lint: linter tools
	$(GOLANGCI) run
	npx --no-install eslint .
	npx --no-install tsc

generate:
	go tool templ fmt -log-level warn .
	go tool templ generate -log-level warn
	go mod tidy

check-generated:
	+scripts/check-generated

# Needs LEXARIUM_REAL_DATA.
bench: tools
	go test ./cmd/lexarium -run '^$$' -bench . -benchtime 1s -timeout 30m

tools:
	scripts/install-tools

# Unoptimised, it builds sooner and runs about as fast.
$(GOLANGCI):
	GOBIN=$(abspath $(@D)) GOGC=400 go install $(UNOPTIMISED) github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)
