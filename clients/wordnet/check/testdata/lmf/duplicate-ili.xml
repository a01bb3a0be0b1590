<!-- finds hound: i7 is also the ILI of dog (dog). -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"/></LexicalEntry>
<LexicalEntry id="w-hound"><Lemma writtenForm="hound" partOfSpeech="n"/><Sense id="hound-1" synset="hound"/></LexicalEntry>
<LexicalEntry id="w-cat"><Lemma writtenForm="cat" partOfSpeech="n"/><Sense id="cat-1" synset="cat"/></LexicalEntry>
<LexicalEntry id="w-cow"><Lemma writtenForm="cow" partOfSpeech="n"/><Sense id="cow-1" synset="cow"/></LexicalEntry>
<Synset id="dog" ili="i7" partOfSpeech="n"/>
<Synset id="hound" ili="i7" partOfSpeech="n"/>
<Synset id="cat" ili="in" partOfSpeech="n"><ILIDefinition>it purrs</ILIDefinition></Synset>
<Synset id="cow" ili="in" partOfSpeech="n"><ILIDefinition>it moos</ILIDefinition></Synset>
</Lexicon>
<Lexicon id="cs" language="cs">
<LexicalEntry id="w-pes"><Lemma writtenForm="pes" partOfSpeech="n"/><Sense id="pes-1" synset="pes"/></LexicalEntry>
<Synset id="pes" ili="i7" partOfSpeech="n"/>
</Lexicon>
</LexicalResource>
