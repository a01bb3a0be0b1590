GOLANGCI_VERSION := v2.15.0
GOLANGCI := .tools/$(GOLANGCI_VERSION)/golangci-lint

.PHONY: test lint generate check-generated bench tools linter

# Installs what the tests need, and runs them all.
test: tools
	go test ./...

lint: linter tools
	go vet ./...
	$(GOLANGCI) run
	npx --no-install eslint .
	npx --no-install tsc

generate:
	go tool templ fmt -log-level warn .
	go tool templ generate -log-level warn
	go mod tidy

check-generated:
	scripts/check-generated

# Needs LEXARIUM_REAL_DATA.
bench: tools
	go test ./cmd/lexarium -run '^$$' -bench . -benchtime 3s

tools:
	scripts/install-tools

linter: $(GOLANGCI)

$(GOLANGCI):
	GOBIN=$(abspath $(@D)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)
