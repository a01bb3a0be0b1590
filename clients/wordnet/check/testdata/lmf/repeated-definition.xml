<!-- finds cat: “a pet” is also the definition of dog (dog). -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"/></LexicalEntry>
<LexicalEntry id="w-cat"><Lemma writtenForm="cat" partOfSpeech="n"/><Sense id="cat-1" synset="cat"/></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"><Definition>a pet</Definition></Synset>
<Synset id="cat" ili="" partOfSpeech="n"><Definition>a pet</Definition></Synset>
</Lexicon>
<Lexicon id="cs" language="cs">
<LexicalEntry id="w-pes"><Lemma writtenForm="pes" partOfSpeech="n"/><Sense id="pes-1" synset="pes"/></LexicalEntry>
<Synset id="pes" ili="" partOfSpeech="n"><Definition>a pet</Definition></Synset>
</Lexicon>
</LexicalResource>
