package convert

import "strings"

// lexicographerFiles are what the data files refer to by number, from 0.
var lexicographerFiles = strings.Fields(`adj.all adj.pert adv.all
	noun.Tops noun.act noun.animal noun.artifact noun.attribute noun.body noun.cognition noun.communication noun.event
	noun.feeling noun.food noun.group noun.location noun.motive noun.object noun.person noun.phenomenon noun.plant
	noun.possession noun.process noun.quantity noun.relation noun.shape noun.state noun.substance noun.time
	verb.body verb.change verb.cognition verb.communication verb.competition verb.consumption verb.contact verb.creation
	verb.emotion verb.motion verb.perception verb.possession verb.social verb.stative verb.weather adj.ppl`)

// verbFrames are numbered from 1. The folder does not always have them.
var verbFrames = []string{
	"Something ----s", "Somebody ----s", "It is ----ing", "Something is ----ing PP", "Something ----s something Adjective/Noun",
	"Something ----s Adjective/Noun", "Somebody ----s Adjective", "Somebody ----s something", "Somebody ----s somebody", "Something ----s somebody",
	"Something ----s something", "Something ----s to somebody", "Somebody ----s on something", "Somebody ----s somebody something", "Somebody ----s something to somebody",
	"Somebody ----s something from somebody", "Somebody ----s somebody with something", "Somebody ----s somebody of something", "Somebody ----s something on somebody", "Somebody ----s somebody PP",
	"Somebody ----s something PP", "Somebody ----s PP", "Somebody's (body part) ----s", "Somebody ----s somebody to INFINITIVE", "Somebody ----s somebody INFINITIVE",
	"Somebody ----s that CLAUSE", "Somebody ----s to somebody", "Somebody ----s to INFINITIVE", "Somebody ----s whether INFINITIVE", "Somebody ----s somebody into V-ing something",
	"Somebody ----s something with something", "Somebody ----s INFINITIVE", "Somebody ----s VERB-ing", "It ----s that CLAUSE", "Something ----s INFINITIVE",
}

func numberedIn(names []string, number int) string {
	if number < 0 || number >= len(names) {
		return ""
	}
	return names[number]
}
