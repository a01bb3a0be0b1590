package generic

import "github.com/lexarium/lexarium/internal/ui"

// checkRoutes are those of the checks, and of the rules that a manager adds to them.
func (ws *Workspace) checkRoutes() map[string]ui.Handler {
	return map[string]ui.Handler{
		"GET /d/{code}/checks":          ws.in(ws.showChecks),
		"GET /d/{code}/checks/report":   ws.in(showCheckReport),
		"GET /d/{code}/checks/findings": ws.in(listFindings),
		"POST /d/{code}/checks/mend":    ws.in(mendFindings),
		"POST /d/{code}/checks/undo":    ws.in(ws.undoMend),
		"GET /d/{code}/rules":           ws.adjusting(ws.showRules),
		"POST /d/{code}/rules":          ws.adjusting(saveRule),
		"POST /d/{code}/rules/remove":   ws.adjusting(removeRule),
	}
}
