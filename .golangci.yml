version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - gocognit
    - gocritic
    - misspell
    - modernize
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usestdlibvars
  settings:
    gocognit:
      min-complexity: 25
    errcheck:
      # Closing what was only read, or what has failed already, has nothing to report.
      exclude-functions:
        - (*github.com/jackc/pgx/v5.Conn).Close
        - (*github.com/gofrs/flock.Flock).Close
    modernize:
      # Joining a handful of strings reads better than a builder.
      disable: [stringsbuilder]
    staticcheck:
      # Errors are sentences for lexicographers.
      checks: [all, -ST1005]
    depguard:
      # Imports point one way: cmd, server, admin, clients, dictionary and account, store, lexicon.
      rules:
        lexicon:
          files: ["**/lexicon/*.go"]
          allow: [$gostd]
        internal:
          files: ["**/internal/**/*.go", "!**/internal/sitetest/*.go", "!$test"]
          deny:
            - pkg: github.com/lexarium/lexarium/store
            - pkg: github.com/lexarium/lexarium/dictionary
            - pkg: github.com/lexarium/lexarium/account
            - pkg: github.com/lexarium/lexarium/clients
            - pkg: github.com/lexarium/lexarium/server
        schema:
          files: ["**/schema/*.go", "**/schema/**/*.go", "!$test"]
          deny:
            - pkg: github.com/lexarium/lexarium/store
            - pkg: github.com/lexarium/lexarium/dictionary
            - pkg: github.com/lexarium/lexarium/account
            - pkg: github.com/lexarium/lexarium/clients
            - pkg: github.com/lexarium/lexarium/server
            - pkg: github.com/lexarium/lexarium/internal/ui
            - pkg: net/http
        store:
          files: ["**/store/*.go", "!$test"]
          deny:
            - pkg: github.com/lexarium/lexarium/dictionary
            - pkg: github.com/lexarium/lexarium/account
        core:
          files: ["**/store/*.go", "**/dictionary/*.go", "**/account/*.go", "!$test"]
          deny:
            - pkg: github.com/lexarium/lexarium/clients
              desc: the core knows no tag names
            - pkg: github.com/lexarium/lexarium/server
        clients:
          files: ["**/clients/**/*.go", "!$test"]
          deny:
            - pkg: github.com/lexarium/lexarium/store
              desc: pages reach entries only through a dictionary that was opened for one user
            - pkg: github.com/lexarium/lexarium/server
        admin:
          files: ["**/admin/*.go", "!$test"]
          deny:
            - pkg: github.com/lexarium/lexarium/store
            - pkg: github.com/lexarium/lexarium/server
            - pkg: github.com/lexarium/lexarium/clients/wordnet
        below-admin:
          files: ["!**/admin/*.go", "!**/server/*.go"]
          deny:
            - pkg: github.com/lexarium/lexarium/admin
        generic:
          files: ["**/clients/generic/*.go", "**/clients/generic/**/*.go"]
          deny:
            - pkg: github.com/lexarium/lexarium/clients/wordnet
        no-http:
          files:
            - "**/store/*.go"
            - "**/dictionary/*.go"
            - "**/account/*.go"
            - "**/clients/*/*/*.go"
            - "**/internal/{charset,diff,fold,localpg,query,table,xmldoc,xslt}/*.go"
            - "!$test"
          deny:
            - pkg: net/http
            - pkg: github.com/lexarium/lexarium/internal/ui
        sql:
          files: ["!**/store/*.go", "!**/internal/sitetest/*.go", "!$test"]
          deny:
            - pkg: github.com/jackc/pgx
              desc: only package store has SQL
            - pkg: database/sql
  exclusions:
    presets: [std-error-handling]

formatters:
  enable: [gofmt, gci]
  settings:
    gci:
      sections: [standard, default, localmodule]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
