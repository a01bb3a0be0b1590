package wordnet

import "github.com/lexarium/lexarium/clients/generic"

// Extensions implements [generic.Extender]. Tabs, menu items and buttons stand in this order.
func (Client) Extensions() []generic.Extension {
	return []generic.Extension{
		editing(),
		treeExtension(),
		matching(),
		{Scripts: []string{"download.js"}},
	}
}

// besideParameter names the other wordnet, whose words stand beside this one's.
const besideParameter = "beside"
