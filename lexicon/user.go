package lexicon

import "slices"

// User is an account.
type User struct {
	ID       int64
	Login    string
	Admin    bool // manages every dictionary
	Disabled bool
}

// Operator is whoever runs a command on the server. No account can take its
// login, which has a space in it.
func Operator() User { return User{Login: "command line", Admin: true} }

// Role is what a user may do in one dictionary. Each includes those before it.
type Role string

// The roles, lowest first.
const (
	None     Role = "none"
	Reader   Role = "reader"
	Editor   Role = "editor"
	Reviewer Role = "reviewer"
	Manager  Role = "manager"
)

var roles = []Role{None, Reader, Editor, Reviewer, Manager}

// ParseRole checks the name of a role.
func ParseRole(name string) (Role, error) {
	if !slices.Contains(roles, Role(name)) {
		return None, Errorf(Usage, "%q is not a role. Choose reader, editor, reviewer, manager or none.", name)
	}
	return Role(name), nil
}

// Includes reports whether r may do all that other may.
func (r Role) Includes(other Role) bool {
	return slices.Index(roles, r) >= slices.Index(roles, other)
}
