package lexicon

// RuleType says what a [Rule] looks for.
type RuleType string

// The types of rule. The values are stored.
const (
	AmongEntries RuleType = "among"  // two entries with the same values in its fields
	WithinEntry  RuleType = "within" // the same values twice in one entry
	ByXPath      RuleType = "xpath"  // an entry of which its XPath is true
)

// Rule is a check that a manager has added to a dictionary.
type Rule struct {
	Code     string   `json:"code,omitempty"` // one is made up if it is left out
	Type     RuleType `json:"type"`
	Message  string   `json:"message"`
	Severity string   `json:"severity"` // error or warning
	// Fields lead from the entry, as SYNONYM/LITERAL and SYNONYM/LITERAL/SENSE do.
	Fields []string `json:"fields,omitempty"`
	XPath  string   `json:"xpath,omitempty"`
}
